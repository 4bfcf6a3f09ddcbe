"""Linear codes in general: their weights, distances and cosets, and the columns of their H."""

from collections.abc import Callable

import z3
from z3 import And, Exists, ForAll, Implies, Not, Or

from codetheory.proofs.catalogue.logic import (
    Claim,
    Term,
    definition,
    follows,
    hypothesis,
    induction,
    variable,
)
from codetheory.proofs.catalogue.words import BOOL, INT, SYNDROMES, WORDS, H, i, j, m

x, y, z = WORDS.variables
add, zero, unit = WORDS.add, WORDS.zero, WORDS.unit
weight, distance = WORDS.weight, WORDS.distance
d = z3.Int("d")


def least(number: Term, has: Callable[[Term], Term]) -> Term:
    return And(has(number), ForAll([m], Implies(has(m), number <= m)))


def linearity(contains: Callable[[Term], Term]) -> Term:
    return And(contains(zero), Implies(And(contains(x), contains(y)), contains(add(x, y))))


class Subspace:
    """A set of words, with the claim about x and y that it is linear."""

    def __init__(self, name: str, contains: Callable[[Term], Term], linear: Claim) -> None:
        self.contains, self.linear = contains, linear
        self.has_weight = z3.Function(f"{name}.has_weight", INT, BOOL)
        self.has_distance = z3.Function(f"{name}.has_distance", INT, BOOL)
        nonzero = And(contains(x), x != zero)
        self.pair = And(contains(x), contains(y), x != y)
        self.weights = definition(
            "weight", [m], self.has_weight(m) == Exists([x], And(nonzero, weight(x) == m))
        )
        self.distances = definition(
            "distance",
            [m],
            self.has_distance(m) == Exists([x, y], And(self.pair, distance(x, y) == m)),
        )
        total = add(x, y)
        self.sum_of_pair = follows(
            [x, y],
            Implies(
                self.pair, And(contains(total), total != zero, weight(total) == distance(x, y))
            ),
            linear,
            WORDS.cancelling,
            WORDS.distance_is_weight,
        )
        self.own_weight = follows(
            [x], Implies(nonzero, self.has_weight(weight(x))), self.weights(weight(x))
        )
        each_distance = follows(
            [x, y],
            Implies(self.pair, self.has_weight(distance(x, y))),
            self.sum_of_pair,
            self.own_weight(total),
        )
        self.distances_are_weights = follows(
            [m],
            Implies(self.has_distance(m), self.has_weight(m)),
            self.distances,
            each_distance.every(x, y),
        )
        each_weight = follows(
            [x],
            Implies(nonzero, self.has_distance(weight(x))),
            linear,
            self.distances(weight(x)),
            WORDS.distance_is_weight(x, zero),
            WORDS.cancelling,
        )
        self.weights_are_distances = follows(
            [m],
            Implies(self.has_weight(m), self.has_distance(m)),
            self.weights,
            each_weight.every(x),
        )
        self.same_numbers = follows(
            [m],
            self.has_distance(m) == self.has_weight(m),
            self.distances_are_weights,
            self.weights_are_distances,
        )

    def in_coset(self, word: Term, of: Term) -> Term:
        """Whether `word` lies in the coset `of` + C."""
        codeword = variable("codeword", WORDS.sort)
        return Exists([codeword], And(self.contains(codeword), word == add(of, codeword)))

    def share_coset(self, first: Term, second: Term) -> Term:
        of = variable("representative", WORDS.sort)
        return Exists([of], And(self.in_coset(first, of), self.in_coset(second, of)))

    def coset_test(self) -> Claim:
        """Two words share a coset just when their sum is a codeword."""
        contains, total, shifted = self.contains, add(x, y), add(add(z, x), add(z, y))
        shift = follows(
            [x, y, z],
            Implies(And(contains(x), contains(y)), contains(shifted)),
            self.linear,
            WORDS.compare(shifted, total),
        )
        forward = follows(
            [x, y], Implies(self.share_coset(x, y), contains(total)), shift.every(x, y, z)
        )
        backward = follows(
            [x, y],
            Implies(contains(total), self.share_coset(x, y)),
            self.linear,
            WORDS.cancelling,
        )
        return follows([x, y], self.share_coset(x, y) == contains(total), forward, backward)


def passes(word: Term) -> Term:
    return H(word) == SYNDROMES.zero


_in_code = z3.Function("C", WORDS.sort, BOOL)
ANY_CODE = Subspace("C", _in_code, hypothesis("the code is linear", [x, y], linearity(_in_code)))
NULL_SPACE = Subspace(
    "N",
    passes,
    follows(
        [x, y],
        linearity(passes),
        H.additive,
        H.keeps_zero,
        SYNDROMES.cancelling(H(x), H(y)),
    ),
)
heavy_codewords = follows(
    [x],
    Implies(And(H.good_columns(), passes(x), x != zero), weight(x) >= 3),
    H.on_weight_one,
    H.on_weight_two,
    WORDS.weightless,
)

