"""Blocks as HTML, with the mathematics between dollar signs for JupyterLab to typeset.

Styles are inline, because JupyterLab strips style sheets from a notebook that it has not run.
"""

import html
import re
from collections.abc import Sequence

from codetheory.display.blocks import (
    TONE_COLOURS,
    Block,
    Code,
    Formula,
    Inline,
    Math,
    Paragraph,
    Steps,
    Strong,
    Table,
    flatten,
)
from codetheory.display.latex import formula_latex
from codetheory.display.text import printable


def to_html(blocks: Sequence[Block]) -> str:
    return f'<div class="codetheory">\n{_blocks(blocks)}\n</div>'


def escape(text: str) -> str:
    # MathJax finds no formula across a tag, so a tag around each opener keeps text as text.
    return re.sub(r"[$\\]", r"<span>\g<0></span>", html.escape(printable(text), quote=False))


def _blocks(blocks: Sequence[Block]) -> str:
    return "\n".join(map(_block, blocks))


def _inline(inline: Inline) -> str:
    return "".join(map(_piece, flatten(inline)))


def _piece(piece: str | Math | Strong) -> str:
    if isinstance(piece, str):
        return escape(piece)
    if isinstance(piece, Math):
        return _math(piece.latex) if piece.latex else ""
    style = f' style="color:{TONE_COLOURS[piece.tone]}"' if piece.tone else ""
    return f"<strong{style}>{escape(piece.text)}</strong>"


def _math(latex: str) -> str:
    return f'<span class="math">${html.escape(latex, quote=False)}$</span>'


def _block(block: Block) -> str:
    match block:
        case Paragraph():
            return f'<p style="margin:0.4em 0">{_inline(block.parts)}</p>'
        case Formula():
            math = _math(r"\displaystyle " + formula_latex(block))
            return f'<div class="formula" style="margin:0.6em 0 0.6em 1em">{math}</div>'
        case Table():
            return _table(block)
        case Code():
            return "<pre>" + "\n".join(map(escape, block.text.split("\n"))) + "</pre>"
        case Steps():
            items = (
                f"<li>{_block(Paragraph(step.sentence))}{_blocks(step.working)}</li>"
                for step in block.steps
            )
            return "\n".join(["<ol>", *items, "</ol>"])


def _table(table: Table) -> str:
    def row(cells: Sequence[Inline], tag: str) -> str:
        pieces = []
        for index, cell in enumerate(cells):
            bar = ";border-left:1px solid gray" if index in table.bars else ""
            pieces.append(f'<{tag} style="text-align:left{bar}">{_inline(cell)}</{tag}>')
        return f"<tr>{''.join(pieces)}</tr>"

    lines = [_block(Paragraph(table.caption))] if table.caption else []
    lines.append('<table style="margin:0.5em 0 0.8em 1em;font-size:1em;table-layout:auto">')
    if table.header:
        lines.append(f"<thead>{row(table.header, 'th')}</thead>")
    lines += ["<tbody>", *(row(cells, "td") for cells in table.rows), "</tbody></table>"]
    return "\n".join(lines)
