"""Whole numbers of any size, and sums of them, as they are shown."""

from collections.abc import Sequence
from decimal import Decimal

from codetheory.display import Math
from codetheory.display.mathematics import corners, math, superscript

_LONGEST_IN_FULL = 10**15


def logarithm(value: int, base: int) -> int:
    """The largest k with base^k ≤ value.

    >>> logarithm(80, 3), logarithm(81, 3)
    (3, 4)
    """
    low, high = 0, value.bit_length() // (base.bit_length() - 1) + 1
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if base**middle <= value else (low, middle)
    return low


def number(value: int) -> Math:
    """In full, or cut off with an ellipsis, which keeps every digit that is shown true.

    >>> number(2**64).text
    '1.8446… × 10¹⁹'
    """
    if value < _LONGEST_IN_FULL:
        return math(value)
    digits = Decimal(value).as_tuple().digits  # str refuses more than a few thousand
    head = f"{digits[0]}.{''.join(map(str, digits[1:5]))}"
    return math(f"{head}… × ") + superscript("10", len(digits) - 1)


def total(terms: Sequence[int]) -> Math:
    """1 + 7 + 21 = 29."""
    if len(terms) < 2:
        return number(sum(terms))
    shown = corners(len(terms), 8 if max(terms) < 10**7 else 4)
    parts = (math("⋯") if at is None else number(terms[at]) for at in shown)
    return math(" + ").join(parts) + math(" = ") + number(sum(terms))


def floor(top: Math, bottom: Math) -> Math:
    def bracketed(part: Math) -> str:
        return f"({part.text})" if " " in part.text else part.text

    return Math(
        f"⌊{bracketed(top)}/{bracketed(bottom)}⌋",
        rf"\left\lfloor \frac{{{top.latex}}}{{{bottom.latex}}} \right\rfloor ",
    )
