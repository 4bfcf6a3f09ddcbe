"""Codes whose H has no two dependent columns, and their duals."""

from collections.abc import Iterator
from itertools import combinations, count, islice, product

import numpy as np

from codetheory.arithmetic import arithmetic
from codetheory.codes.arguments import truth, whole_number
from codetheory.codes.constructions import bordered
from codetheory.codes.enumeration import numbers_of, weights_of
from codetheory.codes.families.building import named_code, require_room
from codetheory.codes.linear import LinearCode
from codetheory.errors import InputError
from codetheory.fields import Digits, Field, FieldLike, as_field
from codetheory.notation.convention import Convention, ConventionLike, as_convention, usual_end

_MOST_CHECKS = 64


def hamming(
    r: int,
    field: FieldLike = 2,
    *,
    systematic: bool = True,
    low_bit_first: bool = False,
    convention: ConventionLike = None,
) -> LinearCode:
    """The perfect code with r checks, n = (q^r − 1)/(q − 1) and d = 3.

    Unless `systematic`, column i of H is i in binary, so that a syndrome spells the position of
    the error, and the check digits stand at 1, 2, 4, …. The high bit is on top unless
    `low_bit_first`. Over GF(q) the columns are the numbers in base q that begin with 1.

    >>> hamming(3, systematic=False).syndrome("0000100").tolist()
    [1, 0, 1]
    >>> hamming(2, field=3).H.tolist()
    [[1, 1, 1, 0], [1, 2, 0, 1]]
    """
    book, over = as_convention(convention), as_field(field)
    H = _hamming_checks(r, over, book, systematic, low_bit_first)
    message = np.flatnonzero(weights_of(H.T) > 1).tolist()
    return named_code("Hamming code", over, H, "H", book, distance=3, message=message)


def extended_hamming(
    r: int,
    *,
    systematic: bool = True,
    low_bit_first: bool = False,
    convention: ConventionLike = None,
) -> LinearCode:
    """The binary Hamming code with r checks, and an overall parity bit: n = 2^r and d = 4.

    The new bit comes last, or first where a systematic code has its message last.

    >>> extended_hamming(3).weight_distribution()
    [1, 0, 0, 0, 14, 0, 0, 0, 1]
    """
    book, over = as_convention(convention), as_field(2)
    H = bordered(_hamming_checks(r, over, book, systematic, low_bit_first))
    if systematic and usual_end(book) == "last":
        H = np.roll(H, 1, axis=1)
    message = np.flatnonzero(weights_of(H.T) > 2).tolist()
    return named_code("extended Hamming code", over, H, "H", book, distance=4, message=message)


def single_error_correcting(
    m: int, field: FieldLike = 2, *, convention: ConventionLike = None
) -> LinearCode:
    """The shortest linear code that corrects one error in a message of m symbols.

    In binary it has the least number r of checks with 2^r ≥ m + r + 1.

    >>> single_error_correcting(64).n
    71
    """
    book, over, m = as_convention(convention), as_field(field), whole_number(m, "m", 1)
    r = next(r for r in count(2) if hamming_length(r, over.order) >= m + r)
    kind = "Hamming code" if hamming_length(r, over.order) == m + r else "shortened Hamming code"
    H = _systematic_checks(r, m, over, message_last=usual_end(book) == "last")
    return named_code(kind, over, H, "H", book, distance=3)


def simplex(r: int, field: FieldLike = 2, *, convention: ConventionLike = None) -> LinearCode:
    """The dual of a Hamming code: k = r, and every nonzero codeword has the weight q^(r − 1).

    >>> simplex(3).weight_distribution()
    [1, 0, 0, 0, 7, 0, 0, 0]
    """
    book, over = as_convention(convention), as_field(field)
    r = whole_number(r, "r", 1, _MOST_CHECKS)
    extra = hamming_length(r, over.order) - r
    G = _systematic_checks(r, extra, over, message_last=usual_end(book) == "first")
    return named_code("simplex code", over, G, "G", book, distance=over.order ** (r - 1))


def hamming_length(r: int, q: int) -> int:
    return int((q**r - 1) // (q - 1))


def _hamming_checks(
    r: int, field: Field, convention: Convention, systematic: bool, low_bit_first: bool
) -> Digits:
    r = whole_number(r, "r", 2, _MOST_CHECKS)
    if truth(systematic, "systematic") & truth(low_bit_first, "low_bit_first"):
        raise InputError("low_bit_first is for columns in counting order: add systematic=False.")
    k = hamming_length(r, field.order) - r
    H = _systematic_checks(r, k, field, message_last=usual_end(convention) == "last")
    if systematic:
        return H
    H = H[:, np.argsort(numbers_of(H.T, field.order))]
    return np.ascontiguousarray(H[::-1] if low_bit_first else H)


def _systematic_checks(r: int, k: int, field: Field, *, message_last: bool) -> Digits:
    """The identity, beside the k lightest other columns that begin with 1."""
    require_room(r, k + r)
    calculate = arithmetic(field)
    block = calculate.zeros(r, k)
    for column, (rows, values) in enumerate(islice(_columns(r, field.order), k)):
        block[rows, column] = (1, *values)
    identity = calculate.identity(r)
    return np.hstack([identity, block] if message_last else [block, identity])


def _columns(r: int, q: int) -> Iterator[tuple[tuple[int, ...], tuple[int, ...]]]:
    for weight in range(2, r + 1):
        for rows in combinations(range(r), weight):
            if weight == 2:  # product would first list a large field in full
                yield from ((rows, (value,)) for value in range(1, q))
            else:
                yield from ((rows, values) for values in product(range(1, q), repeat=weight - 1))
