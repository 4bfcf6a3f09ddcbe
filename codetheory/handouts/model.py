"""What stands on the pages, whatever it was read from and whatever it is written as."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias
from xml.etree.ElementTree import Element

from codetheory.errors import InputError
from codetheory.handouts.formulas.tree import Formula

Alignment: TypeAlias = Literal["left", "center", "right"]


class HandoutWarning(UserWarning):
    """Something that a notebook shows could not be put on the page."""


@dataclass(frozen=True)
class Style:
    bold: bool = False
    italic: bool = False
    underline: bool = False
    strike: bool = False
    code: bool = False
    script: Literal["sub", "super"] | None = None
    colour: str | None = None
    shade: str | None = None
    link: str | None = None


@dataclass
class Run:
    """Plain text. A newline in it breaks the line."""

    text: str
    style: Style = Style()


@dataclass
class Maths:
    """A formula in a line or, as a `block`, on a line of its own."""

    formula: Formula
    source: str
    style: Style = Style()
    block: bool = False


@dataclass
class Picture:
    """`width` is in points, and gives way to the width of the page."""

    data: bytes
    kind: Literal["png", "jpeg", "svg"]
    width: float
    description: str = ""


Inline: TypeAlias = Run | Maths | Picture


@dataclass
class Paragraph:
    """One that `leads` stays on the page of whatever follows it."""

    inlines: list[Inline]
    align: Alignment | None = None
    leads: bool = False


@dataclass
class Heading:
    level: int
    inlines: list[Inline]


@dataclass
class Listing:
    """Text whose spaces matter: a program if it has a `language`, and otherwise an output."""

    text: str
    language: str | None = None


@dataclass
class Items:
    """A list, numbered from `start` if there is one."""

    items: list[list["Block"]]
    start: int | None = None


@dataclass
class Box:
    """Blocks set apart. A "question" is not drawn, but is kept on one page."""

    kind: Literal["quote", "note", "solution", "question"]
    blocks: list["Block"]


@dataclass
class Cell:
    blocks: list["Block"]
    align: Alignment = "left"
    columns: int = 1
    rows: int = 1
    bar: bool = False
    shade: str | None = None


@dataclass
class Table:
    """Rows of one length, with None wherever a cell from the left or from above reaches."""

    rows: list[list[Cell | None]]
    header_rows: int = 0

    def is_prose(self, column: int) -> bool:
        """Whether the column has sentences, which can wrap."""
        cells = (row[column] for row in self.rows)
        texts = (plain_text(cell.blocks, formulas=False) for cell in cells if cell)
        return any(len(text) > 24 and text.strip().count(" ") > 2 for text in texts)


@dataclass
class Room:
    """Blank space to write in, in centimetres."""

    height: float


@dataclass
class Divider:
    kind: Literal["rule", "slide"]


Block: TypeAlias = Paragraph | Heading | Maths | Listing | Items | Box | Table | Room | Divider


@dataclass
class Passage:
    """The blocks of one cell or exercise. `origin` names it in an error."""

    origin: str
    blocks: list[Block]


@dataclass
class Part:
    """A notebook or a variant. It starts on a new page, and `name` runs along the top."""

    name: str
    passages: list[Passage]


@dataclass(frozen=True, kw_only=True)
class Layout:
    title: str | None = None
    course: str | None = None
    author: str | None = None
    date: str | None = None
    paper: str = "a4"
    slides: bool = False

    def __post_init__(self) -> None:
        for name in ("title", "course", "author", "date"):
            if not isinstance(value := getattr(self, name), str | None):
                raise InputError(f"The {name} must be text, not {value!r:.60}.")
        if not isinstance(self.paper, str) or self.paper.lower() not in ("a4", "letter"):
            raise InputError(f"The paper must be 'a4' or 'letter', not {self.paper!r:.60}.")
        object.__setattr__(self, "paper", self.paper.lower())

    @property
    def details(self) -> str:
        """The line under the title."""
        return " · ".join(filter(None, (self.author, self.date)))


@dataclass
class Document:
    """A booklet has a table of contents; sheets and keys give each part the title again."""

    kind: Literal["lecture", "booklet", "sheets", "keys"]
    layout: Layout
    title: list[Inline]
    parts: list[Part]
    mathml: dict[Formula, Element] = field(default_factory=dict)

    @property
    def passages(self) -> list[Passage]:
        return [passage for part in self.parts for passage in part.passages]


def walk(things: Sequence[Block | Inline]) -> Iterator[Block | Inline]:
    """Each thing, and then everything inside it."""
    for thing in things:
        yield thing
        match thing:
            case Paragraph() | Heading():
                yield from thing.inlines
            case Box():
                yield from walk(thing.blocks)
            case Items():
                yield from walk([block for item in thing.items for block in item])
            case Table():
                cells = [cell for row in thing.rows for cell in row if cell]
                yield from walk([block for cell in cells for block in cell.blocks])


def plain_text(things: Sequence[Block | Inline], *, formulas: bool = True) -> str:
    texts = (
        thing.text if isinstance(thing, Run | Listing) else thing.source if formulas else "x"
        for thing in walk(things)
        if isinstance(thing, Run | Listing | Maths)
    )
    return "".join(texts)


def is_figure(paragraph: Paragraph) -> bool:
    return all(
        isinstance(each, Picture) or (isinstance(each, Run) and each.text.isspace())
        for each in paragraph.inlines
    )
