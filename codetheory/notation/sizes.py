"""The most that the reader takes, so that a slip of the keyboard is refused at once."""

from codetheory.errors import InputError

MOST_CHARACTERS = 100_000_000
MOST_ENTRIES = 50_000_000
MOST_NESTING = 50
MOST_EXPRESSION_CHARACTERS = 1_000_000
MOST_DEGREE = 100_000
MOST_TERM_PRODUCTS = 200_000


def require_at_most(size: int, most: int, what: str) -> None:
    if size > most:
        shown = f"{size:,}" if size < 10**18 else "far more"
        raise InputError(f"The reader takes at most {most:,} {what}, and this has {shown}.")


def excerpt(value: object) -> str:
    """A value quoted in an error, cut short if it is long."""
    if isinstance(value, int) and value.bit_length() > 128:
        return "a very large number"
    if isinstance(value, list | tuple | dict | set):
        return f"a {type(value).__name__} of {len(value)} items"
    text = repr(value[:60] if isinstance(value, str) else value)
    return text if len(text) <= 50 else text[:47] + "..."
