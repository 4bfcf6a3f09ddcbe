"""Repetition, even parity, Golay and Reed–Muller codes."""

from itertools import combinations
from math import comb

import numpy as np

from codetheory.arithmetic import arithmetic
from codetheory.codes.arguments import whole_number
from codetheory.codes.enumeration import words_numbered
from codetheory.codes.families.building import generated_code, named_code, require_room
from codetheory.codes.linear import LinearCode
from codetheory.codes.polynomial import PolynomialCode
from codetheory.errors import InputError
from codetheory.fields import FieldLike, as_field, field_name
from codetheory.notation.convention import ConventionLike, as_convention
from codetheory.notation.polynomials import read_polynomial

_GOLAY = {
    2: (23, "x^11 + x^9 + x^7 + x^6 + x^5 + x + 1"),
    3: (11, "x^5 + x^4 + 2x^3 + x^2 + 2"),
}


def repetition(n: int, field: FieldLike = 2, *, convention: ConventionLike = None) -> LinearCode:
    """One symbol, sent n times.

    >>> repetition(3).codewords().tolist()
    [[0, 0, 0], [1, 1, 1]]
    """
    book, over, n = as_convention(convention), as_field(field), whole_number(n, "n", 1)
    require_room(1, n)
    G = np.ones((1, n), arithmetic(over).dtype)
    return named_code("repetition code", over, G, "G", book, distance=n)


def even_parity(n: int, field: FieldLike = 2, *, convention: ConventionLike = None) -> LinearCode:
    """The words of length n whose symbols sum to zero: n − 1 message symbols and one check.

    >>> even_parity(4).encode("100").tolist()
    [1, 0, 0, 1]
    """
    book, over, n = as_convention(convention), as_field(field), whole_number(n, "n", 2)
    require_room(1, n)
    kind = "even-parity code" if over.order == 2 else "zero-sum code"
    return named_code(kind, over, np.ones((1, n), arithmetic(over).dtype), "H", book, distance=2)


def golay(field: FieldLike = 2, *, convention: ConventionLike = None) -> PolynomialCode:
    """The perfect cyclic (23, 12, 7) code, or the (11, 6, 5) one over GF(3).

    >>> golay().extend().minimum_distance(), golay(field=3).n
    (8, 11)
    """
    book, over = as_convention(convention), as_field(field)
    if over.order not in _GOLAY:
        raise InputError(f"The Golay codes are over GF(2) and GF(3), not {field_name(over)}.")
    n, polynomial = _GOLAY[over.order]
    generator = read_polynomial(polynomial, over, None)
    return generated_code(PolynomialCode, over, generator, n, book, _kind="Golay code")


def reed_muller(r: int, m: int, *, convention: ConventionLike = None) -> LinearCode:
    """The truth tables of the polynomials of degree at most r in m bits: d = 2^(m − r).

    The rows of G are 1, x₁, …, xₘ, x₁x₂, …, at the points in counting order.

    >>> reed_muller(1, 2).G.tolist()
    [[1, 1, 1, 1], [0, 0, 1, 1], [0, 1, 0, 1]]
    """
    book, m = as_convention(convention), whole_number(m, "m", 0, 64)
    r = whole_number(r, "the order r", 0, m)
    require_room(sum(comb(m, degree) for degree in range(r + 1)), 2**m)
    bits = words_numbered(np.arange(2**m), 2, m).T
    monomials = (chosen for degree in range(r + 1) for chosen in combinations(range(m), degree))
    G = np.array([bits[list(chosen)].all(axis=0) for chosen in monomials], np.uint8)
    return named_code("Reed–Muller code", as_field(2), G, "G", book, distance=2 ** (m - r))
