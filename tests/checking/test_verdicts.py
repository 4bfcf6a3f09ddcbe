import numpy as np
import oracle
import pytest
from hypothesis import given
from hypothesis import strategies as st
from oracle import row_space, text

import codetheory as ct
from codetheory.checking import subject

SIX_THREE = ct.LinearCode(G="100110 010011 001101")
NINE_FIVE = ct.LinearCode(H="110101000 100110100 011010010 001100001")
TERNARY = ct.LinearCode(G="10012 01011 00120", field=3)
HAMMING = ct.PolynomialCode("1 + X + X^3", 7, convention={"message": "last"})
FOUR_TWO = ct.LinearCode(G="1011 0101")
ARRAY = ["0000 1011 0101 1110", "1000 0011 1101 0110", "0001 1010 0100 1111", "0010 1001 0111 1100"]
NO_STANDARD_FORM = "1110000 1001100 0101010 1101001"


def only(code, **claim):
    (verdict,) = ct.check(code, **claim)
    return verdict


def outcomes(code, **claims):
    return [verdict.verdict for verdict in ct.check(code, **claims)]


@pytest.mark.parametrize(
    ("claim", "true", "false", "evidence"),
    [
        ("parameters", [4, 2, 2], [4, 2, 3], "0101 has weight 2"),
        ("parameters", [4, 2], [4, 2, 2, 2], "[n, k] or [n, k, d]"),
        ("minimum_distance", 2, 1, "0101 has weight 2"),
        ("detects", 1, 2, "d − 1 = 1"),
        ("corrects", 0, 1, "d = 2"),
        ("covering_radius", 1, 2, "no word is farther"),
        ("weight_distribution", [1, 0, 1, 2, 0], [1, 0, 2, 1, 0], "A2 = 1 (not 2)"),
        ("weight_distribution", [1, 0, 1, 2, 0], [1, 0, 1, 2], "has 5 entries"),
        ("is_linear", True, False, "combinations of 1011, 0101"),
        ("is_cyclic", False, True, "1011 shifts to 1101"),
        ("is_perfect", False, True, "fewer than all 16"),
        ("is_self_dual", False, True, "dot product 1"),
        ("codewords", "1110 0101 0000 1011", "0000 1011 0101 1111", "lacks 1110"),
        ("generator", "1110 0101", "1011 1011", "dimension 1"),
        ("generator", "1110 0101", "1011 010", "length 3"),
        ("parity_check", "0111 1010 1101", "1010", "passes them all"),
        ("parity_check", "1010 1101", "1010 1100", "1011 fails row 2"),
        ("equations", "x3 = x1; x4 = x1 + x2", "x3 = x1; x4 = x2", "fails equation 2"),
        ("equations", "c1 = m1; c2 = m1 + m2", "x5 = x1", "checks 5 digits"),
        ("encode", {"11": "1110"}, {"11": "111"}, "has length 3"),
        ("unencode", {"1110": "11"}, {"1111": "11"}, "no message"),
        ("syndrome", {"1111": "01"}, {"1111": "11"}, "11 + 01 + 10 + 01"),
        ("weight", {"110101": 4}, {"1101": 2}, "positions 1, 2 and 4"),
        ("is_codeword", {"11100": False}, {"1110": False}, "rows 1 and 2"),
        ("decode", {"1010": "1011"}, {"1010": "1010"}, "no codeword"),
        ("decode", {"1010": "uncorrectable"}, {"1110": "uncorrectable"}, "a codeword already"),
        ("decode_message", {"1010": "11"}, {"1010": "01"}, "01 encodes to 0101"),
        ("error_position", {"1010": 4}, {"1010": [1, 3]}, "differs from the word in 2"),
        ("error_position", {"1011": []}, {"1010": 5}, "from 1 to 4"),
        ("syndrome_table", {"01": "0001"}, {"01": "0010"}, "0010 has the syndrome 10"),
        ("coset_leaders", "0000 0001 0010 1000", "0000 0001 0100 1000", "the coset of 0010"),
        ("cosets", ARRAY[::-1], [*ARRAY[:3], "0011 1001 0111 1100"], "0011 is not in the coset"),
        ("standard_array", ARRAY, [*ARRAY[:3], "0010 0111 1001 1100"], "Row 4, column 2"),
        ("standard_array", ARRAY, ARRAY[::-1], "top row must be the code"),
    ],
)
def test_each_claim_can_pass_and_can_fail_with_evidence(claim, true, false, evidence):
    assert ct.check(FOUR_TWO, **{claim: true})
    report = ct.check(FOUR_TWO, **{claim: false})
    assert not report
    assert report[0].verdict == "wrong"
    assert evidence in report[0].reason


