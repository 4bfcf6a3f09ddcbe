"""The weight distribution."""

from collections.abc import Iterator, Sequence

import numpy as np

from codetheory.codes.enumeration import has_few_words, span, weights_of
from codetheory.codes.properties import smaller_side
from codetheory.codes.structure import Structure
from codetheory.work import Deadline, count_text, progress, require_within

# The identities take one product of long integers for each pair of a weight and a length.
_STEPS_FOR_A_PRODUCT = 2**11


def weight_distribution(structure: Structure) -> list[int]:
    """A₀ … Aₙ, from the smaller of the code and its dual."""
    smaller = smaller_side(structure)
    if not _is_small(smaller):
        size = count_text(smaller.q**smaller.k)
        task = f"Counting weights over the {size} words of this code or its dual"
        instead = "call minimum_distance() if the least weight is enough"
        require_within("search", counting_steps(structure), task, instead)
    counts = _count(smaller, Deadline(None), "")
    return counts if smaller is structure else macwilliams(counts, structure.q)


def least_weight(structure: Structure, deadline: Deadline, note: str) -> int:
    """d, from the weights of the dual. `note` goes beside the progress bar."""
    counts = _dual_counts(_count(structure.dual(), deadline, note), structure.q)
    return next(weight for weight, count in enumerate(counts) if weight and count)


def counting_steps(structure: Structure) -> int:
    """The work of weighing every word of the code or of its dual, whichever is smaller."""
    from codetheory.codes.tally import tally_steps

    return tally_steps(structure, min(structure.k, structure.n - structure.k))


def macwilliams(distribution: Sequence[int], q: int) -> list[int]:
    """The weight distribution of the dual code.

    >>> macwilliams([1, 0, 0, 1], 2)
    [1, 0, 3, 0]
    """
    n = len(distribution) - 1
    products = n * sum(map(bool, distribution))
    steps = products * (_STEPS_FOR_A_PRODUCT + n * (q - 1).bit_length())
    instead = "call dual().weight_distribution()"
    require_within("search", steps, f"Transforming the weights of a code of length {n:,}", instead)
    counts = []
    with progress("Transforming weights", n + 1) as advance:
        for count in _dual_counts(distribution, q):
            counts.append(count)
            advance(1)
    return counts


def _dual_counts(distribution: Sequence[int], q: int) -> Iterator[int]:
    """Each term is a count times a Krawtchouk polynomial, and follows its recurrence."""
    n, size = len(distribution) - 1, sum(distribution)
    terms = [(weight, 0, int(count)) for weight, count in enumerate(distribution) if count]
    for j in range(n + 1):
        yield sum(term for _, _, term in terms) // size
        rise, fall = (n - j) * (q - 1) + j, (q - 1) * (n - j + 1)
        terms = [
            (weight, term, ((rise - q * weight) * term - fall * before) // (j + 1))
            for weight, before, term in terms
        ]


def _is_small(structure: Structure) -> bool:
    return has_few_words(structure.k, structure.k, structure.q, structure.n)


def _count(structure: Structure, deadline: Deadline, note: str) -> list[int]:
    if _is_small(structure):
        weights = weights_of(span(structure.arithmetic, structure.systematic_G))
        return [int(count) for count in np.bincount(weights, minlength=structure.n + 1)]

    from codetheory.codes.tally import tally_weights

    return tally_weights(structure, deadline, note)
