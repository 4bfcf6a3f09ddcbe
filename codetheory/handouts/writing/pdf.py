"""PDF, through Typst. Text goes in as string literals, and Typst sees only an empty folder."""

import re
import tempfile
from collections.abc import Sequence
from itertools import zip_longest
from pathlib import Path

import typst

from codetheory.errors import InputError
from codetheory.handouts import model
from codetheory.handouts.formulas.tree import Formula
from codetheory.handouts.formulas.typst import string, to_typst
from codetheory.handouts.model import Block, Document, Inline, Maths, Paragraph, Picture, Run, Style
from codetheory.handouts.writing import resource
from codetheory.handouts.writing.fonts import PLAIN_SIGNS, fonts_for
from codetheory.handouts.writing.sizes import (
    LINE_WIDTH,
    can_break,
    column_widths,
    formula_width,
    needs_lines,
    panels,
)

_MOST_CHARACTERS = 130  # in a line of a listing, at its smallest


def write_pdf(document: Document) -> bytes:
    fonts = fonts_for(document)
    with tempfile.TemporaryDirectory() as folder:
        writer = _Writer(document, Path(folder))
        try:
            return _compile(writer.source(), Path(folder), fonts)
        except typst.TypstError as error:
            failure = error
        # Typst knows only lines of its own source, so find the cell by setting each alone.
        for passage in document.passages:
            try:
                _compile(writer.opening() + writer.blocks(passage.blocks), Path(folder), fonts)
            except typst.TypstError as error:
                raise InputError(f"{passage.origin} cannot be set: {error.message}.") from None
    raise InputError(f"The pages cannot be set: {failure.message}.")


def picture_as_pdf(picture: Picture) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "picture.svg").write_bytes(picture.data)
        source = '#set page(width: auto, height: auto, margin: 0pt)\n#image("picture.svg")'
        return _compile(source, Path(folder), typst.Fonts(include_system_fonts=False))