def test_e4_4_is_a_syndrome_read_as_a_position():
    verdict = only(NINE_FIVE, decode={"010111001": "010111011"})
    assert (verdict.input, verdict.expected) == ("010111001", "010110001")
    assert "010111011 is no codeword: its syndrome is 1010" in verdict.reason
    assert "column 6" in verdict.reason
    (slip,) = verdict.slips
    assert "1000 read as the binary number 8" in slip


@pytest.mark.parametrize(
    ("code", "claim", "slip"),
    [
        (NINE_FIVE, {"error_position": {"010111001": 8}}, "binary number 8"),
        (NINE_FIVE, {"error_position": {"010111001": 5}}, "from 0"),
        (NINE_FIVE, {"error_position": {"010111001": 4}}, "from the right"),
        (NINE_FIVE, {"decode": {"010111001": "010011001"}}, "from the right"),
        (NINE_FIVE, {"decode": {"010111001": "010101001"}}, "from 0"),
        (NINE_FIVE, {"encode": {"10000": "001100001"}}, "word reversed"),
        (NINE_FIVE, {"syndrome": {"010111001": "0001"}}, "syndrome reversed"),
        (NINE_FIVE, {"encode": {"11010": "101111010"}}, "other end"),
        (NINE_FIVE, {"unencode": {"110101011": "01011"}}, "other end"),
        (NINE_FIVE, {"generator": NINE_FIVE.H}, "exchanged"),
        (NINE_FIVE, {"parameters": [9, 4]}, "dual"),
        (NINE_FIVE, {"parameters": [5, 9]}, "(k, n) for (n, k)"),
        (NINE_FIVE, {"parity_check": NINE_FIVE.H.T}, "transpose"),
        (NINE_FIVE, {"parity_check": "110101000 100110100 011010001 001100010"}, "swap of columns"),
        (
            ct.LinearCode(H="0001111 0110011 1010101"),
            {"error_position": {"e3": 6}},
            "syndrome reversed",
        ),
        (SIX_THREE, {"parity_check": "110100 011010 101001"}, "transpose"),
        (SIX_THREE, {"syndrome_table": {"010": "100100"}}, "too heavy"),
        (SIX_THREE, {"decode": {"101110": "101011"}}, "too heavy"),
        (SIX_THREE, {"decode": {"101110": "100"}}, "decode_message"),
        (SIX_THREE, {"syndrome_table": {"001": "100000", "010": "010000"}}, "binary number"),
        (SIX_THREE, {"syndrome_table": {"011": "100000", "110": "010000"}}, "syndrome reversed"),
        (TERNARY, {"syndrome_table": {"12": "10000", "11": "01000"}}, "minus sign"),
        (FOUR_TWO, {"standard_array": "0000 1010 1101 0111"}, "dual"),
        (TERNARY, {"parity_check": "11210 21001"}, "minus sign"),
        (HAMMING, {"encode": {"1000": "1011000"}}, "polynomial reversed"),
        (HAMMING, {"generator": "1011000 0101100 0010110 0001011"}, "polynomial reversed"),
        (HAMMING, {"encode": {"0010": "0011010"}}, "multiplication"),
        (HAMMING, {"weight_distribution": [1, 0, 0, 0, 7, 0, 0, 0]}, "dual"),
        (["10101", "11010", "00011"], {"minimum_distance": 2}, "least weight"),
    ],
)
def test_a_slip_that_gives_the_printed_answer_is_named(code, claim, slip):
    assert slip in " ".join(only(code, **claim).slips)


@pytest.mark.parametrize(
    "claim",
    [
        {"decode": {"010111001": "110111001"}},
        {"error_position": {"010111001": 2}},
        {"syndrome": {"010111001": "1111"}},
        {"encode": {"11010": "110101111"}},
        {"parameters": [9, 6]},
        {"minimum_distance": 4},
        {"coset_leaders": ["e1", "e6 + e7"]},
    ],
)
def test_no_slip_is_guessed(claim):
    verdict = only(NINE_FIVE, **claim)
    assert (verdict.verdict, verdict.slips) == ("wrong", ())


def test_the_tie_rule_limits_the_right_answers():
    def verdicts(ties):
        code = ct.PolynomialCode("1 + X + X^3", 6, convention={"message": "last", "ties": ties})
        answers = ["011010", "110100", "uncorrectable"]
        return [only(code, decode={"011100": answer}).verdict for answer in answers]

    assert verdicts("any") == ["right", "right", "right"]
    assert verdicts("bunched") == ["right", "wrong", "right"]
    assert verdicts("refuse") == ["wrong", "wrong", "right"]


