"""Cyclic codes against a search through all polynomials, and CRCs against all error patterns."""

import binascii
import itertools

import numpy as np
import pytest
import sympy
from oracle import text

import codetheory as ct

X = sympy.Symbol("X")


@pytest.mark.parametrize(
    "n, q", [(1, 2), (6, 2), (7, 2), (8, 2), (4, 3), (6, 3), (3, 4), (5, 4), (4, 5)]
)
def test_the_list_is_every_cyclic_polynomial_code(n, q):
    expected = {ct.LinearCode(H=np.eye(n, dtype=int), field=q)}
    for degree in range(n):
        for lower in itertools.product(range(q), repeat=degree):
            code = ct.PolynomialCode([1, *lower], n, field=q)
            if not code.syndrome(np.roll(np.asarray(code.G), 1, axis=1)).any():
                expected.add(code)
    codes = ct.families.cyclic_codes(n, q)
    assert set(codes) == expected and len(codes) == len(expected)
    assert [code.k for code in codes] == sorted((code.k for code in expected), reverse=True)


@pytest.mark.parametrize("n, p", [(23, 2), (45, 2), (47, 2), (11, 3), (26, 3), (12, 7)])
def test_the_factors_and_their_cosets(n, p):
    def polynomial(expression):
        return sympy.Poly(expression, X, modulus=p)

    codes = ct.families.cyclic_codes(n, p)
    found = list(map(polynomial, codes.factors))
    assert set(found) == {factor for factor, _ in polynomial(X**n - 1).factor_list()[1]}
    for factor, coset in zip(found, codes.cyclotomic_cosets(), strict=True):
        assert factor.degree() == len(coset)
        assert factor.compose(polynomial(X ** coset[0])).rem(found[1]).is_zero
    code = codes[len(codes) // 2]
    assert polynomial(code.polynomial * code.check_polynomial) == polynomial(X**n - 1)


def test_the_table_for_length_15():
    codes = ct.families.cyclic_codes(15)
    assert codes.cyclotomic_cosets() == [
        (0,),
        (1, 2, 4, 8),
        (3, 6, 12, 9),
        (5, 10),
        (7, 14, 13, 11),
    ]
    assert codes.factors[1:3] == [X**4 + X + 1, X**4 + X**3 + X**2 + X + 1]
    assert (codes[0].check_polynomial, codes[-1].polynomial) == (X**15 + 1, X**15 + 1)
    assert ct.families.bch(15, 7) in codes


def test_a_family_counts_cosets_from_its_own_root():
    assert [coset[0] for coset in ct.families.bch(127, 106).cyclotomic_cosets()] == [1, 3, 5]
    assert ct.families.reed_solomon(6, 4, alpha=5).cyclotomic_cosets() == [(1,), (2,)]


def test_a_long_list_is_never_built():
    codes = ct.families.cyclic_codes(1023)
    assert (
        codes.size == 2**107 and codes[-1].k == 0 and [code.k for code in codes[:2]] == [1023, 1022]
    )
    for attempt in (len, iter, lambda codes: codes[:]):
        with pytest.raises(ct.TooLargeError):
            attempt(codes)
    with pytest.raises(IndexError):
        codes[2**107]


def test_only_a_cyclic_code_has_a_check_polynomial():
    with pytest.raises(ct.InputError, match=r"not cyclic.*remainder X²"):
        ct.PolynomialCode("1 + X + X^3", n=6).check_polynomial  # noqa: B018


@pytest.mark.parametrize("polynomial", ["11", "111", "101", "1011", "11101", "10011", "11111"])
@pytest.mark.parametrize("n", [5, 7, 8, 10])
def test_crc_guarantees_against_every_error(polynomial, n):
    code, r = ct.families.crc(polynomial, n), len(polynomial) - 1
    missed = [np.flatnonzero(word) for word in np.asarray(code.codewords())[1:]]
    bursts = [at[-1] - at[0] + 1 for at in missed]
    sure = code.guarantees()
    assert sure.burst_length == min(bursts) - 1
    assert sure.odd_weights == all(len(at) % 2 == 0 for at in missed)
    assert sure.double_errors == all(len(at) != 2 for at in missed)
    assert sure.errors < min(map(len, missed))
    for length, one_in in [(r + 1, 2 ** (r - 1)), (r + 2, 2**r)]:
        if length <= n:
            assert bursts.count(length) * one_in == (n - length + 1) * 2 ** (length - 2)
            assert one_in == 1 or f"all but 1 in {one_in}" in repr(sure)


def test_named_crcs_agree_with_the_standard_library():
    data = b"123456789"
    bits = np.unpackbits(np.frombuffer(data, np.uint8))
    check = ct.families.crc("CRC-CCITT", 72 + 16).encode(bits)[72:]
    assert int(text(check), 2) == binascii.crc_hqx(data, 0)
    reflected = np.unpackbits(np.frombuffer(data, np.uint8), bitorder="little")
    check = ct.families.crc("CRC-32", 72 + 32).encode(reflected)[72:]
    assert int(text(check)[::-1], 2) == binascii.crc32(data, 2**32 - 1) ^ (2**32 - 1)
