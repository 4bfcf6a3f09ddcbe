import copy
import pickle
from fractions import Fraction

import galois
import numpy as np
import pytest
from oracle import quietly, text

import codetheory as ct

SIX_THREE = "100110 010011 001101"


def test_the_zero_code():
    with pytest.warns(UserWarning, match="row 1"):
        code = ct.LinearCode(G="000")
    assert (code.k, code.G.shape, text(code.H)) == (0, (0, 3), "100 010 001")
    assert (code.weight_distribution(), code.covering_radius()) == ([1, 0, 0, 0], 3)
    assert text(code.decode("101").codeword) == text(code.encode("")) == "000"
    with pytest.raises(ct.InputError, match="no minimum distance"):
        code.minimum_distance()


def test_the_whole_space():
    code = ct.LinearCode(G="10 01")
    assert (code.H.shape, code.minimum_distance(), code.covering_radius()) == ((0, 2), 1, 0)
    assert code.decode("11").status == "clean"
    assert code.dual().k == 0


def test_dependent_and_zero_rows_are_dropped_by_name():
    with pytest.warns(UserWarning, match="rows 3 and 4") as caught:
        code = ct.LinearCode(G="110 011 101 000")
    assert caught[0].filename == __file__
    assert (code.n, code.k, code.minimum_distance(), text(code.G)) == (3, 2, 2, "110 011")


def test_a_redundant_h_is_kept():
    code = ct.LinearCode(H="0001111 0110011 1010101 0110011")
    assert (code.k, code.H.shape, text(code.syndrome("0100000"))) == (4, (4, 7), "0101")
    table = code.syndrome_table()
    assert (len(table), text(table["0101"]), "0100" in table) == (8, "0100000", False)
    with pytest.raises(ct.InputError, match="redundant"):
        table["0100"]


def test_a_tall_h_is_queried():
    with pytest.warns(UserWarning, match='checks="columns"'):
        ct.LinearCode(H="101 110 011 100 010 001")


def test_a_generator_with_no_standard_form():
    code = ct.LinearCode(G="1101001 1010101 0110011")
    assert text(code.G) == "1101001 1010101 0110011"
    assert text(code.H) == "1110000 1001100 0101010 1101001"
    assert text(code.decode("0111101").message) == "110"
    form = code.standard_form()
    assert (form.permuted, form.permutation) == (True, (1, 2, 4, 3, 5, 6, 7))
    assert form.code != code


@pytest.mark.parametrize(
    ("given", "message", "G", "H"),
    [
        ({"G": "1110 1201"}, None, "1110 1201", "1022 0121"),
        ({"H": "1022 0121"}, None, "1110 1201", "1022 0121"),
        ({"H": "1022 0121"}, "first", "1022 0121", "1022 0121"),
        ({"G": "1011 0112"}, "last", "1011 0112", "1011 0112"),
        ({"G": "1010 0101"}, None, "1010 0101", "2010 0201"),
        ({"H": "1010 0101"}, None, "1020 0102", "1010 0101"),
        ({"G": "1010 0110"}, "last", "1010 0110", "2210 0001"),
    ],
)
def test_the_derived_matrix_is_the_one_a_book_writes(given, message, G, H):
    code = ct.LinearCode(**given, field=3, convention={"message": message})
    assert (text(code.G), text(code.H)) == (G, H)


@pytest.mark.parametrize(
    ("powers", "G"),
    [
        ("ascending", "1101000 0110100 0011010 0001101"),
        ("descending", "1011000 0101100 0010110 0001011"),
    ],
)
def test_a_polynomial_that_is_no_palindrome(powers, G):
    code = ct.PolynomialCode("1 + x + x^3", 7, systematic=False, convention={"powers": powers})
    assert text(code.G) == G


@pytest.mark.parametrize(
    ("H", "cause"),
    [("101100 110010 011000", "row 2 of G"), ("101100 110010", "too few"), ("10110", "length 5")],
)
def test_g_and_h_must_agree(H, cause):
    with pytest.raises(ct.InputError, match=cause):
        ct.LinearCode(G=SIX_THREE, H=H)