def test_a_matrix_of_our_own_choosing_never_makes_a_claim_wrong():
    code = ct.LinearCode(H=NO_STANDARD_FORM)
    report = ct.check(code, encode={"100": "1101001"}, decode_message={"1101000": "100"})
    assert [verdict.verdict for verdict in report] == ["undecided"] * 2
    assert not report
    assert "Give G" in report[0].reason
    assert ct.check(code, encode={"100": "1101001"}, generator="1101001 1010101 0110011")
    assert outcomes(code, encode={"100": "1101000"}) == ["wrong"]
    code = ct.LinearCode(G="1101001 1010101 0110011")
    assert outcomes(code, syndrome={"1000000": "0001"}) == ["undecided"]
    assert outcomes(code, syndrome_table={"0001": "1000000"}) == ["undecided"]
    assert ct.check(code, syndrome={"1000000": "1101"}, parity_check=NO_STANDARD_FORM)


def test_hammings_own_equations_in_any_order():
    equations = ["x4 = x5 + x6 + x7", "x2 = x3 + x6 + x7", "x1 = x3 + x5 + x7"]
    assert ct.check(ct.LinearCode.from_equations(equations), encode={"1011": "0110011"})
    code = ct.LinearCode(G="1110000 1001100 0101010 1101001")
    assert ct.check(code, equations="p1=d1+d2+d4; p2=d1+d3+d4; p3=d2+d3+d4")
    assert "x₄ = x₅ + x₆ + x₇" in repr(ct.steps.encode(code, "1011", by="equations"))


def test_a_book_may_follow_its_own_matrix_for_a_polynomial_code():
    from_h = "0010111 0101110 1011100"
    assert outcomes(HAMMING, syndrome={"1000000": "001"}) == ["wrong"]
    assert ct.check(HAMMING, parity_check=from_h, syndrome={"1000000": "001"})
    assert outcomes(HAMMING, parity_check=from_h, syndrome={"1000000": "111"})[1] == "wrong"


def test_a_generator_passed_as_a_list_of_words_is_queried():
    assert "If they are G or H" in repr(ct.check(SIX_THREE.G, minimum_distance=4))
    assert not ct.check(SIX_THREE.codewords(), minimum_distance=3).notes


def test_a_set_that_is_not_linear():
    words = ["0011", "1010", "1101", "0000"]
    assert ct.check(words, is_linear=False, minimum_distance=2, decode={"1111": "1101"})
    assert "0011 + 1010 = 1001 is missing" in only(words, is_linear=True).reason
    assert outcomes(words, generator="0011 1010", encode={"10": "1010"}) == ["wrong", "undecided"]


def test_the_zero_code_has_no_distance_to_claim():
    assert "no minimum distance" in only(["000"], minimum_distance=0).reason


def test_a_code_too_large_to_list():
    code = ct.LinearCode(H=ct.all_words(7)[1:].T)
    word, zero = text(ct.word("e100", n=127)), "0" * 127
    assert ct.check(code, parameters=[127, 120, 3], is_perfect=True, decode={word: zero})
    assert outcomes(code, error_position={word: 99}, codewords=[zero]) == ["wrong"] * 2


def test_a_search_that_runs_out_of_time_is_undecided(monkeypatch):
    monkeypatch.setattr(subject, "_SECONDS_FOR_A_DISTANCE", 0)
    code = ct.LinearCode(G=np.random.default_rng(0).integers(0, 2, (100, 200)))
    assert outcomes(code, minimum_distance=22, covering_radius=30) == ["undecided"] * 2
    assert outcomes(code, minimum_distance=99) == ["wrong"]


@pytest.mark.parametrize(
    ("code", "claims", "settings"),
    [
        (NINE_FIVE, {"parameters": [5, 9]}, {"label": "k,n"}),
        (SIX_THREE, {"parity_check": "110 011 101 100 010 001"}, {"checks": "columns"}),
        (
            ct.LinearCode.from_equations("p1=m1+m2; p2=m2+m3"),
            {"encode": {"100": "10100"}},
            {"message": "last"},
        ),
        (
            ct.LinearCode.from_equations("p1=m1+m2; p2=m1+m3; p3=m3"),
            {"encode": {"010": "110010"}},
            None,
        ),
        (ct.LinearCode(H="1011 0111"), {"parameters": [4, 3]}, None),
        (
            ct.PolynomialCode("1 + X + X^3", 7),
            {"encode": {"1000": "1101000", "0001": "1010001"}},
            {"powers": "ascending"},
        ),
        (ct.LinearCode(H="110110 011011 111001"), {"encode": {"100": "111100"}}, None),
        (
            ct.LinearCode.from_codewords("000 110 011 101"),
            {"encode": {"10": "110"}},
            {"message": "last"},
        ),
    ],
)
def test_the_convention_that_fits_is_named(code, claims, settings):
    report = ct.check(code, **claims)
    assert not report
    assert [note.convention for note in report.notes] == ([settings] if settings else [])


