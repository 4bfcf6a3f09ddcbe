"""The compiled loops of `batches`. A bit takes a byte, and a run of bytes moves at a time.

So each loop reads and writes up to a run beyond its last row. What spills from one row into
the next is overwritten, because the runs of a row are written from the last to the first.
The innermost loop runs over a tile of rows, as a row itself may be very short.
"""

from typing import Any

import numpy as np
from numpy import uint8, uint64

from codetheory.kernels.compiler import helper, kernel
from codetheory.kernels.instructions import (
    RUN,
    copy_run,
    gather_run,
    load_eight,
    prefetch,
    store_eight,
    xor_run,
)

_SPREAD = np.unpackbits(np.arange(256, dtype=uint8), bitorder="little").view("<u8")
_TILE = 64


@helper
def _products(bits: Any, first: int, size: int, length: int, table: Any, totals: Any) -> None:
    """One limb of the products of `size` rows."""
    for row in range(uint64(size)):
        totals[row] = 0
    for start in range(0, length, RUN):
        at, group, byte = first * length + start, uint64(start // 8), uint64(255)
        if length - start <= 8:
            for row in range(uint64(size)):
                totals[row] ^= table[group, gather_run(bits, at) & byte]
                at += length
            break
        for row in range(uint64(size)):
            run = gather_run(bits, at)
            totals[row] ^= (
                table[group, run & byte]
                ^ table[group + uint64(1), run >> uint64(8) & byte]
                ^ table[group + uint64(2), run >> uint64(16) & byte]
                ^ table[group + uint64(3), run >> uint64(24)]
            )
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
    entries, losses = np.empty(_TILE, uint64), np.empty(_TILE + 1, np.int64)
    for first in range(0, count, _TILE):
        size = min(_TILE, count - first)
        _products(bits, first, size, length, table, entries)
        for start in range((length - 1) & -RUN, -1, -RUN):
            at = first * length + start
            if length - start <= 8:
                for row in range(uint64(size)):
                    error = load_eight(errors, np.int64(entries[row]) * length + start)
                    store_eight(corrected, at, load_eight(bits, at) ^ error)
                    at += length
                continue
            for row in range(uint64(size)):
                prefetch(bits, at + _TILE * length)
                xor_run(corrected, bits, at, errors, np.int64(entries[row]) * length + start)
                at += length
        lost = uint64(0)
        for row in range(uint64(size)):
            label = found[uint64(first) + uint64(row)] = labels[entries[row]]
            losses[lost] = first + np.int64(row)
            lost += uint64(label == dropped)
        for each in range(lost):
            for at in range(uint64(length)):
                corrected[uint64(losses[each]), at] = 0
        if len(part_tables):
            _multiply(corrected, first, size, length, part_tables, entries, parts, width)
            continue
        for start in range((width - 1) & -RUN, -1, -RUN):
            source, at = first * length + part_start + start, first * width + start
            if width - start <= 8:
                for _ in range(size):
                    store_eight(parts, at, load_eight(corrected, source))
                    source, at = source + length, at + width
                continue
            for _ in range(size):
                prefetch(corrected, source + _TILE * length)
                prefetch(parts, at + _TILE * width)
                copy_run(parts, at, corrected, source)
                source, at = source + length, at + width
