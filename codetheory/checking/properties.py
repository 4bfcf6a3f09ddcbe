"""Claims that are true or false of a whole code."""

from math import comb

import numpy as np

from codetheory.checking import values
from codetheory.checking.findings import (
    Finding,
    out_of_time,
    right,
    undecided,
    why_no_codeword,
    wrong,
)
from codetheory.checking.subject import Linear, NonLinear, Subject
from codetheory.work import count_text


def _compared(claimed: bool, truth: bool, evidence: str) -> Finding:
    return right(truth) if claimed == truth else wrong(truth, evidence)


def why_not_linear(subject: NonLinear) -> str:
    return f"The set is not linear: {subject.gap.describe(subject.q)}."


def is_linear(subject: Subject, value: object) -> Finding:
    claimed = values.yes_or_no(value)
    if isinstance(subject, NonLinear):
        return _compared(claimed, False, why_not_linear(subject))
    assert isinstance(subject, Linear)
    span = f"all the combinations of {subject.some(subject.basis)}" if subject.k else "just zero"
    return _compared(claimed, True, f"The code is linear: its words are {span}.")


def is_cyclic(subject: Subject, value: object) -> Finding:
    claimed = values.yes_or_no(value)
    spanning = subject.basis if isinstance(subject, Linear) else subject.words
    for word in spanning:
        if not subject.contains(shifted := np.roll(word, 1)):
            opening = f"The codeword {subject.text(word)} shifts to {subject.text(shifted)}, and "
            return _compared(claimed, False, opening + why_no_codeword(subject, shifted))
    if isinstance(subject, NonLinear):
        return undecided(
            f"Every shift of a word is in the set, but books differ on whether that makes it "
            f"cyclic. {why_not_linear(subject)}"
        )
    evidence = (
        f"The code is cyclic: each word of a basis ({subject.some(spanning)}) shifts to a codeword."
    )
    return _compared(claimed, True, evidence)


def is_perfect(subject: Subject, value: object) -> Finding:
    claimed, n, q = values.yes_or_no(value), subject.n, subject.q
    if subject.size == 1:
        return undecided(
            "A code of one word has no minimum distance; only some books call it perfect."
        )

    def covered(radius: int) -> int:
        return int(subject.size * sum(comb(n, i) * (q - 1) ** i for i in range(radius + 1)))

    if isinstance(subject, Linear) and not subject.is_small:
        # A count often settles it, where the search for d would be long.
        radius = next(radius for radius in range(n + 1) if covered(radius) >= q**n)
        if covered(radius) > q**n:
            evidence = (
                f"Spheres of radius {radius - 1} around the codewords hold too few words to fill "
                f"the space, and those of radius {radius} too many."
            )
            return _compared(claimed, False, evidence)
    distance = subject.distance
    assert distance is not None
    radius = (distance.upper - 1) // 2
    if radius != (distance.lower - 1) // 2:
        return out_of_time(distance)
    is_full = covered(radius) == q**n
    evidence = (
        f"The code corrects {radius}. The spheres of that radius around its "
        f"{count_text(subject.size)} words hold {count_text(subject.size)} × "
        f"{count_text(covered(radius) // subject.size)} words, which is "
        f"{'all' if is_full else 'fewer than all'} {count_text(q**n)}."
    )
    return _compared(claimed, is_full, evidence)


def is_self_dual(subject: Subject, value: object) -> Finding:
    claimed = values.yes_or_no(value)
    if isinstance(subject, NonLinear):
        return _compared(claimed, False, f"A dual is always linear. {why_not_linear(subject)}")
    assert isinstance(subject, Linear)
    if 2 * subject.k != subject.n:
        evidence = f"The code has dimension {subject.k}, and its dual {subject.n - subject.k}."
        return _compared(claimed, False, evidence)
    products = subject.arithmetic.matmul(subject.basis, subject.basis.T)
    for first, second in np.argwhere(products)[:1]:
        pair = " and ".join(subject.texts(subject.basis[[first, second]]))
        evidence = f"The codewords {pair} have the dot product {products[first, second]}, not 0."
        return _compared(claimed, False, evidence)
    return _compared(claimed, True, "The code is self-dual: n = 2k, and G Gᵀ = 0.")
