"""One HTML page that needs nothing else: no script, no network and no installed font."""

import base64
import re
from collections.abc import Sequence
from html import escape
from itertools import groupby
from xml.etree.ElementTree import Element, tostring

from codetheory.handouts import model
from codetheory.handouts.formulas.tree import Formula
from codetheory.handouts.model import Block, Document, Inline, Maths, Paragraph, Picture, Run, Style
from codetheory.handouts.writing import resource
from codetheory.handouts.writing.sizes import (
    LINE_WIDTH,
    column_widths,
    formula_width,
    needs_lines,
    panels,
    unwrapped,
)

_MEDIA_TYPES = {"png": "image/png", "jpeg": "image/jpeg", "svg": "image/svg+xml"}


def write_html(document: Document) -> bytes:
    return _Writer(document).page().encode(errors="replace")


def _data(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(data).decode()}"


def _tag(name: str, body: str, **attributes: object) -> str:
    written = (
        f' {key.rstrip("_")}="{escape(str(value))}"' for key, value in attributes.items() if value
    )
    return f"<{name}{''.join(written)}>{body}</{name}>"


def _text(text: str) -> str:
    return escape(text, quote=False)


def _smaller(width: float, least: float) -> str:
    return f"font-size:{max(LINE_WIDTH / width, least):.2f}em" if width > LINE_WIDTH else ""


class _Writer:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.contents: list[str] = []

    def page(self) -> str:
        document, layout = self.document, self.document.layout
        parts = [_tag("section", self.part(part), class_="part") for part in document.parts]
        if document.kind == "booklet":
            parts.insert(0, _tag("nav", "\n".join(["<h2>Contents</h2>", *self.contents])))
        if document.kind in ("lecture", "booklet"):
            parts.insert(0, _tag("div", self.header(""), class_=layout.slides and "slide"))
        size = "256mm 144mm; margin: 14mm" if layout.slides else layout.paper
        css = f"{resource('page.css').decode()}@page {{ size: {size}; }}\n"
        if document.mathml:
            # A browser stretches brackets only with a font that is made for mathematics.
            font = _data("font/woff2", resource("latinmodern-math.woff2"))
            css += f'@font-face {{ font-family: "Handout Math"; src: url({font}); }}\n'
        head = [
            '<meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            _tag("title", _text(model.plain_text(document.title))),
            _tag("style", css),
        ]
        body = _tag("body", "\n".join(parts), class_=layout.slides and "slides")
        return (
            "<!DOCTYPE html>\n" + _tag("html", _tag("head", "\n".join(head)) + f"\n{body}") + "\n"
        )

    def header(self, name: str) -> str:
        layout = self.document.layout
        details = " · ".join(filter(None, (name, layout.details)))
        above, below = (_tag("p", _text(line)) if line else "" for line in (layout.course, details))
        return _tag("header", above + _tag("h1", self.inlines(self.document.title)) + below)

    def part(self, part: model.Part) -> str:
        blocks = [block for passage in part.passages for block in passage.blocks]
        if self.document.layout.slides:
            runs = groupby(blocks, key=lambda block: block == model.Divider("slide"))
            slides = [list(run) for is_break, run in runs if not is_break]
            return "\n".join(
                _tag("section", self.blocks(slide), class_="slide") for slide in slides
            )
        opening = self.header(part.name) if self.document.kind in ("sheets", "keys") else ""
        opening += '<p class="name">Name: <span></span></p>' * (self.document.kind == "sheets")
        return opening + self.blocks(blocks)

    def blocks(self, blocks: Sequence[Block]) -> str:
        return "\n".join(map(self.block, blocks))

    def block(self, block: Block) -> str:
        match block:
            case Paragraph():
                align = block.align or (model.is_figure(block) and "center")
                body = self.inlines(block.inlines)
                return _tag(
                    "p", body, class_=block.leads and "leads", style=align and f"text-align:{align}"
                )
            case model.Heading():
                return self.heading(block)
            case Maths():
                formula = block.formula
                mathml = self.document.mathml[formula]
                size = "" if needs_lines(mathml) else _smaller(formula_width(mathml), 0.5)
                body = _tag("div", self.inline(block), style=size)
                tag = self.formula(formula.tag) if formula.tag else ""
                return _tag("div", body + tag, class_="display")
            case model.Listing():
                return _tag(
                    "pre", _text(block.text), class_=block.language is not None and "source"
                )
            case model.Items():
                items = "\n".join(_tag("li", self.inside(item)) for item in block.items)
                return (
                    _tag("ul", items)
                    if block.start is None
                    else _tag("ol", items, start=str(block.start))
                )
            case model.Box():
                label = '<p class="label leads">Solution</p>' * (block.kind == "solution")
                return _tag("div", label + self.blocks(block.blocks), class_=block.kind)
            case model.Table():
                return "\n".join(map(self.table, panels(block, self.document.mathml)))
            case model.Room():
                return _tag("div", "", style=f"height:{block.height}cm")
            case model.Divider():
                return "<hr>"

    def inside(self, blocks: Sequence[Block]) -> str:
        match blocks:
            case [Paragraph() as only]:
                return self.inlines(only.inlines)
        return self.blocks(blocks)

    def heading(self, heading: model.Heading) -> str:
        body, name = self.inlines(heading.inlines), None
        if heading.level <= 2:
            name = f"section-{len(self.contents) + 1}"
            link = _tag("a", body, href=f"#{name}")
            self.contents.append(_tag("p", link, class_=heading.level == 1 and "chapter"))
        return _tag(f"h{heading.level}", body, id=name)

    def table(self, table: model.Table) -> str:
        rows = [
            _tag("tr", "".join(self.cell(cell, at < table.header_rows) for cell in row if cell))
            for at, row in enumerate(table.rows)
        ]
        head, body = (
            "\n".join(part) for part in (rows[: table.header_rows], rows[table.header_rows :])
        )
        size = _smaller(sum(column_widths(table, self.document.mathml)), 0.55)
        whole = _tag("table", (head and _tag("thead", head)) + _tag("tbody", body), style=size)
        return _tag("div", whole, class_="table")

    def cell(self, cell: model.Cell, in_header: bool) -> str:
        css = f"text-align:{cell.align};" * (
            cell.align != "left"
        ) + f"background:{cell.shade}" * bool(cell.shade)
        return _tag(
            "th" if in_header else "td",
            self.inside(cell.blocks),
            colspan=cell.columns > 1 and cell.columns,
            rowspan=cell.rows > 1 and cell.rows,
            class_=cell.bar and "bar",
            style=css,
        )

    def formula(self, formula: Formula) -> str:
        row = self.document.mathml[formula]
        pieces = [_mathml(piece) for piece in _breakable_pieces(row)]
        return "<wbr>".join(f"<math>{piece}</math>" for piece in pieces)

    def inlines(self, inlines: Sequence[Inline]) -> str:
        return "".join(map(self.inline, inlines))

    def inline(self, inline: Inline) -> str:
        match inline:
            case Run():
                return _styled(_text(inline.text).replace("\n", "<br>"), inline.style)
            case Maths():
                return _styled(self.formula(inline.formula), Style(colour=inline.style.colour))
            case Picture():
                source = _data(_MEDIA_TYPES[inline.kind], inline.data)
                size = f"width:{inline.width / 11:.2f}em"
                return f'<img src="{source}" alt="{escape(inline.description)}" style="{size}">'


