"""The factors of Xⁿ − 1, each with its cyclotomic coset. Coefficients come constant first.

No splitting field is built, for it can be vast: GF(2^100) at n = 101. One irreducible factor
whose root α has the order n is enough, since the remainders of the powers of X by it are the
powers of α, and every other factor is the first linear relation among the powers of some α^s.
"""

from dataclasses import dataclass

import galois
import numpy as np

from codetheory.arithmetic import Arithmetic
from codetheory.codes.division import divide, power_remainders
from codetheory.codes.elimination import reduce_rows
from codetheory.fields import Digits
from codetheory.notation.elements import power
from codetheory.work import progress, require_within

_STEPS_A_ROUND = 2**16  # what a round of long division costs, against visiting one word


@dataclass(frozen=True, eq=False)
class Factor:
    """The monic irreducible polynomial whose roots are α^i for i in `coset`."""

    coset: tuple[int, ...]
    coefficients: Digits


def without_characteristic(n: int, p: int) -> tuple[int, int]:
    """m and e with Xⁿ − 1 = (Xᵐ − 1)^e, where the roots of Xᵐ − 1 are distinct."""
    repeats = 1
    while n % p == 0:
        n, repeats = n // p, repeats * p
    return n, repeats


def cosets(n: int, q: int) -> list[tuple[int, ...]]:
    """The sets {s, sq, sq², …} modulo n, which must be prime to q.

    >>> cosets(7, 2)
    [(0,), (1, 2, 4), (3, 6, 5)]
    """
    found, seen = [], set()
    for member in range(n):
        coset = []
        while member not in seen:
            seen.add(member)
            coset.append(member)
            member = member * q % n
        if coset:
            found.append(tuple(coset))
    return found


def unity(calculate: Arithmetic, n: int) -> Digits:
    """Xⁿ − 1."""
    polynomial = calculate.zeros(n + 1)
    polynomial[0], polynomial[n] = calculate.p - 1, 1
    return polynomial


def multiply(calculate: Arithmetic, *polynomials: Digits) -> Digits:
    total = calculate.digits([1])
    for polynomial in polynomials:
        shifts = calculate.zeros(len(polynomial), len(total) + len(polynomial) - 1)
        for shift, row in enumerate(shifts):
            row[shift : shift + len(total)] = total
        total = calculate.matmul(polynomial, shifts)
    return total


def factors(calculate: Arithmetic, n: int, minimal: Digits | None = None) -> list[Factor]:
    """The factors of Xⁿ − 1, for n prime to q, in the order of their cosets.

    α is a root of `minimal`. Without one, it is a root of the first factor that will do, in
    counting order, as in books' tables; or, if the field holds α, a power of its generator.
    """
    require_within("listing", 16 * n * n, f"Factoring X^{n} − 1", "take a smaller n")
    if minimal is None and (calculate.q - 1) % n == 0:
        minimal = calculate.digits([calculate.negative(root_of_unity(calculate, n)), 1])
    if minimal is not None:
        powers = power_remainders(calculate, minimal, n)
        return [factor_of(calculate, powers, coset) for coset in cosets(n, calculate.q)]
    found = factors(calculate, n, _one_factor_of_order(calculate, n))
    full_order = (each.coefficients for each in found if np.gcd(each.coset[0], n) == 1)
    return factors(calculate, n, min(full_order, key=lambda each: each[::-1].tolist()))


def root_of_unity(calculate: Arithmetic, n: int) -> int:
    """The power of the field's primitive element that has the order n, a divisor of q − 1."""
    field = calculate.field
    return power(field, int(field.primitive_element), (calculate.q - 1) // n)


def factor_of(calculate: Arithmetic, powers: Digits, coset: tuple[int, ...]) -> Factor:
    """Row i of `powers` holds the coordinates of α^i."""
    exponents = coset[0] * np.arange(len(coset) + 1) % len(powers)
    relation = reduce_rows(calculate, np.ascontiguousarray(powers[exponents].T))[0][
        : len(coset), -1
    ]
    return Factor(coset, calculate.digits(np.append(calculate.negative(relation), 1)))


def _one_factor_of_order(calculate: Arithmetic, n: int) -> Digits:
    """Berlekamp's splitting: a coset's sum of powers is constant modulo each factor."""
    piece = unity(calculate, n)
    for prime in galois.factors(n)[0]:
        lower_orders = _gcd(calculate, piece, unity(calculate, n // prime))
        piece = divide(calculate, piece, lower_orders).quotient
    classes = cosets(n, calculate.q)
    steps = _STEPS_A_ROUND * calculate.q * len(piece)
    require_within("search", steps, f"Factoring X^{n} − 1", "take a smaller field")
    with progress("Factoring", None) as advance:
        for coset in classes[1:]:
            if len(piece) - 1 == len(classes[1]):
                break
            total = calculate.digits(np.isin(np.arange(n), coset))
            total = divide(calculate, total, piece).remainder
            for constant in range(calculate.q):
                total[0] = constant
                advance(1)
                if len(common := _gcd(calculate, piece, total)) > 1:
                    piece = common
                    break
    return piece


def _gcd(calculate: Arithmetic, first: Digits, second: Digits) -> Digits:
    while len(second := np.trim_zeros(second, "b")):
        first, second = second, divide(calculate, first, second).remainder
    return calculate.multiply(first, calculate.inverse(first[-1]))