# A choice of columns is a list of different positions, which owes nothing to words or weights.
_list = z3.Datatype("positions")
_list.declare("empty")
_list.declare("join", ("head", INT), ("tail", _list))
POSITIONS = _list.create()
_choice = variable("choice", POSITIONS)
_head, _tail = POSITIONS.head(_choice), POSITIONS.tail(_choice)
_lists = z3.Function("lists", POSITIONS, INT, BOOL)
_chooses = z3.Function("chooses", POSITIONS, INT, BOOL)  # m different positions
_total = z3.Function("total", POSITIONS, SYNDROMES.sort)
_marks = z3.Function("marks", POSITIONS, WORDS.sort)
columns_cancel = z3.Function("columns_cancel", INT, BOOL)

_CHOICES, _empty = "a sum of chosen columns", _choice == POSITIONS.empty
_listing = definition(
    _CHOICES, [_choice, i], _lists(_choice, i) == And(Not(_empty), Or(i == _head, _lists(_tail, i)))
)
_one_more = And(Not(_empty), _chooses(_tail, m), WORDS.within(_head), Not(_lists(_tail, _head)))
_choosing = definition(
    _CHOICES,
    [_choice, m],
    _chooses(_choice, 0) == _empty,
    Implies(m >= 0, _chooses(_choice, m + 1) == _one_more),
    _total(_choice) == z3.If(_empty, SYNDROMES.zero, SYNDROMES.add(_total(_tail), H.column(_head))),
    _marks(_choice) == z3.If(_empty, zero, add(_marks(_tail), unit(_head))),
)
_cancelling = definition(
    _CHOICES,
    [m],
    columns_cancel(m)
    == Exists([_choice], And(_chooses(_choice, m), _total(_choice) == SYNDROMES.zero)),
)
_marked = induction(
    [_choice, i, m],
    Implies(_chooses(_choice, m), WORDS.digit(_marks(_choice), i) == _lists(_choice, i)),
    _choosing,
    _listing,
    WORDS.digits,
    smaller=[_tail, i],
)
choice_gives_word = induction(
    [_choice, m],
    Implies(
        _chooses(_choice, m),
        And(weight(_marks(_choice)) == m, H(_marks(_choice)) == _total(_choice)),
    ),
    _choosing,
    _marked(_tail, _head, m),
    WORDS.weightless(zero),
    WORDS.flipping(_marks(_tail), _head),
    H.keeps_zero,
    H.additive(_marks(_tail), unit(_head)),
    H.picks_column(_head),
    smaller=[_tail],
)
_longer = POSITIONS.join(WORDS.first_one(x), _choice)
_extending = follows(
    [x, _choice, m],
    Implies(
        And(m >= 0, x != zero, _chooses(_choice, m), _marks(_choice) == WORDS.rest(x)),
        And(_chooses(_longer, m + 1), _marks(_longer) == x),
    ),
    _choosing(_longer, m),
    _marked(_choice, WORDS.first_one(x), m),
    WORDS.peeling,
)
word_gives_choice = induction(
    [x, m],
    Implies(weight(x) == m, Exists([_choice], And(_chooses(_choice, m), _marks(_choice) == x))),
    _choosing(POSITIONS.empty, m),
    _extending.every(_choice),
    WORDS.peeling,
    WORDS.weightless,
    smaller=[WORDS.rest(x)],
)
columns_and_weights = follows(
    [m],
    And(m >= 1, columns_cancel(m)) == NULL_SPACE.has_weight(m),
    _cancelling,
    NULL_SPACE.weights,
    choice_gives_word.every(_choice),
    word_gives_choice.every(x),
    WORDS.weightless.every(x),
)

_two_units = add(unit(i), unit(j))
light_codewords = follows(
    [i, j],
    And(
        Implies(And(WORDS.within(j), H.column(j) == SYNDROMES.zero), NULL_SPACE.has_weight(1)),
        Implies(
            And(WORDS.within(i), WORDS.within(j), i != j, H.column(i) == H.column(j)),
            NULL_SPACE.has_weight(2),
        ),
    ),
    *(NULL_SPACE.own_weight(word) for word in (unit(j), _two_units)),
    *(lemma(at) for lemma in (WORDS.unit_weight, H.picks_column) for at in (i, j)),
    WORDS.weightless(zero),
    WORDS.flipping(unit(i), j),
    WORDS.digits,
    H.additive(unit(i), unit(j)),
    SYNDROMES.cancelling(H.column(i), H.column(j)),
)
