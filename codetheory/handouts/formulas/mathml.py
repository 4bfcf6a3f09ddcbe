"""Trees to MathML. Pandoc reads the tokens, and carries each node through as a numbered mark."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import pairwise
from xml.etree.ElementTree import Element, ParseError, fromstring

from codetheory.handouts import pandoc
from codetheory.handouts.formulas.tree import Formula, Grid, Group, Nodes, Styled, Words

_MARK = "\ue000"
_Marked = Styled | Words | Grid
# Pandoc's choice of sign, and the one that TeX draws.
_SIGNS = str.maketrans({"▫": "□", "◼": "■", "⌀": "∅", "*": "∗"})
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}


def to_mathml(formulas: Iterable[Formula]) -> dict[Formula, Element | None]:
    """An <mrow> for the body of each formula, or None where pandoc cannot read it."""
    distinct = list(dict.fromkeys(formulas))
    marks: list[_Marked] = []
    jobs = []
    for formula in distinct:
        before = len(marks)
        tex = _marked_tex(formula.body, marks)
        large = any(
            getattr(mark, "value", "") == "display" or getattr(mark, "kind", "") == "lines"
            for mark in marks[before:]
        )
        jobs.append((tex or "{}", formula.display or large))
    return {
        formula: _restored(text, marks) if text else None
        for formula, text in zip(distinct, pandoc.tex_to_mathml(jobs), strict=True)
    }


def unknown_commands(formula: Formula) -> list[str]:
    """The commands that pandoc cannot read, whatever follows them."""
    commands = list(dict.fromkeys(re.findall(r"\\[A-Za-z]+", _marked_tex(formula.body, []))))
    commands = [c for c in commands if c[1:] not in ("left", "right", "middle", "begin", "end")]
    endings = ("{a}{b}", "(", "=")
    read = iter(
        pandoc.tex_to_mathml([(f"\\sum{c}{end}", True) for c in commands for end in endings])
    )
    return [command for command in commands if not any([next(read) for _ in endings])]


def _marked_tex(nodes: Nodes, marks: list[_Marked]) -> str:
    parts = []
    for node in nodes:
        if isinstance(node, str):
            parts.append(node + " " * node[1:].isalpha())
            continue
        if isinstance(node, Group) and node.body in ((",",), ("*",), (":",)):
            parts.append(rf"\mathord{{{node.body[0]}}}")  # as in 1{,}000
            continue
        if isinstance(node, Group):
            parts.append(f"{{{_marked_tex(node.body, marks)}}}")
            continue
        number, body = len(marks), ""
        marks.append(node)
        if isinstance(node, Styled):
            body = _marked_tex(node.body, marks)
        elif isinstance(node, Grid):
            rows = (
                " & ".join(f"{{{_marked_tex(cell, marks)}}}" for cell in row) for row in node.rows
            )
            body = r"\begin{matrix}" + r" \\ ".join(rows) + r"\end{matrix}"
        parts.append(rf"{{\overset{{\text{{{_MARK}{number}}}}}{{{body}}}}}")
    return "".join(parts)


def _restored(text: str, marks: list[_Marked]) -> Element | None:
    try:
        root = fromstring(re.sub(' xmlns="[^"]*"', "", text, count=1))
    except ParseError:
        return None
    row = Element("mrow")
    row.extend(_unmarked(child, marks) for child in root[0] if child.tag != "annotation")
    return row


def _unmarked(element: Element, marks: list[_Marked]) -> Element:
    label = (element[-1].text or "") if element.tag == "mover" else ""
    element[:] = [_unmarked(child, marks) for child in element]
    operands = [child for child in element if child.tag != "mspace"]
    for before, sign in pairwise(operands if element.tag == "mrow" else []):
        # Pandoc takes the + in {} \quad + x for a sign of x.
        if sign.text in ("+", "−") and before.tag == "mrow" and not len(before):
            sign.tag = "mo"
    if element.text:
        element.text = element.text.translate(_SIGNS)
        if element.text == "∥" and element.get("form"):
            element.text = "‖"
    if not label.startswith(_MARK) or not label[1:].isdigit():
        return element
    node, body = marks[int(label[1:])], element[0]
    if isinstance(node, Words):
        words = Element("mtext", {"class": node.font})
        words.text = node.text.replace(" ", "\xa0")
        return words
    return (
        _table(node, next(body.iter("mtable"))) if isinstance(node, Grid) else _styled(node, body)
    )


def _styled(node: Styled, body: Element) -> Element:
    if node.effect == "space":
        return Element("mspace", width=f"{node.value}em")
    if node.effect == "bold":
        for leaf in _leaves(body):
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


def _leaves(element: Element) -> Iterator[Element]:
    return (leaf for leaf in element.iter() if leaf.tag in ("mi", "mn"))


def _bold(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK SMALL"):
        return character
    try:
        return unicodedata.lookup("MATHEMATICAL BOLD " + re.sub("LATIN |GREEK |LETTER ", "", name))
    except KeyError:
        return character


def _table(grid: Grid, table: Element) -> Element:
    width = len(grid.alignments)
    table.attrib = {
        "class": "wide" if grid.kind == "array" and width > 20 else grid.kind,
        "displaystyle": str(grid.kind == "lines").lower(),
        "scriptlevel": str(int(grid.kind == "small")),
    }
    for y, row in enumerate(table):
        for x, cell in enumerate(row):
            sides = {
                "bar-before": x in grid.bars,
                "bar-after": x + 1 == width and width in grid.bars,
                "rule-above": y in grid.rules,
                "rule-below": y + 1 == len(table) and y + 1 in grid.rules,
            }
            cell.attrib = {"columnalign": _ALIGNMENTS[grid.alignments[x]]}
            if any(sides.values()):
                cell.set("class", " ".join(side for side, drawn in sides.items() if drawn))
    return table
