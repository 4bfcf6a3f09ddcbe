"""Parameters and weights of the families, against published values."""

import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from oracle import conventions, text

import codetheory as ct

families = ct.families


def plain(code):
    """The same code, without what its family knows about it."""
    return ct.LinearCode(G=code.G)


def weights(code):
    return {weight: count for weight, count in enumerate(code.weight_distribution()) if count}


MEMBERS = [
    ("repetition", (1,), (1, 1, 1)),
    ("repetition", (5, 3), (5, 1, 5)),
    ("even_parity", (8,), (8, 7, 2)),
    ("even_parity", (4, 5), (4, 3, 2)),
    ("hamming", (2,), (3, 1, 3)),
    ("hamming", (4,), (15, 11, 3)),
    ("hamming", (3, 3), (13, 10, 3)),
    ("hamming", (2, 4), (5, 3, 3)),
    ("extended_hamming", (2,), (4, 1, 4)),
    ("extended_hamming", (4,), (16, 11, 4)),
    ("single_error_correcting", (8,), (12, 8, 3)),
    ("single_error_correcting", (3, 3), (6, 3, 3)),
    ("simplex", (1,), (1, 1, 1)),
    ("simplex", (4,), (15, 4, 8)),
    ("simplex", (3, 3), (13, 3, 9)),
    ("golay", (), (23, 12, 7)),
    ("golay", (3,), (11, 6, 5)),
    ("reed_muller", (0, 0), (1, 1, 1)),
    ("reed_muller", (1, 5), (32, 6, 16)),
    ("reed_muller", (2, 5), (32, 16, 8)),
    ("reed_muller", (3, 3), (8, 8, 1)),
    ("bch", (15, 5), (15, 5, 7)),
    ("bch", (7, 1), (7, 1, 7)),
    ("bch", (7, 7), (7, 7, 1)),
    ("bch", (8, 3, 3), (8, 3, 5)),
    ("reed_solomon", (7, 3), (7, 3, 5)),
    ("reed_solomon", (4, 4), (4, 4, 1)),
    ("reed_solomon", (5, 2, 9), (5, 2, 4)),
]


@pytest.mark.parametrize("name, arguments, parameters", MEMBERS)
def test_parameters(name, arguments, parameters):
    code = getattr(families, name)(*arguments)
    assert (code.n, code.k, code.minimum_distance()) == parameters
    assert plain(code).minimum_distance() == parameters[2]


