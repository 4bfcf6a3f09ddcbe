"""The weights of the sums of every vector in one table with every vector in another.

Both jobs run in numpy, or `compiled`, with the same result.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codetheory.kernels.lanes import Lanes, Packed

_BLOCK = 2**15
_loaded: set[type] = set()


def lightest_is_loaded(lanes: Lanes) -> bool:
    """Whether the compiled `lightest` would start at once."""
    return type(lanes.masks) in _loaded


def tally(lanes: Lanes, few: Packed, many: Packed, length: int, compiled: bool) -> NDArray[Any]:
    """How many of the sums have each weight from 0 to `length`."""
    counts = np.zeros(length + 1, np.int64)
    if compiled:
        from codetheory.kernels.pair_loops import tally_limbs, tally_sums

        if lanes.masks is not None or len(few) > 1:
            tally_sums(few, many, lanes.masks, counts)
            return counts
        whole = few.shape[1] // 8 * 8
        tally_limbs(few[0, :whole], many[0], counts)
        few = few[:, whole:]
    for _, weights in _weights_of_sums(lanes, few, many):
        counts += np.bincount(weights.ravel(), minlength=len(counts))
    return counts


def lightest(
    lanes: Lanes,
    left: Packed,
    right: Packed,
    offsets: Packed,
    boxes: NDArray[np.int64],
    most: int,
    compiled: bool,
) -> tuple[int, NDArray[np.int64]]:
    """The least weight, if it is at most `most`, of offsets[b] + left[i] + right[j].

    Row b of `boxes` is (start, stop, count), for start ≤ i < stop and j < count. With the weight
    come all the (b, i, j) that reach it, in order.
    """
    if compiled:
        from codetheory.kernels.pair_loops import lightest_sums

        room, count = 0, 256
        while count > room:
            room, hits = count, np.empty((count, 3), np.int64)
            most, count = lightest_sums(left, right, offsets, boxes, lanes.masks, most, hits)
        _loaded.add(type(lanes.masks))
        hits = hits[:count]
        return most, hits[np.lexsort(hits.T[::-1])] if count > 1 else hits
    found = [np.zeros((0, 3), np.int64)]
    for box, (start, stop, count) in enumerate(boxes.tolist()):
        shifted = lanes.add(left[:, start:stop], offsets[:, box, None])
        for first, weights in _weights_of_sums(lanes, shifted, right[:, :count]):
            least = int(weights.min())
            if least < most:
                most, found = least, []
            if least == most:
                i, j = np.nonzero(weights == most)
                found.append(np.stack([np.full_like(i, box), i + start + first, j], axis=1))
    return most, np.concatenate(found)


def _weights_of_sums(lanes: Lanes, a: Packed, b: Packed) -> Iterator[tuple[int, NDArray[Any]]]:
    """Blocks of rows of the matrix of weights, each with the number of its first row."""
    rows = max(1, _BLOCK // b.size)
    for first in range(0, a.shape[1], rows):
        block = a[:, first : first + rows]
        if block.shape[1] > b.shape[1]:  # numpy is quick only along a long last axis
            yield first, lanes.weights(lanes.add(block[:, None, :], b[:, :, None])).T
        else:
            yield first, lanes.weights(lanes.add(block[:, :, None], b[:, None, :]))