def test_arrays_are_k_by_n_under_every_convention():
    columns = ct.Convention(vectors="column", checks="columns")
    code = ct.LinearCode(G="10 01 11", convention=columns)
    assert text(code.G) == text(ct.LinearCode(G=code.G, convention=columns).G) == "101 011"


def test_nothing_can_change_a_code():
    source = np.array([[1, 0, 1], [0, 1, 1]], np.uint8)
    code = ct.LinearCode(G=source)
    handed_out = [source, code.G, code.H, code.codewords(), code.lightest_codeword()]
    for array in [*handed_out, code.syndrome_table()["1"], code.standard_array()[1]]:
        array[...] = 0
    code.weight_distribution().clear()
    assert (text(code.G), text(code.H), code.weight_distribution()) == (
        "101 011",
        "111",
        [1, 0, 3, 0],
    )
    assert (text(code.syndrome_table()["1"]), ct.weight(code.lightest_codeword())) == ("100", 2)
    with pytest.raises(AttributeError, match="cannot be changed"):
        code.k = 1


def test_a_pickle_keeps_the_encoding_the_leaders_and_the_class():
    code = ct.PolynomialCode("1 + X + X^3", 6, convention={"message": "last"}).with_leaders(
        ["010001"]
    )
    for again in (pickle.loads(pickle.dumps(code)), copy.deepcopy(code)):
        assert (repr(again), text(again.decode("011100").error)) == (repr(code), "010001")


def test_own_leaders_settle_ties_even_where_ties_are_refused():
    code = ct.LinearCode(G=SIX_THREE, convention={"ties": "refuse"})
    assert code.syndrome_table()["111"] is None
    result = code.with_leaders(["010100"]).decode("100001")
    assert (result.status, text(result.error)) == ("tie", "010100")
    with pytest.raises(ct.InputError, match="lighter 000010"):
        code.with_leaders(["100100"])
    with pytest.raises(ct.InputError, match="share the syndrome 111"):
        code.with_leaders(["100001", "010100"])


def test_a_word_of_the_wrong_length_is_never_split_or_padded():
    code = ct.LinearCode(G=SIX_THREE)
    for call, word in [(code.encode, "101101"), (code.decode, "10111"), (code.syndrome, [[1] * 7])]:
        with pytest.raises(ct.InputError, match="length"):
            call(word)
    with pytest.raises(ct.InputError, match="word 2 of the words"):
        code.decode_many(["101110", "1"])
    with pytest.raises(ct.InputError, match="syndrome 101"):
        code.unencode("101110")


def test_batches():
    code = ct.LinearCode(G=SIX_THREE)
    assert text(code.encode(["101", "010"])) == "101011 010011"
    batch = code.decode_many(["100110", "101110", "100001"], radius=1)
    assert list(batch.status) == ["clean", "corrected", "uncorrectable"]
    assert (batch.ok.tolist(), text(batch.messages)) == ([True, True, False], "100 100 000")
    assert len(code.decode_many([])) == 0


def test_a_long_code_decodes_a_few_errors_with_no_table():
    generator = np.random.default_rng(5)
    code = ct.LinearCode(G=generator.integers(0, 2, (60, 140)))
    codeword = code.encode(generator.integers(0, 2, 60))
    result = code.decode(codeword + ct.word("e1 + e30 + e140", n=140))
    assert (result.status, result.error_positions) == ("corrected", [1, 30, 140])
    with pytest.raises(ct.TooLargeError, match="radius"):
        code.syndrome_table()


def test_a_limit_can_be_moved(monkeypatch):
    monkeypatch.setattr(ct.limits, "listing", 40)
    with pytest.raises(ct.TooLargeError, match="48 symbols, and the limit is 40"):
        ct.LinearCode(G=SIX_THREE).codewords()


def test_types():
    code = quietly(ct.LinearCode, G=[[1, 2]], field=np.int64(3))
    assert code.field is galois.GF(3)
    assert type(code.encode([1])) is code.field
    assert code.rate == Fraction(1, 2)
    assert {type(count) for count in code.weight_distribution()} == {int}
    assert ct.LinearCode(G=code.G).field is code.field
