"""Constructions, properties, equivalence and erasures, against their definitions."""

import itertools

import numpy as np
import pytest
import sympy
from hypothesis import assume, given
from hypothesis import strategies as st
from oracle import add, codes, quietly, row_space, space, subtract, text, tuples, weight, words

import codetheory as ct


def codewords(code):
    """From G, once it is known that H describes the same code."""
    assert not code.syndrome(code.G).any()
    assert ct.rank(code.H) == code.n - code.k
    return row_space(np.asarray(code.G), code.field.order)


def total(word, q):
    result = (0,)
    for symbol in word:
        result = add(result, [symbol], q)
    return result


@st.composite
def pairs(draw):
    first = draw(codes(orders=(2, 3, 4)))
    q = first.field.order
    rows = np.array(draw(st.lists(words(first.n, q), min_size=1, max_size=min(2, first.n))))
    return first, quietly(ct.LinearCode, G=rows, field=q)


@given(codes())
def test_extend(code):
    q, extended = code.field.order, code.extend()
    assert codewords(extended) == {c + subtract([0], total(c, q), q) for c in codewords(code)}
    assert np.array_equal(extended.G[:, :-1], code.G) and extended.convention == code.convention


@given(codes(), st.data())
def test_puncture_and_shorten(code, data):
    removed = data.draw(st.sets(st.integers(1, code.n), max_size=code.n - 1))

    def rest(word):
        return tuple(symbol for at, symbol in enumerate(word, 1) if at not in removed)

    old = codewords(code)
    assert codewords(code.puncture(removed)) == set(map(rest, old))
    assert codewords(code.shorten(removed)) == {
        rest(c) for c in old if weight(rest(c)) == weight(c)
    }


def test_a_known_distance_is_carried_over_truly():
    code = ct.families.reed_solomon(7, 3)
    for new in (
        code.puncture([1, 7]),
        code.shorten(2),
        code.extend(),
        code.dual(),
        code.puncture(range(1, 7)),
    ):
        assert new.minimum_distance() == min(weight(c) for c in codewords(new) if any(c))


@given(pairs())
def test_two_codes_together(pair):
    first, second = pair
    assume(first.k <= 3)
    q, U, V = first.field.order, codewords(first), codewords(second)
    assert codewords(first.direct_sum(second)) == {u + v for u in U for v in V}
    assert codewords(first.u_u_plus_v(second)) == {u + add(u, v, q) for u in U for v in V}
    assert (first.is_subcode_of(second), second.is_subcode_of(first)) == (U <= V, V <= U)
    product = first.product(second)
    assert product.k == first.k * second.k
    for array in np.asarray(product.G).reshape(-1, first.n, second.n):
        assert set(tuples(array)) <= V and set(tuples(array.T)) <= U


@given(codes())
def test_properties(code):
    q, n, C = code.field.order, code.n, codewords(code)
    distances = (np.array(space(n, q))[:, None] != np.array(list(C))).sum(axis=2)
    assert code.is_perfect() == any(((distances <= t).sum(axis=1) == 1).all() for t in range(n + 1))
    assert code.is_cyclic() == all(c[1:] + c[:1] in C for c in C)
    assert code.is_mds() == (min((weight(c) for c in C if any(c)), default=0) == n - code.k + 1)
    assert code.is_self_dual() == (row_space(np.asarray(code.H), q) == C)


def test_the_right_count_does_not_make_a_code_perfect():
    assert not ct.LinearCode(H="1101100 1101010 0111001").is_perfect()


@given(codes(), st.data())
def test_a_permuted_code_is_found_equivalent(code, data):
    order = data.draw(st.permutations(range(1, code.n + 1)))
    moved = code.permute(order)
    assert codewords(moved) == {tuple(c[at - 1] for at in order) for c in codewords(code)}
    assert code.permute(code.equivalence_to(moved).permutation) == moved


@pytest.mark.parametrize("q, n, k", [(2, 6, 3), (3, 4, 2), (4, 4, 2)])
def test_equivalence_against_every_permutation(q, n, k):
    random = np.random.default_rng(q)
    blocks = random.integers(0, q, (14, k, n - k))
    sample = [
        ct.LinearCode(G=np.hstack([np.eye(k, dtype=int), block]), field=q) for block in blocks
    ]
    orders = list(itertools.permutations(range(n)))
    least = [
        min(sorted(tuples(np.asarray(c.codewords())[:, order])) for order in orders) for c in sample
    ]
    for (first, a), (second, b) in itertools.combinations(zip(sample, least, strict=True), 2):
        assert bool(first.equivalence_to(second)) == (a == b)


