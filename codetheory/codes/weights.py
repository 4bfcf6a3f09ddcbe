"""The weight distribution."""

from collections.abc import Sequence

import numpy as np

from codetheory.codes.enumeration import span_in_blocks, weights_of
from codetheory.codes.structure import Structure
from codetheory.work import count_text, progress, require_within


def weight_distribution(structure: Structure) -> list[int]:
    """A₀ … Aₙ, from the smaller of the code and its dual."""
    if 2 * structure.k > structure.n:
        return macwilliams(weight_distribution(structure.dual()), structure.q)
    size = structure.q**structure.k
    task = f"Counting weights over the {count_text(size)} words of this code or its dual"
    require_within("search", size, task, "call minimum_distance() if the least weight is enough")
    counts = np.zeros(structure.n + 1, np.int64)
    with progress("Counting weights", size) as advance:
        for words in span_in_blocks(structure.arithmetic, structure.systematic_G):
            counts += np.bincount(weights_of(words), minlength=len(counts))
            advance(len(words))
    return [int(count) for count in counts]


def macwilliams(distribution: Sequence[int], q: int) -> list[int]:
    """The weight distribution of the dual code.

    >>> macwilliams([1, 0, 0, 1], 2)
    [1, 0, 3, 0]
    """
    n = len(distribution) - 1
    totals = [0] * (n + 1)
    for weight, count in enumerate(distribution):
        if not count:
            continue
        before, krawtchouk = 0, 1
        for j in range(n + 1):
            totals[j] += count * krawtchouk
            rise = ((n - j) * (q - 1) + j - q * weight) * krawtchouk
            before, krawtchouk = krawtchouk, (rise - (q - 1) * (n - j + 1) * before) // (j + 1)
    size = sum(distribution)
    return [total // size for total in totals]
