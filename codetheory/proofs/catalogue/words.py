"""Binary words of any length and matrices of any size: their definitions, and first lemmas.

A word is known only by its digits. Weights and products are defined one position at a time, so
that every law about them is proved, by induction on the number m of positions.
"""

import z3
from z3 import And, ForAll, If, Implies, Not, Xor

from codetheory.proofs.catalogue.logic import Claim, Term, definition, follows, induction, variable

INT, BOOL = z3.IntSort(), z3.BoolSort()
i, j, m = (variable(name, INT) for name in "ijm")


class Space:
    """The words of one length. `unit(j)` has a 1 at position j only, and `unit(0)` is zero."""

    def __init__(self, name: str, length: Term) -> None:
        self.name, self.length = name, length
        self.sort = word = z3.DeclareSort(name)
        self.variables = [variable(f"{name}.{letter}", word) for letter in "xyz"]
        self.zero = z3.Const(f"{name}.zero", word)
        self.digit = self.function("digit", word, INT, BOOL)
        self.add = self.function("add", word, word, word)
        self.unit = self.function("unit", INT, word)
        self.first_one = self.function("first_one", word, INT)
        self.ones = self.function("ones", word, INT, INT)
        self.differences = self.function("differences", word, word, INT, INT)
        self._define()
        self._prove_weights()
        self._prove_light_words()

    def function(self, name: str, *sorts: Term) -> Term:
        return z3.Function(f"{self.name}.{name}", *sorts)

    def within(self, position: Term) -> Term:
        return And(position >= 1, position <= self.length)

    def weight(self, word: Term) -> Term:
        return self.ones(word, self.length)

    def distance(self, first: Term, second: Term) -> Term:
        return self.differences(first, second, self.length)

    def rest(self, word: Term) -> Term:
        """The word without its first 1."""
        return self.add(word, self.unit(self.first_one(word)))

    def compare(self, first: Term, second: Term) -> Claim:
        """All that is needed to compare two sums digit by digit."""
        both = self.digits, self._same_digits(first, second)
        return follows((), And(*(claim.formula for claim in both)), *both)

    def _define(self) -> None:
        x, y, _ = self.variables
        digit, ones, differences = self.digit, self.ones, self.differences
        words = "a word"
        total, unit = digit(self.add(x, y), i), digit(self.unit(j), i)
        self.digits = definition(
            words,
            (),
            self.length >= 0,
            ForAll([i], Not(digit(self.zero, i))),
            ForAll([x, y, i], total == Xor(digit(x, i), digit(y, i)), patterns=[total]),
            ForAll([i, j], unit == And(self.within(i), i == j), patterns=[unit]),
        )
        agree = ForAll([i], Implies(self.within(i), digit(x, i) == digit(y, i)))
        self._same_digits = definition(words, [x, y], Implies(agree, x == y))
        first = self.first_one(x)
        self._first_one = definition(
            words,
            [x, i],
            Implies(
                And(self.within(i), digit(x, i)),
                And(self.within(first), digit(x, first), first <= i),
            ),
        )
        self.counting = definition(
            "weight",
            [x, m],
            ones(x, 0) == 0,
            Implies(m >= 0, ones(x, m + 1) == ones(x, m) + If(digit(x, m + 1), 1, 0)),
        )
        differs = If(digit(x, m + 1) == digit(y, m + 1), 0, 1)
        self._differing = definition(
            "distance",
            [x, y, m],
            differences(x, y, 0) == 0,
            Implies(m >= 0, differences(x, y, m + 1) == differences(x, y, m) + differs),
        )

    def _prove_weights(self) -> None:
        x, y, _ = self.variables
        add, zero, weight, ones = self.add, self.zero, self.weight, self.ones
        digits, counting, length = self.digits, self.counting, self.length
        self.cancelling = follows(
            [x, y],
            And((add(x, y) == zero) == (x == y), add(x, add(x, y)) == y, add(x, zero) == x),
            self.compare(add(x, y), zero),
            self.compare(x, y),
            self.compare(add(x, add(x, y)), y),
            self.compare(add(x, zero), x),
        )
        self.commuting = follows([x, y], add(x, y) == add(y, x), self.compare(add(x, y), add(y, x)))

        blank = ForAll([i], Implies(And(i >= 1, i <= m), Not(self.digit(x, i))))
        none = induction([x, m], And(ones(x, m) >= 0, (ones(x, m) == 0) == blank), counting)
        self.weightless = follows(
            [x],
            And(weight(x) >= 0, (weight(x) == 0) == (x == zero)),
            none(x, length),
            self.compare(x, zero),
        )

        in_sum = counting(add(x, y), m)
        at_most = ones(add(x, y), m) <= ones(x, m) + ones(y, m)
        triangle = induction([x, y, m], at_most, counting, counting(y, m), in_sum, digits)
        self.triangle = follows(
            [x, y], weight(add(x, y)) <= weight(x) + weight(y), triangle(x, y, length), digits
        )
        same = self.differences(x, y, m) == ones(add(x, y), m)
        apart = induction([x, y, m], same, self._differing, in_sum, digits)
        self.distance_is_weight = follows(
            [x, y], self.distance(x, y) == weight(add(x, y)), apart(x, y, length), digits
        )

    def _prove_light_words(self) -> None:
        x = self.variables[0]
        add, zero, unit, weight, ones = self.add, self.zero, self.unit, self.weight, self.ones
        flipped, change = add(x, unit(j)), If(self.digit(x, j), -1, 1)
        so_far = induction(
            [x, j, m],
            Implies(self.within(j), ones(flipped, m) == ones(x, m) + If(j <= m, change, 0)),
            self.counting,
            self.counting(flipped, m),
            self.digits,
        )
        self.flipping = follows(
            [x, j],
            Implies(self.within(j), weight(flipped) == weight(x) + change),
            so_far(x, j, self.length),
        )
        self.unit_weight = follows(
            [j],
            Implies(self.within(j), weight(unit(j)) == 1),
            self.flipping(zero, j),
            self.weightless(zero),
            self.compare(add(zero, unit(j)), unit(j)),
        )
        first, rest = self.first_one(x), self.rest(x)
        peeled = And(
            self.within(first),
            Not(self.digit(rest, first)),
            weight(rest) == weight(x) - 1,
            x == add(rest, unit(first)),
        )
        self.peeling = follows(
            [x],
            Implies(x != zero, peeled),
            self._first_one.every(i),
            self.flipping(x, first),
            self.compare(x, zero),
            self.compare(x, add(rest, unit(first))),
        )
        self.single = follows(
            [x],
            Implies(weight(x) == 1, And(self.within(first), x == unit(first))),
            self.peeling,
            self.weightless,
            self.weightless(rest),
            self.cancelling(x, unit(first)),
        )


