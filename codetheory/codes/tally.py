"""Weighing every codeword of a large code.

The combinations of the last rows of G stand in a table. Each combination of the other rows, up
to multiples, is added to the whole table.
"""

from collections.abc import Iterator
from contextlib import closing

import numpy as np

from codetheory.codes.enumeration import words_numbered
from codetheory.codes.levels import lanes_of
from codetheory.codes.structure import Structure
from codetheory.fields import Digits
from codetheory.kernels import pairs
from codetheory.kernels.lanes import Packed
from codetheory.kernels.threads import in_order
from codetheory.work import Deadline, progress

_TABLE_LIMBS = 2**18
_JOB_STEPS = 2**24
_BLOCK_SYMBOLS = 2**20
_WORTH_COMPILING = 2**23
_STEPS_FOR_A_SYMBOL = 32


def tally_steps(structure: Structure, k: int) -> int:
    """The work for a code of this length and field that has the dimension k."""
    q, n = structure.q, structure.n
    tabled = _tabled_rows(structure, k)
    others = (q ** (k - tabled) - 1) // (q - 1)
    return int((others + 1) * (q**tabled * lanes_of(structure).steps(n) + _STEPS_FOR_A_SYMBOL * n))


def tally_weights(structure: Structure, deadline: Deadline, note: str) -> list[int]:
    """A₀ … Aₙ."""
    q, n, k = structure.q, structure.n, structure.k
    packing, G = lanes_of(structure), structure.systematic_G
    split = k - _tabled_rows(structure, k)
    table = packing.pack(structure.arithmetic.zeros(1, n))
    for row in G[split:]:
        multiples = packing.pack(structure.arithmetic.outer(np.arange(q), row))
        table = packing.add(multiples[:, :, None], table[:, None]).reshape(len(table), -1)
    compiled = tally_steps(structure, k) >= _WORTH_COMPILING
    at_once = min(_JOB_STEPS // (table.shape[1] * packing.steps(n)), _BLOCK_SYMBOLS // n)

    def tally(others: Packed) -> Digits:
        return pairs.tally(packing, others, table, n, compiled)

    counts = np.bincount(packing.weights(table), minlength=n + 1).astype(object)
    jobs = _combinations(structure, G[:split], max(1, at_once))
    with progress("Counting weights", q**k) as advance, closing(in_order(tally, jobs)) as results:
        for found in results:
            counts += found.astype(object) * (q - 1)
            advance(int(found.sum()) * (q - 1), note)
            deadline.check()
    return [int(count) for count in counts]


def _tabled_rows(structure: Structure, k: int) -> int:
    """As many as fit, but few enough that building the table is a small part of the work."""
    q, limbs = structure.q, lanes_of(structure).limbs(structure.n)
    rows = 0
    while rows < min(k - 1, 2 * k // 3 + 1) and q ** (rows + 1) * limbs <= _TABLE_LIMBS:
        rows += 1
    return rows


def _combinations(structure: Structure, rows: Digits, at_once: int) -> Iterator[Packed]:
    """The combinations whose first nonzero coefficient is 1."""
    arithmetic, q = structure.arithmetic, structure.q
    for first, row in enumerate(rows):
        later = rows[first + 1 :]
        for start in range(0, q ** len(later), at_once):
            numbers = np.arange(start, min(q ** len(later), start + at_once))
            coefficients = arithmetic.digits(words_numbered(numbers, q, len(later)))
            yield lanes_of(structure).pack(
                arithmetic.add(row, arithmetic.matmul(coefficients, later))
            )
