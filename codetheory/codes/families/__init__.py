"""Codes with names. Each is a `LinearCode`, and each takes a `convention`."""

from codetheory.codes.families.classical import even_parity, golay, reed_muller, repetition
from codetheory.codes.families.cyclic import cyclic_codes
from codetheory.codes.families.designed import bch, reed_solomon
from codetheory.codes.families.detecting import crc
from codetheory.codes.families.hamming_codes import (
    extended_hamming,
    hamming,
    simplex,
    single_error_correcting,
)

__all__ = [
    "bch",
    "crc",
    "cyclic_codes",
    "even_parity",
    "extended_hamming",
    "golay",
    "hamming",
    "reed_muller",
    "reed_solomon",
    "repetition",
    "simplex",
    "single_error_correcting",
]


def __dir__() -> list[str]:
    return __all__
