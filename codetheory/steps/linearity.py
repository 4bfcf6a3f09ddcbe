"""The test of a set of words for linearity."""

import numpy as np

from codetheory.arithmetic import Arithmetic, arithmetic
from codetheory.codes.elimination import independent_rows
from codetheory.codes.words import Gap, find_gap
from codetheory.display import Formula, Inline, Step, Strong, Table
from codetheory.display.mathematics import math, superscript
from codetheory.errors import InputError
from codetheory.fields import Digits, FieldLike, field_of
from codetheory.notation.convention import ConventionLike, as_convention
from codetheory.notation.reading import read_words
from codetheory.notation.typeset import Typesetter, counted
from codetheory.steps.working import Working, column_sum, equals, word_list

_LARGEST_ADDITION_TABLE = 8


def is_linear(
    words: object, *, field: FieldLike | None = None, convention: ConventionLike = None
) -> Working[bool]:
    """Show that a set is closed, or the pair whose sum is missing.

    >>> is_linear("0011 1010 1101 0000").result
    False
    """
    over = field_of(field, words)
    calculate, rows = arithmetic(over), read_words(words, over)
    if not rows.size:
        raise InputError("Expected a list of words, but it is empty.")
    typesetter = Typesetter(as_convention(convention), over.order)
    gap = find_gap(calculate, rows)
    steps = _closed(calculate, typesetter, rows) if gap is None else _not_closed(typesetter, gap)
    task = ["Do the words ", word_list(typesetter, rows, most=16), " form a linear code?"]
    return Working(gap is None, task, steps)


def _not_closed(typesetter: Typesetter, gap: Gap) -> list[Step]:
    word = typesetter.word
    if gap.second is None:
        product = Formula(equals(math(f"{gap.scale}·") + word(gap.first), word(gap.missing)))
        first = Step("A linear code holds every multiple of its words. Try this one.", product)
    else:
        terms = [(word(gap.first), ""), (word(gap.second), "")]
        total = column_sum(terms, (word(gap.missing), ""), typesetter.plus)
        first = Step("A linear code holds the sum of any two of its words. Try these.", total)
    return [
        first,
        Step([word(gap.missing), " is missing, so the set is ", Strong("not linear"), "."]),
    ]


def _closed(calculate: Arithmetic, typesetter: Typesetter, rows: Digits) -> list[Step]:
    word, distinct = typesetter.word, np.unique(rows, axis=0)
    verdict: Inline = [", so it is ", Strong("linear"), "."]
    if len(distinct) <= _LARGEST_ADDITION_TABLE and calculate.p == calculate.q:
        header: list[Inline] = [math(typesetter.convention.symbols.plus), *map(word, distinct)]
        sums = [[word(row), *map(word, calculate.add(row, distinct))] for row in distinct]
        multiples = ", and a multiple is a repeated sum" if calculate.q > 2 else ""
        return [
            Step("Add every pair.", Table(header, sums, bars=[1])),
            Step([f"Every sum is in the set{multiples}", verdict]),
        ]
    basis = rows[independent_rows(calculate, rows)]
    size = equals(superscript(str(calculate.q), len(basis)), math(len(distinct)))
    spanning = f"Each word is a combination of {counted(len(basis), 'independent word')}"
    return [
        Step([spanning, ": " if len(basis) else "", word_list(typesetter, basis), "."]),
        Step(["There are ", size, " combinations, and the set has as many words", verdict]),
    ]
