"""`PolynomialCode`: the multiples of one polynomial."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from codetheory.arithmetic import Arithmetic, arithmetic
from codetheory.codes import cyclotomic
from codetheory.codes.arguments import truth, whole_number
from codetheory.codes.division import divide, power_remainders
from codetheory.codes.linear import LinearCode
from codetheory.codes.structure import Structure, derive
from codetheory.display import Block, Inline, Paragraph
from codetheory.display.mathematics import math
from codetheory.errors import InputError
from codetheory.fields import Digits, FieldLike, field_of
from codetheory.notation.convention import Convention, ConventionLike, as_convention, high_end
from codetheory.notation.polynomials import read_polynomial, spelled_out
from codetheory.work import require_within

if TYPE_CHECKING:
    import sympy


class PolynomialCode(LinearCode):
    """The words of length n whose polynomials are multiples of g. It need not be cyclic.

    A word's syndrome is its remainder by g. A `systematic` code carries the message unchanged,
    at the high powers unless the convention's `message` says otherwise; any other multiplies
    the message by g. A word or message may be given as a polynomial.

    >>> code = PolynomialCode("1 + X + X^3", n=6, convention=Convention(message="last"))
    >>> code.encode("100").tolist(), code.polynomial
    ([1, 1, 0, 1, 0, 0], X**3 + X + 1)
    >>> PolynomialCode("1 + X + X^3", n=3)
    Traceback (most recent call last):
    codetheory.InputError: The polynomial has degree 3, which leaves no message in a word of
    length 3. Expected n to be at least 4.
    """

    _coefficients: Digits  # constant first
    _systematic: bool
    _root_polynomial: Digits | None = None  # that of α, where a family has chosen one
    _kind = "polynomial code"

    def __init__(
        self,
        polynomial: object,
        n: int,
        *,
        systematic: bool = True,
        field: FieldLike | None = None,
        convention: ConventionLike = None,
    ) -> None:
        book, over = as_convention(convention), field_of(field, polynomial)
        n, systematic = whole_number(n, "n", 1), truth(systematic, "systematic")
        coefficients = read_polynomial(polynomial, over, book.powers)
        if not len(coefficients):
            raise InputError("Expected a nonzero polynomial to generate the code, but it is zero.")
        if len(coefficients) > n:
            raise InputError(
                f"The polynomial has degree {len(coefficients) - 1}, which leaves no message in a "
                f"word of length {n}. Expected n to be at least {len(coefficients)}."
            )
        vars(self).update(
            _structure=multiples_of(arithmetic(over), coefficients, n, systematic, book),
            _convention=book,
            _coefficients=coefficients,
            _systematic=systematic,
        )

    @property
    def polynomial(self) -> "sympy.Expr":
        """The generator polynomial, whose coefficients are elements of the field."""
        return self._expression(self._coefficients)

    @property
    def systematic(self) -> bool:
        """Whether a codeword carries its message unchanged."""
        return self._systematic

    @property
    def check_polynomial(self) -> "sympy.Expr":
        """h = (Xⁿ − 1)/g, which only a cyclic code has.

        >>> PolynomialCode("X^3 + X + 1", n=7).check_polynomial
        X**4 + X**2 + X + 1
        """
        return self._expression(self._cofactor("check polynomial"))

    def cyclotomic_cosets(self) -> list[tuple[int, ...]]:
        """The i for which α^i is a root of g, by cosets. A repeated root is listed once.

        α is a root of unity of order n, or of n without its factors of the characteristic.
        """
        self._cofactor("cyclotomic cosets")
        calculate = self._structure.arithmetic
        order, _ = cyclotomic.without_characteristic(self.n, calculate.p)
        return [
            factor.coset
            for factor in cyclotomic.factors(calculate, order, self._root_polynomial)
            if not divide(calculate, self._coefficients, factor.coefficients).remainder.any()
        ]

    def _cofactor(self, wanted: str) -> Digits:
        calculate = self._structure.arithmetic
        division = divide(calculate, cyclotomic.unity(calculate, self.n), self._coefficients)
        if division.remainder.any():
            raise InputError(
                f"This code is not cyclic, so it has no {wanted}: its polynomial does not divide "
                f"{self._typesetter.monomial(self.n).text} − 1, but leaves the remainder "
                f"{self._typesetter.polynomial(division.remainder).text}."
            )
        return division.quotient

    def _expression(self, coefficients: Digits) -> "sympy.Expr":
        return as_expression(coefficients, self.convention.symbols.variable)

    def _spelled(self, word: object, length: int) -> object:
        return spelled_out(word, self.field, self.convention.powers, length)

    def _by_powers(self, digits: Digits) -> Digits:
        """A word's digits as coefficients, constant first, and the same way back."""
        return digits if self.convention.powers == "ascending" else digits[::-1]

    def _description(self, kind: str | None = None) -> list[Inline]:
        name = self._typesetter.function(self.convention.symbols.polynomial)
        polynomial = name + math(" = ") + self._typesetter.polynomial(self._coefficients)
        return [*super()._description(kind), " generated by ", polynomial]

    def _blocks_(self) -> Sequence[Block]:
        order = "ascend" if self.convention.powers == "ascending" else "descend"
        encoding = "systematic" if self.systematic else "by multiplication"
        return [
            Paragraph(self._description(), f". Powers {order}, and encoding is {encoding}."),
            *self._matrix_blocks(),
        ]


def as_expression(coefficients: Digits, letter: str) -> "sympy.Expr":
    import sympy

    variable = sympy.Symbol(letter)
    return sympy.Add(*(int(value) * variable**at for at, value in enumerate(coefficients) if value))


def multiples_of(
    calculate: Arithmetic, generator: Digits, n: int, systematic: bool, convention: Convention
) -> Structure:
    """H holds the remainders of the powers, so that a syndrome is a remainder."""
    degree = len(generator) - 1
    size = n * (max(degree, 32) if systematic else n)
    require_within("listing", size, "Building a code of this length", "take a smaller n")
    ascending = convention.powers == "ascending"
    checks = power_remainders(calculate, generator, n).T
    checks = np.ascontiguousarray(checks if ascending else checks[::-1, ::-1])
    at_high_powers = replace(convention, message=high_end(convention))
    # The low powers can carry the message only if g has a constant term.
    stated = convention.message is not None and generator[0]
    structure = derive(calculate, checks, "H", convention if stated else at_high_powers)
    if systematic:
        return structure
    shifts = calculate.zeros(n - degree, n)
    for shift, row in enumerate(shifts):
        row[shift : shift + degree + 1] = generator if ascending else generator[::-1]
    return replace(structure, given_G=shifts)
