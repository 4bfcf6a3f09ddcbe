"""Coset leaders kept in a few bytes each, and spelled out a digit at a time.

A step is one nonzero digit, numbered position·(q − 1) + value − 1. Taking a leader's first step
away leads to a lighter coset, where the trail goes on.
"""

from dataclasses import dataclass

import numpy as np

from codetheory.codes.enumeration import numbers_of, words_numbered
from codetheory.codes.structure import Structure
from codetheory.fields import Digits


@dataclass(frozen=True, eq=False)
class Trails:
    """The rest of a leader is itself a leader, so each coset keeps only its first step."""

    structure: Structure
    columns: Digits  # the coset of each position's unit vector
    firsts: Digits

    def __getitem__(self, cosets: Digits) -> Digits:
        """The leaders."""
        at = np.array(cosets, np.int64).reshape(-1)
        words = self.structure.arithmetic.zeros(len(at), self.structure.n)
        rows = at.nonzero()[0]
        at = at[rows]
        earliest = self._starts(at)
        while len(rows):
            positions, values, at = self.step(at, earliest)
            words[rows, positions] = values
            going = at != 0
            rows, at, earliest = rows[going], at[going], positions[going] + 1
        return words.reshape(*np.shape(cosets), self.structure.n)

    def step(self, cosets: Digits, earliest: Digits) -> tuple[Digits, Digits, Digits]:
        """The next position, which is not before `earliest`, its value, and the coset beyond."""
        steps = self._next_steps(cosets, earliest).astype(np.int64)
        q, arithmetic = self.structure.q, self.structure.arithmetic
        if q == 2:
            return steps, arithmetic.digits(1), cosets ^ self.columns[steps]
        positions, values = np.divmod(steps, q - 1)
        taken = arithmetic.multiply(values[:, None] + 1, self.structure.checks.T[positions])
        syndromes = words_numbered(cosets, q, taken.shape[1])
        return positions, values + 1, numbers_of(arithmetic.subtract(syndromes, taken), q)

    def first_in_order(self, cosets: Digits, rivals: Digits, earliest: int) -> Digits:
        """For each column of `cosets`, the row among `rivals` whose trail has the first positions.

        The trails of rivals have one length, and no two have the same positions.
        """
        winners: Digits = rivals.argmax(axis=0)
        contests = np.flatnonzero(rivals.sum(axis=0) > 1)
        contest, rows = np.nonzero(rivals.T[contests])
        at, starts = cosets[rows, contests[contest]], np.full(len(rows), earliest)
        while len(rows):
            positions = self._next_steps(at, starts).astype(np.int64) // (self.structure.q - 1)
            least = np.full(len(contests), self.structure.n)
            np.minimum.at(least, contest, positions)
            level = positions == least[contest]
            winners[contests[contest[level]]] = rows[level]
            going = level & (np.bincount(contest, level)[contest] > 1)
            if not going.any():
                break
            positions, _, at = self.step(at[going], starts[going])
            contest, rows, starts = contest[going], rows[going], positions + 1
        return winners

    def _starts(self, cosets: Digits) -> Digits:
        return np.zeros_like(cosets)

    def _next_steps(self, cosets: Digits, earliest: Digits) -> Digits:
        steps: Digits = self.firsts[cosets]
        return steps


@dataclass(frozen=True, eq=False)
class BunchedTrails(Trails):
    """The rest of a bunched leader is the lightest word that ends soonest, from some start on.

    So a coset keeps a step in `turns` for each start at which that word changes, the latest start
    first, up to its entry in `ends`. `firsts` holds the position at which its own leader starts.
    """

    ends: Digits
    turns: Digits

    def _starts(self, cosets: Digits) -> Digits:
        return self.firsts[cosets].astype(np.int64)

    def _next_steps(self, cosets: Digits, earliest: Digits) -> Digits:
        at, least = self.ends[cosets].astype(np.int64) - 1, earliest * (self.structure.q - 1)
        early = np.flatnonzero(self.turns[at] < least)
        while len(early):
            at[early] -= 1
            early = early[self.turns[at[early]] < least[early]]
        steps: Digits = self.turns[at]
        return steps
