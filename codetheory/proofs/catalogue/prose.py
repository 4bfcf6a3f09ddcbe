"""The catalogue's own sentences, with mathematics between dollar signs. Never a user's text."""

import re

from codetheory.display import Inline, Math
from codetheory.display.mathematics import NOTHING, math, subscript, superscript

_PIECE = re.compile(r"([_^])(\{[^}]*\}|.)|(wt|dist|log_2)|(.)")


def prose(text: str) -> list[Inline]:
    """
    >>> [piece.text for piece in prose("$He_j^T$ is $2^{n−k}$")[1::2]]
    ['Heⱼᵀ', '2ⁿ⁻ᵏ']
    """
    return [_formula(part) if at % 2 else part for at, part in enumerate(text.split("$"))]


def _formula(source: str) -> Math:
    formula = NOTHING
    for sign, script, word, character in _PIECE.findall(source):
        if sign == "^" and script == "T":
            formula += Math("ᵀ", r"^{\mathrm{T}}")
        elif sign:
            formula += (subscript if sign == "_" else superscript)(NOTHING, script.strip("{}"))
        elif word == "log_2":
            formula += Math("log₂", r"\log_{2}")
        elif word:
            formula += Math(word, rf"\mathrm{{{word}}}")
        else:
            formula += Math("|", r"\mid ") if character == "|" else math(character)
    return formula
