"""HTML to blocks. Only what is named here gets through: no script, frame or style sheet does."""

import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from pathlib import Path
from typing import Any, cast

from codetheory.errors import InputError
from codetheory.handouts import model
from codetheory.handouts.colours import colour
from codetheory.handouts.formulas.parser import Definitions, parse
from codetheory.handouts.formulas.tree import FormulaError
from codetheory.handouts.model import Alignment, Block, Inline, Maths, Paragraph, Run, Style
from codetheory.handouts.reading import pictures
from codetheory.handouts.reading.delimiters import Found, split
from codetheory.handouts.reading.elements import Element, parse_html

PLACEHOLDER = "\ue001{}\ue002"
_PLACEHOLDERS = re.compile(PLACEHOLDER.format(r"(\d+)"))
_UNSEEN = {"script", "style", "head", "title", "template", "noscript", "button", "annotation"}
_MOVING = {"iframe", "video", "audio", "object", "embed", "canvas"}
_CONTAINERS = set(
    re.findall(
        r"\w+",
        "p div center section article header footer aside main figure figcaption details summary "
        "dl dt dd li caption address",
    )
)
_STYLES: dict[str, dict[str, Any]] = {
    **{tag: {"bold": True} for tag in ("b", "strong", "dt", "summary")},
    **{tag: {"italic": True} for tag in ("i", "em", "cite", "var", "dfn")},
    **{tag: {"underline": True} for tag in ("u", "ins")},
    **{tag: {"strike": True} for tag in ("s", "del", "strike")},
    **{tag: {"code": True} for tag in ("code", "tt", "kbd", "samp")},
    "sub": {"script": "sub"},
    "sup": {"script": "super"},
    "mark": {"shade": "#fff3a3"},
}