class LinearMap:
    """A matrix, known by its columns. A word is sent to the sum of the columns at its 1s."""

    def __init__(self, name: str, source: Space, target: Space) -> None:
        self.source, self.target = source, target
        self.column = z3.Function(f"{name}.column", INT, target.sort)
        self.partial = partial = z3.Function(f"{name}.partial", source.sort, INT, target.sort)
        x = source.variables[0]
        longer = target.add(partial(x, m), self.column(m + 1))
        self.summing = definition(
            "a matrix product",
            [x, m],
            partial(x, 0) == target.zero,
            Implies(m >= 0, partial(x, m + 1) == If(source.digit(x, m + 1), longer, partial(x, m))),
        )
        self._prove_linear()
        self._prove_light_words()

    def __call__(self, word: Term) -> Term:
        return self.partial(word, self.source.length)

    def good_columns(self) -> Term:
        """No column is zero, and no two are equal."""
        within, column = self.source.within, self.column
        return And(
            ForAll([j], Implies(within(j), column(j) != self.target.zero)),
            ForAll([i, j], Implies(And(within(i), within(j), i != j), column(i) != column(j))),
        )

    def _prove_linear(self) -> None:
        source, target, partial, summing = self.source, self.target, self.partial, self.summing
        x, y, _ = source.variables
        total = source.add(x, y)

        def sides(count: Term) -> tuple[Term, Term]:
            return partial(total, count), target.add(partial(x, count), partial(y, count))

        so_far = induction(
            [x, y, m],
            sides(m)[0] == sides(m)[1],
            *(summing(word, m) for word in (x, y, total)),
            *(target.compare(*sides(count)) for count in (0, m + 1)),
            source.digits,
        )
        self.additive = follows(
            [x, y],
            self(total) == target.add(self(x), self(y)),
            so_far(x, y, source.length),
            source.digits,
        )
        zero = source.zero
        self.keeps_zero = follows(
            (),
            self(zero) == target.zero,
            self.additive(zero, zero),
            source.cancelling(zero, zero),
            target.cancelling(self(zero), self(zero)),
        )

    def _prove_light_words(self) -> None:
        source, target, column = self.source, self.target, self.column
        x, unit = source.variables[0], source.unit(j)
        so_far = induction(
            [j, m],
            Implies(source.within(j), self.partial(unit, m) == If(j <= m, column(j), target.zero)),
            self.summing(unit, m),
            target.compare(target.add(target.zero, column(j)), column(j)),
            source.digits,
        )
        self.picks_column = follows(
            [j], Implies(source.within(j), self(unit) == column(j)), so_far(j, source.length)
        )
        rest = source.rest(x)
        first, second = source.first_one(x), source.first_one(rest)
        self.on_weight_one = follows(
            [x],
            Implies(source.weight(x) == 1, And(source.within(first), self(x) == column(first))),
            source.single,
            self.picks_column(first),
        )
        two_columns = And(
            source.within(first),
            source.within(second),
            first != second,
            (self(x) == target.zero) == (column(second) == column(first)),
        )
        self.on_weight_two = follows(
            [x],
            Implies(source.weight(x) == 2, two_columns),
            source.peeling,
            source.weightless,
            source.single(rest),
            source.digits,
            self.additive(rest, source.unit(first)),
            self.picks_column(first),
            self.picks_column(second),
            target.cancelling(column(second), column(first)),
        )


n, k, r = z3.Ints("n k r")
WORDS, MESSAGES, SYNDROMES = Space("word", n), Space("message", k), Space("syndrome", r)
H = LinearMap("H", WORDS, SYNDROMES)
G = LinearMap("G", MESSAGES, WORDS)
