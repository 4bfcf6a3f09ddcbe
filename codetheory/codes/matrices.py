"""Matrices over a finite field, before there is a code. Rows are rows, as typed."""

import galois

from codetheory.arithmetic import Arithmetic, arithmetic
from codetheory.codes.elimination import reduce_rows
from codetheory.codes.structure import derive
from codetheory.fields import Digits, FieldLike, field_of, wrap
from codetheory.notation.convention import Convention
from codetheory.notation.reading import read_matrix


def read(rows: object, field: FieldLike | None) -> tuple[Arithmetic, Digits]:
    over = field_of(field, rows)
    return arithmetic(over), read_matrix(rows, over, "the matrix")


def matrix(rows: object, *, field: FieldLike | None = None) -> galois.FieldArray:
    """A matrix in any spelling, as a galois array.

    >>> matrix("[1 0 -1; 0 1 1]", field=3).tolist()
    [[1, 0, 2], [0, 1, 1]]
    """
    calculate, digits = read(rows, field)
    return wrap(digits, calculate.field, copy=False)


def rank(matrix: object, *, field: FieldLike | None = None) -> int:
    """The number of independent rows, over the field and not over the reals.

    >>> rank("110 011 101"), rank("110 011 101", field=3)
    (2, 3)
    """
    return len(reduce_rows(*read(matrix, field))[1])


def row_reduce(matrix: object, *, field: FieldLike | None = None) -> galois.FieldArray:
    """The reduced row echelon form, with its zero rows at the bottom.

    >>> row_reduce("110 011 101").tolist()
    [[1, 0, 1], [0, 1, 1], [0, 0, 0]]
    """
    calculate, digits = read(matrix, field)
    return wrap(reduce_rows(calculate, digits)[0], calculate.field, copy=False)


def null_space(matrix: object, *, field: FieldLike | None = None) -> galois.FieldArray:
    """A basis, one word a row, of the words x with M xᵀ = 0.

    >>> null_space("110 011").tolist()
    [[1, 1, 1]]
    """
    calculate, digits = read(matrix, field)
    return wrap(derive(calculate, digits, "H", Convention()).G, calculate.field)
