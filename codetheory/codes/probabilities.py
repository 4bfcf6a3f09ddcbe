"""Exact chances on the symmetric channel, and the weight enumerator behind them.

The channel changes each symbol with the chance p, to any of the q − 1 others alike. So each
chance is a sum over weights of a count of error patterns times (p/(q − 1))^w (1 − p)^(n − w).
"""

from collections.abc import Sequence
from fractions import Fraction
from numbers import Rational, Real
from typing import TYPE_CHECKING, Any

import numpy as np

from codetheory.codes.arguments import whole_number
from codetheory.codes.decoder import TIE
from codetheory.codes.leaders import coset_count
from codetheory.codes.properties import shell_sizes
from codetheory.codes.weights import macwilliams
from codetheory.errors import InputError
from codetheory.notation.sizes import excerpt
from codetheory.work import count_text, require_within

if TYPE_CHECKING:
    import sympy

    from codetheory.codes.linear import LinearCode


def probability(value: Any, name: str = "p") -> Fraction:
    """A number from 0 to 1, exactly."""
    if isinstance(value, Real) and not isinstance(value, bool) and 0 <= float(value) <= 1:
        if isinstance(value, Rational):
            return Fraction(int(value.numerator), int(value.denominator))
        return Fraction(float(value))
    raise InputError(f"Expected {name} to be a probability from 0 to 1, not {excerpt(value)}.")


def error_probability(code: "LinearCode", p: object, radius: int | None) -> Any:
    p = _read(p)
    radius = code.n if radius is None else whole_number(radius, "the radius")
    return _chance(_corrected_patterns(code, radius), code, p, complement=True)


def undetected_error_probability(code: "LinearCode", p: object) -> Any:
    p = _read(p)
    return _chance([0, *code.weight_distribution()[1:]], code, p, complement=False)


def _corrected_patterns(code: "LinearCode", radius: int) -> list[int]:
    """How many error patterns of each weight, up to `radius`, the decoder takes away."""
    n, q = code.n, code.field.order
    if not code.k or 2 * radius < code._proved_distance:
        return list(shell_sizes(n, radius, q))
    refusing = code.convention.ties == "refuse"
    if (q, code.k) == (2, 1) and code._structure.parity.all() and not refusing:
        # A repetition code of any length: the majority wins, and half of the ties.
        counts = list(shell_sizes(n, n // 2, q))
        counts[-1] //= 2 - n % 2
        return counts[: radius + 1]
    if 2 * radius < n - code.k + 1 and radius <= code.corrects():
        return list(shell_sizes(n, radius, q))
    cosets = coset_count(code._structure)
    task = f"Complete decoding, with its {count_text(cosets)} coset leaders,"
    require_within("cosets", cosets, task, "ask for bounded decoding with radius=code.corrects()")
    table = code._decoder.leaders
    tally = np.bincount(table.weights[~table.tied] if refusing else table.weights, minlength=n + 1)
    if refusing:
        for leader in code._chosen_leaders.values():
            if code._decoder.errors(leader[None], None)[1][0] == TIE:
                tally[np.count_nonzero(leader)] += 1
    return [int(count) for count in tally[: radius + 1]]


def _read(p: Any) -> Any:
    """`p` as it came, once it is known to be usable. None is the symbol p."""
    if p is None:
        import sympy

        return sympy.Symbol("p")
    if isinstance(p, list | tuple | np.ndarray):
        for each in np.asarray(p, dtype=object).flat:
            probability(each)
    elif not (hasattr(p, "as_coeff_Mul") and p.free_symbols):
        probability(float(p) if getattr(p, "is_real", False) else p)
    return p


def _chance(counts: Sequence[int], code: "LinearCode", p: Any, *, complement: bool) -> Any:
    n, others = code.n, code.field.order - 1
    if isinstance(p, list | tuple | np.ndarray):
        grid = np.asarray(p, dtype=float)
        chances = [_chance(counts, code, float(each), complement=complement) for each in grid.flat]
        return np.reshape(chances, grid.shape)
    if getattr(p, "is_Float", False):
        p = float(p)
    if hasattr(p, "free_symbols"):
        import sympy

        terms = (c * (p / others) ** w * (1 - p) ** (n - w) for w, c in enumerate(counts) if c)
        return 1 - sympy.Add(*terms) if complement else sympy.Add(*terms)
    # In integers, because 1 − (nearly 1) in floats would lose a small chance altogether.
    exact = probability(p)
    wrong, right = exact.numerator, (exact.denominator - exact.numerator) * others
    last = max((weight for weight, count in enumerate(counts) if count), default=0)
    total, power = 0, 1
    for count in counts[: last + 1]:
        total, power = total * right + count * power, power * wrong
    total, whole = total * right ** (n - last), (exact.denominator * others) ** n
    total = whole - total if complement else total
    return Fraction(total, whole) if isinstance(p, Rational) else total / whole


def weight_enumerator(distribution: Sequence[int], x: Any, y: Any) -> "sympy.Expr":
    import sympy

    x, y = _variable(x, "x"), _variable(y, "y")
    n = len(distribution) - 1
    return sympy.Add(
        *(sympy.Mul(count, x ** (n - w), y**w) for w, count in enumerate(distribution) if count)
    )


def macwilliams_identity(distribution: Sequence[int], q: int) -> "sympy.Eq":
    import sympy

    x, y = sympy.symbols("x y")
    transformed = weight_enumerator(distribution, x + (q - 1) * y, x - y)
    share = sympy.Rational(1, sum(distribution))
    scaled = transformed if share == 1 else sympy.Mul(share, transformed, evaluate=False)
    return sympy.Eq(weight_enumerator(macwilliams(distribution, q), x, y), scaled, evaluate=False)


def _variable(value: Any, name: str) -> Any:
    import sympy

    if value is None:
        return sympy.Symbol(name)
    if isinstance(value, sympy.Expr | Real) and not isinstance(value, bool):
        return sympy.sympify(value, strict=True)
    raise InputError(f"Expected {name} to be a number or a sympy symbol, not {excerpt(value)}.")
