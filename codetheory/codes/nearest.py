"""The codewords nearest to one word, found without a table."""

import numpy as np

from codetheory.codes.enumeration import has_few_words, leader_order, weights_of, words_of_weight
from codetheory.codes.structure import Structure
from codetheory.fields import Digits


def lightest_errors(
    structure: Structure, word: Digits, radius: int | None = None, *, bunched: bool = False
) -> Digits:
    """Every lightest word in the coset of `word`, in the order of leaders. None beyond `radius`."""
    base = structure.arithmetic.subtract(word, structure.complete(word[structure.information]))
    most = min(int(weights_of(base)), structure.n if radius is None else radius)
    if has_few_words(structure.k, most, structure.q, structure.n):
        errors = _by_messages(structure, base, most)
    else:
        from codetheory.codes.error_search import ErrorSearch

        errors = ErrorSearch(structure, word, most).errors()
    lightest: Digits = errors[leader_order(errors, bunched=bunched)]
    return lightest


def _by_messages(structure: Structure, base: Digits, least: int) -> Digits:
    """An error is fixed by its information digits, and weighs at least as much as they do."""
    arithmetic = structure.arithmetic
    found = [arithmetic.zeros(0, structure.n)]
    for weight in range(structure.k + 1):
        if weight > least:
            break
        for patterns in words_of_weight(arithmetic, structure.k, weight):
            errors = arithmetic.add(base, structure.complete(patterns))
            weights = weights_of(errors)
            if weights.min() < least:
                least, found = int(weights.min()), []
            found.append(errors[weights == least])
    return np.concatenate(found)
