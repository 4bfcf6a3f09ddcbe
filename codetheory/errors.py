"""The two errors that the package raises on purpose."""


class InputError(ValueError):
    """The input cannot be used. The message says what was expected, what came and where."""

    __module__ = "codetheory"


class TooLargeError(Exception):
    """The work would not finish. The message gives the size, the limit and another way."""

    __module__ = "codetheory"
