"""BCH and Reed–Solomon codes: g has a run of consecutive powers of α among its roots."""

from collections.abc import Sequence
from functools import cache, cached_property
from itertools import count
from math import comb, gcd
from typing import Any

import galois

from codetheory.arithmetic import arithmetic
from codetheory.codes import cyclotomic
from codetheory.codes.algebraic import AlgebraicDecoder, Roots
from codetheory.codes.arguments import truth, whole_number
from codetheory.codes.division import power_remainders
from codetheory.codes.families.building import generated_code, require_room
from codetheory.codes.polynomial import PolynomialCode
from codetheory.display import Block, Inline, Paragraph
from codetheory.display.mathematics import math
from codetheory.errors import InputError
from codetheory.fields import (
    Digits,
    Field,
    FieldLike,
    as_field,
    field_name,
    interpreted,
    make_field,
    same_field,
)
from codetheory.notation.convention import ConventionLike, as_convention
from codetheory.notation.elements import power
from codetheory.notation.typeset import counted, listed

_LARGEST_ROOT_FIELD = 2**24


class DesignedCode(PolynomialCode):
    """A code that `decode` corrects algebraically, up to `decoding_radius` errors."""

    _roots: Roots
    _default_radius: int

    @property
    def designed_distance(self) -> int:
        """One more than the run of roots. The true d is no smaller, and may be larger."""
        return self._proved_distance

    @property
    def decoding_radius(self) -> int:
        """How many errors `decode` is sure to correct. With more it gives up, or is misled."""
        return self._default_radius

    @cached_property
    def _decoder(self) -> AlgebraicDecoder:
        return AlgebraicDecoder(
            self._structure,
            self.convention.ties,
            self._chosen_leaders,
            self._roots,
            ascending=self.convention.powers == "ascending",
        )

    def _distance_sentence(self) -> Inline:
        raise NotImplementedError

    def _blocks_(self) -> Sequence[Block]:
        opening, *matrices = super()._blocks_()
        guarantee = (
            f" Decoding corrects up to {counted(self.decoding_radius, 'error')}, and gives up on "
            "a word that is farther than that from every codeword."
        )
        return [opening, Paragraph(self._distance_sentence(), guarantee), *matrices]


class BCHCode(DesignedCode):
    _kind = "BCH code"

    def _distance_sentence(self) -> Inline:
        designed = self.designed_distance
        return [f"Its designed distance is {designed}, so ", math(f"d ≥ {designed}"), "."]


class ReedSolomonCode(DesignedCode):
    def _distance_sentence(self) -> Inline:
        return ["It is MDS: ", math(f"d = n − k + 1 = {self.designed_distance}"), "."]

    @cached_property
    def _weights(self) -> list[int]:
        """The weights of an MDS code follow from its parameters."""
        n, d, q = self.n, self.designed_distance, self.field.order
        counts, inner = [1] + [0] * (d - 1), 0
        for w in range(d, n + 1):
            # The sum over j of (−1)^j C(w − 1, j) q^(w − d − j), by Pascal's rule.
            inner = (q - 1) * inner + (-1) ** (w - d) * (comb(w - 2, d - 2) if d > 1 else w == 1)
            counts.append(comb(n, w) * (q - 1) * inner)
        return counts


def bch(
    n: int,
    k: int,
    field: FieldLike = 2,
    *,
    first_root: int = 1,
    systematic: bool = True,
    convention: ConventionLike = None,
) -> BCHCode:
    """The cyclic code over a prime field whose g has the roots α, α², … and the degree n − k.

    α has the order n, and the run starts at its power `first_root`.

    >>> code = bch(15, 7)
    >>> code.polynomial, code.designed_distance
    (X**8 + X**7 + X**6 + X**4 + 1, 5)
    >>> bch(15, 8)
    Traceback (most recent call last):
    codetheory.InputError: The BCH codes of length 15 over GF(2) have the dimensions 15, 11, 7, 5
    and 1, not 8.
    """
    book, over, n = as_convention(convention), as_field(field), whole_number(n, "n", 2)
    k, first_root = whole_number(k, "k", 1, n), whole_number(first_root, "first_root") % n
    q, calculate = over.order, arithmetic(over)
    if over.degree > 1 or gcd(n, q) > 1:
        raise InputError(
            f"A BCH code needs a prime field, and a length that is no multiple of its order, "
            f"not {field_name(over)} and {n}. See also reed_solomon and cyclic_codes."
        )
    require_room(n - k, n)
    chosen, designed = _root_cosets(n, k, over, first_root)
    order, modulus = _root_field(q, n)
    extension = make_field(order, modulus)
    with interpreted():
        alpha = extension.primitive_root_of_unity(n)
        minimal = calculate.digits(alpha.minimal_poly().coeffs[::-1])
    powers = power_remainders(calculate, minimal, n)
    parts = (cyclotomic.factor_of(calculate, powers, coset).coefficients for coset in chosen)
    return generated_code(
        BCHCode,
        over,
        cyclotomic.multiply(calculate, *parts),
        n,
        book,
        systematic=truth(systematic, "systematic"),
        _root_polynomial=minimal,
        **_design(Roots(order, modulus, int(alpha), n, first_root, designed - 1)),
    )