@given(st.sampled_from(MEMBERS), conventions)
def test_every_family_follows_the_convention(member, convention):
    name, arguments, (n, k, d) = member
    code = pickle.loads(pickle.dumps(getattr(families, name)(*arguments, convention=convention)))
    assert (code.n, code.k, code.convention) == (n, k, convention)
    message = np.arange(1, k + 1) % code.field.order
    word = np.array(code.encode(message))
    if name != "reed_muller" and convention.message:
        assert np.array_equal(word[:k] if convention.message == "first" else word[-k:], message)
    word[: min(2, (d - 1) // 2)] += 1
    assert np.array_equal(code.decode(word % code.field.order, radius=2).message, message)


@pytest.mark.parametrize(
    "code, expected",
    [
        (families.hamming(3), {0: 1, 3: 7, 4: 7, 7: 1}),
        (families.golay(), {0: 1, 7: 253, 8: 506, 11: 1288, 12: 1288, 15: 506, 16: 253, 23: 1}),
        (families.golay().extend(), {0: 1, 8: 759, 12: 2576, 16: 759, 24: 1}),
        (families.golay(field=3), {0: 1, 5: 132, 6: 132, 8: 330, 9: 110, 11: 24}),
        (families.golay(field=3).extend(), {0: 1, 6: 264, 9: 440, 12: 24}),
        (
            families.reed_muller(2, 5),
            {0: 1, 8: 620, 12: 13888, 16: 36518, 20: 13888, 24: 620, 32: 1},
        ),
        (families.bch(15, 7), {0: 1, 5: 18, 6: 30, 7: 15, 8: 15, 9: 30, 10: 18, 15: 1}),
        (families.reed_solomon(7, 3), {0: 1, 5: 147, 6: 147, 7: 217}),
    ],
    ids=range(8),
)
def test_published_weights(code, expected):
    assert weights(code) == expected


@pytest.mark.parametrize("n, k, q", [(4, 4, 5), (4, 1, 5), (4, 3, 5), (8, 4, 9), (5, 3, 16)])
def test_the_formula_for_mds_weights_agrees_with_counting(n, k, q):
    code = families.reed_solomon(n, k, q)
    assert code.weight_distribution() == plain(code).weight_distribution()


def test_a_long_reed_solomon_code_knows_its_distance_and_weights():
    code = families.reed_solomon(255, 223)
    assert code.minimum_distance() == 33 and code.is_mds() and code.dual().is_mds()
    assert sum(code.weight_distribution()) == 256**223


def test_hamming_columns_in_counting_order():
    code = families.hamming(3, systematic=False)
    assert text(code.H) == "0001111 0110011 1010101"
    assert text(code.encode("1011")) == "0110011"  # the message at 3, 5, 6 and 7
    assert text(families.hamming(3, systematic=False, low_bit_first=True).H[0]) == "1010101"
    assert text(families.extended_hamming(3, systematic=False).H[::3]) == "00011110 11111111"


def test_the_shortest_single_error_code():
    lengths = {1: 3, 2: 5, 4: 7, 5: 9, 11: 15, 12: 17, 26: 31, 57: 63, 64: 71}
    assert {m: families.single_error_correcting(m).n for m in lengths} == lengths


def test_relations_between_families():
    assert families.simplex(3).equivalence_to(families.hamming(3).dual())
    assert families.reed_muller(1, 4).dual() == families.reed_muller(2, 4)
    assert families.reed_muller(1, 2).u_u_plus_v(families.repetition(4)) == families.reed_muller(
        1, 3
    )
    assert families.extended_hamming(3) == families.hamming(3).extend()
    assert families.golay().extend().is_self_dual() and families.golay(3).extend().is_self_dual()
    assert all(
        code.is_perfect() for code in (families.golay(), families.golay(3), families.hamming(9))
    )


@pytest.mark.parametrize(
    "build, cause",
    [
        (lambda: families.hamming(1), "r to be a whole number from 2"),
        (lambda: families.hamming(3, field=6), "prime power"),
        (lambda: families.hamming(3, low_bit_first=True), "systematic=False"),
        (lambda: families.golay(4), r"GF\(2\) and GF\(3\)"),
        (lambda: families.reed_muller(4, 3), "from 0 to 3"),
        (lambda: families.bch(16, 8), "no multiple"),
        (lambda: families.bch(255, 200), "such as .* 207, 199, .* not 200"),
        (lambda: families.bch(101, 1), r"GF\(2\^100\)"),
        (lambda: families.reed_solomon(5, 3), "field=8"),
        (lambda: families.reed_solomon(8, 3, 8), "n ≤ 7"),
        (lambda: families.reed_solomon(6, 3, alpha=2), "it has 3"),
        (lambda: families.reed_solomon(7, 8), "from 1 to 7"),
        (lambda: families.crc("x^3 + x", 9), "constant term"),
        (lambda: families.crc("CRC-99", 200), "CRC-32"),
        (lambda: families.repetition(2.5), "whole number"),
    ],
)
def test_bad_parameters(build, cause):
    with pytest.raises(ct.InputError, match=cause):
        build()


@pytest.mark.parametrize(
    "name, arguments",
    [
        ("hamming", (40,)),
        ("repetition", (10**12,)),
        ("reed_muller", (5, 40)),
        ("single_error_correcting", (10**30,)),
        ("bch", (2**31 - 1, 5)),
        ("reed_solomon", (2**30 - 1, 5)),
        ("cyclic_codes", (10**6 + 1,)),
    ],
)
def test_a_vast_member_is_refused_at_once(name, arguments):
    with pytest.raises(ct.TooLargeError):
        getattr(families, name)(*arguments)
