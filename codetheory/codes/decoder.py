"""Finding the error in received words: by a table where that pays, otherwise by search."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from codetheory.codes.enumeration import weights_of
from codetheory.codes.leaders import Leaders, coset_count, coset_numbers, find_leaders
from codetheory.codes.nearest import lightest_errors
from codetheory.codes.structure import Structure
from codetheory.fields import Digits
from codetheory.work import limits, progress

CLEAN, CORRECTED, TIE, UNCORRECTABLE = range(4)

_SMALL_TABLE = 2**12


class Decoder:
    """Decodes to a nearest codeword. `chosen` maps a syndrome's bytes to a book's own leader."""

    def __init__(self, structure: Structure, ties: str, chosen: Mapping[bytes, Digits]) -> None:
        self.structure, self.ties, self.chosen = structure, ties, chosen

    @cached_property
    def leaders(self) -> Leaders:
        return find_leaders(self.structure, bunched=self.ties == "bunched")

    def decode(self, words: Digits, radius: int | None) -> tuple[Digits, Digits, Digits]:
        """New arrays of codewords, messages and outcomes. An uncorrectable word's rows are zero."""
        errors, outcomes = self.errors(words, radius)
        codewords = self.structure.arithmetic.subtract(words, errors)
        codewords[outcomes == UNCORRECTABLE] = 0
        return codewords, self.structure.unencode(codewords), outcomes

    def errors(self, words: Digits, radius: int | None) -> tuple[Digits, Digits]:
        """Each word's coset leader, and its outcome. A leader beyond `radius` may be missing."""
        if self._prefers_table(len(words), radius):
            return self.table_entries(coset_numbers(self.structure, words), radius)
        errors, tied = np.zeros_like(words), np.zeros(len(words), bool)
        weights = np.full(len(words), self.structure.n + 1)
        with progress("Decoding", len(words)) as advance:
            for index, word in enumerate(words):
                found = self.tied_errors(word, radius)
                if len(found):
                    errors[index], tied[index] = found[0], len(found) > 1
                    weights[index] = weights_of(found[0])
                advance(1)
        return self._settled(errors, weights, tied, radius)

    def table_entries(self, cosets: Digits, radius: int | None = None) -> tuple[Digits, Digits]:
        table = self.leaders
        return self._settled(table.words(cosets), table.weights[cosets], table.tied[cosets], radius)

    def tied_errors(self, word: Digits, radius: int | None = None) -> Digits:
        """All the lightest words in the coset of `word`, the tie rule's choice first."""
        return lightest_errors(self.structure, word, radius, bunched=self.ties == "bunched")

    def _prefers_table(self, word_count: int, radius: int | None) -> bool:
        count = coset_count(self.structure)
        if count <= _SMALL_TABLE or "leaders" in vars(self):
            return True
        k, q = self.structure.k, self.structure.q
        search = min(q**k, (k * q) ** min(k, k if radius is None else radius))
        return count <= limits.cosets and count < word_count * (search + _SMALL_TABLE)

    def _settled(
        self, errors: Digits, weights: Digits, tied: Digits, radius: int | None
    ) -> tuple[Digits, Digits]:
        outcomes = np.where(weights == 0, CLEAN, CORRECTED).astype(np.uint8)
        outcomes[tied] = UNCORRECTABLE if self.ties == "refuse" else TIE
        if self.chosen:
            rows = np.flatnonzero(tied)
            syndromes = self.structure.syndrome(errors[rows])
            for key, leader in self.chosen.items():
                matching = rows[(syndromes == np.frombuffer(key, syndromes.dtype)).all(axis=1)]
                errors[matching], outcomes[matching] = leader, TIE
        if radius is not None:
            outcomes[weights > radius] = UNCORRECTABLE
        return errors, outcomes
