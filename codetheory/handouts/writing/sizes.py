"""What fits on a line, from estimated widths in ems."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from xml.etree.ElementTree import Element

from codetheory.handouts.formulas.tree import Formula
from codetheory.handouts.model import Cell, Listing, Maths, Picture, Run, Table, walk

LINE_WIDTH = 41
_SMALLEST_TYPE, _PANEL_TYPE = 0.62, 0.7
_CHARACTER = 0.54
_PROSE_COLUMN = 11


@lru_cache(maxsize=4096)
def formula_width(element: Element) -> float:
    if element.tag == "mtable":
        gap = {"lines": 0, "array": 0.8}.get(element.get("class", ""), 0.35)
        return sum(max(map(formula_width, column)) + gap for column in zip(*element, strict=False))
    if element.tag == "mspace":
        return float(element.get("width", "0").removesuffix("em"))
    widths = [formula_width(child) for child in element]
    if element.tag in ("mfrac", "mover", "munder", "munderover"):
        return max(widths)
    if element.tag in ("msub", "msup", "msubsup"):
        return widths[0] + 0.7 * max(widths[1:])
    spacing = 0.6 * (element.tag == "mo" and not element.get("form"))
    return sum(widths) + spacing + _CHARACTER * len(element.text or "")


def column_widths(table: Table, mathml: Mapping[Formula, Element]) -> list[float]:
    """What each column needs, with its margins. Prose wraps, and so needs little."""

    def width(thing: object) -> float:
        if isinstance(thing, Run | Listing):
            return _CHARACTER * max(map(len, thing.text.split("\n")))
        if isinstance(thing, Picture):
            return min(thing.width / 11, _PROSE_COLUMN)
        return formula_width(mathml[thing.formula]) if isinstance(thing, Maths) else 0

    widths = []
    for at, column in enumerate(zip(*table.rows, strict=True)):
        cells = [cell for cell in column if cell and cell.columns == 1]
        widest = max((sum(map(width, walk(cell.blocks))) for cell in cells), default=0)
        widths.append(1.1 + (min(widest, _PROSE_COLUMN) if table.is_prose(at) else widest))
    return widths


def panels(table: Table, mathml: Mapping[Formula, Element]) -> list[Table]:
    """The table or, if it is too wide even in small type, panels that repeat its first column."""
    widths = column_widths(table, mathml)
    if sum(widths) * _SMALLEST_TYPE <= LINE_WIDTH or len(widths) <= 2:
        return [table]
    room = max(LINE_WIDTH / _PANEL_TYPE - widths[0], LINE_WIDTH / 2)
    size = math.ceil((len(widths) - 1) / math.ceil(sum(widths[1:]) / room))
    rows: list[list[Cell | None]] = [
        [replace(cell, columns=1, rows=1) if cell else Cell([]) for cell in row]
        for row in table.rows
    ]
    return [
        Table([[row[0], *row[start : start + size]] for row in rows], table.header_rows)
        for start in range(1, len(widths), size)
    ]


def unwrapped(row: Element) -> Element:
    """The innermost row that holds the whole formula."""
    while len(row) == 1 and row[0].tag == "mrow" and row[0].find("mo[@stretchy='true']") is None:
        row = row[0]
    return row


def can_break(formula: Element) -> bool:
    """Whether its signs cut it into pieces that are each much shorter than a line."""
    width = 0.0
    for piece in unwrapped(formula):
        is_sign = piece.tag == "mo" and piece.get("form") is None and piece.text != ","
        width = 0 if is_sign else width + formula_width(piece)
        if width > LINE_WIDTH / 2 or next(piece.iter("mtable"), None) is not None:
            return False
    return True


def needs_lines(formula: Element) -> bool:
    """Whether a displayed formula is better broken into lines than made smaller."""
    return formula_width(formula) > 1.3 * LINE_WIDTH and can_break(formula)
