"""The trusted rules by which a step is proved for all sizes.

An expression is multiplied out into a sum of products over GF(2). A product is a string with one
character for each factor, and the empty string is I. A `Zero` is such a sum that is known to
vanish. Only the methods of `Algebra` make one, and each is a law of matrices over GF(2).
"""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import reduce
from itertools import accumulate, pairwise, product
from typing import NamedTuple, TypeAlias

import sympy

from codetheory.proofs.matrices.shapes import Equation, Expression, operands, shape_of
from codetheory.proofs.matrices.syntax import Size

BLOCKS = "the rules for blocks"
SCALARS = "the rules for 1 × 1 matrices"
INVERSES = "a one-sided inverse of a square matrix is two-sided"

_ONE = sympy.Integer(1)
_MOST_PRODUCTS = 50_000


class TooManyTerms(Exception):
    """An expression is too long to multiply out."""


class Sum(NamedTuple):
    rows: Size
    columns: Size
    products: frozenset[str]


@dataclass(frozen=True)
class Zero:
    """`reasons` has the numbers of the hypotheses, and the names of the laws, that it rests on."""

    sum: Sum
    reasons: frozenset[int | str]


Multiple: TypeAlias = tuple[str, Zero, str]


def _require(condition: object) -> None:
    if not condition:
        raise AssertionError("A law of matrices was applied where it does not hold.")


def modulo_two(products: Iterable[str]) -> frozenset[str]:
    odd: set[str] = set()
    for each in products:
        odd ^= {each}
    return frozenset(odd)


def identity(size: Size) -> Sum:
    return Sum(size, size, frozenset({""}))


def add(first: Sum, second: Sum) -> Sum:
    _require(first[:2] == second[:2])
    return Sum(first.rows, first.columns, first.products ^ second.products)


def multiply(left: Sum, right: Sum) -> Sum:
    _require(left.columns == right.rows)
    if len(left.products) * len(right.products) > _MOST_PRODUCTS:
        raise TooManyTerms
    products = modulo_two(a + b for a in left.products for b in right.products)
    return Sum(left.rows, right.columns, products)


