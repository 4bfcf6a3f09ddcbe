"""The compiled loops of `pairs`.

Indices are unsigned, and the inner loops free of branches, so that LLVM turns them into vector
instructions. numba compiles a version without masks for bits.
"""

from typing import Any

import numpy as np
from numpy import int32, uint16, uint32, uint64

from codetheory.kernels.compiler import helper, kernel
from codetheory.kernels.instructions import count_differing, popcount
from codetheory.kernels.lanes import Masks, add_limbs, nonzero_marks

_TILE = 1024  # vectors that stay in the first cache while the other table passes by
_SIDE = 72  # more than any weight, and a product that takes no multiplication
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


@helper
def _least_folded(limb: Any, quarters: Any, size: Any) -> Any:
    """No more than `_least_weight` of bits, and quicker: the four quarters are ORed together."""
    own = uint16(limb), uint16(limb >> 16), uint16(limb >> 32), uint16(limb >> 48)
    least = uint16(16)
    for j in range(uint64(size)):
        other = quarters[0, j], quarters[1, j], quarters[2, j], quarters[3, j]
        least = min(least, count_differing(own, other))
    return least


@kernel
def lightest_sums(
    left: Any, right: Any, offsets: Any, boxes: Any, masks: Masks | None, most: int, hits: Any
) -> tuple[int, int]:
    """The least weight and how often it occurs, which may be more than `hits` has room for."""
    vector, weights = np.empty(len(left), uint64), np.empty(_TILE, uint32)
    quarters = np.zeros((4, _TILE), uint16)
    count = 0
    for box in range(len(boxes)):
        start, stop, width = boxes[box, 0], boxes[box, 1], boxes[box, 2]
        turned = stop - start > width
        few, few_start, few_stop = (right, 0, width) if turned else (left, start, stop)
        many, many_start, many_stop = (left, start, stop) if turned else (right, 0, width)
        for first in range(many_start, many_stop, _TILE):
            size = min(_TILE, many_stop - first)
            # Folding is given up in a tile where it keeps failing to rule vectors out.
            credit = 4 if masks is None and len(vector) == 1 and few_stop - few_start > 4 else 0
            for j in range(uint64(size if credit else 0)):
                limb = many[0, uint64(first) + uint64(j)]
                for quarter in range(4):
                    quarters[quarter, j] = limb >> uint64(16 * quarter)
            for i in range(few_start, few_stop):
                for at in range(len(vector)):
                    vector[at] = _add(few[at, i], offsets[at, box], masks)
                if credit > 0:
                    # What earlier tiles left beyond `size` can only lower the bound.
                    if _least_folded(vector[0], quarters, (size + 63) & -64) > most:
                        credit += 1
                        continue
                    credit -= 1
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


@helper
def _cell(tally: int, a: Any, b: Any) -> Any:
    return uint64(tally * _SIDE**2) + popcount(a) * uint64(_SIDE) + popcount(b)


@kernel
def tally_limbs(few: Any, many: Any, counts: Any) -> None:
    """`tally_sums` for single limbs of bits, where `few` has a multiple of eight.

    Four separate tallies keep one increment from waiting for the one before.
    """
    joint = np.zeros(4 * _SIDE**2, np.int64)
    for i in range(0, len(few), 8):
        a, b, c, d = few[i], few[i + 1], few[i + 2], few[i + 3]
        e, f, g, h = few[i + 4], few[i + 5], few[i + 6], few[i + 7]
        for j in range(uint64(len(many))):
            limb = many[j]
            joint[_cell(0, a ^ limb, b ^ limb)] += 1
            joint[_cell(1, c ^ limb, d ^ limb)] += 1
            joint[_cell(2, e ^ limb, f ^ limb)] += 1
            joint[_cell(3, g ^ limb, h ^ limb)] += 1
    for each in range(4):
        for one in range(len(counts)):
            for other in range(len(counts)):
                counts[one] += joint[(each * _SIDE + one) * _SIDE + other]
                counts[other] += joint[(each * _SIDE + one) * _SIDE + other]