def _mathml(element: Element) -> str:
    text = tostring(element, encoding="unicode", short_empty_elements=False)
    # Browsers leave no gap after sin or log, and raise a prime twice.
    text = text.replace("<mo>\u2061", '<mo rspace="0.12em">\u2061')
    return re.sub("<mo>(?=[′″‴])", '<mo class="prime">', text)


def _breakable_pieces(formula: Element) -> list[Element]:
    """A browser never breaks a formula, so a long one is cut before its signs."""
    row = unwrapped(formula)
    if len(row) < 24 or formula.find(".//*[@mathcolor]") is not None:
        return [formula]
    pieces = [Element("mrow")]
    for child in row:
        if child.tag == "mo" and child.text in ("+", "−", "=", "⊕") and len(pieces[-1]) > 8:
            pieces.append(Element("mrow"))
            pieces[-1].append(Element("mi"))  # so that the sign keeps its spacing
        pieces[-1].append(child)
    return pieces


def _styled(body: str, style: Style) -> str:
    tags = {
        "code": style.code,
        "strong": style.bold,
        "em": style.italic,
        "u": style.underline,
        "s": style.strike,
        "sub": style.script == "sub",
        "sup": style.script == "super",
    }
    for name in filter(tags.get, tags):
        body = _tag(name, body)
    if css := f"color:{style.colour};" * bool(style.colour) + f"background:{style.shade}" * bool(
        style.shade
    ):
        body = _tag("span", body, style=css)
    return _tag("a", body, href=style.link) if style.link else body
