"""The search for a proof: Buchberger's completion, for factors that do not commute.

Nothing here has to be trusted, as every consequence is drawn by a rule of `algebra`.
"""

import heapq
import time
from collections.abc import Iterable, Iterator, Mapping
from itertools import count, pairwise, product

import sympy

from codetheory.proofs.matrices.algebra import (
    Algebra,
    Multiple,
    Sum,
    TooManyTerms,
    Zero,
    add,
    establishes,
    identity,
    modulo_two,
    multiply,
)
from codetheory.proofs.matrices.shapes import (
    Equation,
    Expression,
    definitions,
    operands,
    subexpressions,
)
from codetheory.proofs.matrices.syntax import Size

_ROUND = 40  # consequences drawn between two looks for inverses


class _Exhausted(Exception):
    pass


class _Contradiction(Exception):
    """I = 0 was derived."""


def derive(
    goal: Equation,
    hypotheses: Mapping[int, Equation],
    effort: int,
    deadline: float,
    *,
    blocks: bool = True,
) -> frozenset[int | str] | None:
    """The hypotheses and laws that prove the goal, or None if no proof is found."""
    for eliminate in (True, False) if definitions(list(hypotheses.values())) else (False,):
        try:
            completion = _Completion(hypotheses, effort, deadline)
            zero = completion.prove(goal, eliminate, blocks)
        except (_Exhausted, _Contradiction, TooManyTerms):
            continue
        if zero is not None and establishes(completion.algebra, zero, goal):
            return zero.reasons
    return None


def contradictory(hypotheses: Mapping[int, Equation], effort: int, deadline: float) -> bool:
    """Whether the hypotheses are found to give I = 0."""
    try:
        _Completion(hypotheses, effort, deadline).prove(
            (sympy.Identity(1), sympy.ZeroMatrix(1, 1)), eliminate=True
        )
    except _Contradiction:
        return True
    except (_Exhausted, TooManyTerms):
        pass
    return False


