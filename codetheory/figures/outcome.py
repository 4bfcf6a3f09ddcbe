"""What became of one codeword, told by someone who knows what was sent."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from codetheory.codes.decodings import Decoding
from codetheory.codes.linear import LinearCode
from codetheory.display import Block, Displayable, Formula, Inline, Paragraph, Strong, Table
from codetheory.display.mathematics import math
from codetheory.fields import Digits
from codetheory.notation.typeset import counted, numbered


@dataclass(frozen=True, repr=False, eq=False)
class Outcome(Displayable):
    code: LinearCode
    sent: Digits
    decoding: Decoding

    @property
    def damaged(self) -> list[int]:
        return _differences(self.sent, self.decoding.received)

    def _blocks_(self) -> Sequence[Block]:
        word, decoding = self.code._typesetter.word, self.decoding
        message = self.code._structure.unencode(self.sent)
        rows: list[list[Inline]] = [
            ["sent", word(self.sent), word(message)],
            ["received", word(decoding.received, marks=self.damaged), ""],
            ["decoded", "none", "none"],
        ]
        if decoding.codeword is not None and decoding.message is not None:
            rows[2][1:] = [
                word(decoding.codeword, marks=_differences(self.sent, decoding.codeword)),
                word(decoding.message, marks=_differences(message, decoding.message)),
            ]
        blamed = [position - 1 for position in decoding.error_positions or []]
        return [
            Paragraph(self._verdict(blamed)),
            Table(["", "word", "message"], rows),
            Paragraph("The syndrome is ", word(decoding.syndrome), self._match(blamed)),
            Formula(math("H = "), self.code._shown_H(blamed)),
        ]

    def _match(self, blamed: list[int]) -> Inline:
        line = self.code._typesetter.position_line
        if self.decoding.error is None:
            return ", which points to no error that the decoder accepts."
        if not blamed:
            return ", so the decoder changes nothing."
        is_plain = np.asarray(self.decoding.error).max() == 1
        plain, scaled = (
            ("", "a multiple of ") if len(blamed) == 1 else ("the sum of ", "a combination of ")
        )
        return [
            f", which is {plain if is_plain else scaled}{numbered(line, blamed)} of ",
            math("H"),
            ".",
        ]

    def _verdict(self, blamed: list[int]) -> Inline:
        decoding, errors = self.decoding, counted(len(self.damaged), "error")
        if not self.damaged:
            return [Strong("Clean.", "good"), " The word arrived as it was sent."]
        if decoding.codeword is None:
            return [Strong("Detected.", "unsure"), f" With {errors}, the decoder gives up."]
        if not blamed:
            consequence = "the word is another codeword, and the wrong message is accepted."
            return [Strong("Undetected.", "bad"), f" With {errors} {consequence}"]
        tied, changes = decoding.status == "tie", numbered("position", blamed)
        if _differences(self.sent, decoding.codeword):
            why = "another codeword is nearer"
            if len(blamed) == len(self.damaged):
                why = "another codeword is as near, and wins the tie"
            harm = f"The decoder changes {changes} and delivers the wrong message."
            return [Strong("Miscorrected.", "bad"), f" With {errors}, {why}. {harm}"]
        if tied:
            luck = f" Several codewords are equally near, and the tie rule changes {changes}."
            return [Strong("Corrected by luck.", "unsure"), luck]
        return [Strong("Corrected.", "good"), f" The decoder changes {changes} back."]


def _differences(first: Digits, second: Digits) -> list[int]:
    return np.flatnonzero(np.asarray(first) != np.asarray(second)).tolist()