class Algebra:
    """The factors met so far: matrices, the selectors of blocks, and scalars times I."""

    def __init__(self) -> None:
        self.factors: dict[Hashable, str] = {}
        self.shapes: dict[str, tuple[Size, Size]] = {}
        self.scaled: dict[tuple[str, Size], None] = {}
        self._transposes: dict[str, str] = {}
        self._selectors: dict[tuple[Size, Size, Size], None] = {}
        self._partitions: dict[tuple[Size, ...], list[Sum]] = {}

    def expand(self, expression: Expression) -> Sum:
        rows, columns = shape_of(expression)
        parts = [self.expand(part) for part in operands(expression)]
        match expression:
            case sympy.MatrixSymbol():
                return self._factor(expression.name, rows, columns)
            case sympy.ZeroMatrix():
                return Sum(rows, columns, frozenset())
            case sympy.Identity():
                return identity(rows)
            case sympy.Transpose():
                return self.transpose(parts[0])
            case sympy.MatAdd():
                return reduce(add, parts)
            case sympy.MatMul() if isinstance(expression.args[0], sympy.Trace):
                return multiply(self._times_identity(parts[0], rows), parts[1])
            case sympy.MatMul():
                return reduce(multiply, parts)
            case sympy.BlockMatrix() if expression.blockshape[0] == 1:
                return self._beside(parts)
            case sympy.BlockMatrix() if expression.blockshape[1] == 1:
                return self.transpose(self._beside([self.transpose(part) for part in parts]))
        raise TypeError(f"There is no rule for {type(expression).__name__}.")

    def difference(self, equation: Equation) -> Sum:
        return add(self.expand(equation[0]), self.expand(equation[1]))

    def transpose(self, matrix: Sum) -> Sum:
        turned = ("".join(self._transposes[f] for f in each[::-1]) for each in matrix.products)
        return Sum(matrix.columns, matrix.rows, frozenset(turned))

    def single(self, factors: str) -> Sum:
        """One product of at least one factor."""
        return reduce(multiply, (Sum(*self.shapes[f], frozenset({f})) for f in factors))

    def suppose(self, equation: Equation, number: int) -> Zero:
        return Zero(self.difference(equation), frozenset({number}))

    def transposed(self, zero: Zero) -> Zero:
        return Zero(self.transpose(zero.sum), zero.reasons)

    def combination(self, multiples: Iterable[Multiple]) -> Zero:
        """A sum of zeros, each multiplied on the left and on the right, is zero."""
        sums, reasons = [], frozenset[int | str]()
        for left, zero, right in multiples:
            term = multiply(self.single(left), zero.sum) if left else zero.sum
            sums.append(multiply(term, self.single(right)) if right else term)
            reasons |= zero.reasons
        return Zero(reduce(add, sums), reasons)

    def other_inverse(self, left: Sum, right: Sum, zero: Zero) -> Zero:
        """If XY = I and X is square, then YX = I."""
        unit = identity(left.rows)
        _require(left.rows == left.columns and zero.sum == add(multiply(left, right), unit))
        return Zero(add(multiply(right, left), unit), zero.reasons | {INVERSES})

    def scalar_laws(self, scalar: Sum, size: Size = _ONE) -> list[Zero]:
        """A 1×1 matrix is 0 or 1, so it is its own transpose and its own square."""
        scaled = self._times_identity(scalar, size)
        turned = self._times_identity(self.transpose(scalar), size)
        laws = add(scaled, turned), add(scaled, multiply(scaled, scaled))
        return [Zero(law, frozenset({SCALARS})) for law in laws]

    def scalar_commutes(self, scalar: Sum, matrix: Sum) -> Zero:
        before = multiply(self._times_identity(scalar, matrix.rows), matrix)
        after = multiply(matrix, self._times_identity(scalar, matrix.columns))
        return Zero(add(before, after), frozenset({SCALARS}))

    def zero_times_identity(self, zero: Zero, size: Size) -> Zero:
        return Zero(self._times_identity(zero.sum, size), zero.reasons)

    def block_laws(self) -> list[Zero]:
        """With S = [I | 0] and T = [0 | I]: SSᵀ = I, STᵀ = 0 and SᵀS + TᵀT = I."""
        laws = []
        for selectors in self._partitions.values():
            for first, second in product(selectors, repeat=2):
                overlap = multiply(first, self.transpose(second))
                laws.append(add(overlap, identity(first.rows)) if first is second else overlap)
            pieces = (multiply(self.transpose(each), each) for each in selectors)
            laws.append(reduce(add, pieces, identity(selectors[0].columns)))
        # A block of a block is a block.
        inner_blocks = list(self._selectors)
        for _ in range(2):
            for inner, outer in product(inner_blocks, list(self._selectors)):
                if inner[0] == outer[2]:
                    direct = self._selector(outer[0], outer[1] + inner[1], inner[2])
                    laws.append(
                        add(multiply(self._selector(*inner), self._selector(*outer)), direct)
                    )
        return [Zero(law, frozenset({BLOCKS})) for law in laws]

    def _beside(self, blocks: list[Sum]) -> Sum:
        """[A | B] is A [I | 0] + B [0 | I]."""
        widths = tuple(block.columns for block in blocks)
        *starts, total = accumulate(widths, initial=sympy.Integer(0))
        selectors = [self._selector(total, *place) for place in zip(starts, widths, strict=True)]
        self._partitions[widths] = selectors
        return reduce(add, map(multiply, blocks, selectors))

    def _selector(self, total: Size, start: Size, width: Size) -> Sum:
        """[0 | I | 0], with `start` columns before the I."""
        self._selectors[total, start, width] = None
        return self._factor((total, start, width), width, total)

    def _times_identity(self, scalar: Sum, size: Size) -> Sum:
        _require(scalar.rows == scalar.columns == 1)
        if size == 1:
            return scalar
        total = Sum(size, size, frozenset())
        for each in sorted(scalar.products):
            term = identity(size)
            for piece in self.scalars_in(each):
                self.scaled[piece, size] = None
                term = multiply(term, self._factor((piece, size), size, size, symmetric=True))
            total = add(total, term)
        return total

    def scalars_in(self, factors: str) -> list[str]:
        """The shortest runs of factors that are 1×1, from left to right."""
        ones = [at for at, factor in enumerate(factors) if self.shapes[factor][0] == 1]
        if factors and self.shapes[factors[-1]][1] == 1:
            ones.append(len(factors))
        return [factors[start:end] for start, end in pairwise(ones)]

    def _factor(self, key: Hashable, rows: Size, columns: Size, symmetric: bool = False) -> Sum:
        if key not in self.factors:
            letter = self.factors[key] = chr(ord("A") + 2 * len(self.factors))
            turned = letter if symmetric else chr(ord(letter) + 1)
            self.shapes |= {letter: (rows, columns), turned: (columns, rows)}
            self._transposes |= {letter: turned, turned: letter}
        _require(self.shapes[self.factors[key]] == (rows, columns))
        return self.single(self.factors[key])


def establishes(algebra: Algebra, zero: Zero, equation: Equation) -> bool:
    """The last word on whether a step is proved."""
    return zero.sum == algebra.difference(equation)
