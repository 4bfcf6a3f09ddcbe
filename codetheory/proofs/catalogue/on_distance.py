"""The proofs about weight and distance."""

import z3
from z3 import And, ForAll, If, Implies, Not

from codetheory.proofs.catalogue.counting import (
    SYNDROME_NUMERALS,
    below,
    doubling,
    growth,
    halving,
    pigeonhole,
    two_to,
)
from codetheory.proofs.catalogue.lines import Line, Proof
from codetheory.proofs.catalogue.logic import Term, follows, hypothesis, induction
from codetheory.proofs.catalogue.subspaces import (
    ANY_CODE,
    NULL_SPACE,
    Subspace,
    add,
    choice_gives_word,
    columns_and_weights,
    columns_cancel,
    d,
    distance,
    heavy_codewords,
    least,
    light_codewords,
    linearity,
    passes,
    unit,
    weight,
    word_gives_choice,
    x,
    y,
    z,
    zero,
)
from codetheory.proofs.catalogue.words import (
    MESSAGES,
    SYNDROMES,
    WORDS,
    H,
    LinearMap,
    Space,
    i,
    j,
    k,
    m,
    n,
    r,
)

_numeral = SYNDROME_NUMERALS.word
_BINARY_COLUMNS = ForAll([j], Implies(WORDS.within(j), H.column(j) == _numeral(j)))


def distance_is_least_weight() -> Proof:
    code = ANY_CODE
    return Proof(
        Line(
            "Two words differ just where their sum has a 1, so $dist(x, y) = wt(x + y)$.",
            WORDS.distance_is_weight,
        ),
        Line(
            "The sum of two different codewords is a nonzero codeword. So every distance in the "
            "code is the weight of a nonzero codeword.",
            code.distances_are_weights,
        ),
        Line(
            "0 is a codeword, and $wt(c) = dist(c, 0)$. So every such weight is a distance.",
            code.weights_are_distances,
        ),
        Line(
            "The distances and the nonzero weights are the same numbers, with the same least one.",
            follows(
                (),
                least(d, code.has_distance) == least(d, code.has_weight),
                code.same_numbers.every(m),
            ),
        ),
    )


def detecting_and_correcting() -> Proof:
    code, received = ANY_CODE, add(x, z)
    heavy = hypothesis(
        "every nonzero codeword has weight at least $d$",
        [x],
        Implies(And(code.contains(x), x != zero), weight(x) >= d),
    )
    apart = follows(
        [x, y], Implies(code.pair, distance(x, y) >= d), code.sum_of_pair, heavy(add(x, y))
    )
    moved = follows(
        [x, z],
        distance(x, received) == weight(z),
        WORDS.distance_is_weight(x, received),
        WORDS.cancelling(x, z),
    )
    detects = follows(
        [x, z],
        Implies(
            And(code.contains(x), weight(z) >= 1, weight(z) <= d - 1), Not(code.contains(received))
        ),
        apart(x, received),
        moved,
        WORDS.cancelling(x, z),
        WORDS.cancelling(x, received),
        WORDS.weightless(z),
    )
    legs = add(x, received), add(y, received)
    triangle = follows(
        [x, y, z],
        distance(x, y) <= distance(x, received) + distance(y, received),
        WORDS.triangle(*legs),
        WORDS.compare(add(*legs), add(x, y)),
        *(WORDS.distance_is_weight(*pair) for pair in ((x, y), (x, received), (y, received))),
    )
    correctable = 2 * weight(z) <= If(d % 2 == 1, d - 1, d - 2)
    corrects = follows(
        [x, y, z],
        Implies(And(code.pair, correctable), distance(x, received) < distance(y, received)),
        apart,
        moved,
        triangle,
    )
    return Proof(
        Line("Different codewords are at least $d$ apart, as in T1.2.", apart),
        Line(
            "From 1 to $d − 1$ errors move a codeword by less than $d$, so the result is no "
            "codeword, and the errors are detected.",
            detects,
        ),
        Line(
            "Let $t$ errors turn $c$ into $r$. For another codeword $c′$, the triangle inequality "
            "gives $dist(c, c′) ≤ t + dist(c′, r)$.",
            triangle,
        ),
        Line(
            "If $t$ is at most $(d − 1)/2$ for odd $d$, or $(d − 2)/2$ for even $d$, then "
            "$dist(c′, r) ≥ d − t > t$. So $c$ is the one nearest codeword.",
            corrects,
        ),
    )


