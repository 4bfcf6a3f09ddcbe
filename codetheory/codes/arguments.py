"""Checks on the plain arguments that many functions share."""

from collections.abc import Sequence
from numbers import Integral, Real

from codetheory.errors import InputError
from codetheory.notation.sizes import excerpt


def whole_number(value: object, name: str, least: int = 0, most: int | None = None) -> int:
    if isinstance(value, Integral) and not isinstance(value, bool):
        number = int(value)
        if least <= number and (most is None or number <= most):
            return number
    allowed = f"of at least {least}" if most is None else f"from {least} to {most:,}"
    raise InputError(f"Expected {name} to be a whole number {allowed}, not {excerpt(value)}.")


def seconds(value: object, name: str) -> float:
    if isinstance(value, Real) and not isinstance(value, bool) and float(value) >= 0:
        return float(value)
    raise InputError(f"Expected {name} to be a number of seconds, not {excerpt(value)}.")


def truth(value: object, name: str) -> bool:
    if isinstance(value, bool):
        return value
    raise InputError(f"Expected {name} to be true or false, not {excerpt(value)}.")


def one_of(value: object, name: str, choices: Sequence[str]) -> str:
    if isinstance(value, str) and value in choices:
        return value
    raise InputError(
        f"Expected {name} to be {' or '.join(map(repr, choices))}, not {excerpt(value)}."
    )
