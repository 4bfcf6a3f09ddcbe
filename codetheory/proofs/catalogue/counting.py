"""Powers of 2, binary numerals and the pigeonhole principle, each proved by induction."""

import z3
from z3 import And, ForAll, If, Implies, Not

from codetheory.proofs.catalogue.logic import Term, definition, follows, induction, variable
from codetheory.proofs.catalogue.words import BOOL, INT, MESSAGES, SYNDROMES, Space, i, j, m

a, b = variable("a", INT), variable("b", INT)
two_to = z3.Function("two_to", INT, INT)
bit = z3.Function("bit", INT, INT, BOOL)  # bit(a, 1) is the lowest

_NUMERALS = "binary numerals"
doubling = definition(
    "powers of 2", [m], two_to(0) == 1, Implies(m >= 0, two_to(m + 1) == 2 * two_to(m))
)
growth = induction([m], And(two_to(m) >= m + 1, two_to(m) >= 2 * m), doubling)
halving = definition(
    _NUMERALS,
    [a, i],
    bit(a, 1) == (a % 2 == 1),
    Implies(i >= 2, bit(a, i) == bit(a / 2, i - 1)),
)
_shifting = follows([a, i], Implies(i >= 1, bit(a / 2, i) == bit(a, i + 1)), halving(a, i + 1))
_no_bits = induction([m], Implies(m >= 1, Not(bit(0, m))), halving(0, m + 1))


def _same_bits(first: Term, second: Term, count: Term) -> Term:
    return ForAll([i], Implies(And(i >= 1, i <= count), bit(first, i) == bit(second, i)))


def below(number: Term, bound: Term) -> Term:
    return And(number >= 0, number < bound)


_bits_tell = induction(
    [a, b, m],
    Implies(And(below(a, two_to(m)), below(b, two_to(m)), _same_bits(a, b, m)), a == b),
    doubling,
    halving(a, 1),
    halving(b, 1),
    _shifting.every(i),
    _shifting(b, i).every(i),
    smaller=[a / 2, b / 2],
)


class Numerals:
    """The words of length l are the binary numerals from 0 to 2^l − 1, each once."""

    def __init__(self, space: Space) -> None:
        x, length, digit = space.variables[0], space.length, space.digit
        self.word = word = space.function("numeral", INT, space.sort)
        self._length = length
        self._value = value = space.function("value", space.sort, INT, INT)  # of the last m digits
        self.digits = definition(
            _NUMERALS, [a, i], Implies(space.within(i), digit(word(a), i) == bit(a, i))
        )
        reading = definition(
            _NUMERALS,
            [x, m],
            value(x, 0) == 0,
            Implies(m >= 0, value(x, m + 1) == 2 * value(x, m) + If(digit(x, length - m), 1, 0)),
        )
        self.zero = follows(
            (),
            word(0) == space.zero,
            self.digits(0, i).every(i),
            _no_bits.every(m),
            space.compare(word(0), space.zero),
        )
        size = two_to(length)
        self.distinct = follows(
            [a, b],
            Implies(And(below(a, size), below(b, size), a != b), word(a) != word(b)),
            _bits_tell(a, b, length),
            self.digits.every(i),
            self.digits(b, i).every(i),
            space.digits,
        )
        in_range = induction([x, m], below(value(x, m), two_to(m)), reading, doubling)
        read_back = induction(
            [x, i, m],
            Implies(And(i >= 1, i <= m), bit(value(x, m), i) == digit(x, length - m + i)),
            reading,
            halving(value(x, m + 1), i),
            smaller=[x, i - 1],
        )
        number = self.number(x)
        self.onto = follows(
            [x],
            And(below(number, size), word(number) == x),
            in_range(x, length),
            read_back(x, i, length).every(i),
            self.digits(number, i).every(i),
            space.compare(word(number), x),
        )
        both = self.distinct, self.onto
        self.count = follows([a, b, x], And(*(claim.formula for claim in both)), *both)

    def number(self, word: Term) -> Term:
        return self._value(word, self._length)


MESSAGE_NUMERALS, SYNDROME_NUMERALS = Numerals(MESSAGES), Numerals(SYNDROMES)

_hole = variable("hole", z3.ArraySort(INT, INT))
_housed = And(
    ForAll([i], Implies(below(i, a), below(_hole[i], m))),
    ForAll([i, j], Implies(And(below(i, a), below(j, a), i != j), _hole[i] != _hole[j])),
)
# If a pigeons have different holes among m, then a ≤ m. Whichever pigeon has the last hole moves
# to that of the last pigeon, which leaves one fewer of each.
pigeonhole = induction(
    [_hole, a, m],
    Implies(_housed, a <= m),
    smaller=[z3.Lambda([i], If(_hole[i] == m, _hole[a - 1], _hole[i])), a - 1],
)
