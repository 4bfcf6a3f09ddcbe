"""Finding the error in received words: by a table where that pays, otherwise by search."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from codetheory.arithmetic import is_large_batch
from codetheory.codes.enumeration import count_of_weight, weights_of
from codetheory.codes.leaders import Leaders, coset_count, coset_numbers, find_leaders
from codetheory.codes.nearest import lightest_errors
from codetheory.codes.structure import Structure, as_slice
from codetheory.codes.trellis import is_compiled, trellis_steps
from codetheory.fields import Digits
from codetheory.work import limits, progress

CLEAN, CORRECTED, TIE, UNCORRECTABLE = range(4)

_SMALL_TABLE = 2**12
_QUICK_STEPS, _STEPS_FOR_A_SEARCH = 2**30, 2**22


class Decoder:
    """Decodes to a nearest codeword. `chosen` maps a syndrome's bytes to a book's own leader."""

    def __init__(self, structure: Structure, ties: str, chosen: Mapping[bytes, Digits]) -> None:
        self.structure, self.ties, self.chosen = structure, ties, chosen
        self._searched = 0

    @cached_property
    def leaders(self) -> Leaders:
        return find_leaders(self.structure, bunched=self.ties == "bunched")

    def decode(self, words: Digits, radius: int | None) -> tuple[Digits, Digits, Digits]:
        """New arrays of codewords, messages and outcomes. An uncorrectable word's rows are zero."""
        # A subclass that finds errors in its own way is always asked for them.
        if type(self).errors is Decoder.errors and self._prefers_table(len(words), radius):
            return self.decode_by_table(words, radius)
        return self._corrected(words, *self.errors(words, radius))

    def decode_by_table(self, words: Digits, radius: int | None) -> tuple[Digits, Digits, Digits]:
        structure = self.structure
        many = len(words) >= max(coset_count(structure), structure.n)
        if structure.q == 2 and many and is_large_batch(words, structure.k):
            return self._decode_bits(words, radius)
        return self._corrected(words, *self.table_entries(coset_numbers(structure, words), radius))

    def errors(self, words: Digits, radius: int | None) -> tuple[Digits, Digits]:
        """Each word's coset leader, and its outcome. A leader beyond `radius` may be missing."""
        if self._prefers_table(len(words), radius):
            return self.table_entries(coset_numbers(self.structure, words), radius)
        self._searched += len(words)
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
        """Whether a table is less work than searching for these words and those before them."""
        structure, count = self.structure, coset_count(self.structure)
        if "leaders" in vars(self):
            return True
        steps = trellis_steps(structure, bunched=self.ties == "bunched")
        if count > limits.cosets or steps > limits.search:
            return False
        if count <= _SMALL_TABLE and steps <= _QUICK_STEPS:
            return True
        steps += _QUICK_STEPS * is_compiled(structure)  # a kernel must first be loaded
        return steps < (self._searched + word_count) * self._search_steps(radius)

    def _search_steps(self, radius: int | None) -> int:
        """A guess for one word, as far from the code as most are, or as the radius allows."""
        n, k, q = self.structure.n, self.structure.k, self.structure.q
        errors, cosets = 0, coset_count(self.structure) - 1
        while cosets > 0 and errors != radius:
            errors += 1
            cosets -= count_of_weight(n, errors, q)
        levels = range(errors // max(1, n // max(1, k)) + 1)
        return _STEPS_FOR_A_SEARCH + 16 * sum(count_of_weight(k, level, q) for level in levels)

    def _corrected(
        self, words: Digits, errors: Digits, outcomes: Digits
    ) -> tuple[Digits, Digits, Digits]:
        codewords = self.structure.arithmetic.subtract(words, errors)
        codewords[outcomes == UNCORRECTABLE] = 0
        return codewords, self.structure.unencode(codewords), outcomes

    def _decode_bits(self, words: Digits, radius: int | None) -> tuple[Digits, Digits, Digits]:
        from codetheory.kernels.batches import correct

        structure = self.structure
        errors, outcomes = self.table_entries(np.arange(coset_count(structure)), radius)
        message = None if structure.copied is None else as_slice(structure.copied)
        if not isinstance(message, slice):
            message = structure.unencode(structure.arithmetic.identity(structure.n))
        return correct(words, structure.checks.T, errors, outcomes, UNCORRECTABLE, message)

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
