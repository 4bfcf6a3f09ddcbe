import numpy as np
import pytest

import codetheory as ct
from codetheory.arithmetic import arithmetic
from codetheory.codes import levels, search, tally
from codetheory.codes.distance_search import DistanceSearch, weight_divisor
from codetheory.codes.enumeration import weights_of
from codetheory.codes.error_search import ErrorSearch
from codetheory.codes.information_sets import overlaps, spread_sets
from codetheory.fields import as_field
from codetheory.kernels import pairs
from codetheory.work import Deadline, OutOfTime

# (q, n, k): one set and many, sets that must overlap, and more checks than one limb holds.
SHAPES = [
    *[(2, n, k) for n, k in [(9, 1), (12, 12), (18, 14), (25, 13), (28, 14), (75, 11), (150, 12)]],
    *[(3, 16, 8), (3, 40, 7), (4, 13, 6), (5, 9, 5), (8, 30, 4), (9, 7, 4), (31, 6, 3)],
]


@pytest.fixture(params=["numpy", "compiled", "compiled in crumbs"])
def engine(request, monkeypatch):
    """Make small codes take the turns that large ones take."""
    threshold = 2**99 if request.param == "numpy" else 0
    monkeypatch.setattr(search, "_WORTH_COMPILING", threshold)
    monkeypatch.setattr(tally, "_WORTH_COMPILING", threshold)
    monkeypatch.setattr(pairs, "_loaded", set())
    monkeypatch.setattr(search, "steps_for_a_set", lambda structure: 2**15)
    if request.param.endswith("crumbs"):
        monkeypatch.setattr(levels, "_TABLE_LIMBS", 40)
        monkeypatch.setattr(levels, "_JOB_STEPS", (300, 300))
        monkeypatch.setattr(levels, "_MIDDLES_AT_ONCE", 50)
        monkeypatch.setattr(tally, "_TABLE_LIMBS", 40)
        monkeypatch.setattr(tally, "_JOB_STEPS", 2000)
    levels.plan_level.cache_clear()
    yield
    levels.plan_level.cache_clear()


class Countdown(Deadline):
    """Runs out at a given check, however fast the machine."""

    def __init__(self, checks):
        super().__init__(10**6)
        self.checks = checks

    def check(self):
        self.checks -= 1
        if self.checks < 0:
            raise OutOfTime


def all_codewords(code):
    return np.asarray(code.codewords())


@pytest.mark.parametrize(("q", "n", "k"), SHAPES)
def test_weights_distance_and_nearest_words_are_those_of_the_full_list(
    q, n, k, engine, awkward_code, rng
):
    for _ in range(3):
        code = awkward_code(q, n, k)
        structure, codewords = code._structure, all_codewords(code)
        weights = weights_of(codewords)
        counts = tally.tally_weights(structure, Deadline(None), "")
        assert counts == np.bincount(weights, minlength=n + 1).tolist()

        found = DistanceSearch(structure, Deadline(None), 1)
        found.run()
        assert found.lower == found.upper == weights_of(found.best) == weights[1:].min()
        assert found.best in code

        word = structure.arithmetic.digits(rng.integers(0, q, n))
        errors = structure.arithmetic.subtract(word, codewords)
        least = int(weights_of(errors).min())
        expected = np.unique(errors[weights_of(errors) == least], axis=0)
        for radius in (least, n):
            assert np.array_equal(ErrorSearch(structure, word, radius).errors(), expected)
        assert not len(ErrorSearch(structure, word, least - 1).errors())


@pytest.mark.parametrize(("q", "k"), [(2, 9), (3, 6), (4, 5)])
def test_the_levels_hold_every_word_of_a_coset_once(q, k, engine, awkward_code, rng):
    code = awkward_code(q, k + 3, k)
    word = rng.integers(0, q, k + 3, dtype=np.uint8)
    coset = levels.Levels(code._structure, word)
    listed = [coset.base[None]]
    for weight in range(1, k + 1):
        for job in coset.jobs(weight):
            boxes = enumerate(job.boxes.tolist())
            hits = [(b, i, j) for b, (*i_s, n) in boxes for i in range(*i_s) for j in range(n)]
            listed.append(coset.words(job, np.array(hits)))
            assert set(weights_of(listed[-1][:, code._structure.information])) == {weight}
    assert sorted(np.concatenate(listed).tolist()) == sorted(code.coset(word).tolist())


def test_bounds_are_true_wherever_the_time_runs_out(awkward_code):
    unfinished = 0
    for n, k in [(44, 22), (50, 20), (39, 21), (70, 18)]:
        code = awkward_code(2, n, k)
        d = next(w for w, count in enumerate(code.weight_distribution()) if w and count)
        for checks in range(16):
            found = DistanceSearch(code._structure, Countdown(checks), 1)
            try:
                found.run()
            except OutOfTime:
                unfinished += found.lower < found.upper
            assert found.lower <= d <= found.upper == weights_of(found.best)
    assert unfinished


