"""LaTeX source, with its pictures in a folder beside it."""

import hashlib
import re
from collections.abc import Sequence
from urllib.parse import quote

import typst

from codetheory.display.latex import escape
from codetheory.errors import InputError
from codetheory.handouts import model
from codetheory.handouts.formulas.latex import to_latex
from codetheory.handouts.formulas.tree import Styled
from codetheory.handouts.model import Block, Document, Inline, Maths, Paragraph, Picture, Run, Style
from codetheory.handouts.writing import resource, unicode
from codetheory.handouts.writing.pdf import picture_as_pdf
from codetheory.handouts.writing.sizes import (
    LINE_WIDTH,
    column_widths,
    formula_width,
    needs_lines,
    panels,
)

PICTURE_NAME = re.compile(r"[0-9a-f]{16}\.(png|jpeg|pdf)")
_LONGEST_UNBROKEN = 18  # rows of a table
_HEADINGS = ("section", "subsection", "subsubsection")
_ALIGNMENTS = {"left": "flushleft", "center": "center", "right": "flushright"}


def write_latex(document: Document, folder: str) -> tuple[bytes, dict[str, bytes]]:
    """The source, and the pictures that it expects in `folder`."""
    writer = _Writer(document, folder)
    return writer.source().encode(errors="replace"), writer.pictures


