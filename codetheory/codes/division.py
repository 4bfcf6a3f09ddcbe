"""Long division of polynomials, whose coefficients are listed constant first."""

from dataclasses import dataclass

import numpy as np

from codetheory.arithmetic import Arithmetic
from codetheory.fields import Digits


@dataclass(frozen=True, eq=False)
class Division:
    """`rounds` has each multiple of the divisor that was taken away, and what it left."""

    quotient: Digits
    remainder: Digits
    rounds: list[tuple[Digits, Digits]]


def divide(
    arithmetic: Arithmetic, dividend: Digits, divisor: Digits, *, record: bool = False
) -> Division:
    """The remainder has as many coefficients as the divisor's degree."""
    degree = len(divisor) - 1
    rest = np.concatenate([dividend, arithmetic.zeros(max(0, degree - len(dividend)))])
    quotient = arithmetic.zeros(len(rest) - degree)
    scale = arithmetic.inverse(divisor[-1])
    rounds = []
    for shift in reversed(range(len(quotient))):
        if not rest[shift + degree]:
            continue
        quotient[shift] = arithmetic.multiply(rest[shift + degree], scale)
        multiple = arithmetic.multiply(quotient[shift], divisor)
        window = slice(shift, shift + degree + 1)
        rest[window] = arithmetic.subtract(rest[window], multiple)
        if record:
            rounds.append((np.concatenate([arithmetic.zeros(shift), multiple]), rest.copy()))
    return Division(quotient, rest[:degree], rounds)


def power_remainders(arithmetic: Arithmetic, divisor: Digits, count: int) -> Digits:
    """Row i is the remainder of X^i."""
    degree = len(divisor) - 1
    remainders = arithmetic.zeros(count, degree)
    remainders[:degree] = arithmetic.identity(degree)[:count]
    top_power = arithmetic.negative(
        arithmetic.multiply(divisor[:-1], arithmetic.inverse(divisor[-1]))
    )
    for exponent in range(degree, count if degree else 0):
        before = remainders[exponent - 1]
        remainders[exponent, 1:] = before[:-1]
        if before[-1]:
            carried = arithmetic.multiply(before[-1], top_power)
            remainders[exponent] = arithmetic.add(remainders[exponent], carried)
    return remainders