def test_reed_muller_is_an_extended_cyclic_code_but_not_the_quadratic_residue_one():
    cyclic = ct.families.cyclic_codes(31)
    x, reed_muller = sympy.Symbol("X"), ct.families.reed_muller(2, 5)
    by_coset = dict(zip((c[0] for c in cyclic.cyclotomic_cosets()), cyclic.factors, strict=True))
    for cosets, expected in [((1, 3, 5), True), ((1, 5, 7), False)]:
        g = sympy.Poly(sympy.prod(by_coset[each] for each in cosets), x, modulus=2)
        code = ct.PolynomialCode(g, 31).extend()
        assert code.weight_distribution() == reed_muller.weight_distribution()
        assert bool(code.equivalence_to(reed_muller)) == expected


def test_the_two_doubly_even_codes_of_length_16_share_their_weights_only():
    e8 = ct.families.extended_hamming(3)
    rows = [np.roll([1] * 4 + [0] * 12, 2 * shift) for shift in range(7)]
    d16, twice = ct.LinearCode(G=np.array([*rows, [1, 0] * 8])), e8.direct_sum(e8)
    assert d16.weight_distribution() == twice.weight_distribution()
    assert not d16.equivalence_to(twice) and twice.equivalence_to(d16).permutation is None


@pytest.mark.parametrize(
    "code",
    [ct.families.golay().extend(), ct.families.hamming(6), ct.families.golay(3)],
    ids=range(3),
)
def test_equivalence_of_very_symmetric_codes(code):
    moved = code.permute(np.random.default_rng(1).permutation(code.n) + 1)
    assert code.permute(code.equivalence_to(moved).permutation) == moved


@given(codes(), st.data())
def test_erasures(code, data):
    q, C = code.field.order, sorted(codewords(code))
    word = data.draw(st.sampled_from(C) | words(code.n, q))
    lost = data.draw(st.sets(st.integers(0, code.n - 1)))
    fitting = [c for c in C if all(c[at] == word[at] for at in range(code.n) if at not in lost)]
    blanked = [None if at in lost else symbol for at, symbol in enumerate(word)]
    for result in (
        code.decode_erasures(blanked),
        code.decode_erasures("".join("?" if symbol is None else str(symbol) for symbol in blanked)),
        code.decode_erasures(word, erased=[at + 1 for at in lost]),
    ):
        assert result.candidates == len(fitting)
        if len(fitting) == 1:
            assert result.status == ("corrected" if lost else "clean")
            assert text(result.codeword) == text(code.encode(result.message)) == text(fitting[0])
        else:
            assert (result.status, result.codeword, result.message) == ("uncorrectable", None, None)


def test_reed_solomon_fills_as_many_erasures_as_it_has_checks():
    code = ct.families.reed_solomon(255, 223)
    word = code.encode(np.arange(223))
    assert code.decode_erasures(word, erased=range(1, 33)).message.tolist() == list(range(223))
    assert code.decode_erasures(word, erased=range(1, 34)).candidates == 256


@pytest.mark.parametrize(
    "attempt, cause",
    [
        (lambda code: code.puncture(0), "from 1 to 3"),
        (lambda code: code.puncture([1, 1]), "twice"),
        (lambda code: code.shorten("1"), "list of positions"),
        (lambda code: code.shorten([1, 2, 3]), "at least one position"),
        (lambda code: code.permute([2, 1]), "all 3"),
        (lambda code: code.direct_sum("111"), "Expected a code"),
        (lambda code: code.product(ct.LinearCode(G="111", field=3)), r"GF\(3\)"),
        (lambda code: code.u_u_plus_v(code.extend()), "3 and 4"),
        (lambda code: code.decode_erasures("1?"), "length 3"),
    ],
)
def test_bad_input(attempt, cause):
    with pytest.raises(ct.InputError, match=cause):
        attempt(ct.LinearCode(G="111"))