def rows_of_A() -> Proof:
    A = LinearMap("A", MESSAGES, SYNDROMES)  # its `column(j)` is row j of A, as w is a row
    u, v, _ = MESSAGES.variables
    within, row = MESSAGES.within, A.column
    heavy = hypothesis(
        "each has weight at least 2", [j], Implies(within(j), SYNDROMES.weight(row(j)) >= 2)
    )
    distinct = hypothesis(
        "the rows are distinct",
        [i, j],
        Implies(And(within(i), within(j), i != j), row(i) != row(j)),
    )
    ones, checks = MESSAGES.weight(u), SYNDROMES.weight(A(u))
    first, second = MESSAGES.first_one(u), MESSAGES.first_one(MESSAGES.rest(u))
    one = follows([u], Implies(ones == 1, checks >= 2), A.on_weight_one, heavy(first))
    two = follows(
        [u],
        Implies(ones == 2, checks >= 1),
        A.on_weight_two,
        distinct(first, second),
        SYNDROMES.weightless(A(u)),
    )
    total = MESSAGES.add(u, v)
    apart = follows(
        [u, v],
        Implies(u != v, MESSAGES.distance(u, v) + SYNDROMES.distance(A(u), A(v)) >= 3),
        one(total),
        two(total),
        A.additive,
        MESSAGES.cancelling,
        MESSAGES.weightless(total),
        MESSAGES.distance_is_weight,
        SYNDROMES.weightless(A(total)),
        SYNDROMES.distance_is_weight(A(u), A(v)),
    )
    return Proof(
        Line("If $w$ has weight 1, then $wA$ is a row of $A$, of weight at least 2.", one),
        Line("If $w$ has weight 2, then $wA$ is a sum of two different rows, so is not 0.", two),
        Line(
            "The codewords of different messages $u$ and $v$ are $wt(w) + wt(wA)$ apart, where "
            "$w = u + v$. That is at least 3, whether $w$ has weight 1, 2 or more.",
            apart,
        ),
        reading="The codeword of $w$ is $[w | wA]$ (T2.1), and the distance between two codewords "
        "is the sum of the distances between their parts.",
    )


def number_of_check_bits() -> Proof:
    lengths = hypothesis("the length is $m + r$", (), n == k + r)
    errors = And(below(i, n + 1), below(j, n + 1), i != j)
    corrects = ForAll([i, j], Implies(errors, H(unit(i)) != H(unit(j))))
    enough = two_to(r) >= k + r + 1
    numbered = SYNDROME_NUMERALS.onto(H(unit(i)))
    necessary = follows(
        (),
        Implies(corrects, enough),
        pigeonhole(z3.Lambda([i], SYNDROME_NUMERALS.number(H(unit(i)))), n + 1, two_to(r)),
        numbered.every(i),
        numbered,
        lengths,
    )
    own_numeral = follows(
        [j],
        Implies(And(_BINARY_COLUMNS, below(j, n + 1)), H(unit(j)) == _numeral(j)),
        H.picks_column,
        H.keeps_zero,
        SYNDROME_NUMERALS.zero,
        WORDS.compare(unit(0), zero),
    )
    sufficient = follows(
        (),
        Implies(And(enough, _BINARY_COLUMNS), corrects),
        own_numeral.every(j),
        SYNDROME_NUMERALS.distinct(i, j).every(i, j),
        lengths,
    )
    logarithm = follows(
        [m],
        And(
            Implies(enough, two_to(r) > k),
            Implies(And(m >= 2, two_to(m) >= k), two_to(m + 1) >= k + (m + 1) + 1),
        ),
        growth,
        doubling,
        SYNDROMES.digits,
    )
    return Proof(
        Line(
            "No error and the $m + r$ single errors need different syndromes, and there are only "
            "$2^r$ syndromes. By the pigeonhole principle, $2^r ≥ m + r + 1$.",
            necessary,
        ),
        Line(
            "If that holds, let column $j$ of $H$ be $j$ in binary. An error at position $j$ has "
            "syndrome $j$, and no error has syndrome 0, so $r$ checks are enough.",
            sufficient,
        ),
        Line(
            "Such an $r$ has $2^r > m$, so it is over $log_2 m$. It is only a little over: if "
            "$2^t ≥ m$ and $t ≥ 2$, then $r = t + 1$ will do.",
            logarithm,
        ),
        reading="The code is linear. Its $r$ checks on $m + r$ digits leave room for $m$ message "
        "bits, and it corrects one error when no error and each single error differ in syndrome.",
    )


