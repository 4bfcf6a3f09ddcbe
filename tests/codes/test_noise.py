"""Exact chances against a sum over every error pattern, and simulations against exact chances."""

from fractions import Fraction
from math import comb

import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from oracle import codes, row_space, space, weight

import codetheory as ct

channels, families = ct.channels, ct.families
p, x, y = sympy.symbols("p x y")
TENTH = Fraction(1, 10)


def chance(errors, q):
    return sum((TENTH / (q - 1)) ** weight(e) * (1 - TENTH) ** (len(e) - weight(e)) for e in errors)


def failing(code, radius):
    """The errors after which the decoder does not return the zero word that was sent."""
    errors = np.array(space(code.n, code.field.order))
    batch = code.decode_many(errors, radius=code.n if radius is None else radius)
    return errors[~batch.ok | np.asarray(batch.codewords).any(axis=1)].tolist()


@given(codes(), st.none() | st.integers(0, 3), st.booleans())
def test_exact_chances(code, radius, choose_leaders):
    q = code.field.order
    if choose_leaders:
        code = code.with_leaders(code.coset_leaders()[::2])
    expected = chance(failing(code, radius), q)
    assert code.error_probability(TENTH, radius=radius) == expected
    assert code.error_probability(0.1, radius=radius) == pytest.approx(float(expected))
    assert code.error_probability(p, radius=radius).subs(p, TENTH) == expected
    undetected = [c for c in row_space(np.asarray(code.G), q) if any(c)]
    assert code.undetected_error_probability(TENTH) == chance(undetected, q)


@pytest.mark.parametrize("n", [1, 2, 4, 5])
@pytest.mark.parametrize("ties", ["any", "refuse"])
def test_repetition_codes(n, ties):
    code = families.repetition(n, convention={"ties": ties})
    assert code.error_probability(TENTH) == chance(failing(code, None), 2)


def test_blackboard_formulas():
    code = families.hamming(3)
    assert code.error_probability() == 1 - (1 - p) ** 7 - 7 * p * (1 - p) ** 6
    assert code.weight_enumerator() == x**7 + 7 * x**4 * y**3 + 7 * x**3 * y**4 + y**7
    assert code.weight_enumerator(x=1, y=p) == 1 + 7 * p**3 + 7 * p**4 + p**7
    assert code.error_probability(sympy.Rational(1, 2)) == sympy.Rational(15, 16)
    assert code.error_probability([0, 0.5, 1]).tolist() == [0, 15 / 16, 1]


def test_a_tiny_chance_is_not_rounded_away():
    assert families.golay().error_probability(1e-9) / 1e-36 == pytest.approx(comb(23, 4))
    majority = sum(comb(101, w) * TENTH**w * (1 - TENTH) ** (101 - w) for w in range(51, 102))
    assert families.repetition(101).error_probability(TENTH) == majority


def test_a_long_code_has_only_a_bounded_chance():
    code = families.reed_solomon(255, 223)
    tail = sum(comb(255, w) * TENTH**w * (1 - TENTH) ** (255 - w) for w in range(17, 256))
    assert code.error_probability(TENTH, radius=16) == tail
    with pytest.raises(ct.TooLargeError, match="radius="):
        code.error_probability(0.1)


@given(codes())
def test_the_macwilliams_identity(code):
    dual = row_space(np.asarray(code.H), code.field.order)
    identity = code.macwilliams_identity()
    expected = sum(x ** (code.n - weight(c)) * y ** weight(c) for c in dual)
    assert identity.lhs == sympy.expand(identity.rhs.doit()) == expected


@pytest.mark.parametrize(
    "bad", [-0.1, 1.5, float("nan"), "p", "0.1", True, 1j, [0.1, 2], sympy.Integer(2), sympy.I]
)
def test_what_is_no_probability(bad):
    with pytest.raises(ct.InputError, match="probability"):
        families.hamming(3).error_probability(bad)
    with pytest.raises(ct.InputError, match="probability"):
        channels.Symmetric(bad)


@pytest.mark.parametrize(
    "code, radius",
    [
        (families.hamming(3), None),
        (families.golay(3), None),
        (families.repetition(4, convention={"ties": "refuse"}), None),
        (families.hamming(2, 4), None),
        (families.bch(15, 7), 2),
        (families.bch(15, 7), 15),
    ],
    ids=range(6),
)
def test_a_simulation_agrees_with_the_exact_polynomial(code, radius):
    noise = channels.Symmetric(0.1, seed=3)
    run = channels.simulate(code, noise, trials=50_000, radius=radius, confidence=0.999)
    low, high = run.interval
    assert low < code.error_probability(0.1, radius=radius) < high < low + 0.015


def test_erasures_defeat_an_mds_code_just_when_they_outnumber_its_checks():
    run = channels.simulate(
        families.reed_solomon(7, 4), channels.Erasure(0.4, seed=1), confidence=0.999
    )
    exact = sum(comb(7, lost) * 0.4**lost * 0.6 ** (7 - lost) for lost in range(4, 8))
    assert run.interval[0] < exact < run.interval[1] and not run.miscorrected


@pytest.mark.parametrize(
    "errors, trials, expected",
    [(81, 263, (0.2553, 0.3662)), (0, 20, (0, 0.1611)), (1, 29, (0.0061, 0.1718))],
)
def test_wilson_intervals_from_newcombe_1998(errors, trials, expected):
    run = channels.simulation.Simulation(trials, errors, 0, 0.95, "")
    assert run.interval == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("q", [2, 4, 5])
def test_bursts_have_their_length_and_fall_everywhere(q):
    received = np.asarray(channels.Burst(4, p=0.5, seed=1).send(np.zeros((900, 9), int), field=q))
    places = [np.flatnonzero(word) for word in received if word.any()]
    assert {at[-1] - at[0] + 1 for at in places} == {4} and 400 < len(places) < 500
    assert {at[0] for at in places} == set(range(6)) and set(received.flat) == set(range(q))


def test_a_seed_repeats_a_run_of_fresh_noise():
    word = ct.word("0" * 64)
    runs = [
        [noise.send(word).tolist() for _ in "ab"]
        for noise in (channels.Symmetric(0.5, seed=9) for _ in "ab")
    ]
    assert runs[0] == runs[1] and runs[0][0] != runs[0][1] and not word.any()


def test_an_erased_word_goes_straight_to_the_decoder():
    code = families.repetition(9)
    received = channels.Erasure(0.5, seed=2).send(code.encode("1"))
    assert repr(received).count("?") == received.erased.sum() > 0
    assert code.decode_erasures(received).message.tolist() == [1]


def test_a_slow_simulation_shows_a_progress_bar(monkeypatch, capsys):
    monkeypatch.setattr("codetheory.work._SECONDS_BEFORE_A_BAR", 0)
    channels.simulate(families.hamming(3), channels.Symmetric(0.1, seed=0), trials=10)
    assert "Simulating" in capsys.readouterr().err


@pytest.mark.parametrize(
    "noise, options, cause",
    [
        (0.1, {}, "Expected a channel"),
        (channels.Burst(8), {}, "does not fit"),
        (channels.Erasure(0.1), {"radius": 1}, "radius"),
        (channels.Symmetric(0.1), {"trials": 0}, "trials"),
        (channels.Symmetric(0.1), {"confidence": 95}, "confidence"),
        (channels.Symmetric(0.1), {"confidence": 1}, "confidence"),
    ],
)
def test_bad_simulations(noise, options, cause):
    with pytest.raises(ct.InputError, match=cause):
        channels.simulate(families.hamming(3), noise, **options)
