"""Claims that are numbers: parameters, distance, radius and weights."""

from collections.abc import Callable, Iterator

import numpy as np

from codetheory.checking import slips, values
from codetheory.checking.findings import Finding, out_of_time, right, undecided, wrong
from codetheory.checking.subject import Distance, Linear, NonLinear, Subject
from codetheory.errors import InputError
from codetheory.notation.typeset import counted, listed

NO_DISTANCE = "The code has one codeword only, so it has no minimum distance."


def minimum_distance(subject: Subject, value: object) -> Finding:
    claimed = values.number(value)
    finding = _from_distance(subject, claimed, lambda d: d, "")
    return Finding(
        finding.outcome, finding.expected, finding.reason, _distance_slips(subject, claimed)
    )


def detects(subject: Subject, value: object) -> Finding:
    return _from_distance(subject, values.number(value), lambda d: d - 1, "detects d − 1")


def corrects(subject: Subject, value: object) -> Finding:
    return _from_distance(
        subject, values.number(value), lambda d: (d - 1) // 2, "corrects ⌊(d − 1)/2⌋"
    )


def _from_distance(
    subject: Subject, claimed: int, formula: Callable[[int], int], rule: str
) -> Finding:
    distance = subject.distance
    if distance is None:
        return wrong(None, NO_DISTANCE)
    least, most = formula(distance.lower), formula(distance.upper)
    if least == claimed == most:
        return right(claimed)
    if least <= claimed <= most:
        return out_of_time(distance)
    expected = most if least == most else f"from {least} to {most}"
    consequence = f" The code {rule} = {expected}." if rule else ""
    return wrong(expected, distance_evidence(subject, distance) + consequence)


def distance_evidence(subject: Subject, distance: Distance) -> str:
    first, second = map(subject.text, distance.pair)
    if isinstance(subject, Linear):
        witness, closer = (
            f"the codeword {second} has weight {distance.upper}",
            "no nonzero codeword is lighter",
        )
    else:
        witness, closer = (
            f"{first} and {second} differ in {counted(distance.upper, 'position')}",
            "no two words are closer",
        )
    if distance.lower < distance.upper:
        return f"A search shows {distance.lower} ≤ d ≤ {distance.upper}: {witness}."
    return f"d = {distance.upper}: {witness}, and {closer}."


def _distance_slips(subject: Subject, claimed: int) -> Iterator[str]:
    if isinstance(subject, NonLinear):
        weights = np.count_nonzero(subject.words, axis=1)
        if weights.any() and claimed == weights[weights > 0].min():
            yield slips.LEAST_WEIGHT
    elif isinstance(subject, Linear) and subject.gives_G and subject.k:
        lightest_row = np.count_nonzero(subject.basis, axis=1).min()
        if claimed == lightest_row:
            yield slips.LIGHTEST_ROW.format(line=subject.convention.vectors)


def parameters(subject: Subject, value: object) -> Finding:
    claimed = values.numbers(value)
    if not claimed:
        raise InputError("Expected [n, k] or [n, k, d], but the list is empty.")
    step = 1 if subject.convention.label == "n,k" else -1
    if not isinstance(subject, Linear):
        return _parameters_of_a_set(subject, [*claimed[:2][::step], *claimed[2:]])
    expected: list[object] = [*(subject.n, subject.k)[::step]]
    faults = []
    if len(claimed) not in (2, 3):
        names = subject.convention.label.replace(",", ", ")
        return wrong(
            expected, f"The parameters are [{names}] or [{names}, d], and begin {expected}."
        )
    n, k = claimed[:2][::step]
    if n != subject.n:
        faults.append(f"n = {subject.n}: that is the length of each codeword.")
    if k != subject.k:
        faults.append(f"k = {subject.k}: {_dimension_evidence(subject)}.")
    if len(claimed) == 3:
        third = _from_distance(subject, claimed[2], lambda d: d, "")
        if third.outcome == "undecided" and not faults:
            return third
        expected.append(third.expected)
        faults += [third.reason] if third.outcome == "wrong" else []
    if not faults:
        return right(expected)
    return wrong(
        expected, " ".join(faults), _parameter_slips(subject, n, k, claimed[2:], expected[2:])
    )