def reed_solomon(
    n: int,
    k: int,
    field: FieldLike | None = None,
    *,
    alpha: int | None = None,
    first_root: int = 1,
    systematic: bool = True,
    convention: ConventionLike = None,
) -> ReedSolomonCode:
    """The MDS code with g = (X − α)(X − α²) ⋯ (X − αⁿ⁻ᵏ), by default over GF(n + 1).

    If n divides q − 1, α has the order n and the code is cyclic. Otherwise α is the field's
    primitive element and the code is shortened. The run of roots starts at the power `first_root`.

    >>> code = reed_solomon(6, 2)
    >>> code.polynomial, code.decode("300010").message.tolist()
    (X**4 + 6*X**3 + 3*X**2 + 2*X + 4, [0, 0])
    """
    book, n = as_convention(convention), whole_number(n, "n", 1)
    k, first_root = whole_number(k, "k", 1, n), whole_number(first_root, "first_root")
    require_room(n - k, n)
    if field is None and not galois.is_prime_power(n + 1):
        raise InputError(
            f"There is no field of n + 1 = {n + 1} elements. Name a larger one, such as "
            f"field={2 ** n.bit_length()}, for a shortened Reed–Solomon code."
        )
    over = as_field(n + 1 if field is None else field)
    alpha, order = _alpha_and_order(over, n, alpha)
    calculate = arithmetic(over)

    def vanishing_at(exponent: int) -> Digits:
        return calculate.digits([calculate.negative(power(over, alpha, exponent % order)), 1])

    return generated_code(
        ReedSolomonCode,
        over,
        cyclotomic.multiply(calculate, *map(vanishing_at, range(first_root, first_root + n - k))),
        n,
        book,
        systematic=truth(systematic, "systematic"),
        _kind="Reed–Solomon code" if order == n else "shortened Reed–Solomon code",
        _root_polynomial=vanishing_at(1) if order == n else None,
        **_design(Roots(over.order, _modulus(over), alpha, order, first_root % order, n - k)),
    )


def _design(roots: Roots) -> dict[str, Any]:
    return {
        "_roots": roots,
        "_proved_distance": roots.count + 1,
        "_default_radius": roots.count // 2,
    }


def _modulus(field: Field) -> tuple[int, ...] | None:
    is_usual = same_field(field, as_field(field.order))
    return None if is_usual else tuple(field.irreducible_poly.coeffs.tolist()[::-1])


def _alpha_and_order(field: Field, n: int, alpha: Any) -> tuple[int, int]:
    units = field.order - 1
    if n > units:
        raise InputError(
            f"Over {field_name(field)} a Reed–Solomon code has n ≤ {units}, and this n is {n}."
        )
    if alpha is None:
        order = units if units % n else n
        return cyclotomic.root_of_unity(arithmetic(field), order), order
    is_element = isinstance(alpha, field) and not alpha.ndim
    element = whole_number(int(alpha) if is_element else alpha, "alpha", 1, units)
    order = next(each for each in galois.divisors(units) if power(field, element, each) == 1)
    if order < n:
        raise InputError(f"Expected alpha to have an order of at least {n}, but it has {order}.")
    return element, order


def _root_cosets(n: int, k: int, field: Field, first: int) -> tuple[list[tuple[int, ...]], int]:
    """The cosets of the roots of g, and the largest designed distance that gives them."""
    coset_of = {member: coset for coset in cyclotomic.cosets(n, field.order) for member in coset}
    chosen: dict[int, tuple[int, ...]] = {}
    dimensions = [n]
    for run in range(n):
        coset = coset_of[(first + run) % n]
        if coset[0] not in chosen:
            if dimensions[-1] == k:
                return list(chosen.values()), run + 1
            chosen[coset[0]] = coset
            dimensions.append(dimensions[-1] - len(coset))
    nearest = sorted(sorted(dimensions[:-1], key=lambda each: abs(each - k))[:12], reverse=True)
    have = "the dimensions" if len(dimensions) <= 13 else "dimensions such as"
    raise InputError(
        f"The BCH codes of length {n} over {field_name(field)} have {have} {listed(nearest)}, "
        f"not {k}."
    )


@cache
def _root_field(p: int, n: int) -> tuple[int, tuple[int, ...] | None]:
    """The order of the least field with an α of order n, and its modulus in books' tables."""
    degree = next(degree for degree in count(1) if pow(p, degree, n) == 1)
    if p**degree > _LARGEST_ROOT_FIELD:
        raise InputError(
            f"The roots of a BCH code of length {n} lie in GF({p}^{degree}), and the decoder takes "
            "fields of up to 2^24 elements. Take the code from cyclic_codes instead."
        )
    if p > 2:
        return p**degree, None
    with interpreted():
        return 2**degree, tuple(galois.matlab_primitive_poly(2, degree).coeffs.tolist()[::-1])
