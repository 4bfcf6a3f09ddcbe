"""Which convention is the book using? The nearest one under which every claim is right."""

import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import product
from typing import Any, TypeAlias

from codetheory.checking.subject import Linear, Subject
from codetheory.checking.vocabulary import judge
from codetheory.errors import InputError, TooLargeError
from codetheory.notation.convention import CHOICES, Convention

# The example as it reads under another convention. There may be more than one reading.
Reread: TypeAlias = Callable[[Convention], Subject]

_MOST_WORDS = 2**16
_LONGEST = 256
_MESSAGE_CLAIMS = {
    "encode",
    "unencode",
    "decode_message",
    "syndrome",
    "syndrome_table",
    "equations",
}
_TIE_CLAIMS = {"decode", "decode_message", "error_position", "syndrome_table"}


def fitting_settings(
    subject: Subject, readings: Iterable[Reread], claims: Mapping[str, Any]
) -> dict[str, str] | None:
    """The fewest changes of setting that make every claim right, if there are any."""
    if (
        subject.n > _LONGEST
        or min(subject.size, subject.q**subject.n // subject.size) > _MOST_WORDS
    ):
        return None
    for changes, reread in product(sorted(_changes(subject, claims), key=len), readings):
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                other = reread(replace(subject.convention, **changes))
            is_degenerate = other.size == 1 < subject.size  # a matrix on its side can do that
            if not is_degenerate and all(
                each.finding.outcome == "right" for each in judge(other, claims)
            ):
                return _spelled_out(subject, changes)
        except (InputError, TooLargeError):
            continue
    return None


def _changes(subject: Subject, claims: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    """Every way to change the settings that can matter to these claims."""
    linear = subject if isinstance(subject, Linear) else None
    has_polynomial = linear is not None and linear.has_polynomial
    matters = {
        "vectors": "generator" in claims or (linear and linear.gives_G and not has_polynomial),
        "checks": "parity_check" in claims or (linear and linear.gives_H and not has_polynomial),
        "message": _MESSAGE_CLAIMS & set(claims) or (linear and linear.code._given_equations),
        "powers": has_polynomial,
        "ties": _TIE_CLAIMS & set(claims) and subject.convention.ties != "any",
        "label": "parameters" in claims,
    }
    names = [name for name in CHOICES if matters[name]]
    for choice in product(*(CHOICES[name] for name in names)):
        stated = zip(names, choice, strict=True)
        changes = {
            name: value for name, value in stated if value != getattr(subject.convention, name)
        }
        if changes and None not in changes.values():
            yield changes


def _spelled_out(subject: Subject, changes: dict[str, str]) -> dict[str, str]:
    # Stating the message's end moves the default of powers, so that must be stated too.
    if "message" in changes and isinstance(subject, Linear) and subject.has_polynomial:
        return {"powers": str(subject.convention.powers)} | changes
    return changes