@dataclass
class Reader:
    """Reads one cell. Markdown has had its formulas `masked`; other HTML still holds its own."""

    origin: str
    definitions: Definitions = field(default_factory=Definitions)
    folder: Path = Path()
    attachments: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    masked: Sequence[Found] | None = None
    _in_quotation: bool = False

    def read(self, html: str) -> list[Block]:
        return self._blocks(parse_html(html), Style(), None)

    def _blocks(self, parent: Element, style: Style, align: Alignment | None) -> list[Block]:
        blocks: list[Block] = []
        for inline, things in groupby(self._children(parent, style, align), _is_inline):
            if inline:
                blocks += _paragraph(cast(list[Inline], list(things)), align)
            else:
                blocks += cast(Iterator[Block], things)
        return blocks

    def _children(
        self, parent: Element, style: Style, align: Alignment | None
    ) -> Iterator[Block | Inline]:
        for child in parent.children:
            if isinstance(child, str):
                yield from self._text(child, style)
            elif child.tag not in _UNSEEN and not _is_hidden(child):
                yield from self._element(child, _styled(child, style), _aligned(child) or align)

    def _element(
        self, element: Element, style: Style, align: Alignment | None
    ) -> Iterator[Block | Inline]:
        tag = element.tag
        if tag == "br":
            yield Run("\n")
        elif tag == "hr":
            yield model.Divider("rule")
        elif tag == "img":
            yield self._picture(element)
        elif tag == "input":
            if element.attributes.get("type") == "checkbox":
                yield Run("☑ " if "checked" in element.attributes else "☐ ")
        elif tag in _MOVING:
            self._warn(f"a page cannot show its <{tag}>")
        elif tag == "pre":
            names = [name for each in (element, *element.elements("code")) for name in each.classes]
            names = [name.removeprefix("language-") for name in names if name != "sourceCode"]
            language = next(iter(names), "" if self.masked is not None else None)
            yield model.Listing(self._as_typed(element.text).strip("\n"), language)
        elif re.fullmatch("h[1-6]", tag):
            inside = model.walk(self._blocks(element, style, None))
            if inlines := [each for each in inside if isinstance(each, Inline)]:
                yield model.Heading(int(tag[1]), inlines)
        elif tag in ("ul", "ol"):
            items = [self._item(item, style) for item in element.elements("li", "ul", "ol")]
            start = _number(element, "start", 1) if tag == "ol" else None
            yield from [model.Items(items, start)] if items else []
        elif tag == "table":
            yield from self._table(element, style)
        elif tag == "blockquote":
            yield model.Box("quote", self._blocks(element, style, align))
        elif tag == "div" and _is_framed(element):
            yield model.Box("note", self._blocks(element, style, align))
        elif tag in _CONTAINERS:
            yield from self._blocks(element, style, align)
        else:
            yield from self._children(element, style, align)

    def _item(self, item: Element, style: Style) -> list[Block]:
        blocks = self._blocks(Element("div", children=[item]), style, None)
        first = next(model.walk(blocks[:1]), None)
        if isinstance(first, Paragraph) and isinstance(run := first.inlines[0], Run):
            run.text = re.sub(r"^\[[xX]\] ", "☑ ", re.sub(r"^\[ \] ", "☐ ", run.text))
        return blocks

    def _text(self, text: str, style: Style) -> Iterator[Inline]:
        pieces: Sequence[str | Found]
        if style.code:
            pieces = [self._as_typed(text)]
        elif self.masked is None:
            pieces = list(split(text)) if "$" in text or "\\" in text else [text]
        else:
            parts = _PLACEHOLDERS.split(text)
            pieces = [self.masked[int(part)] if at % 2 else part for at, part in enumerate(parts)]
        for piece in pieces:
            if isinstance(piece, Found):
                yield from self.formula(piece, style)
            elif piece:
                piece = re.sub(r"[ \t\r\n\f]+", " ", piece)
                yield Run(
                    piece if style.code or self.masked is None else self._curled(piece), style
                )

    def _curled(self, text: str) -> str:
        """Typographic quotation marks, where there is no doubt that they are such."""

        def mark(match: re.Match[str]) -> str:
            if self._in_quotation:
                self._in_quotation = False
                return "”"
            self._in_quotation = match["opening"] is not None
            return "“" if self._in_quotation else '"'

        text = re.sub(r"(?<=[^\W\d_]{2})'(?=[a-z\s])|(?<=\bI)'(?=[a-z])", "’", text)
        return re.sub(r'(?P<opening>(?<!\S)"(?=\w|$))|"', mark, text)

    def formula(self, found: Found, style: Style) -> list[Maths]:
        """The formula, or nothing if it only defines macros."""
        try:
            formula = parse(found.tex, found.display, self.definitions)
        except FormulaError as error:
            raise unsettable(self.origin, found.tex, str(error)) from None
        return (
            [Maths(formula, found.tex.strip(), style, found.display)]
            if formula.body or formula.tag
            else []
        )

    def _as_typed(self, text: str) -> str:
        masked = self.masked
        return (
            _PLACEHOLDERS.sub(lambda match: masked[int(match[1])].typed, text) if masked else text
        )

    def _picture(self, element: Element) -> Inline:
        address, description = (
            self._as_typed(element.attributes.get(name, "")) for name in ("src", "alt")
        )
        if re.match(r"(?i)(https?:|ftp:)?//", address):
            self._warn(f"the picture {address:.80} is on the web, and a handout fetches nothing")
            return Run(f"[{description or 'picture'}]", Style(link=_link(address)))
        size = (
            element.css.get(name) or element.attributes.get(name) for name in ("width", "height")
        )
        try:
            picture = pictures.from_address(address, self.folder, self.attachments, *size)
        except InputError as error:
            raise InputError(f"{self.origin} cannot be shown: {error}.") from None
        return replace(picture, description=description)

    def _table(self, table: Element, style: Style) -> Iterator[Block]:
        for caption in table.elements("caption"):
            yield from self._blocks(caption, style, "center")
        lines = [
            (section.tag == "thead", line)
            for section in table.elements("thead", "tbody", "tfoot", "tr")
            for line in ([section] if section.tag == "tr" else section.elements("tr"))
            if line.elements("td", "th")
        ]
        taken: dict[tuple[int, int], model.Cell | None] = {}
        header_rows = 0
        for y, (in_head, line) in enumerate(lines):
            header_rows += y == header_rows and (in_head or not line.elements("td"))
            x = 0
            for element in line.elements("td", "th"):
                while (y, x) in taken:
                    x += 1
                cell = self._cell(element, line, style, "dataframe" in table.classes)
                cell.rows = min(cell.rows, len(lines) - y)
                cell.columns = next(
                    (n for n in range(cell.columns) if (y, x + n) in taken), cell.columns
                )
                taken |= {
                    (y + dy, x + dx): None for dy in range(cell.rows) for dx in range(cell.columns)
                }
                taken[y, x] = cell
        if taken:
            width = 1 + max(x for _, x in taken)
            rows = [
                [taken.get((y, x), model.Cell([])) for x in range(width)] for y in range(len(lines))
            ]
            if header_rows and not any(
                cell and cell.blocks for row in rows[:header_rows] for cell in row
            ):
                rows, header_rows = rows[header_rows:], 0
            if rows:
                yield model.Table(rows, header_rows if header_rows < len(rows) else 0)

    def _cell(self, element: Element, line: Element, style: Style, numeric: bool) -> model.Cell:
        style = _styled(element, _styled(line, style))
        blocks = self._blocks(element, replace(style, bold=style.bold or element.tag == "th"), None)
        return model.Cell(
            blocks,
            _aligned(element) or _aligned(line) or ("right" if numeric else "left"),
            max(1, min(_number(element, "colspan", 1), 1000)),
            max(1, _number(element, "rowspan", 1)),
            bar=bool(re.search("solid|double|dashed", element.css.get("border-left", ""))),
            shade=_shade(element) or _shade(line),
        )

    def _warn(self, problem: str) -> None:
        warnings.warn(
            f"{self.origin} is incomplete: {problem}.", model.HandoutWarning, stacklevel=2
        )


