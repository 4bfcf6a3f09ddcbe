"""Linear maps and corrections on many binary words, one word a row and one bit a byte."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from codetheory.kernels import batch_loops
from codetheory.kernels.instructions import RUN
from codetheory.kernels.lanes import pack_bits
from codetheory.kernels.threads import core_count, in_slices

Bits: TypeAlias = NDArray[Any]

_BYTES_A_JOB = 2**25
_MARGIN = RUN  # rows that have room for whatever a loop reads or writes beyond its last one


def multiply(words: Bits, matrix: Bits) -> Bits:
    """words @ matrix."""
    products = np.empty((len(words), matrix.shape[1]), np.uint8)
    _over_rows(batch_loops.multiply_rows, words, [products], _tables(matrix, words))
    return products


def numbers(words: Bits, matrix: Bits) -> NDArray[np.int64]:
    """Each row of words @ matrix as a number of at most 63 bits, the first bit highest."""
    found = np.empty(len(words), np.uint64)
    _over_rows(batch_loops.number_rows, words, [found], _tables(matrix[:, ::-1], words)[0])
    return found.view(np.int64)


def correct(
    words: Bits, checks: Bits, errors: Bits, labels: Bits, dropped: int, part: slice | Bits
) -> tuple[Bits, Bits, Bits]:
    """The words plus their errors, a part of each of those, and their labels.

    A word's entry in `numbers(words, checks)` picks its row of `errors` and of `labels`. A word
    with the label `dropped` becomes zero. `part` is a run of positions, or a matrix to multiply by.
    """
    length, count = words.shape[1], 2 ** checks.shape[1]
    if errors.shape != (count, length) or labels.shape != (count,):
        raise ValueError("The tables must have one row for each syndrome.")
    if isinstance(part, slice):
        start, stop, _ = part.indices(length)
        width, part_tables = stop - start, np.zeros((0, 0, 256), np.uint64)
    else:
        start, width, part_tables = 0, part.shape[1], _tables(part, words)
    corrected, parts = np.empty(words.shape, np.uint8), np.empty((len(words), width), np.uint8)
    found = np.empty(len(words), labels.dtype)
    table = _tables(checks[:, ::-1], words)[0]
    padded = np.append(errors.astype(np.uint8, copy=False), np.zeros(RUN, np.uint8))
    constants = table, padded, labels, dropped, start, part_tables
    _over_rows(batch_loops.correct_rows, words, [corrected, parts, found], *constants)
    return corrected, parts, found


def _over_rows(
    loop: Callable[..., None], words: Bits, results: list[Bits], *constants: Any
) -> None:
    """Each job stops short of its last rows, which are done afterwards with room to spare."""
    row_bytes = words.shape[1] + sum(result[:1].nbytes for result in results)
    jobs = core_count() * (len(words) * row_bytes // (_BYTES_A_JOB * core_count()) + 1)
    most = max(8 * _MARGIN, len(words) // jobs + 1)

    def work(rows: slice) -> None:
        count = max(0, rows.stop - rows.start - _MARGIN)
        loop(count, _read_only(words[rows]), *(result[rows] for result in results), *constants)

    in_slices(work, len(words), most)
    stops = np.append(np.arange(most, len(words), most), len(words))
    left = (stops[:, None] - 1 - np.arange(_MARGIN)).ravel()
    left = left[left >= 0]
    padded = np.append(left, left[:1].repeat(_MARGIN))
    spare = [result.take(padded, axis=0) for result in results]
    loop(len(left), _read_only(words[padded]), *spare, *constants)
    for result, rows in zip(results, spare, strict=True):
        result[left] = rows[: len(left)]


def _tables(matrix: Bits, words: Bits) -> NDArray[np.uint64]:
    """For each limb of the product and each eight rows, the 256 sums of those rows."""
    if words.shape[1] != len(matrix):
        raise ValueError("The matrix must have one row for each bit of a word.")
    packed = pack_bits(matrix)
    rows = np.pad(packed, ((0, -len(packed) % RUN), (0, 0))).T.reshape(packed.shape[1], -1, 8)
    tables = np.zeros((*rows.shape[:2], 256), np.uint64)
    for bit in range(8):
        tables[..., 2**bit : 2 ** (bit + 1)] = tables[..., : 2**bit] ^ rows[..., bit, None]
    return tables


def _read_only(words: Bits) -> Bits:
    """So that one compiled version serves every array."""
    view = np.ascontiguousarray(words, np.uint8).view()
    view.flags.writeable = False
    return view
