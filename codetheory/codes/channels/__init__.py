"""Noisy channels, and what happens to a code on them."""

from codetheory.codes.channels.models import Burst, Erasure, Symmetric
from codetheory.codes.channels.simulation import simulate

__all__ = ["Burst", "Erasure", "Symmetric", "simulate"]


def __dir__() -> list[str]:
    return __all__
