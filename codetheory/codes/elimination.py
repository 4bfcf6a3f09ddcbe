"""Gauss–Jordan elimination, which can record what it does."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from codetheory.arithmetic import Arithmetic
from codetheory.fields import Digits
from codetheory.work import progress

_FEW_ENTRIES = 512


@dataclass(frozen=True)
class Pivoting:
    """What was done to clear one column, in this order, and the matrix after it."""

    row: int
    column: int
    swapped_with: int | None
    scaled_by: int
    subtracted: dict[int, int]  # row → the multiple of the pivot row taken from it
    matrix: Digits


def reduce_rows(
    arithmetic: Arithmetic,
    matrix: Digits,
    columns: Sequence[int] | None = None,
    record: Callable[[Pivoting], None] | None = None,
) -> tuple[Digits, list[int]]:
    """The reduced matrix, zero rows last, and its pivots, sought in the order of `columns`."""
    order = range(matrix.shape[1]) if columns is None else columns
    with progress("Reducing rows", len(order)) as advance:
        if arithmetic.q == 2 and matrix.size > _FEW_ENTRIES and not record:
            from codetheory.kernels.rows import reduce_bits

            return reduce_bits(matrix, order, advance)
        return _reduce_digits(arithmetic, matrix, order, record, advance)


def _reduce_digits(
    arithmetic: Arithmetic,
    matrix: Digits,
    columns: Sequence[int],
    record: Callable[[Pivoting], None] | None,
    advance: Callable[[int], None],
) -> tuple[Digits, list[int]]:
    reduced = matrix.copy()
    pivots: list[int] = []
    for column in columns:
        advance(1)
        row = len(pivots)
        if row == len(reduced):
            break
        candidates = reduced[row:, column].nonzero()[0]
        if not len(candidates):
            continue
        source = row + int(candidates[0])
        if source != row:
            reduced[[row, source]] = reduced[[source, row]]
        scale = 1 if reduced[row, column] == 1 else int(arithmetic.inverse(reduced[row, column]))
        if scale != 1:
            reduced[row] = arithmetic.multiply(scale, reduced[row])
        others = reduced[:, column].nonzero()[0]
        others = others[others != row]
        multiples = reduced[others, column]
        if len(others):
            taken = arithmetic.outer(multiples, reduced[row])
            reduced[others] = arithmetic.subtract(reduced[others], taken)
        pivots.append(column)
        if record:
            subtracted = dict(zip(others.tolist(), multiples.tolist(), strict=True))
            swapped_with = source if source != row else None
            record(Pivoting(row, column, swapped_with, scale, subtracted, reduced.copy()))
    return reduced, pivots


def independent_rows(arithmetic: Arithmetic, matrix: Digits) -> list[int]:
    """The rows that are no combination of the rows above them."""
    return reduce_rows(arithmetic, np.ascontiguousarray(matrix.T))[1]


def invert(arithmetic: Arithmetic, square: Digits) -> Digits:
    size = len(square)
    return reduce_rows(arithmetic, np.hstack([square, arithmetic.identity(size)]))[0][:, size:]