def _compile(source: str, folder: Path, fonts: typst.Fonts) -> bytes:
    compiler = typst.Compiler(source.encode(errors="replace"), root=folder, font_paths=fonts)
    pdf = compiler.compile(format="pdf", timestamp=0, pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


def _optional(text: str | None) -> str:
    return string(text) if text else "none"


class _Writer:
    def __init__(self, document: Document, folder: Path) -> None:
        self.document, self.folder = document, folder
        self.files: dict[bytes, str] = {}
        self.formulas: dict[Formula, str] = {}
        self.cell_depth = 0

    def opening(self) -> str:
        layout = self.document.layout
        settings = (
            f"title: {string(model.plain_text(self.document.title))}, "
            f"author: {string(layout.author) if layout.author else '()'}, "
            f"course: {_optional(layout.course)}, paper: {string(layout.paper)}, "
            f"slides: {str(layout.slides).lower()}"
        )
        return f"{resource('template.typ').decode()}\n#show: pages.with({settings})\n"

    def source(self) -> str:
        document, layout = self.document, self.document.layout
        details = f"{_optional(layout.course)}, {_optional(layout.details)}"
        title = f"[{self.inlines(document.title)}], {details}"
        lines = [self.opening()]
        if layout.slides:
            lines.append(f"#title-slide({title})")
        if document.kind == "booklet":
            lines += [] if layout.slides else [f"#v(1.5cm)#title-block({title})"]
            lines.append(f"#contents({1 if layout.slides else 2})")
        for part in document.parts:
            is_variant = document.kind in ("sheets", "keys")
            name = string(part.name)
            if is_variant or document.kind == "lecture":
                name = f"[{self.inlines(document.title)}#{string(part.name and ' · ' + part.name)}]"
            lines.append(f"#start-part({name}, {str(is_variant).lower()})")
            if document.kind != "booklet" and not layout.slides:
                lines.append(f"#title-block({title}, aside: {string(part.name)})")
            lines += ["#name-line"] * (document.kind == "sheets")
            for passage, following in zip_longest(part.passages, part.passages[1:]):
                source = self.blocks(passage.blocks)
                is_prose = all(isinstance(block, Paragraph) for block in passage.blocks)
                if is_prose and following and isinstance(following.blocks[0], model.Room):
                    source = f"#block(width: 100%, sticky: true)[{source}]"  # room stays with it
                lines.append(source)
        return "\n\n".join(lines)

    def blocks(self, blocks: Sequence[Block], side: str = "center") -> str:
        return "\n\n".join(self.block(block, side) for block in blocks)

    def block(self, block: Block, side: str, marker: str = "") -> str:
        match block:
            case Paragraph():
                body = marker + self.inlines(block.inlines)
                if align := block.align or (model.is_figure(block) and not marker and "center"):
                    body = f"#align({align}, par(justify: false)[{body}])"
                elif not self.cell_depth and re.search(
                    r"[^\s\\{}^_]{22}", model.plain_text([block])
                ):
                    # Justified, a line with so long a word would be full of holes.
                    body = f"#par(justify: false)[{body}]"
                return f"#block(width: 100%, sticky: true)[{body}\n\n]" if block.leads else body
            case model.Heading():
                return f"#heading(level: {block.level})[{self.inlines(block.inlines)}]"
            case Maths():
                return self.display(block, side)
            case model.Listing():
                text = re.sub(
                    rf"\S{{{_MOST_CHARACTERS // 2}}}(?=\S)",
                    "\\g<0>\u200b",
                    block.text.expandtabs().translate(PLAIN_SIGNS),
                )
                lines = text.split("\n")
                height = sum(1 + len(line) // _MOST_CHARACTERS for line in lines)
                language = "none" if block.language is None else string(block.language)
                return f"#listing({string(text)}, {max(map(len, lines))}, {height}, {language})"
            case model.Items():
                return f"#items({', '.join(self.items(block))})"
            case model.Box():
                on_sheet = "sheet-" * (self.document.kind == "sheets")
                return f"#{on_sheet}{block.kind}-box[{self.blocks(block.blocks, side)}]"
            case model.Table():
                tables = panels(block, self.document.mathml)
                return "#continued;".join(self.table(table, side) for table in tables)
            case model.Room():
                return f"#room({block.height}cm)"
            case model.Divider():
                return (
                    "#pagebreak(weak: true)"
                    if block.kind == "slide"
                    else "#line(length: 100%, stroke: hairline)"
                )

    def items(self, items: model.Items) -> list[str]:
        written = []
        for at, blocks in enumerate(items.items):
            marker = f"#item({string('•' if items.start is None else f'{items.start + at}.')})"
            if not blocks or not isinstance(blocks[0], Paragraph):
                blocks = [Paragraph([], leads=True), *blocks]
            written.append(
                f"[{self.block(blocks[0], 'left', marker)}\n\n{self.blocks(blocks[1:], 'left')}]"
            )
        return written

    def table(self, table: model.Table, side: str) -> str:
        self.cell_depth += 1
        rows = "".join(
            f"({''.join(self.cell(cell) + ',' for cell in row)}),\n" for row in table.rows
        )
        self.cell_depth -= 1
        prose = "".join(f"{at}," for at in range(len(table.rows[0])) if table.is_prose(at))
        # Measuring is slow, so it is spared where the table is sure to fit.
        is_tight = sum(column_widths(table, self.document.mathml)) > 0.6 * LINE_WIDTH
        measured = str(is_tight or not self.has_low_rows(table)).lower()
        options = f"{table.header_rows}, ({prose}), {side}, {measured}"
        return f"#fitted-table(({rows}), {options})"

    def has_low_rows(self, table: model.Table) -> bool:
        """Whether every cell is a single line of text."""
        for cell in (cell for row in table.rows for cell in row if cell and cell.blocks):
            first, *inside = model.walk(cell.blocks)
            if not isinstance(first, Paragraph):
                return False
            for each in inside:
                if isinstance(each, Maths):
                    if self.document.mathml[each.formula].find(".//mtr") is not None:
                        return False
                elif not isinstance(each, Run) or "\n" in each.text:
                    return False
        return True

    def cell(self, cell: model.Cell | None) -> str:
        if cell is None:
            return "none"
        options = f", align: {cell.align}" * (cell.align != "left") + ", bar: true" * cell.bar
        if cell.columns > 1 or cell.rows > 1 or cell.shade:
            options += (
                f", columns: {cell.columns}, rows: {cell.rows}, shade: {_optional(cell.shade)}"
            )
        return f"cell([{self.blocks(cell.blocks, cell.align)}]{options})"

    def formula(self, formula: Formula) -> str:
        if formula not in self.formulas:
            self.formulas[formula] = f"${to_typst(self.document.mathml[formula])}$"
        return self.formulas[formula]

    def display(self, maths: Maths, side: str) -> str:
        body = self.formula(maths.formula)
        if self.cell_depth:
            return _styled(f"#math.equation(math.display({body}.body))", maths.style, formula=True)
        tag = self.formula(maths.formula.tag) if maths.formula.tag else "none"
        mathml = self.document.mathml[maths.formula]
        is_small = formula_width(mathml) < 0.6 * LINE_WIDTH and len(mathml.findall(".//mtr")) < 14
        fit = "none" if is_small else '"lines"' if needs_lines(mathml) else '"shrink"'
        return _styled(f"#displayed({body}, {side}, {tag}, {fit})", maths.style, formula=True)

    def inlines(self, inlines: Sequence[Inline]) -> str:
        return "".join(map(self.inline, inlines))

    def inline(self, inline: Inline) -> str:
        match inline:
            case Run():
                wrap = "#raw({})" if inline.style.code else "#{}"
                text = re.sub(r"\S{60}(?=\S{10})", "\\g<0>\u200b", inline.text)
                text = text.translate(PLAIN_SIGNS)
                lines = (wrap.format(string(line)) if line else "" for line in text.split("\n"))
                return _styled("#linebreak()".join(lines), inline.style)
            case Maths():
                body = self.formula(inline.formula)
                if (
                    len(inline.source) > 45
                    and not self.cell_depth
                    and not can_break(self.document.mathml[inline.formula])
                ):
                    body = f"#long-inline({body})"
                return _styled(body, inline.style, formula=True)
            case Picture():
                if inline.data not in self.files:
                    self.files[inline.data] = f"{len(self.files)}.{inline.kind}"
                    (self.folder / self.files[inline.data]).write_bytes(inline.data)
                function = "small-picture" if self.cell_depth else "picture"
                file = string(self.files[inline.data])
                return f"#{function}({file}, {inline.width:.2f}pt, {_optional(inline.description)})"


def _styled(body: str, style: Style, *, formula: bool = False) -> str:
    calls = [f"text(fill: rgb({string(style.colour)}))"] if style.colour else []
    if not formula:
        flags = {
            "strong": style.bold,
            "emph": style.italic,
            "underline": style.underline,
            "strike": style.strike,
        }
        calls += [name for name, is_set in flags.items() if is_set]
        calls += [style.script] if style.script else []
        calls += [f"highlight(fill: rgb({string(style.shade)}))"] if style.shade else []
        calls += [f"link({string(style.link)})"] if style.link else []
    for call in calls:
        body = f"#{call}[{body}]"
    return body
