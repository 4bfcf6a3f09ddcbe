"""Coset leaders by dynamic programming on the syndrome trellis, from the last position back.

At each position the cosets fall into lines of q, which differ by multiples of that column of H.
The lightest words of a line, with one more digit in front, are offered to the rest of it.
"""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from codetheory.codes.enumeration import numbers_of, words_numbered
from codetheory.codes.structure import Structure
from codetheory.codes.trails import BunchedTrails, Trails
from codetheory.fields import Digits
from codetheory.work import progress

_UNREACHED = 100  # more than any leader weighs, and still a byte when doubled
_COSETS_AT_ONCE = 2**16
_WORTH_COMPILING = 2**21
_FEWEST_COMPILED_COSETS = 2**11
_COSETS_A_CALL = 2**21


def is_compiled(structure: Structure) -> bool:
    count = 2 ** (structure.n - structure.k)
    large = count >= _FEWEST_COMPILED_COSETS and count * structure.n >= _WORTH_COMPILING
    return structure.q == 2 and large


def trellis_steps(structure: Structure, *, bunched: bool) -> int:
    """The work of `sweep`."""
    count = structure.q ** (structure.n - structure.k)
    column = count + 2**16 if is_compiled(structure) else 128 * count + 2**19
    return int(structure.n * column * (5 if bunched else 1))


def sweep(structure: Structure, *, bunched: bool) -> tuple[Digits, Digits, Trails]:
    """Each coset's least weight, whether several words have it, and the leaders."""
    with progress("Finding leaders", structure.n * (3 if bunched else 1)) as advance:
        trellis = (_BinaryTrellis if is_compiled(structure) else _Trellis)(structure, advance)
        weights, tied, trails = trellis.lightest()
        if bunched:
            del trails
            trails = trellis.shortest(weights)
    return weights, tied, trails


