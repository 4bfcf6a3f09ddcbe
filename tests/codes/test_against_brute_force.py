import pickle
from collections import Counter

import galois
import numpy as np
import oracle
from hypothesis import given
from hypothesis import strategies as st
from oracle import codes, combine, conventions, matrices, quietly, row_space, space, tuples, weight

import codetheory as ct
from codetheory.codes.nearest import lightest_errors


@given(matrices(), conventions)
def test_a_generator_spans_the_code_and_h_checks_it(case, convention):
    q, matrix = case
    code = quietly(ct.LinearCode, G=matrix, field=q, convention=convention)
    expected = row_space(matrix, q)
    assert sorted(tuples(code.codewords())) == sorted(expected)
    assert code.size == len(expected)
    assert {w for w in space(code.n, q) if not any(combine(w, code.H.T, q))} == expected


@given(matrices(), conventions)
def test_a_check_matrix_is_kept_and_g_spans_its_null_space(case, convention):
    q, matrix = case
    code = quietly(ct.LinearCode, H=matrix, field=q, convention=convention)
    expected = {w for w in space(code.n, q) if not any(combine(w, matrix.T, q))}
    assert tuples(code.H) == tuples(matrix)
    assert row_space(code.G, q) == expected
    assert row_space(ct.null_space(matrix, field=q), q) == expected
    assert q ** ct.rank(matrix, field=q) * len(expected) == q**code.n


@given(matrices(orders=[2, 3, 4]))
def test_row_reduction_agrees_with_galois(case):
    q, matrix = case
    field = galois.GF2 if q == 2 else galois.GF(q)
    assert tuples(ct.row_reduce(matrix, field=q)) == tuples(field(matrix).row_reduce())


@given(codes())
def test_encoding_is_the_product_and_unencoding_undoes_it(code):
    q = code.field.order
    messages = np.array(space(code.k, q), int).reshape(code.size, code.k)
    codewords = code.encode(messages)
    assert tuples(codewords) == [combine(message, code.G, q) for message in messages]
    assert tuples(codewords) == tuples(code.codewords())
    assert tuples(code.unencode(codewords)) == tuples(messages)


@given(codes())
def test_weights_and_distances(code):
    q = code.field.order
    codewords = row_space(code.G, q)
    counts = Counter(map(weight, codewords))
    assert code.weight_distribution() == [counts[w] for w in range(code.n + 1)]
    if code.k:
        d = min(w for w in counts if w)
        assert (code.minimum_distance(), code.detects(), code.corrects()) == (
            d,
            d - 1,
            (d - 1) // 2,
        )
        lightest = tuple(code.lightest_codeword().tolist())
        assert lightest in codewords
        assert weight(lightest) == d


@given(codes(), st.data())
def test_decoding_follows_the_tie_rule_and_the_radius(code, data):
    q, ties = code.field.order, code.convention.ties
    word = data.draw(oracle.words(code.n, q))
    radius = data.draw(st.none() | st.integers(0, code.n))
    errors = oracle.lightest_errors(word, row_space(code.G, q), q, ties == "bunched")
    result, batch = code.decode(word, radius=radius), code.decode_many([word], radius=radius)
    too_far = radius is not None and weight(errors[0]) > radius
    if too_far or (ties == "refuse" and len(errors) > 1):
        assert result.status == "uncorrectable"
        assert (result.error, result.codeword, result.message) == (None, None, None)
        assert not batch.ok[0]
        assert not np.asarray(batch.codewords).any()
    else:
        expected = "tie" if len(errors) > 1 else "corrected" if any(errors[0]) else "clean"
        assert result.status == expected
        assert tuple(result.error.tolist()) == errors[0]
        assert combine(result.message.tolist(), code.G, q) == oracle.subtract(word, errors[0], q)
        assert tuples(batch.codewords) == [tuple(result.codeword.tolist())]
    assert batch.status[0] == result.status
    assert tuple(result.syndrome.tolist()) == combine(word, code.H.T, q)
    digits = np.array(word, np.uint8)
    searched = lightest_errors(code._structure, digits, radius, bunched=ties == "bunched")
    assert tuples(searched) == ([] if too_far else errors)
    assert tuples(code.nearest_codewords(word)) == [oracle.subtract(word, e, q) for e in errors]


