"""The usual slips. One is named only where making it gives exactly the printed answer."""

from collections.abc import Iterable, Iterator

import numpy as np

from codetheory.checking.subject import Linear
from codetheory.codes.polynomial import PolynomialCode
from codetheory.fields import Digits

SYNDROME_AS_POSITION = (
    "the syndrome {syndrome} read as the binary number {number} and taken for the position of the "
    "error (that works only where {line} i of H is i in binary, high bit first)"
)
FROM_ZERO = "positions counted from 0"
FROM_THE_RIGHT = "positions counted from the right"
WORD_REVERSED = "the word reversed"
MESSAGE_REVERSED = "the message reversed"
BOTH_REVERSED = "the message and the codeword both reversed"
SYNDROME_REVERSED = "the syndrome reversed"
POLYNOMIAL_REVERSED = "the polynomial reversed"
OTHER_END = "the message at the other end"
EXCHANGED = "G and H exchanged, which gives the dual code"
DUAL = "the dual code in place of the code"
NO_TRANSPOSE = "a missing transpose"
COLUMNS_SWAPPED = "a swap of columns (it is right only with the positions in the order {order})"
SIGN_DROPPED = "the minus sign of −Aᵀ dropped, which is harmless only in characteristic 2"
ERROR_ADDED = "the error added where it should be subtracted"
LABEL_SWAPPED = "n and k swapped, as in (k, n) for (n, k)"
TOO_HEAVY = "a leader from the right coset, but too heavy"
NOT_SYSTEMATIC = "multiplication by the polynomial, in place of systematic encoding"
SYSTEMATIC = "systematic encoding, in place of multiplication by the polynomial"
MESSAGE_FOR_CODEWORD = "the message given for the codeword (that claim is decode_message)"
TABLE_BY_POSITION = "each syndrome read as a binary number, and taken for the position of the error"
LIGHTEST_ROW = "the lightest {line} of G taken for the lightest codeword"
LEAST_WEIGHT = "the least weight taken for the distance, which holds only for a linear code"
REDUNDANT_CHECKS = "the redundant checks of H counted too"


def matching(printed: Digits, outcomes: Iterable[tuple[str, Digits]]) -> Iterator[str]:
    """The slips whose outcome is the printed word."""
    return (slip for slip, outcome in outcomes if np.array_equal(outcome, printed))


def to_other_end(subject: Linear, words: Digits, *, back: bool = False) -> Digits:
    """Words with their message moved past their check digits, or `back` again."""
    shift = subject.k if subject.structure.message_end == "last" else -subject.k
    return np.roll(words, -shift if back else shift, axis=-1)


def negated_at(subject: Linear, words: Digits, positions: Digits) -> Digits:
    changed = words.copy()
    changed[..., positions] = subject.arithmetic.negative(words[..., positions])
    return changed


def block_transposed(matrix: Digits, positions: Digits) -> Digits:
    """The matrix with the block in these columns transposed, if that block is square."""
    changed = matrix.copy()
    if len(positions) == len(matrix):
        changed[:, positions] = matrix[:, positions].T
    return changed


def polynomial_variants(subject: Linear) -> Iterator[tuple[str, Linear]]:
    """The codes that a slip in handling the polynomial gives."""
    code = subject.code
    if not isinstance(code, PolynomialCode) or not code.k:
        return
    digits = code._by_powers(code._coefficients)
    variants = [(NOT_SYSTEMATIC if code.systematic else SYSTEMATIC, digits, not code.systematic)]
    if code._coefficients[0]:
        variants.append((POLYNOMIAL_REVERSED, digits[::-1], code.systematic))
    for slip, polynomial, systematic in variants:
        other = PolynomialCode(
            polynomial, code.n, systematic=systematic, field=code.field, convention=code.convention
        )
        yield slip, Linear(other)
