"""Bare words and matrices, shown as on a blackboard."""

from typing import Any

import galois
import numpy as np

from codetheory.display import Block, Displayable, Document, Formula, Paragraph, Table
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

    Outside IPython it does nothing. It changes no setting of galois itself.
    """
    from IPython.core.getipython import get_ipython

    book = as_convention(convention)
    shell: Any = get_ipython()
    if shell is None:
        return

    def shown(array: galois.FieldArray) -> Displayable:
        return Document(*_array_blocks(np.asarray(array), Typesetter(book, type(array).order)))

    formatters = shell.display_formatter.formatters
    formatters["text/html"].for_type(galois.FieldArray, lambda array: shown(array)._repr_html_())
    formatters["text/latex"].for_type(galois.FieldArray, lambda array: shown(array)._repr_latex_())

    def as_text(array: galois.FieldArray, printer: Any, _cycle: bool) -> None:
        printer.text(repr(shown(array)))

    formatters["text/plain"].for_type(galois.FieldArray, as_text)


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
