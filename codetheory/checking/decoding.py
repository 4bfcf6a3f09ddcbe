"""Claims about decoding, which always means complete decoding."""

from collections.abc import Iterable, Iterator

import numpy as np

from codetheory.checking import slips, values
from codetheory.checking.findings import (
    Finding,
    needs_matrix,
    out_of_time,
    position_line,
    right,
    why_no_codeword,
    wrong,
)
from codetheory.checking.subject import Linear, Subject
from codetheory.checking.words import message_of, slipped_messages, why_not_its_message
from codetheory.fields import Digits
from codetheory.notation.typeset import counted, numbered


def span(error: Digits) -> int:
    positions = np.flatnonzero(error)
    return int(positions[-1] - positions[0] + 1) if len(positions) else 0


class Reception:
    """A received word, its lightest errors, and those among them that the tie rule allows."""

    def __init__(self, subject: Subject, word: Digits) -> None:
        self.subject, self.word = subject, word
        self.lightest = list(subject.lightest_errors(word))
        self.distance = int(np.count_nonzero(self.lightest[0]))
        self.allowed = self.lightest
        if subject.convention.ties == "bunched":
            shortest = min(map(span, self.lightest))
            self.allowed = [error for error in self.lightest if span(error) == shortest]
        elif subject.convention.ties == "refuse" and len(self.lightest) > 1:
            self.allowed = []
        if isinstance(subject, Linear):
            chosen = subject.code._chosen_leaders.get(subject.structure.syndrome(word).tobytes())
            self.allowed = self.allowed if chosen is None else [chosen, *self.allowed]

    def corrected(self, error: Digits) -> Digits:
        return self.subject.arithmetic.subtract(self.word, error)

    @property
    def codewords(self) -> list[Digits]:
        return [self.corrected(error) for error in self.allowed]

    def is_among(self, error: Digits, errors: list[Digits]) -> bool:
        return any(np.array_equal(error, each) for each in errors)

    @property
    def tie_note(self) -> str:
        if len(self.lightest) == 1:
            return ""
        nearest = [self.corrected(error) for error in self.lightest]
        return f"It is a tie: {self.subject.some(nearest)} are each {self.distance} away."

    def truth(self) -> str:
        """The right decoding, with evidence."""
        subject, word = self.subject, self.subject.text(self.word)
        if not self.allowed:
            return f"{self.tie_note} Ties are refused, so the word is uncorrectable."
        positions = np.flatnonzero(self.allowed[0]).tolist()
        codeword = subject.text(self.codewords[0])
        if not positions:
            return f"{word} is a codeword already."
        if len(self.lightest) > 1:
            return (
                f"A nearest codeword is {codeword}, {self.distance} away in "
                f"{numbered('position', positions)}."
            )
        if isinstance(subject, Linear) and subject.H is not None and len(positions) == 1:
            value = self.allowed[0].max()
            return (
                f"{word} has the syndrome {subject.text(subject.syndrome(self.word))}, which is "
                f"{f'{value} times ' if value > 1 else ''}{position_line(subject)} "
                f"{positions[0] + 1} "
                f"of H, so the nearest codeword is {codeword}."
            )
        return (
            f"The nearest codeword is {codeword}, which differs in "
            f"{numbered('position', positions)}."
        )

    def why_not(self, printed: Digits) -> str:
        """Why the decoder may not give this word."""
        subject = self.subject
        if not subject.contains(printed):
            return why_no_codeword(subject, printed)
        error = subject.arithmetic.subtract(self.word, printed)
        if not self.is_among(error, self.lightest):
            apart = counted(int(np.count_nonzero(error)), "position")
            return f"The codeword {subject.text(printed)} differs from the word in {apart}."
        if not self.allowed:
            return ""
        return (
            f"{subject.text(printed)} is as near as any, but its error {subject.text(error)} spans "
            f"{span(error)} positions, and the bunched {subject.text(self.allowed[0])} only "
            f"{span(self.allowed[0])}."
        )

    def giving_up(self, expected: object) -> Finding:
        """The claim that the word is uncorrectable."""
        if len(self.lightest) > 1:
            return right(values.UNCORRECTABLE, self.tie_note)
        distance = self.subject.distance if self.distance else None
        if distance is None:
            return wrong(expected, self.truth())
        if self.distance > (distance.upper - 1) // 2:
            return right(values.UNCORRECTABLE)
        if self.distance > (distance.lower - 1) // 2:
            return out_of_time(distance)
        reach = (
            f"That is {self.distance} away, and the code corrects at least "
            f"{(distance.lower - 1) // 2}."
        )
        return wrong(expected, f"{self.truth()} {reach}")

    def slipped_positions(self) -> Iterator[tuple[str, list[int]]]:
        """The positions, counted from 1, that each slip would call the errors."""
        subject, n = self.subject, self.subject.n
        if isinstance(subject, Linear) and subject.q == 2 and subject.H is not None:
            syndrome = subject.text(subject.syndrome(self.word)) or "0"
            number, line = int(syndrome, 2), position_line(subject)
            if 0 < number <= n:
                slip = slips.SYNDROME_AS_POSITION.format(
                    syndrome=syndrome, number=number, line=line
                )
                yield slip, [number]
            # Where H does count in binary, reading from the other end is a single slip.
            if number and [int(subject.text(c), 2) for c in subject.H.T] == list(range(1, n + 1)):
                yield slips.SYNDROME_REVERSED, [int(syndrome[::-1], 2)]
        for error in self.allowed[:1] if self.distance else []:
            positions = (np.flatnonzero(error) + 1).tolist()
            yield slips.FROM_ZERO, [position - 1 for position in positions]
            yield slips.FROM_THE_RIGHT, sorted(n + 1 - position for position in positions)

    def slipped_codewords(self) -> Iterator[tuple[str, Digits]]:
        subject = self.subject
        for error in self.allowed[:1]:
            yield slips.ERROR_ADDED, subject.arithmetic.add(self.word, error)
            yield slips.FROM_THE_RIGHT, self.corrected(error[::-1])
            # Counting from 0 shifts one way in finding a position, and the other in using it.
            if not error[0]:
                yield slips.FROM_ZERO, self.corrected(np.roll(error, -1))
            if not error[-1]:
                yield slips.FROM_ZERO, self.corrected(np.roll(error, 1))
            yield slips.WORD_REVERSED, self.corrected(error)[::-1]


