"""What a judge finds about one claim."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from codetheory.checking.subject import Distance, Linear, Subject
from codetheory.fields import Digits
from codetheory.notation.convention import is_turned
from codetheory.notation.typeset import numbered

Outcome: TypeAlias = Literal["right", "wrong", "undecided"]


@dataclass(frozen=True)
class Finding:
    """`expected` is written as a claims file would write it. `slips` may be worked out lazily."""

    outcome: Outcome
    expected: object = None
    reason: str = ""
    slips: Iterable[str] = ()


def right(expected: object, note: str = "") -> Finding:
    return Finding("right", expected, note)


def wrong(expected: object, reason: str, slips: Iterable[str] = ()) -> Finding:
    return Finding("wrong", expected, reason, slips)


def undecided(reason: str) -> Finding:
    return Finding("undecided", None, reason)


def out_of_time(distance: Distance) -> Finding:
    return undecided(f"The search ran out of time with {distance.lower} ≤ d ≤ {distance.upper}.")


def needs_matrix(name: str) -> Finding:
    claim = "generator" if name == "G" else "parity_check"
    return undecided(
        f"This depends on {name}, which the example does not give, and the code has no standard "
        f"form to fall back on. Give {name}, or a {claim} claim."
    )


def wrong_length(subject: Subject, word: Digits, length: int, noun: str) -> str:
    return (
        f"{subject.text(word) or 'The answer'} has length {len(word)}, but {noun} has length "
        f"{length}."
    )


def why_no_codeword(subject: Subject, word: Digits) -> str:
    """Evidence, to confirm by hand, that a word is not in the code."""
    if len(word) != subject.n:
        return wrong_length(subject, word, subject.n, "a codeword")
    opening = f"{subject.text(word)} is no codeword"
    if not isinstance(subject, Linear):
        return f"{opening}: it is not in the list."
    syndrome = subject.syndrome(word)
    if subject.H is not None:
        return f"{opening}: its syndrome is {subject.text(syndrome)}."
    check = subject.checks[np.flatnonzero(syndrome)[0]]
    product = syndrome[np.flatnonzero(syndrome)[0]]
    return (
        f"{opening}: every codeword has the dot product 0 with {subject.text(check)}, and this "
        f"has {product}."
    )


def as_sum(coefficients: Digits, noun: str, matrix: str) -> str:
    """ "the sum of rows 1 and 3 of G", with the multiples where they are not all 1."""
    picked = np.flatnonzero(coefficients).tolist()
    if not picked:
        return f"the sum of no {noun}s of {matrix}"
    lines = f"{numbered(noun, picked)} of {matrix}"
    if coefficients.max() > 1:
        return (
            f"the sum of {lines}, each times its digit"
            if len(picked) > 1
            else f"{coefficients.max()} times {lines}"
        )
    return f"the sum of {lines}" if len(picked) > 1 else lines


def as_written(subject: Subject, matrix: Digits, name: str) -> Digits:
    return matrix.T if is_turned(subject.convention, name) else matrix


def legend(subject: Subject, reason: str) -> list[str]:
    """Each matrix that a reason leans on but the example does not print, written out."""
    if not isinstance(subject, Linear):
        return []
    matrices = [
        ("G", "of G", subject.G, subject.G_origin),
        ("H", "syndrome", subject.H, subject.H_origin),
    ]
    return [
        f"Here {name} is {origin}: {subject.some(as_written(subject, matrix, name), ' / ')}."
        for name, mention, matrix, origin in matrices
        if matrix is not None and origin and mention in reason
    ]


def position_line(subject: Subject) -> str:
    return "column" if subject.convention.checks == "rows" else "row"
