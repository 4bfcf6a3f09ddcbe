"""Blocks as LaTeX, for a document that loads amsmath, amssymb and xcolor."""

from collections.abc import Sequence

from codetheory.display.blocks import (
    Block,
    Code,
    Formula,
    Inline,
    Math,
    Matrix,
    Paragraph,
    Steps,
    Strong,
    Table,
    flatten,
)
from codetheory.display.text import printable

_ESCAPES = str.maketrans(
    {character: "\\" + character for character in "#$%&_{}"}
    | {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}"}
    | {"−": "$-$", "×": r"$\times$", "≥": r"$\geq$", "≤": r"$\leq$", "≠": r"$\neq$"}
)


def to_latex(blocks: Sequence[Block]) -> str:
    return "\n\n".join(map(_block, blocks))


def escape(text: str) -> str:
    return printable(text).translate(_ESCAPES)


def formula_latex(formula: Formula) -> str:
    return " ".join(p.latex if isinstance(p, Math) else _matrix(p) for p in formula.parts)


def _matrix(matrix: Matrix) -> str:
    # An array, since pmatrix has no bar and fails beyond ten columns.
    body = r" \\ ".join(
        (r"\hline " if number in matrix.rules else "") + " & ".join(cell.latex for cell in row)
        for number, row in enumerate(matrix.rows)
    )
    array = rf"\begin{{array}}{{{_columns(matrix.alignments, matrix.bars)}}} {body} \end{{array}}"
    if matrix.brackets:
        array = rf"\left{matrix.brackets[0]}{array}\right{matrix.brackets[1]}"
    return array + (rf"_{{{matrix.size[0]} \times {matrix.size[1]}}}" if matrix.size else "")


def _columns(alignments: str, bars: Sequence[int]) -> str:
    return "".join("|" * (index in bars) + letter for index, letter in enumerate(alignments))


def _inline(inline: Inline) -> str:
    return "".join(map(_piece, flatten(inline)))


def _piece(piece: str | Math | Strong) -> str:
    if isinstance(piece, Math):
        return f"${piece.latex}$" if piece.latex else ""
    return escape(piece) if isinstance(piece, str) else rf"\textbf{{{escape(piece.text)}}}"


def _block(block: Block) -> str:
    match block:
        case Paragraph():
            return _inline(block.parts)
        case Formula():
            return rf"\[ {formula_latex(block)} \]"
        case Table():
            return _table(block)
        case Code():
            lines = (escape(line).replace(" ", "~") for line in block.text.split("\n"))
            return "\\\\\n".join(rf"\texttt{{{line}}}" for line in lines)
        case Steps():
            items = (f"\\item {_inline(s.sentence)}\n{to_latex(s.working)}" for s in block.steps)
            return "\n".join([r"\begin{enumerate}", *items, r"\end{enumerate}"])


def _table(table: Table) -> str:
    rows = [table.header, *table.rows] if table.header else table.rows
    lines = [" & ".join(map(_inline, row)) + r" \\" for row in rows]
    if table.header:
        lines.insert(1, r"\hline")
    columns = _columns("l" * len(rows[0]) if rows else "l", table.bars)
    caption = [_inline(table.caption), ""] if table.caption else []
    return "\n".join([*caption, rf"\begin{{tabular}}{{{columns}}}", *lines, r"\end{tabular}"])
