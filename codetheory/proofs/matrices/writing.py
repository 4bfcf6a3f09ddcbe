"""Expressions and sizes as they look on a blackboard."""

import re

import sympy

from codetheory.display import Math
from codetheory.display.mathematics import math, subscript, superscript
from codetheory.proofs.matrices.syntax import Node, Size

_JOINTS = {
    "sum": math(" + "),
    "product": Math(" ", r"\,"),
    "beside": Math(" | ", r" \mid "),
    "above": Math(" ; ", r" \,;\, "),
}


def write_name(name: str) -> Math:
    """A name that matches `syntax.NAME`, and so holds no markup."""
    bare = name.rstrip("'")
    stem, _, index = re.sub(r"^([A-Za-z]+)([0-9]+)$", r"\1_\2", bare).partition("_")
    latex = stem if len(stem) == 1 else rf"\mathit{{{stem}}}"
    if index:
        latex += f"_{{{index.replace('_', ',')}}}"
    return Math(name, latex + name[len(bare) :])


def write_size(size: Size, *, bracketed: bool = True) -> Math:
    terms = sorted(size.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
    text = " + ".join(map(str, terms)).replace("+ -", "− ").replace("**", "^").replace("*", "")
    latex = " + ".join(map(sympy.latex, terms)).replace("+ -", "- ")
    return Math(f"({text})", f"({latex})") if bracketed and size.is_Add else Math(text, latex)


def write_shape(shape: tuple[Size, Size]) -> Math:
    return write_size(shape[0]) + math(" × ") + write_size(shape[1])


def write(node: Node) -> Math:
    match node.kind:
        case "name":
            return write_name(node.value)
        case "zero":
            return math(0)
        case "number":
            return math(node.value)
        case "identity" if node.value is None:
            return math("I")
        case "identity":
            size = write_size(node.value, bracketed=False)
            return Math(subscript("I", size.text).text, f"I_{{{size.latex}}}")
        case "transpose" | "power":
            base = _grouped(node.parts[0], "sum", "product", "transpose", "power")
            if node.kind == "power":
                return superscript(base, node.value)
            return Math(base.text + "ᵀ", rf"{{{base.latex}}}^{{\mathrm{{T}}}}")
        case "sum" | "product":
            return _JOINTS[node.kind].join(_grouped(part, "sum", node.kind) for part in node.parts)
        case _:
            return math("[") + _JOINTS[node.kind].join(map(write, node.parts)) + math("]")


def _grouped(node: Node, *loose: str) -> Math:
    return math("(") + write(node) + math(")") if node.kind in loose else write(node)