class _Trellis:
    """For any field, in numpy."""

    def __init__(self, structure: Structure, advance: Callable[[int], None]) -> None:
        self.structure, self._advance = structure, advance
        self.columns = numbers_of(structure.checks.T, structure.q)
        self.count: int = structure.q ** (structure.n - structure.k)
        self.step_type = np.min_scalar_type(structure.n * (structure.q - 1))

    def positions(self) -> Iterator[int]:
        for position in reversed(range(self.structure.n)):
            if self.columns[position]:
                yield position
            self._advance(1)

    def lightest(self) -> tuple[Digits, Digits, Trails]:
        weights, tied = np.full(self.count, _UNREACHED, np.uint8), np.zeros(self.count, bool)
        trails = Trails(self.structure, self.columns, np.zeros(self.count, self.step_type))
        weights[0] = 0
        for position in self.positions():
            for lines in self._lines(position):
                held = weights[lines]
                least = held.min(axis=0)
                changing = np.flatnonzero(held.max(axis=0) > least)
                lines, held = lines.take(changing, axis=1), held.take(changing, axis=1)
                least = least[changing]
                lightest = held == least
                givers = trails.first_in_order(lines, lightest, position + 1)
                several = (lightest.sum(axis=0) > 1) | tied[lines[givers, np.arange(len(givers))]]
                rows, line = np.nonzero(~lightest)
                takers, offered = lines[rows, line], least[line] + 1
                tied[takers] = several[line] | (weights[takers] == offered)
                weights[takers] = offered
                trails.firsts[takers] = self._steps(position, rows, givers[line])
        return weights, tied, trails

    def shortest(self, weights: Digits) -> BunchedTrails:
        """One pass counts the turns of each coset, and a second one writes them down."""
        position_type = np.min_scalar_type(self.structure.n)
        never = np.iinfo(position_type).max
        firsts, spans = (
            np.zeros(self.count, position_type),
            np.full(self.count, never, position_type),
        )
        ends = np.zeros(self.count + 1, np.min_scalar_type(self.count * self.structure.n | 2**31))
        trails = BunchedTrails(
            self.structure, self.columns, firsts, ends[1:], np.zeros(0, self.step_type)
        )
        for is_counting in (True, False):
            lasts = np.full(self.count, never, position_type)
            for position in self.positions():
                lasts[0] = position
                self.shorten(weights, lasts, spans, trails, position)
            if is_counting:
                spans = spans[:0].copy()
                np.cumsum(ends, out=ends)
                turns = np.zeros(ends[-1], self.step_type)
                trails = BunchedTrails(self.structure, self.columns, firsts, ends[:-1], turns)
        return trails

    def shorten(
        self, weights: Digits, lasts: Digits, spans: Digits, trails: BunchedTrails, position: int
    ) -> None:
        """`lasts` holds the soonest end of each coset's lightest words that start after here."""
        never = np.iinfo(lasts.dtype).max
        for lines in self._lines(position):
            held, ends = weights[lines], lasts[lines]
            lightest = held == held.min(axis=0)
            soonest = np.where(lightest, ends, never).min(axis=0)
            taking = ~lightest & (soonest <= ends) & (soonest != never)
            rows, line = np.nonzero(taking)
            takers = lines[rows, line]
            lasts[takers] = soonest[line]
            if len(trails.turns):
                rivals = lightest & (ends == soonest) & taking.any(axis=0)
                givers = trails.first_in_order(lines, rivals, position + 1)
                trails.turns[trails.ends[takers]] = self._steps(position, rows, givers[line])
            else:
                shorter = takers[lasts[takers] - position <= spans[takers]]
                spans[shorter], trails.firsts[shorter] = lasts[shorter] - position, position
            trails.ends[takers] += 1

    def _steps(self, position: int, takers: Digits, givers: Digits) -> Digits:
        values = self.structure.arithmetic.subtract(takers, givers).astype(np.int64)
        return position * (self.structure.q - 1) + values - 1

    def _lines(self, position: int) -> Iterator[Digits]:
        """Blocks of cosets, one line a column, whose row v is row 0 plus v times this column."""
        arithmetic, q = self.structure.arithmetic, self.structure.q
        column = self.structure.checks[:, position]
        places = q ** np.arange(len(column) - 1, -1, -1)
        multiples = arithmetic.outer(np.arange(q), column)
        pivot = column.nonzero()[0][0]
        high, low = np.array_split(np.delete(np.arange(len(column)), pivot), 2)

        def moved(digits: Digits, numbers: Digits) -> Digits:
            syndromes = words_numbered(numbers, q, len(digits))
            sums: Digits = arithmetic.add(syndromes, multiples[:, None, digits]) @ places[digits]
            return sums

        lows = moved(low, np.arange(q ** len(low))) + multiples[:, [pivot]] * places[pivot]
        at_once = max(1, _COSETS_AT_ONCE // lows.size)
        for start in range(0, q ** len(high), at_once):
            highs = moved(high, np.arange(start, min(q ** len(high), start + at_once)))
            yield (highs[:, :, None] + lows[:, None]).reshape(q, -1)


class _BinaryTrellis(_Trellis):
    """The same, compiled. A line has two cosets, so there is never a contest to settle."""

    def lightest(self) -> tuple[Digits, Digits, Trails]:
        from codetheory.kernels.trellis_loops import extend

        states, spare = (
            np.full(self.count, 2 * _UNREACHED, np.uint8),
            np.empty(self.count, np.uint8),
        )
        firsts = np.zeros(self.count, self.step_type)
        states[0] = 0
        for position in self.positions():
            self._everywhere(partial(extend, states, spare, firsts), position)
            states, spare = spare, states
        tied = np.bitwise_and(states, 1, out=spare).view(bool)
        states >>= 1
        return states, tied, Trails(self.structure, self.columns, firsts)

    def shorten(
        self, weights: Digits, lasts: Digits, spans: Digits, trails: BunchedTrails, position: int
    ) -> None:
        from codetheory.kernels.trellis_loops import shorten

        arrays = weights, lasts, spans, trails.firsts, trails.ends, trails.turns
        self._everywhere(partial(shorten, *arrays), position)

    def _everywhere(self, loop: Callable[[int, int, int, int], None], position: int) -> None:
        from codetheory.kernels.threads import in_slices

        column = int(self.columns[position])
        in_slices(
            lambda part: loop(column, position, part.start, part.stop), self.count, _COSETS_A_CALL
        )
