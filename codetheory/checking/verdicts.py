"""One example's claims, turned into verdicts that stand on their own."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np

from codetheory.checking.conventions import Reread, fitting_settings
from codetheory.checking.findings import Outcome, legend
from codetheory.checking.subject import Subject
from codetheory.checking.vocabulary import CLAIMS, Judged, judge
from codetheory.errors import TooLargeError

_MOST_SLIPS = 2


@dataclass(frozen=True)
class Verdict:
    """The judgement on one claim.

    `input` is the word of a word = value claim, as typed. `claimed` and `expected` are written
    as in a claims file; where several answers are right, `expected` is one of them. `slips` are
    the usual mistakes that give exactly the claimed answer, and `reason` names them too. For a
    proof, `details` has its strength, its first bad step and a counterexample.
    """

    example: str | None
    claim: str
    input: str | None
    verdict: Outcome
    claimed: object
    expected: object
    reason: str
    slips: tuple[str, ...] = ()
    details: Mapping[str, object] = field(default_factory=dict)
    line: int | None = None


@dataclass(frozen=True)
class Note:
    """A remark on a whole example. `convention` has the settings that would make it all right."""

    example: str | None
    text: str
    convention: Mapping[str, str] | None = None


def convention_note(example: str | None, stated: str, settings: Mapping[str, str]) -> Note:
    advice = f"Your book may use another convention: every claim is right with {stated}."
    return Note(example, advice, settings)


def check_example(
    name: str | None,
    subject: Subject,
    readings: Iterable[Reread],
    claims: Mapping[str, Any],
    *,
    reveal: bool,
) -> tuple[list[Verdict], dict[str, str] | None]:
    """The verdicts, and any change of convention that would make them all right."""
    verdicts = [_verdict(name, subject, judged, reveal) for judged in judge(subject, claims)]
    if reveal and any(verdict.verdict == "wrong" for verdict in verdicts):
        return verdicts, fitting_settings(subject, readings, claims)
    return verdicts, None


def _verdict(name: str | None, subject: Subject, judged: Judged, reveal: bool) -> Verdict:
    finding = judged.finding
    key = None if judged.key is None else _as_typed(subject, judged.key)
    head = (name, judged.claim, None if key is None else str(key), finding.outcome)
    claimed = _as_typed(subject, judged.value)
    if not reveal:
        hints = {"wrong": CLAIMS[judged.claim].hint, "undecided": "This could not be settled."}
        return Verdict(*head, claimed, None, hints.get(finding.outcome, ""))
    slips = _distinct_slips(finding.slips) if finding.outcome == "wrong" else ()
    reason = finding.reason
    if finding.outcome == "wrong":
        reason = " ".join([reason, *legend(subject, reason)])
    if slips:
        reason += f"\nA usual slip gives exactly this answer: {'; or '.join(slips)}."
    return Verdict(*head, claimed, finding.expected, reason, slips)


def _distinct_slips(slips: Iterable[str]) -> tuple[str, ...]:
    try:
        return tuple(islice(dict.fromkeys(slips), _MOST_SLIPS))
    except TooLargeError:
        return ()


def _as_typed(subject: Subject, value: object) -> object:
    """A claimed value as plain data, which JSON can hold."""
    if isinstance(value, np.ndarray) and value.ndim == 1 and value.dtype.kind in "biu":
        return subject.text(value.astype(int) if value.dtype.kind == "b" else value)
    if isinstance(value, np.generic | np.ndarray) and not value.ndim:
        return value.item()
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, Mapping):
        return {
            str(_as_typed(subject, key)): _as_typed(subject, item) for key, item in value.items()
        }
    if isinstance(value, Iterable):
        return [_as_typed(subject, item) for item in value]
    return str(value)