class _Completion:
    """Each rule rewrites the heaviest product of a zero as the sum of the others."""

    def __init__(self, hypotheses: Mapping[int, Equation], effort: int, deadline: float) -> None:
        self.algebra = Algebra()
        self.hypotheses, self.effort, self.deadline = hypotheses, effort, deadline
        self.weights: dict[str, int] = {}
        self.rules: dict[str, Zero] = {}
        self.waiting: list[tuple[int, int, list[Multiple]]] = []
        self.tickets = count()
        self.seen: set[Sum] = set()
        self.scalars: set[str] = set()
        self.scaled_sizes: list[Size] = []

    def prove(self, goal: Equation, eliminate: bool, blocks: bool = True) -> Zero | None:
        algebra = self.algebra
        target = algebra.difference(goal)
        if not target.products:
            return Zero(target, frozenset())
        given = [algebra.suppose(equation, at) for at, equation in self.hypotheses.items()]
        sides = [side for equation in (goal, *self.hypotheses.values()) for side in equation]
        inverses = list(self.possible_inverses(sides))
        if eliminate:
            self.weigh_definitions()
        self.offer(algebra.block_laws() if blocks else [])
        self.offer(given)
        self.offer(self.scaling_laws())
        self.scaled_sizes = list(dict.fromkeys(size for _, size in algebra.scaled))

        remainder, used = target.products, list[Multiple]()
        for turn in count(1):
            if self.draw_consequence() or turn == 1:
                remainder, more = self.reduce(remainder)
                used += more
                if not remainder:
                    return algebra.combination(used)
                self.notice_scalars(remainder)
            if not self.waiting or turn % _ROUND == 0:
                inverses = [pair for pair in inverses if not self.invert(*pair)]
            if not self.waiting:
                break
        return None

    def weigh_definitions(self) -> None:
        """A defined matrix outweighs its definition, so that it is substituted away."""
        defined = definitions(list(self.hypotheses.values()))
        for _, (name, value) in product(defined, defined.items()):
            weight = 1 + max(map(self.weight, self.algebra.expand(value).products), default=0)
            matrix = self.algebra.single(self.algebra.factors[name])
            for letter in matrix.products | self.algebra.transpose(matrix).products:
                self.weights[letter] = weight

    def weight(self, factors: str) -> int:
        return sum(self.weights.get(factor, 1) for factor in factors)

    def rank(self, factors: str) -> tuple[int, str]:
        return self.weight(factors), factors

    def offer(self, zeros: Iterable[Zero]) -> None:
        for zero in zeros:
            if zero.sum.products and zero.sum not in self.seen:
                self.seen.add(zero.sum)
                self.queue(0, [("", zero, "")])

    def queue(self, weight: int, multiples: list[Multiple]) -> None:
        heapq.heappush(self.waiting, (weight, next(self.tickets), multiples))

    def spend(self, effort: int = 1) -> None:
        self.effort -= effort
        if self.effort < 0 or time.monotonic() > self.deadline:
            raise _Exhausted

    def reduce(self, products: Iterable[str]) -> tuple[frozenset[str], list[Multiple]]:
        waiting = {each: self.rank(each) for each in products}
        remainder, used = [], []
        while waiting:
            self.spend()
            _, heaviest = max(waiting.values())
            lead = next((lead for lead in self.rules if lead in heaviest), None)
            if lead is None:
                remainder.append(heaviest)
                del waiting[heaviest]
                continue
            left, _, right = heaviest.partition(lead)
            used.append((left, self.rules[lead], right))
            for each in _products(used[-1:]):
                if waiting.pop(each, None) is None:
                    waiting[each] = self.rank(each)
        return frozenset(remainder), used

    def draw_consequence(self) -> bool:
        """Take the lightest consequence that waits, and say whether it gave a new rule."""
        if not self.waiting:
            return False
        multiples = heapq.heappop(self.waiting)[2]
        remainder, used = self.reduce(_products(multiples))
        if not remainder:
            return False
        zero = self.algebra.combination(multiples + used)
        lead = max(remainder, key=self.rank)
        if not lead:
            raise _Contradiction
        for older in [older for older in self.rules if lead in older]:
            self.queue(0, [("", self.rules.pop(older), "")])
        self.rules[lead] = zero
        self.spend(len(self.rules) // 10)
        for other in self.rules:
            self.queue_overlaps(lead, other)
            if other != lead:
                self.queue_overlaps(other, lead)
        self.queue(self.weight(lead), [("", self.algebra.transposed(zero), "")])
        # The laws alone would breed new scalars without end.
        if any(isinstance(reason, int) for reason in zero.reasons):
            self.notice_scalars(remainder)
        if zero.sum[:2] == (1, 1):
            self.offer(self.algebra.zero_times_identity(zero, size) for size in self.scaled_sizes)
        if remainder == {lead, ""}:
            for cut in range(1, len(lead)):
                left, right = self.algebra.single(lead[:cut]), self.algebra.single(lead[cut:])
                if left.rows == left.columns:
                    self.offer([self.algebra.other_inverse(left, right, zero)])
        return True

    def queue_overlaps(self, first: str, second: str) -> None:
        for shared in range(1, min(len(first), len(second))):
            if first.endswith(second[:shared]):
                left, right = first[:-shared], second[shared:]
                both = [("", self.rules[first], right), (left, self.rules[second], "")]
                self.queue(self.weight(first + right), both)

    def notice_scalars(self, products: Iterable[str]) -> None:
        algebra = self.algebra
        for each in sorted(products):
            runs = algebra.scalars_in(each)
            for run in runs:
                if run not in self.scalars:
                    self.offer(algebra.scalar_laws(algebra.single(run)))
                    pairs = [(run, other) for other in sorted(self.scalars)[:12]]
                    self.offer(algebra.scalar_commutes(*map(algebra.single, p)) for p in pairs)
                    self.scalars.add(run)
            self.offer(algebra.scalar_commutes(*map(algebra.single, p)) for p in pairwise(runs))

    def scaling_laws(self) -> Iterator[Zero]:
        algebra = self.algebra
        for run in dict.fromkeys(run for run, _ in list(algebra.scaled)):
            for factor in list(algebra.shapes):
                self.spend()
                yield algebra.scalar_commutes(algebra.single(run), algebra.single(factor))
        for run, size in list(algebra.scaled):
            yield from algebra.scalar_laws(algebra.single(run), size)

    def possible_inverses(self, sides: list[Expression]) -> Iterator[tuple[Sum, Sum]]:
        """Square sums X and Y for which XY = I is worth asking."""
        squares = []
        for expression in subexpressions(*sides):
            if isinstance(expression, sympy.MatMul) and len(expression.args) == 2:
                left, right = map(self.algebra.expand, operands(expression))
                if left.rows == left.columns == right.rows == right.columns:
                    yield from ((left, right), (right, left))
            elif isinstance(expression, sympy.MatrixSymbol) and expression.rows == expression.cols:
                matrix = self.algebra.expand(expression)
                squares += [matrix, add(matrix, identity(matrix.rows))]
        yield from ((x, y) for x, y in product(squares[:8], repeat=2) if x.rows == y.rows)

    def invert(self, left: Sum, right: Sum) -> bool:
        remainder, used = self.reduce(add(multiply(left, right), identity(left.rows)).products)
        if used and not remainder:
            self.offer([self.algebra.other_inverse(left, right, self.algebra.combination(used))])
        return not remainder


def _products(multiples: Iterable[Multiple]) -> frozenset[str]:
    return modulo_two(
        left + each + right for left, zero, right in multiples for each in zero.sum.products
    )
