"""Yes-or-no questions about a code."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from codetheory.codes.structure import Structure
from codetheory.fields import Digits

if TYPE_CHECKING:
    from codetheory.codes.linear import LinearCode


def shell_sizes(n: int, radius: int, q: int) -> Iterator[int]:
    """How many words of length n lie at each distance 0 … radius from a given one.

    >>> list(shell_sizes(23, 3, 2))
    [1, 23, 253, 1771]
    """
    count = 1
    for distance in range(min(radius, n) + 1):
        yield count
        count = count * (n - distance) * (q - 1) // (distance + 1)


def holds(structure: Structure, words: Digits) -> bool:
    """Whether all these words are codewords."""
    return np.array_equal(structure.complete(words[:, structure.information]), words)


def smaller_side(structure: Structure) -> Structure:
    """The code or its dual, whichever has fewer words. The same permutations fix both."""
    return structure.dual() if 2 * structure.k > structure.n else structure


def is_cyclic(structure: Structure) -> bool:
    side = smaller_side(structure)
    return holds(side, np.roll(side.systematic_G, 1, axis=1))


def is_subcode(inner: Structure, outer: Structure) -> bool:
    return inner.n == outer.n and inner.k <= outer.k and holds(outer, inner.systematic_G)


def is_perfect(code: "LinearCode") -> bool:
    # Counting settles nearly every code, and spares the search for d.
    unfilled = code.field.order ** (code.n - code.k)
    for radius, count in enumerate(shell_sizes(code.n, code.n, code.field.order)):
        unfilled -= count
        if unfilled <= 0:
            return unfilled == 0 and (not code.k or not radius or code.corrects() == radius)
    raise AssertionError("the shells hold every word")


def is_mds(code: "LinearCode") -> bool:
    # A zero in the parity block is a row of G that is lighter than n − k + 1.
    if not code.k or not code._structure.parity.all():
        return False
    return code.minimum_distance() == code.n - code.k + 1
