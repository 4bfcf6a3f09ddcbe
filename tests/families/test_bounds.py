"""Bounds and existence, against the tables of best codes and against their own examples."""

import pytest

import codetheory as ct

bounds = ct.bounds

# The greatest d of a binary linear code of each length, for k = 1, 2, …, n.
BEST = {
    4: [4, 2, 2, 1],
    5: [5, 3, 2, 2, 1],
    6: [6, 4, 3, 2, 2, 1],
    7: [7, 4, 4, 3, 2, 2, 1],
    8: [8, 5, 4, 4, 2, 2, 2, 1],
    9: [9, 6, 4, 4, 3, 2, 2, 2, 1],
    10: [10, 6, 5, 4, 4, 3, 2, 2, 2, 1],
    12: [12, 8, 6, 6, 4, 4, 4, 3, 2, 2, 2, 1],
    15: [15, 10, 8, 8, 7, 6, 5, 4, 4, 4, 3, 2, 2, 2, 1],
    16: [16, 10, 8, 8, 8, 6, 6, 5, 4, 4, 4, 2, 2, 2, 2, 1],
    24: [24, 16, 13, 12, 12, 10, 10, 8, 8, 8, 8, 8, 6, 6, 4, 4, 4, 4, 3, 2, 2, 2, 2, 1],
}


@pytest.mark.parametrize("n", BEST)
def test_no_answer_contradicts_the_table_of_best_codes(n):
    for k, best in enumerate(BEST[n], 1):
        for d in range(1, n + 2):
            answer = bounds.code_exists(n, k, d).answer
            assert answer != ("no" if d <= best else "yes"), (k, d)
            assert answer != "unknown" or n > 9, (k, d)


@pytest.mark.parametrize(
    "q, n", [(2, 1), (2, 11), (2, 14), (2, 21), (3, 8), (3, 12), (4, 5), (4, 7), (5, 7)]
)
def test_every_yes_has_an_example(q, n):
    for k in range(1, n + 1):
        answers = [bounds.code_exists(n, k, d, field=q) for d in range(1, n + 1)]
        d = max(d for d, each in enumerate(answers, 1) if each.answer == "yes")
        code = answers[d - 1].example()
        assert (code.n, code.k, code.field.order) == (n, k, q) and code.minimum_distance() >= d
        assert all(each.answer != "no" for each in answers[: code.minimum_distance()])


def test_the_greedy_construction_keeps_its_promise():
    answer = bounds.code_exists(7, 4, 3, field=4)
    code = bounds.existence._greedy(answer._question).example()
    assert (code.n, code.k) == (7, 4) and code.minimum_distance() >= 3
    assert "Gilbert–Varshamov" in bounds.code_exists(1100, 200, 268).reason


@pytest.mark.parametrize(
    "n, d, size",
    [
        (5, 3, 4),
        (6, 3, 8),
        (7, 3, 16),
        (8, 3, 20),
        (9, 3, 40),
        (9, 5, 6),
        (11, 5, 24),
        (15, 5, 256),
        (24, 8, 4096),
    ],
)
def test_the_largest_known_nonlinear_codes_obey_the_bounds(n, d, size):
    assert all(
        find(n, d).size >= size for find in (bounds.hamming, bounds.singleton, bounds.plotkin)
    )
    assert bounds.gilbert_varshamov(n, d).size <= size


def test_codes_that_meet_a_bound():
    assert bounds.hamming(11, 5, field=3).size == 3**6
    assert bounds.hamming(1023, 3).size == 2**1013
    assert bounds.plotkin(11, 5).size == 24 and bounds.plotkin(13, 9, field=3).size == 27
    assert bounds.griesmer(31, 16).k == 5 and bounds.griesmer(30, 16).k == 4
    assert bounds.singleton(7, 5, field=8).size == 512


def test_a_no_shows_its_arithmetic():
    answer = bounds.code_exists(7, 5, 3)
    assert not answer and "Hamming bound" in answer.reason and "1 + 7 = 8" in repr(answer)
    with pytest.raises(ct.InputError, match="example"):
        answer.example()


def test_unknown_is_neither_true_nor_false():
    answer = bounds.code_exists(
        90, 78, 5
    )  # the spheres would fit exactly, yet there is no such code
    assert answer.answer == "unknown"
    with pytest.raises(ct.InputError, match="unknown"):
        bool(answer)


def test_vast_numbers_are_shown():
    assert "× 10" in repr(bounds.compare(5000, 3, field=256))


@pytest.mark.parametrize("n, d", [(0, 1), (5, 6), (5, 0), (5.0, 3), (10**9, 3)])
def test_bad_parameters(n, d):
    with pytest.raises(ct.InputError):
        bounds.hamming(n, d)
