"""BCH and Reed–Solomon decoding, against the nearest codeword and against planted errors."""

import pickle

import galois
import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import conventions

import codetheory as ct
from codetheory.codes import algebraic
from codetheory.fields import interpreted, make_field

families = ct.families


def damaged(code, count, seed=0):
    """A message, and its codeword with so many errors."""
    random, q = np.random.default_rng(seed), code.field.order
    message = random.integers(0, q, code.k)
    word = np.array(code.encode(message), int)
    places = random.choice(code.n, count, replace=False)
    word[places] = (word[places] + random.integers(1, q, count)) % q
    return message, word


SMALL = [
    ("bch", (15, 1), {}),
    ("bch", (15, 5), {}),
    ("bch", (21, 4), {"first_root": 5}),
    ("bch", (13, 4, 3), {}),
    ("reed_solomon", (7, 2), {"systematic": False}),
    ("reed_solomon", (8, 3), {"first_root": 0}),
    ("reed_solomon", (10, 2), {}),
    ("reed_solomon", (5, 2, 16), {}),
    ("reed_solomon", (6, 2, 11), {"first_root": 3}),
]


@settings(max_examples=30)
@given(st.sampled_from(SMALL), conventions, st.integers(0, 999))
def test_every_radius_agrees_with_the_nearest_codeword(member, convention, seed):
    name, arguments, options = member
    code = getattr(families, name)(*arguments, **options, convention=convention)
    t = code.decoding_radius
    words = np.array([damaged(code, count, seed)[1] for count in (0, t // 2, t, t + 1, t + 2)])
    codewords = np.asarray(code.codewords())
    for radius in (None, t - 1, t + 1, code.n):
        batch = code.decode_many(words, radius=radius)
        for word, found, ok in zip(words, np.asarray(batch.codewords), batch.ok, strict=True):
            distances = (codewords != word).sum(axis=1)
            refused = convention.ties == "refuse" and (distances == distances.min()).sum() > 1
            assert ok == (distances.min() <= (t if radius is None else radius) and not refused)
            assert not ok or (found in code and (found != word).sum() == distances.min())


@pytest.mark.parametrize(
    "name, arguments, t",
    [
        ("reed_solomon", (255, 223), 16),
        ("reed_solomon", (204, 188, 256), 8),
        ("reed_solomon", (40, 30, 251), 5),
        ("bch", (127, 64), 10),
        ("bch", (511, 484), 3),
    ],
)
def test_long_codes_correct_their_radius_without_compiling(name, arguments, t, monkeypatch):
    monkeypatch.setattr("numba.jit", lambda *_, **__: pytest.fail("galois began to compile"))
    code = getattr(families, name)(*arguments)
    message, word = damaged(code, t)
    result = code.decode(word)
    assert (result.status, result.radius, len(result.error_positions)) == ("corrected", t, t)
    assert np.array_equal(result.message, message)
    assert np.array_equal(code.nearest_codewords(word), [result.codeword])
    failure = code.decode(damaged(code, t + 1)[1])
    assert failure.status == "uncorrectable" and failure.message is None
    assert code.field.ufunc_mode != "python-calculate"


def test_a_large_batch_is_left_to_the_compiler(monkeypatch):
    code = families.reed_solomon(15, 9)
    modes = []

    class Spy:
        def decode(self, words, output):
            modes.append(code.field.ufunc_mode)
            return np.zeros_like(words)

    monkeypatch.setattr(algebraic.Roots, "reed_solomon", lambda _: Spy())
    errors = np.tile(np.eye(15, dtype=int), (1000, 1))
    assert code.decode_many(errors[:10]).ok.all() and code.decode_many(errors).ok.all()
    assert modes[0] == "python-calculate" and modes[-1].startswith("jit")


@pytest.mark.parametrize("answer", [lambda words: words, np.zeros_like])
def test_a_wrong_algebraic_answer_is_never_passed_on(answer, monkeypatch):
    monkeypatch.setattr(galois.ReedSolomon, "decode", lambda _, words, output: answer(words))
    code = families.reed_solomon(15, 9)
    assert code.decode(damaged(code, 2)[1]).status == "uncorrectable"


def test_a_hopeless_search_advises_the_algebraic_radius(monkeypatch):
    monkeypatch.setattr(ct.limits, "search", 10)
    code = families.reed_solomon(16, 6)
    with pytest.raises(ct.TooLargeError, match=r"ct\.limits\.search .* radius=5\.$"):
        code.decode(damaged(code, 6)[1], radius=code.n)


def test_one_check_only_detects():
    code = families.reed_solomon(10, 9)
    words = [damaged(code, count)[1] for count in (0, 1)]
    assert code.decode_many(words).status.tolist() == ["clean", "uncorrectable"]
    assert code.decode(words[1], radius=code.n).status == "tie"


def test_a_designed_distance_is_not_the_true_one():
    code = families.bch(23, 12)  # the Golay code
    assert (code.designed_distance, code.decoding_radius, code.minimum_distance()) == (5, 2, 7)
    assert "d ≥ 5" in repr(code) and "up to 2 errors" in repr(code)
    message, word = damaged(code, 3)
    assert code.decode(word).status == "uncorrectable"
    assert np.array_equal(code.decode(word, radius=3).message, message)
    assert code.error_probability(0.1) == families.golay().error_probability(0.1)
    assert all(leader is not None for leader in code.syndrome_table().values())


@pytest.mark.parametrize(
    "n, k, t, octal",
    [
        (15, 5, 3, "2467"),
        (31, 16, 3, "107657"),
        (63, 51, 2, "12471"),
        (127, 113, 2, "41567"),
        (255, 239, 2, "267543"),
    ],
)
def test_bch_generators_are_those_of_the_published_tables(n, k, t, octal):
    code = families.bch(n, k)
    assert code.polynomial.subs(sympy.Symbol("X"), 2) == int(octal, 8)
    assert code.decoding_radius == t


def test_reed_solomon_encodes_as_galois_does_over_any_modulus():
    field = make_field(16, (1, 0, 0, 1, 1))
    code = pickle.loads(pickle.dumps(families.reed_solomon(15, 9, field)))
    message, word = damaged(code, 3)
    with interpreted():
        expected = galois.ReedSolomon(15, 9, field=field).encode(message)
    assert np.array_equal(np.asarray(code.decode(word).codeword), np.asarray(expected))


def test_the_check_bytes_of_a_qr_code():
    """HELLO WORLD in version 1-M."""
    data = [32, 91, 11, 120, 209, 114, 220, 77, 67, 64, 236, 17, 236, 17, 236, 17]
    code = families.reed_solomon(26, 16, 256, first_root=0)
    assert code.encode(data)[16:].tolist() == [196, 35, 39, 119, 235, 215, 231, 226, 93, 23]


def test_a_used_code_is_still_immutable_and_picklable():
    code = families.bch(31, 11)
    message, word = damaged(code, 5)
    code.decode(word)
    for copy in (pickle.loads(pickle.dumps(code)), code.with_leaders([])):
        assert copy == code and np.array_equal(copy.decode(word).message, message)
    with pytest.raises(AttributeError):
        code.decoding_radius = 9