def test_a_student_is_not_shown_the_answer():
    report = ct.check(
        NINE_FIVE, decode={"010111001": "010111011"}, minimum_distance=4, reveal=False
    )
    assert [(v.verdict, v.expected, v.slips) for v in report] == [("wrong", None, ())] * 2
    for page in (repr(report), report._repr_html_(), report._repr_latex_()):
        assert "010110001" not in page
        assert "column 6" not in page
        assert "d = 3" not in page


@pytest.mark.parametrize(
    ("claims", "cause"),
    [
        ({}, "nothing never passes"),
        ({"decode": {}}, "at least one"),
        ({"min_distance": 3}, "Did you mean 'minimum_distance'"),
        ({"d": 3}, "Did you mean 'minimum_distance'"),
        ({"minimum_distance": True}, "whole number"),
        ({"is_linear": "yes"}, "true or false"),
        ({"encode": {"1": "1011"}}, "encode '1'.*length 2"),
        ({"encode": {"10": 1011}}, "leading zeros"),
    ],
)
def test_unusable_claims(claims, cause):
    with pytest.raises(ct.InputError, match=cause):
        ct.check(FOUR_TWO, **claims)


@given(oracle.codes(), st.data())
def test_a_decoding_is_right_just_when_brute_force_allows_it(code, data):
    q, ties = code.field.order, code.convention.ties
    codewords = sorted(row_space(code.G, q))
    word = data.draw(oracle.words(code.n, q))
    answer = data.draw(st.sampled_from(codewords) | oracle.words(code.n, q))
    errors = oracle.lightest_errors(word, codewords, q, ties == "bunched")
    spans = [oracle.leader_key(error, ties == "bunched")[1] for error in errors]
    allowed = [error for error, span in zip(errors, spans, strict=True) if span == spans[0]]
    allowed = [] if ties == "refuse" and len(errors) > 1 else allowed
    is_right = oracle.subtract(word, answer, q) in allowed
    assert bool(ct.check(code, decode={text(word): text(answer)})) == is_right
    d = min(map(oracle.weight, codewords[1:]), default=2 * code.n + 1)
    is_beyond = oracle.weight(errors[0]) > (d - 1) // 2
    assert bool(ct.check(code, decode={text(word): "uncorrectable"})) == is_beyond


@given(oracle.codes(), st.data())
def test_a_matrix_is_right_just_when_it_defines_the_code(code, data):
    q = code.field.order
    for claim, own in (("generator", code.G), ("parity_check", code.H)):
        span = sorted(row_space(own, q))
        rows = data.draw(
            st.lists(st.sampled_from(span) | oracle.words(code.n, q), min_size=1, max_size=3)
        )
        assert bool(ct.check(code, **{claim: np.array(rows)})) == (row_space(rows, q) == set(span))


@given(oracle.codes(), st.data())
def test_any_answer_gets_a_verdict_and_the_expected_answer_is_right(code, data):
    q = code.field.order
    word, message = (text(data.draw(oracle.words(size, q))) for size in (code.n, code.k))
    anything = st.integers(0, code.n + 1).flatmap(lambda size: oracle.words(size, q)).map(text)
    several = st.lists(oracle.words(code.n, q).map(text) | anything, min_size=1, max_size=4)
    claims = {
        "encode": {message: data.draw(anything)},
        **{
            name: {word: data.draw(anything)}
            for name in ("unencode", "syndrome", "decode", "decode_message")
        },
        "error_position": {word: data.draw(st.lists(st.integers(0, code.n + 1), max_size=2))},
        "parameters": data.draw(st.lists(st.integers(0, 7), min_size=2, max_size=3)),
        "syndrome_table": {data.draw(anything): word},
        **{name: data.draw(several) for name in ("codewords", "coset_leaders")},
        **{name: data.draw(st.lists(several, max_size=2)) for name in ("cosets", "standard_array")},
    }
    for verdict in ct.check(code, **claims):
        if verdict.verdict == "wrong" and verdict.expected is not None and code.k:
            value = verdict.expected if verdict.input is None else {verdict.input: verdict.expected}
            assert ct.check(code, **{verdict.claim: value})