class _Writer:
    def __init__(self, document: Document, folder: str) -> None:
        self.document, self.folder = document, folder
        self.pictures: dict[str, bytes] = {}
        # A longtable can break across pages, but only outside every box.
        self.depth = 0
        self.in_cell = False

    def source(self) -> str:
        document, layout = self.document, self.document.layout
        lines = []
        if document.kind in ("lecture", "booklet"):
            title = self.title("")
            lines.append(
                rf"\vspace*{{\fill}}{title}\vspace*{{\fill}}\clearpage" if layout.slides else title
            )
        lines += [r"\tableofcontents"] * (document.kind == "booklet")
        for part in document.parts:
            lines += [r"\clearpage"] * (document.kind != "lecture")
            if document.kind in ("sheets", "keys"):
                lines += [r"\setcounter{page}{1}", self.title(part.name)]
            lines += [r"\bigskip Name: \rule{9cm}{0.4pt}"] * (document.kind == "sheets")
            for passage in part.passages:
                try:
                    lines.append(self.blocks(passage.blocks))
                except typst.TypstError as error:
                    raise InputError(f"{passage.origin} cannot be set: {error.message}.") from None
        body = "\n\n".join(lines)
        page = (
            "paperwidth=192mm,paperheight=108mm,margin=12mm,footskip=7mm"
            if layout.slides
            else f"{layout.paper}paper,textwidth=160mm,vmargin=25mm"
        )
        opening = [r"\documentclass[11pt]{article}", rf"\usepackage[{page}]{{geometry}}"]
        opening += [resource("preamble.tex").decode(), *unicode.definitions(body)]
        return "\n".join([*opening, r"\begin{document}", "", body, "", r"\end{document}", ""])

    def title(self, name: str) -> str:
        layout = self.document.layout
        details = escape(" · ".join(filter(None, (name, layout.details))))
        course, title = escape(layout.course or ""), self.inlines(self.document.title)
        return rf"\titleblock{{{course}}}{{{title}}}{{{details}}}"

    def blocks(self, blocks: Sequence[Block]) -> str:
        written = ""
        for block in blocks:
            # A blank line before a display would leave a gap, and let the page break there.
            written += ("\n" if isinstance(block, Maths) else "\n\n") + self.block(block)
        return written.lstrip("\n")

    def nested(self, blocks: Sequence[Block]) -> str:
        self.depth += 1
        written = self.blocks(blocks)
        self.depth -= 1
        return written

    def block(self, block: Block) -> str:
        match block:
            case Paragraph():
                body = self.inlines(block.inlines)
                align = block.align or (model.is_figure(block) and "center")
                if align and not self.in_cell:
                    body = _environment(_ALIGNMENTS[align], body)
                return "\\needspace{4\\baselineskip}\n" * (block.leads and not self.depth) + body
            case model.Heading():
                body = self.inlines(block.inlines)
                if self.depth:
                    return rf"\textbf{{\color{{accent}}{body}}}"
                return (
                    rf"\needspace{{7\baselineskip}}\{_HEADINGS[min(block.level, 3) - 1]}{{{body}}}"
                )
            case Maths():
                return self.inline(block) if self.in_cell else self.display(block)
            case model.Listing():
                return self.listing(block)
            case model.Items():
                items = [
                    (r"\item{} " if block.start is None else rf"\item[{block.start + at}.] ")
                    + self.blocks(item)
                    for at, item in enumerate(block.items)
                ]
                return _environment("itemize", "\n".join(items))
            case model.Box():
                if block.kind == "question":
                    return (
                        _environment("minipage", self.nested(block.blocks), r"{\linewidth}")
                        + r"\bigskip"
                    )
                if self.depth:
                    return self.blocks(block.blocks)
                label = "\\textbf{\\color{accent}Solution}\\nopagebreak\n\n" * (
                    block.kind == "solution"
                )
                # A frame cannot hold a table that runs over the page.
                if any(
                    isinstance(each, model.Table) and len(each.rows) > _LONGEST_UNBROKEN
                    for each in model.walk([block])
                ):
                    return label + self.blocks(block.blocks)
                return _environment(
                    "framed" if block.kind == "note" else "sidebar",
                    label + self.nested(block.blocks),
                )
            case model.Table():
                return "\n\n".join(map(self.table, panels(block, self.document.mathml)))
            case model.Room():
                return rf"\nopagebreak\rule{{0pt}}{{{block.height}cm}}"
            case model.Divider():
                return r"\clearpage" if block.kind == "slide" else r"\rule{\linewidth}{0.4pt}"

    def display(self, maths: Maths) -> str:
        body = to_latex(maths.formula.body)
        if needs_lines(self.document.mathml[maths.formula]) and not maths.formula.tag:
            # Braces would make one unbreakable piece of it.
            match maths.formula.body:
                case (Styled(effect="size", body=inside),):
                    body = to_latex(inside)
            return _environment("flushleft", rf"$\displaystyle {body}$")
        if formula_width(self.document.mathml[maths.formula]) > 0.7 * LINE_WIDTH:
            body = rf"\fitted{{{body}}}"
        tag = rf" \tag*{{${to_latex(maths.formula.tag.body)}$}}" if maths.formula.tag else ""
        return rf"\[ {body}{tag} \]"

    def listing(self, listing: model.Listing) -> str:
        lines = listing.text.expandtabs().split("\n")
        # In a verbatim block, this text would end the block and run what follows.
        if self.in_cell or re.search(r"\\end\s*{\s*Verbatim", listing.text):
            return r"\newline ".join(
                rf"\texttt{{{escape(line).replace(' ', '~')}}}" for line in lines
            )
        longest = max(map(len, lines))
        size = "small" if longest <= 80 else "footnotesize" if longest <= 92 else "scriptsize"
        frame = (
            "xleftmargin=1em"
            if listing.language is None
            else r"frame=single,rulecolor=\color{lightgray}"
        )
        text = re.sub(r"[\x00-\x09\x0b-\x1f\x7f]", "", "\n".join(lines))
        return _environment(
            "Verbatim", text, rf"[breaklines,breakanywhere,fontsize=\{size},{frame}]"
        )

    def table(self, table: model.Table) -> str:
        widths = column_widths(table, self.document.mathml)
        scale = min(1, LINE_WIDTH / sum(widths))
        wraps = [table.is_prose(at) for at in range(len(widths))]
        spare = max(0, LINE_WIDTH - 1 - sum(widths)) / max(1, sum(wraps))
        shapes = []
        for cell, width, wrapping in zip(table.rows[-1], widths, wraps, strict=True):
            last = cell or model.Cell([])
            shape = (
                rf">{{\raggedright\arraybackslash}}p{{{width + spare - 1.1:.1f}em}}"
                if wrapping
                else last.align[0]
            )
            shapes.append("|" * last.bar + shape)
        was_in_cell, self.in_cell = self.in_cell, True
        rows = [self.row(row, wraps) for row in table.rows]
        self.in_cell = was_in_cell
        head = [r"\hline", *rows[: table.header_rows], *[r"\hline"] * bool(table.header_rows)]
        is_long = not self.depth and len(rows) > _LONGEST_UNBROKEN
        body = "\n".join([*head, *[r"\endhead"] * is_long, *rows[table.header_rows :], r"\hline"])
        written = _environment(
            "longtable" if is_long else "tabular", body, f"{{{''.join(shapes)}}}"
        )
        if not is_long and not self.in_cell:
            written = _environment("center", rf"\adjustbox{{max width=\linewidth}}{{{written}}}")
        size = rf"\fontsize{{{11 * scale:.1f}}}{{{13.6 * scale:.1f}}}\selectfont"
        size += r"\setlength{\tabcolsep}{0.5em}"
        return f"{{{size}\n{written}}}" if scale < 1 else written

    def row(self, row: list[model.Cell | None], wraps: list[bool]) -> str:
        cells, covered = [], 0
        for cell, wrapping in zip(row, wraps, strict=True):
            if covered:
                covered -= 1
                continue
            body = self.nested(cell.blocks).replace("\n\n", " ") if cell else ""
            body = body if wrapping else body.replace(r"\newline ", " ")
            if cell and cell.shade:
                body = rf"\cellcolor[HTML]{{{cell.shade[1:].upper()}}}{body}"
            if cell and cell.columns > 1:
                covered = cell.columns - 1
                body = rf"\multicolumn{{{cell.columns}}}{{{cell.align[0]}}}{{{body}}}"
            cells.append(body)
        return "{}" * cells[0].startswith("*") + " & ".join(cells) + r" \\"

    def inlines(self, inlines: Sequence[Inline]) -> str:
        return "".join(map(self.inline, inlines))

    def inline(self, inline: Inline) -> str:
        match inline:
            case Run():
                lines = (
                    escape(line).replace("--", "-{}-").replace("`", r"\textasciigrave{}")
                    for line in inline.text.split("\n")
                )
                return r"\newline ".join(_styled(line, inline.style) for line in lines)
            case Maths():
                body = to_latex(inline.formula.body)
                if "array" in body and formula_width(self.document.mathml[inline.formula]) > 30:
                    body = rf"\fitted{{{body}}}"
                return _styled(f"${body or '{}'}$", Style(colour=inline.style.colour))
            case Picture():
                is_svg = inline.kind == "svg"
                digest = hashlib.sha256(inline.data).hexdigest()[:16]
                name = f"{digest}.{'pdf' if is_svg else inline.kind}"
                self.pictures[name] = picture_as_pdf(inline) if is_svg else inline.data
                size = (
                    rf"width={inline.width:.1f}bp,max width=\linewidth,max height=0.75\textheight"
                )
                return rf"\includegraphics[{size}]{{{self.folder}/{name}}}"


def _environment(name: str, body: str, arguments: str = "") -> str:
    return f"\\begin{{{name}}}{arguments}\n{body}\n\\end{{{name}}}"


def _styled(body: str, style: Style) -> str:
    commands = {
        "texttt": style.code,
        "textbf": style.bold,
        "emph": style.italic,
        "uline": style.underline,
        "sout": style.strike,
        f"text{style.script}script": style.script,
    }
    if style.colour:
        commands[f"textcolor[HTML]{{{style.colour[1:].upper()}}}"] = True
    if style.shade and len(body) < 60:  # a shaded box cannot break across lines
        commands[f"colorbox[HTML]{{{style.shade[1:].upper()}}}"] = True
    if style.link:
        address = re.sub("[%#&]", r"\\\g<0>", quote(style.link, safe=":/?#@&=+,;%"))
        commands[f"href{{{address}}}"] = True
    for command in filter(commands.get, commands):
        body = rf"\{command}{{{body}}}"
    return body
