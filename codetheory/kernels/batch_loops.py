"""The compiled loops of `batches`. A bit takes a byte, and eight bytes move at a time.

So each loop reads and writes up to seven bytes beyond its last row. What spills from one row into
the next is overwritten, because the groups of eight are written from the last to the first.
The innermost loop runs over a tile of rows, as a row itself may be very short.
"""

from typing import Any

import numpy as np
from numpy import uint8, uint64

from codetheory.kernels.compiler import helper, kernel, load_eight, store_eight

_LOW_BITS, _GATHER = 0x0101010101010101, 0x0102040810204080
_SPREAD = np.unpackbits(np.arange(256, dtype=uint8), bitorder="little").view("<u8")
_TILE = 128


@helper
def _products(bits: Any, first: int, size: int, length: int, table: Any, totals: Any) -> None:
    """One limb of the products of `size` rows."""
    for row in range(uint64(size)):
        totals[row] = 0
    for group in range(len(table)):
        at = first * length + 8 * group
        for row in range(uint64(size)):
            eight = load_eight(bits, at) & uint64(_LOW_BITS)
            totals[row] ^= table[group, eight * uint64(_GATHER) >> uint64(56)]
            at += length


@helper
def _multiply(
    bits: Any, first: int, size: int, length: int, tables: Any, totals: Any, out: Any, width: int
) -> None:
    for limb in range(len(tables) - 1, -1, -1):
        _products(bits, first, size, length, tables[limb], totals)
        for group in range(min(7, (width - 1) // 8 - 8 * limb), -1, -1):
            at, shift = first * width + 64 * limb + 8 * group, uint64(8 * group)
            for row in range(uint64(size)):
                store_eight(out, at, _SPREAD[totals[row] >> shift & uint64(255)])
                at += width


@kernel
def multiply_rows(count: int, bits: Any, out: Any, tables: Any) -> None:
    totals = np.empty(_TILE, uint64)
    for first in range(0, count, _TILE):
        size = min(_TILE, count - first)
        _multiply(bits, first, size, bits.shape[1], tables, totals, out, out.shape[1])


@kernel
def number_rows(count: int, bits: Any, numbers: Any, table: Any) -> None:
    for first in range(0, count, _TILE):
        _products(bits, first, min(_TILE, count - first), bits.shape[1], table, numbers[first:])


@kernel
def correct_rows(
    count: int,
    bits: Any,
    corrected: Any,
    parts: Any,
    found: Any,
    table: Any,
    errors: Any,
    labels: Any,
    dropped: int,
    part_start: int,
    part_tables: Any,
) -> None:
    """A part is cut out from `part_start` on, unless there are `part_tables` to multiply by."""
    length, width = bits.shape[1], parts.shape[1]
    entries = np.empty(_TILE, uint64)
    masks = np.empty(_TILE, uint64)
    for first in range(0, count, _TILE):
        size = min(_TILE, count - first)
        _products(bits, first, size, length, table, entries)
        for row in range(uint64(size)):
            label = labels[entries[row]]
            found[uint64(first) + uint64(row)] = label
            masks[row] = (label != dropped) * uint64(_LOW_BITS)
        for group in range(errors.shape[1] - 1, -1, -1):
            at = first * length + 8 * group
            for row in range(uint64(size)):
                error = _SPREAD[errors[entries[row], uint64(group)]]
                store_eight(corrected, at, (load_eight(bits, at) ^ error) & masks[row])
                at += length
        if len(part_tables):
            _multiply(corrected, first, size, length, part_tables, entries, parts, width)
            continue
        for start in range((width - 1) & -8, -1, -8):
            source, at = first * length + part_start + start, first * width + start
            for _ in range(size):
                store_eight(parts, at, load_eight(corrected, source))
                source, at = source + length, at + width
