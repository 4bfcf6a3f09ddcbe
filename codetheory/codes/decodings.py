"""What decoding returns, for one word and for a batch."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias, get_args

import galois
import numpy as np
from numpy.typing import NDArray

from codetheory.codes.decoder import UNCORRECTABLE
from codetheory.display import Block, Displayable, Inline, Paragraph, Strong, Table
from codetheory.display.mathematics import corners, math
from codetheory.fields import Digits
from codetheory.notation.typeset import Typesetter, counted, numbered

Status: TypeAlias = Literal["clean", "corrected", "tie", "uncorrectable"]
STATUSES: tuple[Status, ...] = get_args(Status)  # in the order of the decoder's outcomes


@dataclass(frozen=True, repr=False, eq=False)
class Decoding(Displayable):
    """One decoded word. `error`, `codeword` and `message` are None when it is uncorrectable.

    "tie" means that several codewords are equally near, and the tie rule picked one. `radius`
    is the most errors that were looked for, or None for complete decoding.
    """

    status: Status
    received: galois.FieldArray
    syndrome: galois.FieldArray
    error: galois.FieldArray | None
    codeword: galois.FieldArray | None
    message: galois.FieldArray | None
    radius: int | None
    _typesetter: Typesetter

    @property
    def error_positions(self) -> list[int] | None:
        """Where the error is not zero, counted from 1."""
        if self.error is None:
            return None
        return [int(at) + 1 for at in np.flatnonzero(np.asarray(self.error))]

    def _blocks_(self) -> Sequence[Block]:
        marks = [position - 1 for position in self.error_positions or []]
        word = self._typesetter.word
        rows = [["received", word(self.received, marks=marks)], ["syndrome", word(self.syndrome)]]
        if self.error is not None and self.codeword is not None and self.message is not None:
            rows += [
                ["error", word(self.error)],
                ["codeword", word(self.codeword, marks=marks)],
                ["message", word(self.message)],
            ]
        return [Paragraph(self._summary(marks)), Table([], rows)]  # type: ignore[arg-type]

    def _summary(self, marks: list[int]) -> Inline:
        within = "" if self.radius is None else f" within the radius {self.radius}"
        match self.status:
            case "clean":
                return [Strong("Clean."), " The received word is a codeword."]
            case "corrected":
                changed = numbered("position", marks).capitalize()
                return [Strong("Corrected."), f" {changed} changed{within and ','}{within}."]
            case "tie":
                return [
                    Strong("Tie."),
                    f" Several codewords are equally near; this one changes "
                    f"{numbered('position', marks)}.",
                ]
        if self.radius is None:
            reason = "Several codewords are equally near, and ties are refused."
        elif self._typesetter.convention.ties == "refuse":
            reason = f"No codeword{within} is nearer than all the others."
        else:
            reason = f"No codeword lies{within}."
        return [Strong("Uncorrectable."), f" {reason}"]


@dataclass(frozen=True, repr=False, eq=False)
class BatchDecoding(Displayable):
    """Many decoded words, one a row. The rows of an uncorrectable word are zero."""

    codewords: galois.FieldArray
    messages: galois.FieldArray
    radius: int | None
    _outcomes: Digits
    _typesetter: Typesetter

    @cached_property
    def status(self) -> NDArray[np.str_]:
        """Each word's status, as `decode` gives it."""
        statuses: NDArray[np.str_] = np.array(STATUSES)[self._outcomes]
        return statuses

    @property
    def ok(self) -> NDArray[np.bool_]:
        """False just for the uncorrectable words."""
        return np.asarray(self._outcomes != UNCORRECTABLE)

    def __len__(self) -> int:
        return len(self._outcomes)

    def _blocks_(self) -> Sequence[Block]:
        counts = np.bincount(self._outcomes, minlength=len(STATUSES))
        tally = ", ".join(f"{n:,} {name}" for name, n in zip(STATUSES, counts, strict=True) if n)
        within = "" if self.radius is None else f" within the radius {self.radius}"
        caption = f"{counted(len(self), 'word')} decoded{within}{tally and ': '}{tally}."
        rows = [self._row(index) for index in corners(len(self), 16)]
        return [Table(["word", "status", "codeword", "message"], rows, caption)]

    def _row(self, index: int | None) -> list[Inline]:
        if index is None:
            return [math("⋮")] * 4
        outcome = self._outcomes[index]
        words: list[Inline] = [
            "" if outcome == UNCORRECTABLE else self._typesetter.word(array[index])
            for array in (self.codewords, self.messages)
        ]
        return [f"{index + 1:,}", STATUSES[outcome], *words]
