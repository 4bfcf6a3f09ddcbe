"""The algebraic decoder of galois, behind the interface of the table decoder."""

from collections.abc import Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from functools import cached_property

import galois
import numpy as np

from codetheory.codes.decoder import CLEAN, CORRECTED, UNCORRECTABLE, Decoder
from codetheory.codes.enumeration import weights_of
from codetheory.codes.leaders import coset_count, coset_numbers
from codetheory.codes.structure import Structure
from codetheory.errors import TooLargeError
from codetheory.fields import Digits, interpreted, make_field
from codetheory.work import limits, progress, require_within

_SMALL_TABLE, _LARGE_TABLE, _SMALL_FIELD = 2**12, 2**22, 8
# Work is counted in symbols times correctable errors. Compiling takes as long as this much.
_WORTH_COMPILING = 300_000
_UNTIL_A_BAR, _BETWEEN_REPORTS = 120_000, 10_000


@dataclass(frozen=True)
class Roots:
    """Every codeword vanishes at `count` powers of `alpha` in a row, from the power `first`.

    `alpha` has the given `order` in the field of `make_field(field_order, modulus)`.
    """

    field_order: int
    modulus: tuple[int, ...] | None
    alpha: int
    order: int
    first: int
    count: int

    def reed_solomon(self) -> galois.ReedSolomon:
        """All words with these roots. A BCH code is those of them that lie in the prime field.

        (The BCH class of galois would overflow in plain Python once the field passes 2^8.)
        """
        task = f"Preparing the algebraic decoder of length {self.order:,}"
        require_within("listing", 4 * self.order**2, task, "take a smaller field")
        field = make_field(self.field_order, self.modulus)
        with interpreted():
            return galois.ReedSolomon(
                self.order,
                d=self.count + 1,
                field=field,
                alpha=self.alpha,
                c=self.first,
                systematic=False,
            )


class AlgebraicDecoder(Decoder):
    """Finds up to half as many errors as there are roots by algebra, and more by search."""

    def __init__(
        self,
        structure: Structure,
        ties: str,
        chosen: Mapping[bytes, Digits],
        roots: Roots,
        *,
        ascending: bool,
    ) -> None:
        super().__init__(structure, ties, chosen)
        self._roots, self._reach = roots, roots.count // 2
        self._descending = slice(None, None, -1 if ascending else 1)
        self._work_done, self._is_compiled = 0, False

    def decode(self, words: Digits, radius: int | None) -> tuple[Digits, Digits, Digits]:
        if self._table_is_quicker(len(words)):
            return self.decode_by_table(words, radius)
        return super().decode(words, radius)

    def errors(self, words: Digits, radius: int | None) -> tuple[Digits, Digits]:
        if self._table_is_quicker(len(words)):
            return self.table_entries(coset_numbers(self.structure, words), radius)
        errors, found = self._within_reach(words)
        outcomes = np.where(errors.any(axis=1), CORRECTED, CLEAN).astype(np.uint8)
        outcomes[~found] = UNCORRECTABLE
        if radius is not None and radius <= self._reach:
            outcomes[weights_of(errors) > radius] = UNCORRECTABLE
        elif not found.all():
            errors[~found], outcomes[~found] = super().errors(words[~found], radius)
        return errors, outcomes

    def tied_errors(self, word: Digits, radius: int | None = None) -> Digits:
        most = len(word) if radius is None else radius
        if not self._table_is_quicker(1):
            errors, found = self._within_reach(word[None])
            if found[0] or most <= self._reach:
                near: Digits = errors[found & (weights_of(errors) <= most)]
                return near
        try:
            return super().tied_errors(word, radius)
        except TooLargeError as error:
            # The search's own advice is a radius that it could reach, far short of ours.
            refusal = str(error).partition(", or ")[0]
            raise TooLargeError(
                f"No codeword lies within the algebraic decoder's radius of {self._reach}. "
                f"{refusal}, or decode with radius={self._reach}."
            ) from None

    def _table_is_quicker(self, word_count: int) -> bool:
        """A table gives the same answers, since no two errors within the reach share a coset."""
        worthwhile = _SMALL_TABLE if self.structure.q <= _SMALL_FIELD else 0
        if self.structure.q == 2:
            worthwhile = min(_LARGE_TABLE, max(worthwhile, 2**8 * word_count))
        return "leaders" in vars(self) or coset_count(self.structure) <= min(
            worthwhile, limits.cosets
        )

    @cached_property
    def _galois_code(self) -> galois.ReedSolomon:
        return self._roots.reed_solomon()

    def _within_reach(self, words: Digits) -> tuple[Digits, Digits]:
        """Each word's error, and whether one was found."""
        errors, found = np.zeros_like(words), weights_of(self.structure.syndrome(words)) == 0
        damaged = np.flatnonzero(~found)
        if not len(damaged) or not self._reach:
            return errors, found
        code, cost = self._galois_code, self._roots.order * self._reach
        is_large = len(words) > 1 and self._work_done + cost * len(damaged) > _WORTH_COMPILING
        with progress("Decoding", len(damaged)) as advance:
            while len(damaged):
                # Compiling is silent, so it waits until the progress bar is there to announce it.
                compiled = self._is_compiled or (is_large and self._work_done > _UNTIL_A_BAR)
                step = max(1, _BETWEEN_REPORTS * (30 if compiled else 1) // cost)
                rows, damaged = damaged[:step], damaged[step:]
                with nullcontext() if compiled else interpreted():
                    answers = code.decode(words[rows][:, self._descending], output="codeword")
                answered = np.asarray(answers)[:, self._descending]
                errors[rows], found[rows] = self._verified(words[rows], answered)
                self._work_done, self._is_compiled = self._work_done + cost * len(rows), compiled
                advance(len(rows), "galois will pause to compile" * (is_large and not compiled))
        return errors, found

    def _verified(self, words: Digits, answers: Digits) -> tuple[Digits, Digits]:
        """An answer counts only if it is a codeword, and near enough."""
        calculate = self.structure.arithmetic
        codewords = calculate.digits(np.where(answers < calculate.q, answers, 0))
        errors = calculate.subtract(words, codewords)
        sound = weights_of(self.structure.syndrome(codewords)) == 0
        sound &= weights_of(errors) <= self._reach
        errors[~sound] = 0
        return errors, sound
