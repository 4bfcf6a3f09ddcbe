"""How many codewords of length n can be at least d apart, and which codes can exist."""

from codetheory.codes.bounds.classical import (
    compare,
    gilbert_varshamov,
    griesmer,
    hamming,
    plotkin,
    singleton,
)
from codetheory.codes.bounds.existence import code_exists

__all__ = [
    "code_exists",
    "compare",
    "gilbert_varshamov",
    "griesmer",
    "hamming",
    "plotkin",
    "singleton",
]


def __dir__() -> list[str]:
    return __all__
