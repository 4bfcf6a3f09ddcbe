"""The syndrome table, the cosets and the standard array."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, overload

import galois
import numpy as np

from codetheory.codes.decoder import TIE, UNCORRECTABLE, Decoder
from codetheory.codes.enumeration import leader_order, numbers_of, span, words_numbered
from codetheory.codes.leaders import coset_count
from codetheory.display import Block, Displayable, Inline, Math, Table
from codetheory.display.mathematics import corners, math
from codetheory.errors import InputError
from codetheory.fields import Digits, wrap
from codetheory.notation.reading import read_word
from codetheory.notation.typeset import Typesetter, counted, word_text
from codetheory.work import count_text, require_within


class _NoSuchSyndrome(InputError, KeyError):
    """Bad input, and also what a mapping must raise."""

    __str__ = InputError.__str__


class SyndromeTable(Displayable, Mapping[Any, galois.FieldArray | None]):
    """The leader of each syndrome, or None where a tie is refused.

    Any spelling of a syndrome is a key. Iteration gives them as text, in counting order.
    """

    def __init__(self, decoder: Decoder, typesetter: Typesetter) -> None:
        self._decoder, self._typesetter = decoder, typesetter
        self._structure = decoder.structure
        self._count = len(decoder.leaders.weights)

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[str]:
        for start in range(0, len(self), 4096):
            for syndrome in self._syndromes(np.arange(start, min(start + 4096, len(self)))):
                yield word_text(syndrome, self._structure.q)

    def __getitem__(self, syndrome: object) -> galois.FieldArray | None:
        structure = self._structure
        try:
            digits = read_word(
                syndrome, structure.arithmetic.field, len(structure.H), "the syndrome"
            )
        except InputError as error:
            raise _NoSuchSyndrome(str(error)) from None
        coset = numbers_of(digits[None, structure.check_rows], structure.q)
        if not np.array_equal(self._syndromes(coset)[0], digits):
            raise _NoSuchSyndrome(
                f"No word has the syndrome {word_text(digits, structure.q)}, because H has "
                "redundant rows."
            )
        (leader,), (outcome,) = self._decoder.table_entries(coset)
        return None if outcome == UNCORRECTABLE else wrap(leader, structure.arithmetic.field)

    def _syndromes(self, cosets: Digits) -> Digits:
        structure = self._structure
        if len(structure.H) == len(structure.checks):
            return words_numbered(cosets, structure.q, len(structure.H))
        return structure.syndrome(self._decoder.leaders.words(cosets))

    def _blocks_(self) -> Sequence[Block]:
        rows = [self._row(coset) for coset in corners(len(self), 64)]
        has_ties = any(row[2] for row in rows)
        header = ["syndrome", "coset leader", ""][: 2 + has_ties]
        caption = f"Syndrome table, {counted(len(self), 'coset')}:"
        return [Table(header, [row[: len(header)] for row in rows], caption)]

    def _row(self, coset: int | None) -> list[Inline]:
        if coset is None:
            return [math("⋮"), math("⋮"), ""]
        cosets = np.array([coset])
        (leader,), (outcome,) = self._decoder.table_entries(cosets)
        syndrome = self._typesetter.word(self._syndromes(cosets)[0])
        if outcome == UNCORRECTABLE:
            return [syndrome, "none", "tie"]
        return [syndrome, self._typesetter.word(leader), "tie" if outcome == TIE else ""]


class Cosets(Displayable, Sequence[galois.FieldArray]):
    """The cosets in the order of their leaders. Each is its leader plus every codeword."""

    def __init__(self, decoder: Decoder, typesetter: Typesetter) -> None:
        structure = self._structure = decoder.structure
        size = structure.q**structure.n
        task = f"Listing all {count_text(size)} words by coset"
        require_within("listing", size * structure.n, task, "call syndrome_table() for the leaders")
        leaders, outcomes = ordered_leaders(decoder)
        self._leaders, self._tied = leaders, outcomes >= TIE
        self._codewords = span(structure.arithmetic, structure.G)
        self._typesetter = typesetter

    def __len__(self) -> int:
        return len(self._leaders)

    @overload
    def __getitem__(self, index: int) -> galois.FieldArray: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[galois.FieldArray]: ...
    def __getitem__(self, index: int | slice) -> galois.FieldArray | Sequence[galois.FieldArray]:
        if isinstance(index, slice):
            return [self[each] for each in range(len(self))[index]]
        arithmetic = self._structure.arithmetic
        return wrap(arithmetic.add(self._leaders[index], self._codewords), arithmetic.field)

    def _shown_words(self, index: int, most: int) -> list[Math]:
        words = np.asarray(self[index])
        return [
            math("⋯") if at is None else self._typesetter.word(words[at])
            for at in corners(len(words), most)
        ]

    def _size(self) -> str:
        return f"{counted(len(self), 'coset')} of {counted(len(self._codewords), 'word')}"

    def _blocks_(self) -> Sequence[Block]:
        rows: list[list[Inline]] = []
        for index in corners(len(self), 32):
            if index is None:
                rows.append([math("⋮"), math("⋮")])
                continue
            words = self._shown_words(index, 16)
            name = words[0] + self._typesetter.plus + math("C") if index else math("C")
            # Each word is a formula of its own, so that a long row can wrap.
            rest: list[Inline] = [[", ", word] for word in words[1:]]
            rows.append([name, ["{", words[0], rest, "}"]])
        return [Table(["coset", "words"], rows, f"{self._size()}:")]


class StandardArray(Cosets):
    """The code on top, the leaders down the left, and their sums in between."""

    def _blocks_(self) -> Sequence[Block]:
        width = len(self._shown_words(0, 16))
        rows: list[list[Inline]] = []
        for index in corners(len(self), 32):
            if index is None:
                rows.append([*[math("⋮")] * width, "", ""])
                continue
            syndrome = self._typesetter.word(self._structure.syndrome(self._leaders[index]))
            rows.append([*self._shown_words(index, 16), syndrome, "tie" * int(self._tied[index])])
        header = ["leader", *[""] * (width - 1), "syndrome", ""]
        header = header if self._tied.any() else header[:-1]
        rows = [row[: len(header)] for row in rows]
        return [Table(header, rows, f"Standard array, {self._size()}:", bars=sorted({1, width}))]


def ordered_leaders(decoder: Decoder) -> tuple[Digits, Digits]:
    """Every coset's leader and outcome, in the order of leaders. A refused tie has its first."""
    count = len(decoder.leaders.weights)
    task = f"Listing {count_text(coset_count(decoder.structure))} leaders"
    require_within("listing", count * decoder.structure.n, task, "look each up in syndrome_table()")
    leaders, outcomes = decoder.table_entries(np.arange(count))
    order = leader_order(leaders, bunched=decoder.ties == "bunched")
    return leaders[order], outcomes[order]