def test_a_random_half_rate_code_gets_two_disjoint_information_sets(rng):
    disjoint = 0
    for _ in range(20):
        structure = ct.LinearCode(G=rng.integers(0, 2, (40, 80)))._structure
        sets = spread_sets(structure, Deadline(None))
        assert all(each.fingerprint == structure.fingerprint for each in sets)
        disjoint += overlaps(sets) == [0, 0]
    assert disjoint >= 19


def quadratic_residue_code(p, *, extended):
    first = np.zeros(p, int)
    first[np.arange(1, p) ** 2 % p] = 1
    G = np.array([np.roll(first, shift) for shift in range((p + 1) // 2)])
    return ct.LinearCode(G=np.column_stack([G, G.sum(axis=1) % 2]) if extended else G)


@pytest.mark.parametrize(("p", "d"), [(23, 7), (31, 7), (47, 11), (71, 11), (79, 15)])
def test_quadratic_residue_codes_have_their_published_distances(p, d):
    extended = quadratic_residue_code(p, extended=True)
    assert weight_divisor(extended._structure) == 4
    assert extended.minimum_distance() == d + 1
    assert quadratic_residue_code(p, extended=False).minimum_distance() == d


@pytest.mark.parametrize(("q", "n"), [(2, 21), (2, 35), (3, 16), (3, 20), (4, 15)])
def test_the_shortcut_for_cyclic_codes_keeps_d_exact(q, n, rng):
    for _ in range(12):
        # A product of random circulants has a random divisor of x^n - 1 as its generator.
        calculate = arithmetic(as_field(q))
        H = calculate.identity(n)
        for word in calculate.digits(rng.integers(0, q, (rng.integers(2, 12), n))):
            H = calculate.matmul(H, np.array([np.roll(word, shift) for shift in range(n)]))
        code = ct.LinearCode(H=H, field=q)
        for side in (side for side in (code, code.dual()) if side.k):
            found = DistanceSearch(side._structure, Deadline(None), 1)
            found.run()
            assert found._is_cyclic
            assert found.upper == np.flatnonzero(side.weight_distribution())[1]


def test_the_extended_quadratic_residue_code_of_length_48_has_its_published_weights():
    counts = quadratic_residue_code(47, extended=True).weight_distribution()
    assert counts[:25:4] == [1, 0, 0, 17296, 535095, 3995376, 7681680]
    assert counts == counts[::-1]
    assert sum(counts[::4]) == 2**24


def test_a_code_of_high_rate_takes_its_distance_from_the_dual():
    bch = ct.families.bch(127, 106)
    shuffled = np.asarray(bch.G)[:, np.random.default_rng(1).permutation(127)]
    found = DistanceSearch(ct.LinearCode(G=shuffled)._structure, Deadline(None), 1)
    found.run()
    assert found._is_counted
    assert found.lower == found.upper == weights_of(found.best) == 7


@pytest.mark.parametrize("q", [929, 65537, 2**31 - 1])
def test_a_reed_solomon_code_over_a_large_field_meets_the_singleton_bound(q):
    code = ct.LinearCode(
        G=[[pow(x, power, q) for x in range(1, 10)] for power in range(5)], field=q
    )
    assert code.minimum_distance() == 5
    received = np.array(code.encode([5, 4, 3, 2, 1]).tolist())
    received[[1, 6]] = 7
    assert code.decode(received).message.tolist() == [5, 4, 3, 2, 1]


def test_a_long_code_decodes_a_word_without_a_table(rng):
    code = ct.LinearCode(G=rng.integers(0, 2, (100, 200)))
    message = rng.integers(0, 2, 100)
    received = np.array(code.encode(message))
    received[rng.permutation(200)[:8]] ^= 1
    result = code.decode(received)
    assert (result.status, result.message.tolist()) == ("corrected", message.tolist())


def test_the_lightest_codeword_is_the_same_with_and_without_threads_and_kernels(rng, monkeypatch):
    G = quadratic_residue_code(71, extended=True).G[:-1, :-3]
    monkeypatch.setattr(levels, "_JOB_STEPS", (2**12, 2**12))
    monkeypatch.setattr(pairs, "_loaded", set())
    words = set()
    for threshold, threads in [(2**99, "1"), (0, "1"), (0, "2")]:
        monkeypatch.setattr(search, "_WORTH_COMPILING", threshold)
        monkeypatch.setenv("NUMBA_NUM_THREADS", threads)
        words.add(tuple(ct.LinearCode(G=G).lightest_codeword().tolist()))
    assert len(words) == 1
