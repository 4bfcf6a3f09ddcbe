"""Gauss–Jordan elimination on rows of packed bits."""

from typing import Any

import numpy as np
from numpy import uint64

from codetheory.kernels.compiler import kernel


@kernel
def clear_columns(rows: Any, columns: Any, pivots: Any, rank: int) -> int:
    """Go on from `rank` pivots through these columns, in place, and return the new rank."""
    height, limbs = rows.shape
    holders, pivot = np.empty(height + 1, uint64), np.empty(limbs, uint64)
    for column in columns:
        if rank == height:
            break
        limb, shift = uint64(column >> 6), uint64(column & 63)
        source = rank
        while source < height and not rows[source, limb] >> shift & uint64(1):
            source += 1
        if source == height:
            continue
        for at in range(limbs):
            pivot[at] = rows[source, at]
            rows[source, at] = rows[rank, at]
            rows[rank, at] = 0
        # The rows are listed first, because a branch on a random bit costs more than the sum.
        count = uint64(0)
        for row in range(uint64(height)):
            holders[count] = row
            count += rows[row, limb] >> shift & uint64(1)
        for each in range(count):
            holder = holders[each]
            for at in range(uint64(limbs)):
                rows[holder, at] ^= pivot[at]
        for at in range(limbs):
            rows[rank, at] = pivot[at]
        pivots[rank] = column
        rank += 1
    return rank
