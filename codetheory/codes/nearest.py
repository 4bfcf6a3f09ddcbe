"""The codewords nearest to one word, found without a table."""

import numpy as np

from codetheory.codes.enumeration import count_of_weight, leader_order, weights_of, words_of_weight
from codetheory.codes.structure import Structure
from codetheory.fields import Digits
from codetheory.work import progress, require_within


def lightest_errors(
    structure: Structure, word: Digits, radius: int | None = None, *, bunched: bool = False
) -> Digits:
    """Every lightest word in the coset of `word`, in the order of leaders. None beyond `radius`.

    An error is fixed by its information digits, and weighs at least as much as they do.
    """
    arithmetic, k, n = structure.arithmetic, structure.k, structure.n
    base = arithmetic.subtract(word, structure.complete(word[structure.information]))
    least = n if radius is None else radius
    found = [arithmetic.zeros(0, n)]
    with progress("Seeking the nearest codeword", None) as advance:
        for weight in range(k + 1):
            if weight > least:
                break
            require_within(
                "search",
                count_of_weight(k, weight, structure.q) * n * k,
                f"Decoding a word that is {weight} or more from every codeword",
                f"decode with radius={weight - 1}",
            )
            for patterns in words_of_weight(arithmetic, k, weight):
                errors = arithmetic.add(base, structure.complete(patterns))
                weights = weights_of(errors)
                if weights.min() < least:
                    least, found = int(weights.min()), []
                found.append(errors[weights == least])
                advance(len(patterns))
    errors = np.concatenate(found)
    lightest: Digits = errors[leader_order(errors, bunched=bunched)]
    return lightest