def column_criterion() -> Proof:
    good = hypothesis("no column is zero and no two are equal", (), H.good_columns())
    code = NULL_SPACE
    one = follows([x], Implies(passes(x), weight(x) != 1), H.on_weight_one, good)
    two = follows([x], Implies(passes(x), weight(x) != 2), H.on_weight_two, good)
    total = add(x, y)
    return Proof(
        Line(
            "For different codewords $x$ and $y$, the sum $e = x + y$ is not zero, has $He^T = 0$, "
            "and its weight is their distance.",
            code.sum_of_pair,
        ),
        Line("At distance 1, $He^T$ would be one column of $H$, and no column is zero.", one),
        Line(
            "At distance 2, $He^T$ would be the sum of two columns, which is zero only if they "
            "are equal.",
            two,
        ),
        Line(
            "So the distance exceeds 2.",
            follows(
                [x, y],
                Implies(code.pair, distance(x, y) > 2),
                code.sum_of_pair,
                one(total),
                two(total),
                WORDS.weightless(total),
            ),
        ),
    )


def columns_and_codewords() -> Proof:
    positive = hypothesis("$d ≥ 1$", (), d >= 1)
    return Proof(
        Line(
            "Choose $d$ columns, and let $x$ have its 1s at their positions. Then $x$ has weight "
            "$d$, and $xH^T$ is the sum of those columns.",
            choice_gives_word,
        ),
        Line("Every word of weight $d$ comes from a choice of $d$ columns.", word_gives_choice),
        Line(
            "So some choice sums to zero just when some word of weight $d$ has $xH^T = 0$.",
            follows(
                (), columns_cancel(d) == NULL_SPACE.has_weight(d), columns_and_weights(d), positive
            ),
        ),
    )


def distance_three() -> Proof:
    code, good = NULL_SPACE, H.good_columns()
    at_least_three = ForAll([m], Implies(code.has_distance(m), m >= 3))
    heavy = follows(
        [m],
        Implies(And(good, code.has_distance(m)), m >= 3),
        code.same_numbers,
        code.weights,
        heavy_codewords.every(x),
    )
    criterion = follows(
        (),
        at_least_three == good,
        heavy.every(m),
        light_codewords.every(i, j),
        light_codewords(j, j).every(j),
        code.same_numbers(1),
        code.same_numbers(2),
    )
    return Proof(
        Line("If no column is zero and no two are equal, then $d ≥ 3$, as in T3.1.", heavy),
        Line(
            "A zero column gives a codeword of weight 1, and two equal columns give one of weight "
            "2. So those two conditions hold just when $d ≥ 3$.",
            criterion,
        ),
        Line(
            "Then $d = 3$ just when some codeword has weight 3, which by T4.1 is when some three "
            "columns sum to zero.",
            follows(
                (),
                least(3, code.has_distance) == And(good, columns_cancel(3)),
                criterion,
                code.same_numbers(3),
                columns_and_weights(3),
            ),
        ),
    )


