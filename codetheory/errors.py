"""The two errors that the package raises on purpose."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """The input cannot be used. The message says what was expected, what came and where."""

    __module__ = "codetheory"


class TooLargeError(Exception):
    """The work would not finish. The message gives the size, the limit and another way."""

    __module__ = "codetheory"


@contextmanager
def naming(place: str) -> Iterator[None]:
    """Put the place, such as a file or a key, before the message of any `InputError`."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
