"""Cyclic redundancy checks, and the errors that they are sure to detect."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from codetheory.codes.division import power_remainders
from codetheory.codes.polynomial import PolynomialCode
from codetheory.display import Block, Displayable, Inline, Paragraph, Table
from codetheory.display.mathematics import math, superscript
from codetheory.errors import InputError
from codetheory.notation.convention import ConventionLike
from codetheory.notation.sizes import excerpt

STANDARD_POLYNOMIALS = {
    "CRC-8": "0x107",
    "CRC-16": "0x18005",
    "CRC-CCITT": "0x11021",
    "CRC-32": "0x104C11DB7",
}


@dataclass(frozen=True, repr=False)
class Guarantees(Displayable):
    """What the polynomial alone shows. Every single error is detected too.

    burst_length: every burst that spans at most so many bits is detected.
    odd_weights, double_errors: whether every such error is detected.
    errors: so many errors are therefore always detected. The code's `detects()` may be more.
    """

    burst_length: int
    odd_weights: bool
    double_errors: bool
    _code: "CRC"
    _period: int | None

    @property
    def errors(self) -> int:
        return 1 + self.double_errors + (self.double_errors and self.odd_weights)

    def _blocks_(self) -> Sequence[Block]:
        typesetter, r, n = self._code._typesetter, self.burst_length, self._code.n
        g, x = math(typesetter.convention.symbols.polynomial), typesetter.monomial(1)
        odd: Inline = [x + math(" + 1"), " divides ", g]
        if not self.odd_weights:
            odd = [g, " itself has an odd number of terms"]
        double: Inline = [g, " divides no ", superscript(x, "i") + math(" + 1"), " with "]
        double = [double, math(f"0 < i < {n}")]
        if self._period:
            double = [g, " divides ", typesetter.monomial(self._period) + math(" + 1")]
        rows: list[list[Inline]] = [
            ["one bit", "all", [g, " has more than one term"]],
            ["two bits", "all" if self.double_errors else "not all", double],
            ["an odd number of bits", "all" if self.odd_weights else "not all", odd],
            [f"bursts of length up to {r}", "all", [g, f" has degree {r} and a constant term"]],
            [f"bursts of length {r + 1}", _all_but(Fraction(2, 2**r)), ["only ", g, " is missed"]],
        ]
        if n > r + 1:
            rows.append(
                ["longer bursts", _all_but(Fraction(1, 2**r)), ["multiples of ", g, " pass"]]
            )
        return [
            Paragraph(f"In words of {n:,} bits:"),
            Table(["errors in", "detected", "because"], rows),
        ]


def _all_but(share: Fraction) -> str:
    return "none" if share == 1 else f"all but 1 in {share.denominator:,}"


class CRC(PolynomialCode):
    """A systematic binary polynomial code that is used to detect errors."""

    _kind = "CRC code"

    def guarantees(self) -> Guarantees:
        """The errors and bursts that this check is sure to detect, each with its reason."""
        generator = self._coefficients
        powers = power_remainders(self._structure.arithmetic, generator, self.n)
        returns = np.flatnonzero((powers[1:] == powers[0]).all(axis=1))
        period = int(returns[0]) + 1 if len(returns) else None
        even = int(np.count_nonzero(generator)) % 2 == 0
        return Guarantees(len(generator) - 1, even, period is None, self, period)


def crc(polynomial: object, n: int, *, convention: ConventionLike = None) -> CRC:
    """The check of a binary polynomial on words of n bits, check bits included.

    The polynomial is written with its top term, or named: "CRC-8", "CRC-16", "CRC-CCITT" or
    "CRC-32". This is plain division, without a protocol's initial value or reflection.

    >>> sure = crc("CRC-16", n=1000).guarantees()
    >>> sure.burst_length, sure.odd_weights, sure.errors
    (16, True, 3)
    """
    if isinstance(polynomial, str) and polynomial.strip().upper().startswith("CRC"):
        if polynomial.strip().upper() not in STANDARD_POLYNOMIALS:
            raise InputError(
                f"Expected a polynomial or one of the names {', '.join(STANDARD_POLYNOMIALS)}, "
                f"not {excerpt(polynomial)}."
            )
        polynomial = STANDARD_POLYNOMIALS[polynomial.strip().upper()]
    code = CRC(polynomial, n, field=2, convention=convention)
    if len(code._coefficients) < 2 or not code._coefficients[0]:
        raise InputError(
            "The polynomial of a CRC has a constant term and a degree of at least 1, but this is "
            f"{code._typesetter.polynomial(code._coefficients).text}."
        )
    return code
