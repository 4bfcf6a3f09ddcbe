import pytest

import codetheory as ct

for_every_code, for_every_check_matrix = ct.proofs.for_every_code, ct.proofs.for_every_check_matrix


@pytest.mark.parametrize(
    ("field", "subspaces"),
    [(2, [2, 5, 16, 67]), (3, [2, 6, 28]), (4, [2, 7, 44])],  # the Galois numbers
)
def test_every_nonzero_code_comes_once_and_in_order(field, subspaces):
    seen = []
    result = for_every_code(lambda C: not seen.append(C), max_length=len(subspaces), field=field)
    assert result.cases == result.exercised == len(set(seen)) == sum(subspaces) - len(subspaces)
    assert seen == sorted(seen, key=lambda C: (C.n, C.k))
    assert (result.strength, bool(result)) == ("checked", False)


def test_the_smallest_counterexample_is_given():
    result = for_every_code(lambda C: C.minimum_distance() <= 3, name="Short codes are weak")
    assert (result.strength, result.counterexample) == ("refuted", ct.LinearCode(G="1111"))
    assert "Short codes are weak" in repr(result)


def test_the_cases_that_meet_the_hypothesis_are_counted():
    result = for_every_check_matrix(
        lambda H: H.shape[1] <= 3,
        given=lambda H: (
            len({tuple(column) for column in H.T.tolist() if any(column)}) == H.shape[1]
        ),
        max_rows=2,
    )
    # One row: 1. Two rows: ordered choices of 1, 2 or 3 of the three nonzero columns.
    assert (result.strength, result.exercised) == ("checked", 1 + 3 + 6 + 6)
    assert result.cases == (2 + 4 + 8 + 16) + (4 + 16 + 64 + 256)


def test_a_claim_that_is_never_exercised_is_not_checked():
    result = for_every_code(lambda C: False, given=lambda C: C.n > 9, max_length=3)
    assert (result.strength, result.exercised) == ("undecided", 0)


def test_a_predicate_cannot_spoil_the_counterexample():
    def spoils(H):
        is_zero = not H.any()
        H[:] = 0
        return is_zero

    assert for_every_check_matrix(spoils).counterexample.tolist() == [[1]]


def test_an_error_in_a_predicate_names_its_case():
    with pytest.raises(ZeroDivisionError) as caught:
        for_every_code(lambda C: 1 / (C.n - C.k) > 0)
    assert "(1, 1)" in caught.value.__notes__[0]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"claim": "d > 2"}, "claim to be a function"),
        ({"given": True}, "hypothesis to be a function"),
        ({"claim": lambda C: None}, "True or False"),
        ({"given": lambda C: C.n}, "True or False"),
        ({"max_length": 0}, "max_length"),
    ],
)
def test_unusable_input(arguments, message):
    with pytest.raises(ct.InputError, match=message):
        for_every_code(**{"claim": lambda C: True} | arguments)


def test_too_many_cases_are_refused_at_once():
    with pytest.raises(ct.TooLargeError):
        for_every_code(lambda C: True, max_length=64)
    with pytest.raises(ct.TooLargeError):
        for_every_check_matrix(lambda H: True, max_rows=32, max_columns=32)
