"""Row reduction of bit matrices. Each pivot is the first row that can be one."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codetheory.kernels.lanes import pack_bits, unpack_bits

ROWS_WORTH_COMPILING = 400
_LIMBS_A_CALL = 2**27


def reduce_bits(
    matrix: NDArray[Any], columns: Sequence[int], advance: Callable[[int], None]
) -> tuple[NDArray[Any], list[int]]:
    """The reduced matrix and its pivots. `advance` hears how many columns were done."""
    packed = pack_bits(matrix)
    if len(matrix) * min(matrix.shape) < ROWS_WORTH_COMPILING**2:
        rows = [int.from_bytes(row.tobytes(), "little") for row in packed]
        rows, pivots = _reduce_integers(rows, columns)
        joined = b"".join(row.to_bytes(8 * packed.shape[1], "little") for row in rows)
        packed = np.frombuffer(joined, packed.dtype).reshape(packed.shape)
        return unpack_bits(packed, matrix.shape[1]), pivots

    from codetheory.kernels.row_loops import clear_columns

    order = np.arange(matrix.shape[1])[np.asarray(columns, np.intp)]  # the kernel checks no index
    found, rank = np.empty(len(matrix), np.intp), 0
    stride = max(1, _LIMBS_A_CALL // packed.size)
    for start in range(0, len(order), stride):
        rank = clear_columns(packed, order[start : start + stride], found, rank)
        advance(stride)
    return unpack_bits(packed, matrix.shape[1]), found[:rank].tolist()


def _reduce_integers(rows: list[int], columns: Sequence[int]) -> tuple[list[int], list[int]]:
    pivots: list[int] = []
    for column in columns:
        rank, bit = len(pivots), 1 << int(column)
        if rank == len(rows):
            break
        for source in range(rank, len(rows)):
            if rows[source] & bit:
                pivot, rows[source] = rows[source], rows[rank]
                rows = [row ^ pivot if row & bit else row for row in rows]
                rows[rank] = pivot
                pivots.append(column)
                break
    return rows, pivots