def fewest_columns() -> Proof:
    code = NULL_SPACE

    def cancel(count: Term) -> Term:
        return And(count >= 1, columns_cancel(count))

    return Proof(
        Line(
            "The distances between codewords are the weights of nonzero codewords, as in T1.2.",
            code.same_numbers,
        ),
        Line(
            "By T4.1, those weights are the numbers of columns that can sum to zero.",
            columns_and_weights,
        ),
        Line(
            "So the least distance is the least such number of columns.",
            follows(
                (),
                least(d, code.has_distance) == least(d, cancel),
                code.same_numbers.every(m),
                columns_and_weights.every(m),
            ),
        ),
    )


def row_of_ones() -> Proof:
    parities = Space("parity", z3.IntVal(1))
    last_row = LinearMap("ones", WORDS, parities)
    all_ones = hypothesis("the new row is all ones", [j], parities.digit(last_row.column(j), 1))
    numerals = hypothesis("column $j$ is $j$ in binary", (), _BINARY_COLUMNS)
    length = hypothesis("the length is $2^r − 1$", (), n == two_to(r) - 1)
    enough_rows = hypothesis("$r ≥ 3$", (), r >= 3)

    def contains(word: Term) -> Term:
        return And(passes(word), last_row(word) == parities.zero)

    linear = follows(
        [x, y],
        linearity(contains),
        NULL_SPACE.linear,
        last_row.additive,
        last_row.keeps_zero,
        parities.cancelling(last_row(x), last_row(y)),
    )
    code = Subspace("even", contains, linear)
    good = follows(
        (),
        H.good_columns(),
        numerals,
        length,
        SYNDROME_NUMERALS.zero,
        SYNDROME_NUMERALS.distinct(i, j).every(i, j),
    )
    three = follows([x], Implies(And(passes(x), x != zero), weight(x) >= 3), heavy_codewords, good)
    parity = induction(
        [x, m],
        parities.digit(last_row.partial(x, m), 1) == (WORDS.ones(x, m) % 2 == 1),
        last_row.summing,
        all_ones(m + 1),
        WORDS.counting,
        parities.digits,
    )
    even = follows(
        [x],
        (last_row(x) == parities.zero) == (weight(x) % 2 == 0),
        parity(x, n),
        parities.compare(last_row(x), parities.zero),
        WORDS.digits,
    )
    four = follows([x], Implies(And(contains(x), x != zero), weight(x) >= 4), three, even)

    places = 2, 3, 4, 5
    word, total, facts = zero, SYNDROMES.zero, [H.keeps_zero, WORDS.weightless(zero), WORDS.digits]
    for place in places:
        facts += [WORDS.flipping(word, place), H.additive(word, unit(place)), H.picks_column(place)]
        word, total = add(word, unit(place)), SYNDROMES.add(total, _numeral(place))
    cancel = follows(
        (),
        total == SYNDROMES.zero,
        *(fact(at, i).every(i) for fact in (halving, SYNDROME_NUMERALS.digits) for at in places),
        SYNDROMES.compare(total, SYNDROMES.zero),
    )
    attained = follows(
        (),
        code.has_weight(4),
        *facts,
        *(cancel, numerals, length, enough_rows, growth(r), even(word), code.own_weight(word)),
    )
    return Proof(
        Line(
            "The columns of $H$ are different and not zero, so by T3.1 a nonzero codeword has "
            "weight at least 3.",
            three,
        ),
        Line("The row of ones makes every weight even, so at least 4.", four),
        Line(
            "As $r ≥ 3$, there are columns 2, 3, 4 and 5. In binary 2 and 3 differ only in the "
            "lowest bit, as do 4 and 5, so the four sum to zero: a codeword of weight 4.",
            attained,
        ),
        Line(
            "So the least nonzero weight is 4, and by T1.2 so is the minimum distance.",
            follows(
                (),
                least(4, code.has_distance),
                attained,
                four.every(x),
                code.weights.every(m),
                code.same_numbers.every(m),
            ),
        ),
    )