def unsettable(origin: str, tex: str, reason: str) -> InputError:
    return InputError(
        f"{origin} has a formula that cannot be set, because {reason}: {' '.join(tex.split()):.200}"
    )


def _is_inline(thing: Block | Inline) -> bool:
    return not thing.block if isinstance(thing, Maths) else isinstance(thing, Inline)


def _paragraph(inlines: list[Inline], align: Alignment | None) -> list[Block]:
    """The inlines without the spaces that a browser would not show, unless nothing is left."""
    kept: list[Inline] = []
    for each in inlines:
        if isinstance(each, Run):
            last = kept[-1] if kept else Run("\n")
            if isinstance(last, Run) and last.text[-1] in " \n":
                each.text = each.text.lstrip(" " if kept else " \n")
            if kept and isinstance(last, Run) and last.style == each.style:
                last.text += each.text
                continue
        if not isinstance(each, Run) or each.text:
            kept.append(each)
    while kept and isinstance(last := kept[-1], Run):
        last.text = last.text.rstrip(" \n")
        if last.text:
            break
        kept.pop()
    match kept:
        case [Maths() as lone] if lone.source.startswith(r"\displaystyle") or lone.formula.tag:
            return [replace(lone, block=True)]
    return [Paragraph(kept, align)] if kept else []


def _styled(element: Element, style: Style) -> Style:
    changes = dict(_STYLES.get(element.tag, {}))
    if element.attributes:
        css = element.css
        found = {
            "colour": colour(css.get("color") or element.attributes.get("color", "")),
            "shade": element.tag in ("span", "font", "mark", "code") and _shade(element),
            "bold": css.get("font-weight") in ("bold", "bolder", "600", "700", "800", "900"),
            "italic": css.get("font-style") == "italic",
            "underline": "underline" in css.get("text-decoration", ""),
            "strike": "line-through" in css.get("text-decoration", ""),
            "code": "monospace" in css.get("font-family", ""),
            "link": _link(element.attributes.get("href", "")),
        }
        changes |= {name: value for name, value in found.items() if value}
        # Pale text was meant for a dark background, which only a span or a cell keeps.
        ink = changes.get("colour")
        if ink and min(bytes.fromhex(ink[1:])) > 200 and element.tag not in ("span", "td", "th"):
            del changes["colour"]
    return replace(style, **changes) if changes else style


def _link(address: str) -> str | None:
    return address if re.fullmatch(r"(?i)(https?://|mailto:)\S{1,2000}", address) else None


def _shade(element: Element) -> str | None:
    css = element.css
    name = css.get("background-color") or css.get("background") or element.attributes.get("bgcolor")
    return colour(name) if name else None


def _aligned(element: Element) -> Alignment | None:
    if element.tag in ("table", "img"):
        return None
    name = element.css.get("text-align") or element.attributes.get("align", element.tag).lower()
    return cast(Alignment, name) if name in ("left", "center", "right") else None


def _is_hidden(element: Element) -> bool:
    return "hidden" in element.attributes or element.css.get("display") == "none"


def _is_framed(element: Element) -> bool:
    has_border = any(
        name.startswith("border") and "solid" in value for name, value in element.css.items()
    )
    return has_border or bool(_shade(element)) or bool({"alert", "admonition"} & {*element.classes})


def _number(element: Element, name: str, default: int) -> int:
    text = element.attributes.get(name, "").strip()
    return int(text) if re.fullmatch("[0-9]{1,9}", text) else default
