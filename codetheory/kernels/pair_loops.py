"""The compiled loops of `pairs`.

Indices are unsigned, and the inner loops free of branches, so that LLVM turns them into vector
instructions. numba compiles a version without masks for bits.
"""

from typing import Any

import numpy as np
from numpy import int32, uint32, uint64

from codetheory.kernels.compiler import helper, kernel, popcount
from codetheory.kernels.lanes import Masks, add_limbs, nonzero_marks

_TILE = 1024  # vectors that stay in the first cache while the other table passes by
_add_limbs, _nonzero_marks = helper(add_limbs), helper(nonzero_marks)


@helper
def _add(a: Any, b: Any, masks: Masks | None) -> Any:
    if masks is None:
        return a ^ b
    return _add_limbs(a, b, masks)


@helper
def _weight(a: Any, b: Any, masks: Masks | None) -> Any:
    if masks is None:
        return popcount(a ^ b)
    return popcount(_nonzero_marks(_add_limbs(a, b, masks), masks))


@helper
def _weigh(vector: Any, table: Any, first: Any, size: Any, masks: Any, weights: Any) -> None:
    """The weights of `vector` plus each of `size` vectors of the table."""
    limb = vector[0]
    for j in range(uint64(size)):
        weights[j] = _weight(limb, table[0, uint64(first) + uint64(j)], masks)
    for at in range(1, len(vector)):
        limb = vector[at]
        for j in range(uint64(size)):
            weights[j] += uint32(_weight(limb, table[at, uint64(first) + uint64(j)], masks))


@helper
def _least_weight(limb: Any, table: Any, first: Any, size: Any, masks: Any) -> Any:
    """Over the first limb alone."""
    least = int32(64)
    for j in range(uint64(size)):
        least = min(least, int32(_weight(limb, table[0, uint64(first) + uint64(j)], masks)))
    return least


@kernel
def lightest_sums(
    left: Any, right: Any, offsets: Any, boxes: Any, masks: Masks | None, most: int, hits: Any
) -> tuple[int, int]:
    """The least weight and how often it occurs, which may be more than `hits` has room for."""
    vector, weights = np.empty(len(left), uint64), np.empty(_TILE, uint32)
    count = 0
    for box in range(len(boxes)):
        start, stop, width = boxes[box, 0], boxes[box, 1], boxes[box, 2]
        turned = stop - start > width
        few, few_start, few_stop = (right, 0, width) if turned else (left, start, stop)
        many, many_start, many_stop = (left, start, stop) if turned else (right, 0, width)
        for first in range(many_start, many_stop, _TILE):
            size = min(_TILE, many_stop - first)
            for i in range(few_start, few_stop):
                for at in range(len(vector)):
                    vector[at] = _add(few[at, i], offsets[at, box], masks)
                if len(vector) == 1:
                    least = _least_weight(vector[0], many, first, size, masks)
                else:
                    _weigh(vector, many, first, size, masks, weights)
                    least = int32(weights[0])
                    for j in range(uint64(size)):
                        least = min(least, int32(weights[j]))
                if least > most:
                    continue
                if least < most:
                    most, count = least, 0
                _weigh(vector, many, first, size, masks, weights)
                for j in range(size):
                    if weights[j] == most:
                        if count < len(hits):
                            hits[count, 0] = box
                            hits[count, 1] = first + j if turned else i
                            hits[count, 2] = i if turned else first + j
                        count += 1
    return most, count


@kernel
def tally_sums(few: Any, many: Any, masks: Masks | None, counts: Any) -> None:
    """Counting is slower than weighing, so short vectors are counted two at a time."""
    vector, weights = np.empty(len(few), uint64), np.empty(_TILE, uint32)
    paired = len(counts) <= 256
    joint = np.zeros(len(counts) ** 2 if paired else 0, np.int64)
    for first in range(0, many.shape[1], _TILE):
        size = min(_TILE, many.shape[1] - first)
        half = size // 8 * 4 if paired else 0
        for i in range(few.shape[1]):
            for at in range(len(vector)):
                vector[at] = few[at, i]
            _weigh(vector, many, first, size, masks, weights)
            for j in range(uint64(half)):
                weights[j] = weights[j] * uint32(len(counts)) + weights[uint64(half) + uint64(j)]
            for j in range(uint64(half // 4)):
                for each in range(4):
                    joint[weights[uint64(4 * j + each)]] += 1
            for j in range(2 * half, size):
                counts[weights[uint64(j)]] += 1
    for both in range(len(counts) ** 2 if paired else 0):
        counts[both // len(counts)] += joint[both]
        counts[both % len(counts)] += joint[both]
