"""Chances as they are shown."""

from codetheory.display import Math
from codetheory.display.mathematics import math, superscript


def decimal(value: float, figures: int = 3) -> Math:
    """A number to so many significant figures.

    >>> decimal(0.04438).text, decimal(0.00002).text
    ('0.0444', '2 × 10⁻⁵')
    """
    digits, _, exponent = f"{value:.{figures}g}".partition("e")
    return math(f"{digits} × ") + superscript("10", int(exponent)) if exponent else math(digits)
