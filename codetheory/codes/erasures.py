"""Erasures: symbols that are known to be lost, and so are the unknowns of linear equations."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import galois
import numpy as np
from numpy.typing import NDArray

from codetheory.codes.constructions import read_positions
from codetheory.codes.elimination import reduce_rows
from codetheory.codes.structure import Structure
from codetheory.display import Block, Displayable, Inline, Math, Paragraph, Strong, Table
from codetheory.display.mathematics import MOST_SYMBOLS, corners, math
from codetheory.errors import InputError
from codetheory.fields import Digits, Field, wrap
from codetheory.notation.reading import read_word
from codetheory.notation.typeset import Typesetter, numbered
from codetheory.work import count_text

_BLANK = re.compile(r"[?*]")


@dataclass(frozen=True, repr=False, eq=False)
class ErasedWord(Displayable):
    """A word, or a batch with one a row, whose `symbols` are lost (and zero) where `erased`."""

    symbols: galois.FieldArray
    erased: NDArray[np.bool_]

    def _lines(self) -> list[Math]:
        rows, lost = np.atleast_2d(np.asarray(self.symbols)), np.atleast_2d(self.erased)
        gap = Math(" ", r"\;") if type(self.symbols).order > 10 else math("")

        def symbol(row: int, at: int | None) -> Math:
            if at is None:
                return math("…")
            return Math("?", "{?}") if lost[row, at] else math(rows[row, at])

        shown = corners(rows.shape[1], MOST_SYMBOLS)
        return [
            math("⋮") if row is None else gap.join(symbol(row, at) for at in shown)
            for row in corners(len(rows), 16)
        ]

    def _blocks_(self) -> Sequence[Block]:
        return [Paragraph(line) for line in self._lines()]


@dataclass(frozen=True, repr=False, eq=False)
class ErasureDecoding(Displayable):
    """`candidates` codewords agree with the symbols that arrived.

    With just one, the status is "clean" (nothing was erased) or "corrected". Otherwise it is
    "uncorrectable", and `codeword` and `message` are None.
    """

    status: Literal["clean", "corrected", "uncorrectable"]
    received: ErasedWord
    codeword: galois.FieldArray | None
    message: galois.FieldArray | None
    candidates: int
    _typesetter: Typesetter

    def _blocks_(self) -> Sequence[Block]:
        lost = np.flatnonzero(self.received.erased).tolist()
        brackets = self._typesetter.convention.symbols.word_brackets
        received = math(brackets[:1]) + self.received._lines()[0] + math(brackets[1:])
        rows: list[list[Inline]] = [["received", received]]
        summary: Inline
        if self.codeword is not None and self.message is not None:
            rows.append(["codeword", self._typesetter.word(self.codeword, marks=lost)])
            rows.append(["message", self._typesetter.word(self.message)])
            summary = [Strong("Clean."), " Nothing was erased, and the word is a codeword."]
            if lost:
                filled = f" Just one codeword fits, and it fills {numbered('position', lost)}."
                summary = [Strong("Corrected."), filled]
        elif self.candidates:
            many = f" The symbols that arrived fit {count_text(self.candidates)} codewords."
            summary = [Strong("Uncorrectable."), many]
        else:
            wrong = " No codeword fits, so a symbol that was not erased is wrong."
            summary = [Strong("Uncorrectable."), wrong]
        return [Paragraph(summary), Table([], rows)]


def decode_erasures(
    structure: Structure, typesetter: Typesetter, word: object, positions: object
) -> ErasureDecoding:
    field = structure.arithmetic.field
    digits, erased = _read(word, field, structure.n)
    if positions is not None:
        erased[read_positions(positions, structure.n)] = True
    received = ErasedWord(wrap(np.where(erased, 0, digits), field), erased)
    (codeword,), (fits,), free = fill(structure, digits[None], erased)
    if not fits or free:
        count = structure.q**free if fits else 0
        return ErasureDecoding("uncorrectable", received, None, None, count, typesetter)
    found = wrap(codeword, field), wrap(structure.unencode(codeword), field)
    status: Literal["clean", "corrected"] = "corrected" if erased.any() else "clean"
    return ErasureDecoding(status, received, *found, 1, typesetter)


def fill(structure: Structure, words: Digits, erased: Digits) -> tuple[Digits, Digits, int]:
    """For words that lost the same positions: a filling of each, whether it is a codeword, and
    how many of the lost symbols could have been chosen freely."""
    calculate, lost = structure.arithmetic, np.flatnonzero(erased)
    filled = words.copy()
    filled[:, lost] = 0
    system = np.hstack([structure.H[:, lost], calculate.negative(structure.syndrome(filled)).T])
    reduced, pivots = reduce_rows(calculate, system, range(len(lost)))
    filled[:, lost[pivots]] = reduced[: len(pivots), len(lost) :].T
    fits = np.asarray(~reduced[len(pivots) :, len(lost) :].any(axis=0))
    return filled, fits, len(lost) - len(pivots)


def fill_many(structure: Structure, words: Digits, erased: Digits) -> tuple[Digits, Digits]:
    """A filling of each word, and whether it is the one codeword that fits."""
    filled, settled = words.copy(), np.zeros(len(words), bool)
    alike: dict[bytes, list[int]] = {}
    for row, pattern in enumerate(erased):
        alike.setdefault(pattern.tobytes(), []).append(row)
    for rows in alike.values():
        filled[rows], fits, free = fill(structure, words[rows], erased[rows[0]])
        settled[rows] = fits & (not free)
    return filled, settled


def _read(word: object, field: Field, n: int) -> tuple[Digits, Digits]:
    if isinstance(word, ErasedWord):
        return read_word(word.symbols, field, n), word.erased.reshape(-1).copy()
    # The blanks are where the word changes when they are read as 0 and as 1.
    try:
        zeros, ones = (read_word(_with_blanks_as(word, digit), field, n) for digit in (0, 1))
    except InputError as error:
        if isinstance(word, str) and _BLANK.search(word):
            raise InputError(f"{error} (Each erasure was read as 0.)") from None
        raise
    return zeros, zeros != ones


def _with_blanks_as(word: object, digit: int) -> object:
    if isinstance(word, str):
        return _BLANK.sub(str(digit), word)
    if not isinstance(word, list | tuple):
        return word
    blanks = [item is None or (isinstance(item, str) and item in ("?", "*")) for item in word]
    texts = any(isinstance(item, str) for item, no in zip(word, blanks, strict=True) if not no)
    filler = str(digit) if texts else digit
    return [filler if blank else item for item, blank in zip(word, blanks, strict=True)]
