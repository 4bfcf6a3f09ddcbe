"""A formula as a tree. Only what pandoc would drop or refuse has a node; the rest is tokens."""

from dataclasses import dataclass
from typing import Literal, TypeAlias


class FormulaError(Exception):
    """The reason why a formula cannot be set, as the end of a sentence."""


@dataclass(frozen=True)
class Group:
    body: "Nodes"


Effect: TypeAlias = Literal[
    "colour", "shade", "bold", "size", "underline", "overline", "hphantom", "vphantom", "space"
]


@dataclass(frozen=True)
class Styled:
    """`value` is a colour as #rrggbb, a size such as "display", or a width in ems."""

    effect: Effect
    body: "Nodes"
    value: str = ""


@dataclass(frozen=True)
class Words:
    text: str
    font: Literal["rm", "bf", "it", "tt", "sf"] = "rm"


@dataclass(frozen=True)
class Grid:
    """An array, or lines of equations. `bars` and `rules` count as in `display.Matrix`."""

    rows: tuple[tuple["Nodes", ...], ...]
    alignments: str
    kind: Literal["array", "small", "lines"] = "array"
    bars: tuple[int, ...] = ()
    rules: tuple[int, ...] = ()


Node: TypeAlias = str | Group | Styled | Words | Grid
Nodes: TypeAlias = tuple[Node, ...]


@dataclass(frozen=True, eq=False)
class Formula:
    """Compared by identity, which is quick: the parser gives one object for one source."""

    body: Nodes
    display: bool
    tag: "Formula | None" = None
