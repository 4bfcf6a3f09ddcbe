"""Blocks as plain text."""

import textwrap
import unicodedata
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
    Table,
    flatten,
)


def to_text(blocks: Sequence[Block]) -> str:
    pieces = []
    for index, block in enumerate(blocks):
        running_text = isinstance(block, Paragraph) and isinstance(blocks[index - 1], Paragraph)
        if index and not running_text:
            pieces.append("")
        pieces.append(_block(block))
    return "\n".join(line.rstrip() for piece in pieces for line in piece.split("\n"))


def inline_text(inline: Inline) -> str:
    return printable("".join(p if isinstance(p, str) else p.text for p in flatten(inline)))


def printable(text: str) -> str:
    """Text with its control characters spelled out, so that it cannot command a terminal."""
    if text.isprintable():
        return text
    return "".join(
        repr(character)[1:-1] if unicodedata.category(character) in ("Cc", "Cs") else character
        for character in text.replace("\n", " ").replace("\t", " ")
    )


def _block(block: Block) -> str:
    match block:
        case Paragraph():
            return inline_text(block.parts)
        case Formula():
            return _side_by_side([_formula_part(part) for part in block.parts])
        case Table():
            return _table(block)
        case Code():
            return "\n".join(map(printable, block.text.split("\n")))
        case Steps():
            return "\n".join(
                f"{number}. {inline_text(step.sentence)}"
                + ("\n" + textwrap.indent(to_text(step.working), "     ") if step.working else "")
                for number, step in enumerate(block.steps, 1)
            )


def _formula_part(part: Math | Matrix) -> list[str]:
    if isinstance(part, Math):
        return [part.text]
    cells = [[cell.text for cell in row] for row in part.rows]
    rows, columns = part.arrows
    cells.append(["↑" * (index in columns) for index in range(len(cells[0]))])
    *lines, arrows = _grid(cells, part.alignments, part.bars, part.rules, gap=" ")
    if part.brackets:
        lines, arrows = [f"[{line}]" for line in lines], f" {arrows}"
    for row in rows:
        lines[row + sum(rule <= row for rule in part.rules)] += " ←"
    if part.size:
        lines[-1] += f" {part.size[0]}×{part.size[1]}"
    if columns:
        lines.append(arrows.replace("|", " "))
    width = max(map(len, lines))
    return [line.ljust(width) for line in lines]


def _side_by_side(parts: list[list[str]]) -> str:
    height = max(map(len, parts))
    lines = [""] * height
    for part in parts:
        top = (height - len(part)) // 2
        for index in range(height):
            inside = 0 <= index - top < len(part)
            lines[index] += part[index - top] if inside else " " * len(part[0])
    return "\n".join(lines)


def _table(table: Table) -> str:
    rows = [table.header, *table.rows] if table.header else table.rows
    cells = [[inline_text(cell) for cell in row] for row in rows]
    rules = [1] if table.header else []
    lines = _grid(cells, "l" * len(cells[0]), table.bars, rules, gap="  ") if cells else []
    return "\n".join([inline_text(table.caption), *lines] if table.caption else lines)


def _grid(
    cells: list[list[str]], alignments: str, bars: Sequence[int], rules: Sequence[int], gap: str
) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    pad = {"l": str.ljust, "c": str.center, "r": str.rjust}
    lines: list[str] = []
    for number, row in enumerate(cells):
        padded = [pad[a](cell, w) for cell, a, w in zip(row, alignments, widths, strict=True)]
        line = gap.join(f"|{gap}{cell}" if i in bars else cell for i, cell in enumerate(padded))
        if number in rules:
            lines.append("-" * len(line))
        lines.append(line)
    return lines