def _reception(subject: Subject, key: object) -> Reception:
    return Reception(subject, values.given_word(subject, key, subject.n, "the received word"))


def _joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def decode(subject: Subject, key: object, value: object) -> Finding:
    reception = _reception(subject, key)
    expected = subject.text(reception.codewords[0]) if reception.allowed else values.UNCORRECTABLE
    if values.is_uncorrectable(value):
        return reception.giving_up(expected)
    printed = values.answer(subject, value, subject.n)
    if reception.is_among(printed, reception.codewords):
        return right(subject.text(printed), reception.tie_note)
    reason = _joined(reception.why_not(printed), reception.truth())
    return wrong(expected, reason, _decoding_slips(reception, printed))


def _decoding_slips(reception: Reception, printed: Digits) -> Iterator[str]:
    subject = reception.subject
    if isinstance(subject, Linear) and subject.G is not None and subject.k < subject.n:
        messages = (message_of(subject, codeword) for codeword in reception.codewords)
        yield from slips.matching(
            printed, ((slips.MESSAGE_FOR_CODEWORD, each) for each in messages)
        )
    if len(printed) != subject.n or not reception.allowed:
        return
    error = subject.arithmetic.subtract(reception.word, printed)
    if reception.is_among(error, reception.lightest):
        return
    changed = (np.flatnonzero(error) + 1).tolist()
    found = [
        s
        for s, positions in reception.slipped_positions()
        if positions == changed and subject.q == 2
    ]
    found += slips.matching(printed, reception.slipped_codewords())
    if not found and isinstance(subject, Linear) and subject.contains(printed):
        found = [slips.TOO_HEAVY]
    yield from found


def decode_message(subject: Linear, key: object, value: object) -> Finding:
    reception = _reception(subject, key)
    messages = [message_of(subject, codeword) for codeword in reception.codewords]
    expected = subject.text(messages[0]) if messages else values.UNCORRECTABLE
    if values.is_uncorrectable(value):
        return reception.giving_up(None if subject.G is None else expected)
    printed = values.answer(subject, value, subject.k)
    if subject.G is None and messages:
        if len(printed) == subject.k:
            return needs_matrix("G")
        return wrong(None, why_not_its_message(subject, printed))
    if reception.is_among(printed, messages):
        return right(subject.text(printed), reception.tie_note)
    if not messages:
        return wrong(expected, reception.truth())
    reason = why_not_its_message(subject, printed)
    if len(printed) == subject.k:
        reason = _joined(
            reason, reception.why_not(subject.arithmetic.matmul(printed, subject.basis))
        )
    reason = _joined(reason, reception.truth(), f"Its message is {expected}.")
    return wrong(expected, reason, slips.matching(printed, _slipped_messages(subject, reception)))


def _slipped_messages(subject: Linear, reception: Reception) -> Iterator[tuple[str, Digits]]:
    yield from slipped_messages(subject, reception.codewords[0])
    copied = subject.structure.copied
    if copied is None or subject.q != 2 or not np.array_equal(subject.basis, subject.structure.G):
        return
    for slip, positions in reception.slipped_positions():
        # A change among the check digits leaves no trace in the message, and so proves nothing.
        flipped = np.isin(copied + 1, positions)
        if flipped.any():
            yield slip, reception.word[copied] ^ flipped


def error_position(subject: Subject, key: object, value: object) -> Finding:
    reception = _reception(subject, key)
    patterns = [(np.flatnonzero(error) + 1).tolist() for error in reception.allowed]
    expected = (
        values.UNCORRECTABLE
        if not patterns
        else patterns[0][0]
        if reception.distance == 1
        else patterns[0]
    )
    if values.is_uncorrectable(value):
        return reception.giving_up(expected)
    is_list = isinstance(value, Iterable) and getattr(value, "shape", None) != ()
    printed = sorted(values.numbers(value if is_list else [value]))
    if printed in patterns:
        return right(printed[0] if len(printed) == 1 else printed, reception.tie_note)
    if printed == [0] and not reception.distance:
        return right([], "Position 0 is taken to mean that there is no error.")
    opening = ""
    if printed and not 1 <= printed[0] <= printed[-1] <= subject.n:
        opening = f"Positions run from 1 to {subject.n}."
    elif subject.q == 2 and printed and len(set(printed)) == len(printed):
        flipped = reception.word ^ np.isin(np.arange(1, subject.n + 1), printed)
        opening = _joined(f"That change gives {subject.text(flipped)}.", reception.why_not(flipped))
    found = (slip for slip, positions in reception.slipped_positions() if positions == printed)
    return wrong(expected, _joined(opening, reception.truth()), found)
