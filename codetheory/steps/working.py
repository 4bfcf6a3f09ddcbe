"""`Working`, and the layouts that several kinds of working share."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from codetheory.codes.linear import LinearCode
from codetheory.display import (
    Block,
    Displayable,
    Formula,
    Inline,
    Math,
    Matrix,
    Paragraph,
    Step,
    Steps,
)
from codetheory.display.mathematics import NOTHING, corners, math
from codetheory.fields import Digits
from codetheory.notation.typeset import Typesetter

Result = TypeVar("Result")

_MOST_TERMS = 16
_MOST_TERMS_ACROSS = 9
_TALLEST_COLUMN = 8


@dataclass(frozen=True, repr=False, eq=False)
class Working(Displayable, Generic[Result]):
    """Numbered steps that lead to `result`."""

    result: Result
    _task: Inline
    _steps: Sequence[Step]

    def _blocks_(self) -> Sequence[Block]:
        if len(self._steps) == 1:
            (step,) = self._steps
            return [Paragraph(self._task, " ", step.sentence), *step.working]
        return [Paragraph(self._task), Steps(self._steps)]


def equals(name: Math | str, value: Math) -> Math:
    return (math(name) if isinstance(name, str) else name) + math(" = ") + value


def remark(words: str) -> Math:
    """Our own few words beside a line of working."""
    return Math(f"  {words}", rf"\quad\text{{{words}}}") if words else NOTHING


def column_sum(terms: Sequence[tuple[Math, str]], total: tuple[Math, str], sign: Math) -> Formula:
    """Words under one another, each with a remark, and their total under a line."""
    rows: list[list[Math]] = []
    for index in corners(len(terms), _MOST_TERMS):
        word, words = (math("⋮"), "") if index is None else terms[index]
        rows.append([math(sign.text.strip()) if rows else NOTHING, word, remark(words)])
    rows.append([NOTHING, total[0], remark(total[1])])
    return Formula(Matrix(rows, rules=[len(rows) - 1], brackets="", align="rrl"))


def sum_of_lines(
    code: LinearCode, coefficients: Digits, lines: Digits, noun: str, total: tuple[Math, str]
) -> Formula:
    """The column sum of `lines` times their coefficients, each named as "row 2" is."""
    multiply, typesetter = code._structure.arithmetic.multiply, code._typesetter
    terms = [
        (
            typesetter.word(multiply(coefficients[at], lines[at])),
            f"{'' if coefficients[at] == 1 else f'{coefficients[at]} times '}{noun} {at + 1}",
        )
        for at in support(coefficients)
    ]
    return column_sum(terms, total, typesetter.plus)


def sum_of_check_lines(code: LinearCode, word: Digits, name: Math) -> Formula:
    """The syndrome of a nonzero word, as the sum of the columns of H that it picks."""
    typesetter, H = code._typesetter, code._structure.H
    total, picked = code._structure.syndrome(word), support(word)
    upright = typesetter.syndrome_is_column and typesetter.position_line == "column"
    if not upright or len(picked) > _MOST_TERMS_ACROSS or not 0 < len(H) <= _TALLEST_COLUMN:
        return sum_of_lines(code, word, H.T, typesetter.position_line, (typesetter.word(total), ""))
    parts: list[Math | Matrix] = []
    for at in picked:
        lead = typesetter.plus if parts else name + math(" = ")
        parts += [lead + math(word[at] if word[at] != 1 else ""), typesetter.matrix(H[:, [at]])]
    return Formula(*parts, math(" = "), typesetter.matrix(total[:, None]))


def word_list(typesetter: Typesetter, words: Collection[Digits], most: int = 8) -> list[Inline]:
    """Words with commas between them, each its own formula so that the line can break."""
    rows = list(words)
    parts: list[Inline] = []
    for at in corners(len(rows), most):
        parts += [", " if parts else "", "…" if at is None else typesetter.word(rows[at])]
    return parts


def message_bar(code: LinearCode) -> int | None:
    """The number of digits left of the bar between a message and its check digits."""
    copied = code._structure.copied
    if copied is None or not 0 < code.k < code.n:
        return None
    if np.array_equal(copied, np.arange(code.k)):
        return code.k
    return code.n - code.k if np.array_equal(copied, np.arange(code.n - code.k, code.n)) else None


def support(word: Digits) -> list[int]:
    return [int(index) for index in np.flatnonzero(word)]
