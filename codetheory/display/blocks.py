"""The blocks. A `str` is always plain text, whoever typed it; only `Math.latex` is markup."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

TONE_COLOURS = {"good": "#1b7f3b", "bad": "#c62828", "unsure": "#a86400"}


@dataclass(frozen=True)
class Math:
    """Mathematics in both spellings. Its `latex` must never hold a user's text."""

    text: str
    latex: str

    def __add__(self, other: "Math") -> "Math":
        # The space keeps a command such as \oplus apart from a letter that follows.
        gap = " " if self.latex[-1:].isalpha() and other.latex[:1].isalpha() else ""
        return Math(self.text + other.text, self.latex + gap + other.latex)

    def join(self, parts: Iterable["Math"]) -> "Math":
        joined = Math("", "")
        for index, part in enumerate(parts):
            joined = joined + self + part if index else part
        return joined


@dataclass(frozen=True)
class Strong:
    """Bold text, coloured by its tone. The words must carry the meaning without the colour."""

    text: str
    tone: Literal["good", "bad", "unsure"] | None = None


Inline: TypeAlias = str | Math | Strong | Sequence["Inline"]


def flatten(inline: Inline) -> Iterator[str | Math | Strong]:
    if isinstance(inline, str | Math | Strong):
        yield inline
    else:
        for part in inline:
            yield from flatten(part)


@dataclass(frozen=True)
class Matrix:
    """A grid inside a formula: a matrix or, with no brackets, aligned lines or a column sum.

    `bars` and `rules` count the columns left of a vertical line and the rows above a horizontal
    one. `align` has an l, c or r for each column, or one for all. `size` is that of the whole,
    where only a part is shown. In text, `arrows` point at the rows and at the columns with these
    indices.
    """

    rows: Sequence[Sequence[Math]]
    bars: Sequence[int] = ()
    rules: Sequence[int] = ()
    brackets: Literal["()", "[]", ""] = "()"
    align: str = "c"
    size: tuple[int, int] | None = None
    arrows: tuple[Sequence[int], Sequence[int]] = ((), ())

    @property
    def alignments(self) -> str:
        return self.align * len(self.rows[0]) if len(self.align) == 1 else self.align


@dataclass(frozen=True, init=False)
class Formula:
    """One displayed line of mathematics and matrices, side by side."""

    parts: tuple[Math | Matrix, ...]

    def __init__(self, *parts: Math | Matrix) -> None:
        object.__setattr__(self, "parts", parts)


@dataclass(frozen=True, init=False)
class Paragraph:
    parts: tuple[Inline, ...]

    def __init__(self, *parts: Inline) -> None:
        object.__setattr__(self, "parts", parts)


@dataclass(frozen=True)
class Code:
    """Text whose spaces and line ends matter."""

    text: str


@dataclass(frozen=True)
class Table:
    """`header` may be empty. `bars` counts the columns left of a vertical line."""

    header: Sequence[Inline]
    rows: Sequence[Sequence[Inline]]
    caption: Inline = ""
    bars: Sequence[int] = ()


@dataclass(frozen=True, init=False)
class Step:
    """A sentence that says what is done, and the working under it."""

    sentence: Inline
    working: tuple["Block", ...]

    def __init__(self, sentence: Inline, *working: "Block") -> None:
        object.__setattr__(self, "sentence", sentence)
        object.__setattr__(self, "working", working)


@dataclass(frozen=True)
class Steps:
    """Steps, numbered from 1."""

    steps: Sequence[Step]


Block: TypeAlias = Paragraph | Formula | Table | Steps | Code