def _dimension_evidence(subject: Linear) -> str:
    if subject.has_polynomial:
        return f"the polynomial has degree {subject.n - subject.k}"
    if subject.gives_G:
        return f"G has {counted(subject.k, 'independent ' + subject.convention.vectors)}"
    if subject.structure.given_H is not None:
        return (
            f"there are {subject.n} digits and "
            f"{counted(subject.n - subject.k, 'independent check')}"
        )
    return f"there are {subject.q}^{subject.k} codewords"


def _parameter_slips(
    subject: Linear, n: int, k: int, claimed_d: list[int], true_d: list[object]
) -> Iterator[str]:
    if (k, n) == (subject.n, subject.k) and n != k and claimed_d == true_d:
        yield slips.LABEL_SWAPPED
    if n == subject.n and k != subject.k:
        if k == n - len(subject.checks) and claimed_d == true_d:
            yield slips.REDUNDANT_CHECKS
        elif k == n - subject.k:
            dual = Linear(subject.code.dual()).distance if claimed_d else None
            if not claimed_d or (dual and [dual.lower] == claimed_d == [dual.upper]):
                yield slips.DUAL


def _parameters_of_a_set(subject: Subject, claimed: list[int]) -> Finding:
    distance = subject.distance
    facts = f"{counted(subject.size, 'word')} of length {subject.n}"
    facts += f", at least {distance.upper} apart" if distance else ""
    fits = len(claimed) in (2, 3) and claimed[0] == subject.n and 0 <= claimed[1] <= subject.n
    fits = fits and subject.q ** claimed[1] == subject.size
    if fits and claimed[2:] in ([], [distance and distance.upper]):
        return undecided(
            f"The set has {facts}, which fits. But it is not linear, so it has no dimension."
        )
    return wrong(None, f"The set has {facts}, and is not linear.")


def covering_radius(subject: Subject, value: object) -> Finding:
    claimed, farthest = values.number(value), subject.farthest_word()
    radius = int(np.count_nonzero(subject.lightest_errors(farthest)[0]))
    if claimed == radius:
        return right(radius)
    return wrong(
        radius,
        f"The covering radius is {radius}: {subject.text(farthest)} is that far from its nearest "
        "codeword, and no word is farther.",
    )


def weight_distribution(subject: Subject, value: object) -> Finding:
    claimed, counts = values.numbers(value), subject.weight_distribution()
    if claimed == counts:
        return right(counts)
    faults = []
    if len(claimed) != len(counts):
        faults.append(
            f"The list A0 … A{subject.n} has {len(counts)} entries, and this has {len(claimed)}."
        )
    differing = [
        w for w, pair in enumerate(zip(claimed, counts, strict=False)) if pair[0] != pair[1]
    ]
    if differing:
        faults.append(listed(f"A{w} = {counts[w]} (not {claimed[w]})" for w in differing) + ".")
        if counts[differing[0]] and (not isinstance(subject, Linear) or subject.is_small):
            words = subject.words[np.count_nonzero(subject.words, axis=1) == differing[0]]
            faults.append(f"Weight {differing[0]} belongs to {subject.some(words)}.")
    if sum(claimed) != subject.size:
        faults.append(f"The entries must add up to {subject.size}, and these give {sum(claimed)}.")
    return wrong(counts, " ".join(faults), _distribution_slips(subject, claimed))


def _distribution_slips(subject: Subject, claimed: list[int]) -> Iterator[str]:
    if isinstance(subject, Linear) and claimed == subject.code.dual().weight_distribution():
        yield slips.DUAL
