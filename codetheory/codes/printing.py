"""Bare words and matrices, shown as on a blackboard."""

from fractions import Fraction
from typing import Any

import galois
import numpy as np

from codetheory.display import Block, Displayable, Document, Formula, Math, Paragraph, Table
from codetheory.display.mathematics import MOST_SYMBOLS, corners, math
from codetheory.fields import Digits, FieldLike, field_of
from codetheory.notation.convention import ConventionLike, as_convention
from codetheory.notation.reading import read_words
from codetheory.notation.typeset import Typesetter, identity_bar

_MOST_WORDS = 64


def show_words(
    words: object, *, field: FieldLike | None = None, convention: ConventionLike = None
) -> Displayable:
    """Words side by side, where a 2-D array would show as a matrix.

    >>> show_words([[0, 0, 0], [1, 1, 1]])
    000  111
    """
    over = field_of(field, words)
    rows = read_words(words, over)
    typesetter = Typesetter(as_convention(convention), over.order)
    cells = [
        math("⋯") if at is None else typesetter.word(rows[at])
        for at in corners(len(rows), _MOST_WORDS)
    ]
    longest = max((len(cell.text) for cell in cells), default=1)
    across = min(next((count for count in (8, 4, 2) if count * longest <= 64), 1), len(cells)) or 1
    cells += [math("")] * (-len(cells) % across)
    lines = [cells[start : start + across] for start in range(0, len(cells), across)]
    return Document(Table([], lines, f"{len(rows):,} words:" if len(rows) > _MOST_WORDS else ""))


def init_printing(convention: ConventionLike = None) -> None:
    """In a notebook, show galois arrays as words and matrices, in the convention's brackets.

    A `Fraction` shows as one too. Outside IPython it does nothing.
    """
    from IPython.core.getipython import get_ipython

    book = as_convention(convention)
    shell: Any = get_ipython()
    if shell is None:
        return

    def shown(value: galois.FieldArray | Fraction) -> Displayable:
        if isinstance(value, Fraction):
            latex = rf"\frac{{{value.numerator}}}{{{value.denominator}}}"
            return Document(
                Formula(Math(str(value), latex if value.denominator > 1 else str(value)))
            )
        return Document(*_array_blocks(np.asarray(value), Typesetter(book, type(value).order)))

    def as_text(value: Any, printer: Any, _cycle: bool) -> None:
        printer.text(repr(shown(value)))

    formatters = shell.display_formatter.formatters
    for kind in (galois.FieldArray, Fraction):
        formatters["text/html"].for_type(kind, lambda value: shown(value)._repr_html_())
        formatters["text/latex"].for_type(kind, lambda value: shown(value)._repr_latex_())
        formatters["text/plain"].for_type(kind, as_text)


def _array_blocks(digits: Digits, typesetter: Typesetter) -> list[Block]:
    if digits.ndim == 0:
        return [Formula(math(digits))]
    if digits.ndim == 1:
        length = [Paragraph(f"({len(digits):,} symbols)")] if len(digits) > MOST_SYMBOLS else []
        return [Formula(typesetter.word(digits)), *length]
    if digits.ndim == 2:
        return [Formula(typesetter.matrix(digits, bar=identity_bar(digits)))]
    blocks: list[Block] = [Paragraph(f"An array of the shape {digits.shape}:")]
    for at in corners(len(digits), 4):
        blocks += [Formula(math("⋮"))] if at is None else _array_blocks(digits[at], typesetter)
    return blocks
