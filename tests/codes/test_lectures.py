"""The values that the five lectures print."""

import numpy as np
import pytest
from oracle import text

import codetheory as ct

TALL = ct.Convention(label="k,n", checks="columns")
COLUMNS = ct.Convention(vectors="column", message="last", ties="bunched")
NINE_FIVE = "110101000 100110100 011010010 001100001"


def decoded(code, word, **options):
    result = code.decode(word, **options)
    return result.status, text(result.syndrome), text(result.codeword), text(result.message)


def test_e1_2_and_e1_3_equations_give_the_generator():
    code = ct.LinearCode.from_equations(["c1 = m2 + m3", "c2 = m1 + m3"], convention=TALL)
    assert text(code.G) == "10001 01010 00111"
    assert text(code.codewords()) == "00000 00111 01010 01101 10001 10110 11011 11100"
    assert (code.minimum_distance(), code.corrects()) == (2, 0)
    assert "(3, 5)" in repr(code)


def test_e1_4_to_e1_7_the_tall_check_matrix():
    code = ct.LinearCode(G="100101 010110 001011", convention=TALL)
    assert text(code.H.T) == "101 110 011 100 010 001"
    assert text(ct.LinearCode(H="101 110 011 100 010 001", convention=TALL).G) == text(code.G)
    assert decoded(code, code.encode("101")) == ("clean", "000", "101110", "101")
    assert decoded(code, "100110") == ("corrected", "011", "101110", "101")
    assert text(code.syndrome("100010")) == "111"
    assert code.decode("100010", radius=1).status == "uncorrectable"


def test_e1_9_weights():
    assert (ct.weight("100110001"), ct.weight("000011000")) == (4, 2)


def test_e2_4_and_e2_5_symbolic_forms():
    code = ct.LinearCode(
        G="1000101 0100110 0010011 0001111", convention={"symbols": {"digit": "r"}}
    )
    assert list(map(str, code.symbolic_codeword())) == [
        *["w1", "w2", "w3", "w4", "w1 + w2 + w4", "w2 + w3 + w4", "w1 + w3 + w4"]
    ]
    assert str(code.equations()[0]) == "Eq(r5, r1 + r2 + r4)"
    assert str(code.equations(solved=False)[2]) == "Eq(r1 + r3 + r4 + r7, 0)"
    assert text(code.H) == "1101100 0111010 1011001"


def test_e2_7_to_e2_9():
    code = ct.LinearCode(G="100110 010111 001101")
    assert text(code.H) == "111100 110010 011001"
    assert decoded(code, "100011") == ("corrected", "101", "101011", "101")
    assert code.decode("000011", radius=1).status == "uncorrectable"


def test_e2_10_a_code_too_large_to_list():
    A = [word for word in ct.all_words(7).tolist() if sum(word) >= 2][:64]
    code = ct.LinearCode(G=np.hstack([np.eye(64), A]))
    message = [1, 0, 0, 1] * 16
    received = code.encode(message) + ct.word("e40", n=71)
    assert code.decode(received).message.tolist() == message
    assert (code.H.shape, code.minimum_distance()) == ((7, 71), 3)
    assert sum(code.weight_distribution()) == 2**64
    with pytest.raises(
        ct.TooLargeError, match=r"2\^64 codewords.*limit.*ct\.limits\.listing.*encode"
    ):
        code.codewords()


def test_e3():
    code = ct.LinearCode(G="100110 010011 001101")
    assert text(code.codewords()) == "000000 001101 010011 011110 100110 101011 110101 111000"
    assert text(code.H) == "101100 110010 011001"
    assert decoded(code, "101110") == ("corrected", "101", "100110", "100")


def test_e4_2_to_e4_4():
    code = ct.LinearCode(H=NINE_FIVE)
    assert (code.n, code.k, code.minimum_distance()) == (9, 5, 3)
    assert text(code.encode("11010")) == "110101011"
    assert decoded(code, "010111001")[:3] == ("corrected", "1000", "010110001")
    assert text(code.syndrome("010111011")) == "1010"


@pytest.mark.parametrize(("r", "k"), [(2, 0), (3, 3), (4, 10)])
def test_e4_6_a_row_of_ones(r, k):
    code = ct.LinearCode(H=[*ct.all_words(r)[1:].T[::-1], [1] * (2**r - 1)])
    assert code.k == k
    assert not k or (code.minimum_distance() == 4 and "e2 + e3 + e4 + e5" in code)


def test_e5_1_to_e5_6():
    code = ct.PolynomialCode("1 + X + X^3", n=6, convention=COLUMNS)
    assert text(code.G.T) == "101 111 011 100 010 001"
    assert text(code.H) == "100101 010111 001011"
    leaders = "000000 001000 010000 000010 100000 000110 000100 000001"
    assert text(list(code.syndrome_table().values())) == leaders
    assert decoded(code, "011100") == ("tie", "101", "011010", "010")
    assert decoded(code, "100011") == ("clean", "000", "100011", "011")


def test_e5_7_and_e5_8():
    code = ct.PolynomialCode("1 + X + X^4", n=7, convention=COLUMNS)
    assert text(code.G) == "1100100 0110010 0011001"
    assert text(code.H) == "1000100 0100110 0010011 0001001"
    assert text(code.syndrome_table()["0111"]) == "0001010"
    assert text(code.with_leaders(["0100001"]).syndrome_table()["0111"]) == "0100001"
