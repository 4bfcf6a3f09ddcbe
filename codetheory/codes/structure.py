"""A code's two matrices: those that were given, and those that a book would derive."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from codetheory.arithmetic import Arithmetic, is_large_batch
from codetheory.codes.elimination import independent_rows, invert, reduce_rows
from codetheory.fields import Digits
from codetheory.notation.convention import Convention, usual_end
from codetheory.notation.typeset import identity_end
from codetheory.work import require_within

# Up to this length, multiplying by an identity block is quicker than copying short rows.
_SHORT = 256


@dataclass(frozen=True, eq=False)
class Structure:
    """Every codeword c has c[redundancy] = c[information] @ parity. Indices count from 0.

    No array here may be changed or handed out.
    """

    arithmetic: Arithmetic
    information: Digits
    redundancy: Digits
    parity: Digits
    given_G: Digits | None = None
    given_H: Digits | None = None

    @property
    def n(self) -> int:
        return len(self.information) + len(self.redundancy)

    @property
    def k(self) -> int:
        return len(self.information)

    @property
    def q(self) -> int:
        return self.arithmetic.q

    @cached_property
    def systematic_G(self) -> Digits:
        return self._beside_identity(self.information, self.redundancy, self.parity)

    @cached_property
    def systematic_H(self) -> Digits:
        block = self.arithmetic.negative(self.parity.T)
        return self._beside_identity(self.redundancy, self.information, block)

    def _beside_identity(self, units: Digits, others: Digits, block: Digits) -> Digits:
        task = f"Writing out a {len(units)}×{self.n} matrix"
        require_within("listing", len(units) * self.n, task, "encode and decode without it")
        rows = self.arithmetic.zeros(len(units), self.n)
        rows[np.arange(len(units)), units] = 1
        rows[:, as_slice(others)] = block
        return rows

    @property
    def G(self) -> Digits:
        return self.systematic_G if self.given_G is None else self.given_G

    @property
    def H(self) -> Digits:
        return self.systematic_H if self.given_H is None else self.given_H

    @cached_property
    def check_rows(self) -> list[int]:
        """The rows of H that are not redundant."""
        if self.given_H is None or len(self.given_H) == self.n - self.k:
            return list(range(self.n - self.k))
        return independent_rows(self.arithmetic, self.given_H)

    @cached_property
    def checks(self) -> Digits:
        """H without its redundant rows."""
        return self.H[self.check_rows]

    @property
    def message_end(self) -> Literal["first", "last"] | None:
        return _end_of(self.information, self.n)

    @cached_property
    def copied(self) -> Digits | None:
        """The positions at which G copies the message, digit by digit, if there are such."""
        if self.given_G is None or not self.k:
            return self.information
        if identity_end(self.given_G[:, self.information]):
            return self.information
        if end := identity_end(self.given_G):
            return np.arange(self.k) + (0 if end == "first" else self.n - self.k)
        G = self.given_G
        units = np.flatnonzero((np.count_nonzero(G, axis=0) == 1) & (G.max(axis=0) == 1))
        rows, first = np.unique(G[:, units].argmax(axis=0), return_index=True)
        return units[first] if len(rows) == self.k else None

    @cached_property
    def _unencoder(self) -> Digits:
        return invert(self.arithmetic, self.G[:, self.information])

    def encode(self, messages: Digits) -> Digits:
        if self.given_G is not None:
            return self.arithmetic.matmul(messages, self.given_G)
        return self.complete(messages)

    def complete(self, information: Digits) -> Digits:
        """The codewords that have these digits in the information positions."""
        if self.q == 2 and self.n <= _SHORT and is_large_batch(information, self.n):
            return self.arithmetic.matmul(information, self.systematic_G)
        words = self.arithmetic.zeros(*information.shape[:-1], self.n)
        words[..., as_slice(self.information)] = information
        words[..., as_slice(self.redundancy)] = self.arithmetic.matmul(information, self.parity)
        return words

    def unencode(self, codewords: Digits) -> Digits:
        if self.copied is not None:
            where = as_slice(self.copied)
            return (
                codewords[..., where].copy()
                if isinstance(where, slice)
                else codewords.take(where, -1)
            )
        return self.arithmetic.matmul(codewords[..., self.information], self._unencoder)

    def syndrome(self, words: Digits) -> Digits:
        return self.arithmetic.matmul(words, self.H.T)

    def dual(self) -> "Structure":
        """G and H change places."""
        given_G = None if self.given_H is None else self.checks
        parity = self.arithmetic.negative(self.parity.T)
        return Structure(
            self.arithmetic, self.redundancy, self.information, parity, given_G, self.given_G
        )

    def preferring(self, order: Sequence[int]) -> "Structure":
        """The same code, with its information positions as early in `order` as they can be."""
        if 2 * self.k > self.n:
            return _reduced(self.arithmetic, self.systematic_H, "H", order)
        return _reduced(self.arithmetic, self.systematic_G, "G", order)

    @cached_property
    def fingerprint(self) -> tuple[bytes, bytes]:
        """Equal, for one length and field, just when the codewords are the same."""
        first = self if self.message_end == "first" else self.preferring(range(self.n))
        return first.information.astype(np.int64).tobytes(), first.parity.tobytes()


def as_slice(indices: Digits) -> slice | Digits:
    """Consecutive indices as a slice, which numpy copies far faster."""
    if len(indices) and (np.diff(indices) == 1).all():
        return slice(int(indices[0]), int(indices[-1]) + 1)
    return indices


def derive(
    arithmetic: Arithmetic,
    matrix: Digits,
    name: str,
    convention: Convention,
    message_positions: Sequence[int] | None = None,
) -> Structure:
    """The structure of a given "G" or "H". Dependent rows of G are left out."""
    structure = _as_the_book_would(arithmetic, matrix, name, convention, message_positions)
    basis = matrix
    if len(matrix) > (structure.k if name == "G" else structure.n - structure.k):
        # A dependent row may have hidden the identity block.
        basis = matrix[independent_rows(arithmetic, matrix)]
        structure = _as_the_book_would(arithmetic, basis, name, convention, message_positions)
    return replace(structure, given_G=basis) if name == "G" else replace(structure, given_H=matrix)


def _as_the_book_would(
    arithmetic: Arithmetic,
    matrix: Digits,
    name: str,
    convention: Convention,
    message_positions: Sequence[int] | None,
) -> Structure:
    n = matrix.shape[1]

    def attempt(end: str) -> Structure:
        return _reduced(arithmetic, matrix, name, range(n) if end == "first" else range(n)[::-1])

    if convention.message:
        stated = attempt(convention.message)
        if stated.k in (0, n) or stated.message_end == convention.message:
            return stated
    if message_positions is not None:
        order = [*message_positions, *sorted(set(range(n)) - set(message_positions))]
        named = _reduced(arithmetic, matrix, name, order)
        if named.information.tolist() == sorted(message_positions):
            return named
    if name == "G":
        shown = identity_end(matrix)
    else:
        shown = {"last": "first", "first": "last", None: None}[identity_end(matrix, "last")]
    return attempt(shown or usual_end(convention))


def _reduced(arithmetic: Arithmetic, matrix: Digits, name: str, order: Sequence[int]) -> Structure:
    """The structure whose information positions come as early in `order` as they can."""
    reduced, pivots = reduce_rows(arithmetic, matrix, order if name == "G" else order[::-1])
    units = np.array(sorted(pivots), np.intp)
    others = np.delete(np.arange(matrix.shape[1]), units)
    block = reduced[np.argsort(pivots)].take(others, axis=1)
    structure = Structure(arithmetic, units, others, block)
    return structure if name == "G" else structure.dual()


def _end_of(positions: Digits, n: int) -> Literal["first", "last"] | None:
    if not len(positions) or positions[-1] == len(positions) - 1:
        return "first"
    return "last" if positions[0] == n - len(positions) else None