@given(codes())
def test_the_table_and_the_array_hold_the_first_lightest_word_of_each_coset(code):
    q, ties = code.field.order, code.convention.ties
    cosets = {}
    for word in sorted(space(code.n, q), key=lambda w: oracle.leader_key(w, ties == "bunched")):
        cosets.setdefault(combine(word, code.H.T, q), []).append(word)
    table = code.syndrome_table()
    assert list(table) == sorted(map(oracle.text, cosets))
    for syndrome, (leader, *others) in cosets.items():
        refused = ties == "refuse" and others and weight(others[0]) == weight(leader)
        found = table[list(syndrome)]
        assert found is None if refused else tuple(found.tolist()) == leader
    leaders = [coset[0] for coset in cosets.values()]
    assert tuples(code.coset_leaders()) == leaders
    assert code.covering_radius() == weight(leaders[-1])
    top = tuples(code.codewords())
    rows = [[oracle.add(leader, codeword, q) for codeword in top] for leader in leaders]
    assert [tuples(row) for row in code.standard_array()] == rows
    assert [tuples(code.coset(row[0])) for row in code.cosets()] == list(cosets.values())


@given(codes())
def test_the_dual_is_every_orthogonal_word(code):
    q = code.field.order
    orthogonal = {w for w in space(code.n, q) if not any(combine(w, code.G.T, q))}
    assert set(tuples(code.dual().codewords())) == orthogonal
    assert code.dual().dual() == code


@given(codes())
def test_the_standard_form_is_the_code_with_its_positions_permuted(code):
    form, k = code.standard_form(), code.k
    order = [position - 1 for position in form.permutation]
    permuted = {tuple(word[at] for at in order) for word in row_space(code.G, code.field.order)}
    assert row_space(form.G, code.field.order) == permuted
    assert tuples(np.eye(k)) in (tuples(form.G[:, :k]), tuples(form.G[:, code.n - k :]))


@given(codes(), conventions)
def test_every_description_gives_an_equal_code(code, other):
    q = code.field.order
    same = [
        ct.LinearCode(G=code.G, convention=other),
        quietly(ct.LinearCode, H=code.H, convention=other),
        ct.LinearCode(G=code.G, H=code.H, convention=other),
        ct.LinearCode.from_codewords(code.codewords(), convention=other),
        pickle.loads(pickle.dumps(code)),
    ]
    if code.k < code.n:
        for solved in (True, False):
            equations = code.equations(solved=solved)
            same.append(quietly(ct.LinearCode.from_equations, equations, n=code.n, field=q))
    assert all(each == code and hash(each) == hash(code) for each in same)


@given(codes(orders=[2]), codes(orders=[2]))
def test_codes_are_equal_only_with_the_same_words(first, second):
    assert (first == second) == (row_space(first.G, 2) == row_space(second.G, 2))


@given(matrices(), st.data())
def test_linearity_is_closure(case, data):
    q, matrix = case
    span = sorted(row_space(matrix[:2], q))
    words = data.draw(st.lists(st.sampled_from(span), min_size=1, unique=True) | st.just(span))
    closed = all(
        combine([1, scale], [a, b], q) in words for a in words for b in words for scale in range(q)
    )
    assert ct.is_linear(words, field=q) == closed


@given(st.sampled_from([2, 3, 4]), conventions, st.booleans(), st.data())
def test_a_polynomial_code_is_the_multiples_of_its_polynomial(q, convention, systematic, data):
    n = data.draw(st.integers(1, 6 if q == 2 else 4))
    lower = data.draw(st.lists(st.integers(0, q - 1), max_size=n - 1))
    ascending = [*lower, data.draw(st.integers(1, q - 1))]
    terms = " + ".join(f"{value}*x^{power}" for power, value in enumerate(ascending))
    code = ct.PolynomialCode(terms, n, systematic=systematic, field=q, convention=convention)
    step = 1 if convention.powers == "ascending" else -1
    k = n - len(lower)
    shifts = [([0] * i + ascending + [0] * (k - 1 - i))[::step] for i in range(k)][::step]
    multiples = row_space(shifts, q)
    assert set(tuples(code.codewords())) == multiples
    if not systematic:
        assert tuples(code.G) == tuples(shifts)
    else:
        high_end = "last" if step == 1 else "first"
        end = convention.message if convention.message and ascending[0] else high_end
        assert tuples(code.G[:, :k] if end == "first" else code.G[:, n - k :]) == tuples(np.eye(k))
    word = data.draw(oracle.words(n, q))
    remainder = (code.syndrome(word).tolist()[::step] + [0] * k)[::step]
    assert oracle.subtract(word, remainder, q) in multiples
