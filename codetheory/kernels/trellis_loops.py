"""One column of a binary trellis: each state s meets the state s XOR `column`.

The number of states is a multiple of BLOCK, and each call takes whole blocks of them.
"""

from typing import Any

import numpy as np
from numpy import uint8, uint64

from codetheory.kernels.compiler import helper, kernel
from codetheory.kernels.instructions import RUN, gather_run, load_eight, popcount, store_eight

BLOCK = 2**11


@helper
def _partners(array: Any, base: int, column: int, block: Any) -> None:
    """block[i] = array[(base + i) ^ column], eight bytes at a time."""
    size = array.itemsize
    flip, source = column * size, ((base ^ column) & -BLOCK) * size
    within = flip & (BLOCK * size - 8)
    for at in range(0, BLOCK * size, 8):
        store_eight(block, at, load_eight(array, source + (at ^ within)))
    for width, mask in ((8, 0x00FF00FF00FF00FF), (16, 0x0000FFFF0000FFFF), (32, 0xFFFFFFFF)):
        if flip & width // 8:
            shift, low = uint64(width), uint64(mask)
            for at in range(BLOCK * size // 8):
                eight = load_eight(block, 8 * at)
                store_eight(block, 8 * at, (eight >> shift & low) | (eight & low) << shift)


@kernel
def extend(
    before: Any, after: Any, firsts: Any, column: int, position: int, start: int, stop: int
) -> None:
    """Let paths begin with this column. A state holds twice its least weight, plus 1 for a tie."""
    block, here = np.empty(BLOCK, uint8), firsts.dtype.type(position)
    for base in range(start, stop, BLOCK):
        _partners(before, base, column, block)
        old, new, first = before[base:], after[base:], firsts[base:]
        for at in range(BLOCK):
            own, other, kept = old[at], uint8(block[at] + uint8(2)), first[at]
            own_tied, other_tied = uint8(own | uint8(1)), uint8(other | uint8(1))
            new[at] = own_tied if own_tied == other_tied else min(own, other)
            first[at] = here if other_tied <= own_tied else kept


@kernel
def shorten(
    weights: Any,
    lasts: Any,
    spans: Any,
    firsts: Any,
    cursors: Any,
    turns: Any,
    column: int,
    position: int,
    start: int,
    stop: int,
) -> None:
    """Take this column where it begins a lightest path that ends no later than the one before.

    With no room for `turns`, they are only counted, and the shortest span is noted instead.
    """
    their_weights, their_lasts = np.empty(BLOCK, uint8), np.empty(BLOCK, lasts.dtype)
    marks, taken = np.empty(BLOCK, uint8), np.empty(BLOCK, np.int64)
    never = np.iinfo(lasts.dtype).max
    for base in range(start, stop, BLOCK):
        _partners(weights, base, column, their_weights)
        _partners(lasts, base, column, their_lasts)
        weight, last = weights[base:], lasts[base:]
        for at in range(BLOCK):
            nearer = uint8(their_weights[at] + uint8(1)) == weight[at]
            marks[at] = nearer & (their_lasts[at] <= last[at]) & (their_lasts[at] != never)
        count = 0
        for group in range(0, BLOCK, 2 * RUN):
            bits = gather_run(marks, group) | gather_run(marks, group + RUN) << uint64(RUN)
            while bits:
                taken[count] = group + np.int64(popcount(~bits & (bits - uint64(1))))
                bits &= bits - uint64(1)
                count += 1
        for each in range(count):
            state, end = uint64(base + taken[each]), their_lasts[uint64(taken[each])]
            lasts[state] = end
            if len(turns):
                turns[cursors[state]] = position
            else:
                span, first = spans[state], firsts[state]
                firsts[state] = position if end - position <= span else first
                spans[state] = min(span, end - position)
            cursors[state] += 1
