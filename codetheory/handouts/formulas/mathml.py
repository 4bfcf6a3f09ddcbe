"""Trees to MathML. Pandoc reads the tokens, and carries each node through as a numbered mark."""

import copy
import re
import unicodedata
from collections.abc import Iterable
from itertools import pairwise
from xml.etree.ElementTree import Element, ParseError, SubElement, fromstring

from codetheory.handouts import pandoc
from codetheory.handouts.formulas.tree import (
    Formula,
    FormulaError,
    Grid,
    Group,
    Nodes,
    Styled,
    Words,
)

_MARK = "\ue000"
_Marked = Styled | Words | Grid
# Pandoc's choice of sign, and the one that TeX draws.
_SIGNS = str.maketrans({"▫": "□", "◼": "■", "⌀": "∅", "*": "∗"})
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}


class Converter:
    r"""Converts formulas in one batch. Each entry of a matrix goes alone, as most are alike.

    >>> formula = Formula(("x", "^", "2"), display=False)
    >>> [element.tag for element in Converter([formula]).mathml(formula).iter()]
    ['mrow', 'msup', 'mi', 'mn']
    """

    def __init__(self, formulas: Iterable[Formula]) -> None:
        self._jobs: dict[tuple[Nodes, bool], tuple[tuple[str, bool], list[_Marked]]] = {}
        self._done: dict[tuple[Nodes, bool], Element] = {}
        for formula in dict.fromkeys(formulas):
            self._add(formula.body, formula.display)
        distinct = list(dict.fromkeys(job for job, _ in self._jobs.values()))
        self._read = dict(zip(distinct, pandoc.tex_to_mathml(distinct), strict=True))

    def mathml(self, formula: Formula) -> Element:
        """An <mrow>. Its parts may be shared with other formulas, and must not be changed."""
        return self._row(formula.body, formula.display)

    def _add(self, nodes: Nodes, display: bool) -> None:
        if (nodes, display) in self._jobs:
            return
        marks: list[_Marked] = []
        tex = _marked_tex(nodes, marks) or "{}"
        is_large = any(isinstance(mark, Styled) and mark.value == "display" for mark in marks)
        self._jobs[nodes, display] = (tex, display or is_large), marks
        for grid in marks:
            if isinstance(grid, Grid):
                for cell in {cell for row in grid.rows for cell in row}:
                    self._add(cell, grid.kind == "lines")

    def _row(self, nodes: Nodes, display: bool) -> Element:
        if (row := self._done.get((nodes, display))) is not None:
            return row
        job, marks = self._jobs[nodes, display]
        try:
            root = fromstring(re.sub(' xmlns="[^"]*"', "", self._read[job] or "", count=1))
        except ParseError:
            raise FormulaError(_fault(job[0])) from None
        row = self._done[nodes, display] = Element("mrow")
        row.extend([self._unmarked(each, marks) for each in root[0] if each.tag != "annotation"])
        return row

    def _unmarked(self, element: Element, marks: list[_Marked]) -> Element:
        label = (element[-1].text or "") if element.tag == "mover" else ""
        element[:] = [self._unmarked(child, marks) for child in element]
        _mend(element)
        if not label.startswith(_MARK) or not label[1:].isdigit():
            return element
        node = marks[int(label[1:])]
        if isinstance(node, Words):
            words = Element("mtext", {"class": node.font})
            words.text = node.text.replace(" ", "\xa0")
            return words
        return self._table(node) if isinstance(node, Grid) else _styled(node, element[0])

    def _table(self, grid: Grid) -> Element:
        width, height = len(grid.alignments), len(grid.rows)
        table = Element(
            "mtable",
            {"class": "wide" if grid.kind == "array" and width > 20 else grid.kind},
            displaystyle=str(grid.kind == "lines").lower(),
            scriptlevel=str(int(grid.kind == "small")),
        )
        for y, entries in enumerate(grid.rows):
            row = SubElement(table, "mtr")
            for x, entry in enumerate(entries):
                sides = {
                    "bar-before": x in grid.bars,
                    "bar-after": x + 1 == width and width in grid.bars,
                    "rule-above": y in grid.rules,
                    "rule-below": y + 1 == height and height in grid.rules,
                }
                cell = SubElement(row, "mtd", columnalign=_ALIGNMENTS[grid.alignments[x]])
                cell.extend(self._row(entry, grid.kind == "lines"))
                if any(sides.values()):
                    cell.set("class", " ".join(filter(sides.get, sides)))
        return table


def _marked_tex(nodes: Nodes, marks: list[_Marked]) -> str:
    parts = []
    for node in nodes:
        if isinstance(node, str):
            parts.append(node + " " * node[1:].isalpha())
        elif isinstance(node, Group):
            is_lone_sign = node.body in ((",",), ("*",), (":",))  # as in 1{,}000
            parts.append(r"\mathord" * is_lone_sign + f"{{{_marked_tex(node.body, marks)}}}")
        else:
            number = len(marks)
            marks.append(node)
            body = _marked_tex(node.body, marks) if isinstance(node, Styled) else ""
            parts.append(rf"{{\overset{{\text{{{_MARK}{number}}}}}{{{body}}}}}")
    return "".join(parts)


def _fault(tex: str) -> str:
    """Look for a command that pandoc cannot read, whatever follows it."""
    commands = re.findall(r"\\(?!(?:left|right|middle)\b)[A-Za-z]+", tex)
    trials = [(command, ending) for command in set(commands) for ending in ("{a}{b}", "(", "=")]
    read = pandoc.tex_to_mathml([(rf"\sum{command}{ending}", True) for command, ending in trials])
    known = {command for (command, _), mathml in zip(trials, read, strict=True) if mathml}
    unknown = [command for command in commands if command not in known]
    return f"{unknown[0]} is not a known command" if unknown else "it is not valid TeX"


def _mend(element: Element) -> None:
    operands = [child for child in element if child.tag != "mspace"]
    for before, sign in pairwise(operands if element.tag == "mrow" else []):
        # Pandoc takes the + in {} \quad + x for a sign of x.
        if sign.text in ("+", "−") and before.tag == "mrow" and not len(before):
            sign.tag = "mo"
    if element.text:
        is_norm = element.text == "∥" and element.get("form")
        element.text = "‖" if is_norm else element.text.translate(_SIGNS)


def _styled(node: Styled, body: Element) -> Element:
    if node.effect == "space":
        return Element("mspace", width=f"{node.value}em")
    if node.effect == "bold":
        body = copy.deepcopy(body)
        for leaf in body.iter():
            if leaf.tag in ("mi", "mn"):
                leaf.text = "".join(map(_bold, leaf.text or ""))
        return body
    row = Element("mrow")
    row.append(body)
    if node.effect == "size":
        row.set("displaystyle", str(node.value == "display").lower())
        row.set("scriptlevel", str(node.value.count("script")))
    elif node.effect in ("colour", "shade"):
        row.set("mathcolor" if node.effect == "colour" else "mathbackground", node.value)
    else:
        row.set("class", node.effect)
    return row


def _bold(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK SMALL"):
        return character
    try:
        return unicodedata.lookup("MATHEMATICAL BOLD " + re.sub("LATIN |GREEK |LETTER ", "", name))
    except KeyError:
        return character
