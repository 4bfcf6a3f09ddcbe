"""Statements about all codes: proved, checked, refuted or undecided."""

from codetheory.proofs.calculations import calculation

__all__ = ["calculation"]


def __dir__() -> list[str]:
    return __all__
