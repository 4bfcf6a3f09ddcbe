import numpy as np
import oracle
import pytest
from hypothesis import given
from hypothesis import strategies as st
from oracle import text

import codetheory as ct

LECTURE_3 = ct.LinearCode(G="100110 010011 001101")
COLUMNS = ct.Convention(vectors="column", message="last", ties="bunched")
LECTURE_5 = ct.PolynomialCode("1 + X + X^3", n=6, convention=COLUMNS)


def shown(working):
    return " ".join(repr(working).split())


@pytest.mark.parametrize(
    ("working", "phrases"),
    [
        (
            lambda: ct.steps.encode(LECTURE_3, "101"),
            ["rows 1 and 3 of G", "100110 row 1 + 001101 row 3", "wG = 101|011"],
        ),
        (lambda: ct.steps.encode(LECTURE_3, "101", by="equations"), ["x₄ = x₁ + x₃ = 1 + 1 = 0"]),
        (lambda: ct.steps.encode(LECTURE_5, "101", by="generator"), ["columns 1 and 3", "Gw"]),
        (
            lambda: ct.steps.encode(LECTURE_5, "001"),
            ["w(X)·X³ = X⁵", "+ X²g(X) | X⁵ + X³ + X²", "remainder is 1 + X + X²", "111|001"],
        ),
        (
            lambda: ct.steps.decode(LECTURE_3, "101110"),
            ["columns 1, 3, 4 and 5", "Hrᵀ = 101", "column 3 of H", "00[1]000", "w = 100"],
        ),
        (lambda: ct.steps.decode(LECTURE_3, "100001", radius=1), ["no column", "uncorrectable"]),
        (lambda: ct.steps.decode(LECTURE_5, "011100"), ["Hr = 101", "000110, 101000, 010001"]),
        (lambda: ct.steps.syndrome_table(LECTURE_5), ["000110 101 101000, 010001"]),
        (lambda: ct.steps.parity_check(LECTURE_3), ["G = [I | A]", "H = [Aᵀ | I]"]),
        (lambda: ct.steps.parity_check(LECTURE_5), ["H = [I | A]"]),
        (lambda: ct.steps.parity_check(ct.LinearCode(G="1011 0112", field=3)), ["[−Aᵀ | I]"]),
        (lambda: ct.steps.row_reduce("011 110 101"), ["R₁ ↔ R₂", "R₃ ← R₃ + R₁", "rank is 2"]),
        (lambda: ct.steps.is_linear("0011 1010 1101 0000"), ["0011 + 1010", "1001 is missing"]),
        (lambda: ct.steps.is_linear("00 11", field=3), ["2·11 = 22", "not linear"]),
        (
            lambda: ct.steps.minimum_distance(ct.LinearCode(G="111")),
            ["columns 1, 2 and 3", "d = 3"],
        ),
        (lambda: ct.steps.from_equations("c1 = m2 + m3; c2 = m1 + m3"), ["m₂ + m₃ + c₁ = 0"]),
    ],
)
def test_the_working_says_what_a_lecturer_would(working, phrases):
    page = shown(working())
    assert [phrase for phrase in phrases if phrase not in page] == []


def test_a_tall_check_matrix_is_matched_by_rows():
    code = ct.LinearCode(G="100101 010110 001011", convention={"checks": "columns"})
    page = shown(ct.steps.decode(code, "100110"))
    assert "rH = 011" in page
    assert "row 3 of H" in page


def test_bad_arguments_are_named():
    with pytest.raises(ct.InputError, match="Expected a code"):
        ct.steps.decode("101110", LECTURE_3)
    with pytest.raises(ct.InputError, match="'generator' or 'equations'"):
        ct.steps.encode(LECTURE_3, "101", by="polynomial")
    with pytest.raises(ct.InputError, match="encodes it differently"):
        ct.steps.encode(ct.LinearCode(G="110 111"), "11", by="equations")


@given(oracle.codes(), st.data())
def test_every_working_renders_and_ends_on_the_plain_result(code, data):
    q = code.field.order
    message, word = data.draw(oracle.words(code.k, q)), data.draw(oracle.words(code.n, q))
    radius = data.draw(st.none() | st.integers(0, 2))
    pairs = [
        (ct.steps.encode(code, message), code.encode(message)),
        (ct.steps.syndrome(code, word), code.syndrome(word)),
        (ct.steps.nearest_codewords(code, word), code.nearest_codewords(word)),
        (ct.steps.codewords(code), code.codewords()),
        (ct.steps.parity_check(code), code.H),
        (ct.steps.generator(code), code.G),
        (ct.steps.row_reduce(code.H), ct.row_reduce(code.H)),
        (ct.steps.is_linear(code.codewords()), True),
        *([(ct.steps.minimum_distance(code), code.minimum_distance())] if code.k else []),
    ]
    assert all(np.array_equal(working.result, plain) for working, plain in pairs)
    decoding, table = ct.steps.decode(code, word, radius=radius), ct.steps.syndrome_table(code)
    assert repr(decoding.result) == repr(code.decode(word, radius=radius))
    assert ("uncorrectable" in repr(decoding)) == (decoding.result.status == "uncorrectable")
    for working in [decoding, table, *(working for working, _ in pairs)]:
        assert repr(working)
        assert working._repr_html_().count("$") % 2 == 0
        assert working._repr_latex_().count(r"\begin") == working._repr_latex_().count(r"\end")


@given(st.sampled_from([2, 3, 4]), oracle.conventions, st.booleans(), st.data())
def test_polynomial_working_arrives_at_the_codeword(q, convention, systematic, data):
    lower = data.draw(st.lists(st.integers(0, q - 1), min_size=1, max_size=4))
    digits = [*lower, data.draw(st.integers(1, q - 1))]
    digits = digits if convention.powers == "ascending" else digits[::-1]
    code = ct.PolynomialCode(digits, 8, systematic=systematic, field=q, convention=convention)
    message = data.draw(oracle.words(code.k, q))
    working = ct.steps.encode(code, message)
    assert shown(working).replace("|", "").endswith(f"{text(code.encode(message))}.")
    for line in repr(working).splitlines():
        if "c(X) =" in line:
            found = ct.PolynomialCode(line.rpartition("=")[2] + " + X^8", 9, field=q)
            expected = code._expression(code._by_powers(np.asarray(working.result)))
            assert str(found.polynomial - expected) == "X**8"


def test_the_working_for_a_long_code_stays_short():
    code = ct.LinearCode(H=ct.all_words(7)[1:].T)
    word = ct.word("e100", n=127)
    for working in (ct.steps.decode(code, word), ct.steps.generator(code)):
        assert len(repr(working).splitlines()) < 250
    assert "column 100 of H" in shown(ct.steps.decode(code, word))
