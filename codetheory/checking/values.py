"""Claimed values, read. One of the wrong length is a wrong claim, and so no error here."""

from collections.abc import Iterable, Mapping
from numbers import Integral

import numpy as np

from codetheory.checking.subject import Subject
from codetheory.errors import InputError
from codetheory.fields import Digits
from codetheory.notation.reading import read_any_word, read_word, read_word_list
from codetheory.notation.sizes import excerpt

UNCORRECTABLE = "uncorrectable"


def number(value: object) -> int:
    if isinstance(value, np.ndarray) and not value.ndim:
        value = value.item()
    if isinstance(value, Integral) and not isinstance(value, bool):
        return int(value)
    raise InputError(f"Expected a whole number, not {excerpt(value)}.")


def yes_or_no(value: object) -> bool:
    if isinstance(value, bool | np.bool_):
        return bool(value)
    raise InputError(f"Expected true or false, not {excerpt(value)}.")


def items(value: object, what: str) -> list[object]:
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        raise InputError(f"Expected a list of {what}, not {excerpt(value)}.")
    return list(value)


def numbers(value: object) -> list[int]:
    return [number(item) for item in items(value, "whole numbers")]


def entries(value: object) -> list[tuple[object, object]]:
    if not isinstance(value, Mapping) or not value:
        raise InputError(f"Expected a table with at least one word = value, not {excerpt(value)}.")
    return list(value.items())


def given_word(subject: Subject, value: object, length: int, what: str) -> Digits:
    """The word that a claim is about, which must fit."""
    return read_word(subject.spelled(value, length), subject.field, length, what)


def answer(subject: Subject, value: object, length: int, what: str = "the answer") -> Digits:
    return read_any_word(subject.spelled(value, length), subject.field, length, what)


def answers(subject: Subject, value: object) -> list[Digits]:
    if isinstance(value, list | tuple):
        value = [subject.spelled(word, subject.n) for word in value]
    elif isinstance(value, str) and value.count("=") == 1:
        value = value.partition("=")[2]  # as in 1000 + C = {…}
    return read_word_list(value, subject.field, subject.n, "the list")


def is_uncorrectable(value: object) -> bool:
    return value is None or (
        isinstance(value, str) and value.strip().lower() in (UNCORRECTABLE, "-")
    )
