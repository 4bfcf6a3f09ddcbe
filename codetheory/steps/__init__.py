"""The working of a calculation, as a lecturer would write it, in the code's convention.

Each function is named for the plain call whose working it shows, and `.result` is what that
call returns.
"""

from codetheory.steps.decoding import decode, nearest_codewords, syndrome
from codetheory.steps.elimination import row_reduce
from codetheory.steps.encoding import codewords, encode
from codetheory.steps.leaders import syndrome_table
from codetheory.steps.linearity import is_linear
from codetheory.steps.matrices import from_equations, generator, parity_check
from codetheory.steps.weights import minimum_distance

__all__ = [
    "codewords",
    "decode",
    "encode",
    "from_equations",
    "generator",
    "is_linear",
    "minimum_distance",
    "nearest_codewords",
    "parity_check",
    "row_reduce",
    "syndrome",
    "syndrome_table",
]


def __dir__() -> list[str]:
    return __all__
