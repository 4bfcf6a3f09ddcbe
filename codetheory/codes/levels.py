"""The words of a coset, level by level: level w has w nonzero digits in an information set.

Those w digits are a low part, a middle and a high part. The check digits of all low parts and of
all high parts stand in two tables, so a middle and two ranges of these make a box of words.
"""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import combinations, islice
from math import comb
from typing import NamedTuple

import numpy as np

from codetheory.codes.enumeration import count_of_weight, words_numbered
from codetheory.codes.structure import Structure
from codetheory.fields import Digits
from codetheory.kernels import pairs
from codetheory.kernels.lanes import Lanes, Packed, lanes

_TABLE_LIMBS = 2**21
_MIDDLES_AT_ONCE = 2**12
_JOB_STEPS = 2**22, 2**26
_STEPS_FOR_A_LEVEL, _STEPS_FOR_A_BOX, _STEPS_FOR_AN_ENTRY = 2**19, 2**11, 2**6


def lanes_of(structure: Structure) -> Lanes:
    return lanes(structure.arithmetic.p, structure.arithmetic.field.degree)


class Level(NamedTuple):
    """The sizes of the three parts, the number of words, and the work of weighing them."""

    low: int
    middle: int
    high: int
    words: int
    steps: int


@lru_cache(maxsize=4096)
def plan_level(packing: Lanes, k: int, checks: int, weight: int, *, scaled: bool) -> Level:
    """`scaled` leaves out all but one of a word's multiples."""
    q, limbs = packing.prime**packing.degree, packing.limbs(checks)

    def entries(size: int) -> int:
        return sum(count_of_weight(k, each, q) for each in range(1, size + 1)) * limbs

    high = 0
    while high < weight // 2 and entries(high + 1) <= _TABLE_LIMBS:
        high += 1
    low = min(high, weight - 1 - high)
    middle = weight - low - high
    words = count_of_weight(k, weight, q) // (q - 1 if scaled else 1)
    boxes = comb(k - low - high, middle) * (q - 1) ** (middle - scaled)
    steps = _STEPS_FOR_A_LEVEL + words * packing.steps(checks)
    steps += boxes * (_STEPS_FOR_A_BOX + 32 * middle * checks)
    return Level(low, middle, high, words, steps + _STEPS_FOR_AN_ENTRY * entries(high))


class Job(NamedTuple):
    """Some boxes of a level, each with the positions and values of its middle."""

    level: Level
    tables: tuple[Packed, Packed]
    positions: Digits
    values: Digits
    offsets: Packed
    boxes: Digits
    words: int


class _Sums:
    """The combinations of some rows. Those of the first j rows come first in each table."""

    def __init__(self, structure: Structure, rows: Digits) -> None:
        self._arithmetic, self._lanes, self._rows = structure.arithmetic, lanes_of(structure), rows
        self._units = structure.q - 1
        self._tables = [np.zeros((self._lanes.limbs(rows.shape[1]), 1), np.uint64)]
        self._counts = [np.ones(len(rows) + 1, np.int64)]

    @cached_property
    def _multiples(self) -> Packed:
        values = np.arange(1, self._units + 1)[:, None]
        multiples = self._arithmetic.multiply(values, self._rows[:, None])
        return self._lanes.pack(multiples.reshape(len(self._rows) * self._units, -1))

    def table(self, size: int) -> Packed:
        """The sums of nonzero multiples of `size` rows."""
        while len(self._tables) <= size:
            before, repeats = self._tables[-1], self._counts[-1][:-1]
            self._counts.append(np.concatenate([[0], np.cumsum(repeats) * self._units]))
            repeats = repeats.repeat(self._units)
            earlier = np.arange(repeats.sum()) - (np.cumsum(repeats) - repeats).repeat(repeats)
            last = self._multiples.repeat(repeats, axis=1)
            self._tables.append(self._lanes.add(last, before.take(earlier, axis=1)))
        return self._tables[size]

    def count(self, size: int, rows: Digits) -> Digits:
        """How many entries of a table use only so many of the first rows."""
        counts: Digits = self._counts[size][rows]
        return counts

    def write(self, coefficients: Digits, size: int, entries: Digits) -> None:
        """Put the coefficients of each entry into a row of `coefficients`."""
        for rest in reversed(range(size)):
            last = np.searchsorted(self._counts[rest + 1], entries, side="right") - 1
            within = entries - self._counts[rest + 1][last]
            values, entries = np.divmod(within, self._counts[rest][last])
            coefficients[np.arange(len(entries)), last] = values + 1


class Levels:
    """The coset of `word`, or the code up to multiples if that is None, on one information set."""

    def __init__(self, structure: Structure, word: Digits | None) -> None:
        self.structure, self._scaled = structure, word is None
        self._lanes = lanes_of(structure)
        self.base = structure.arithmetic.zeros(structure.n)
        if word is not None:
            codeword = structure.complete(word[structure.information])
            self.base = structure.arithmetic.subtract(word, codeword)
        self._low = _Sums(structure, structure.parity)
        self._high = _Sums(structure, structure.parity[::-1])

    def plan(self, weight: int) -> Level:
        k, checks = self.structure.parity.shape
        return plan_level(self._lanes, k, checks, weight, scaled=self._scaled)

    def jobs(self, weight: int) -> Iterator[Job]:
        level, k = self.plan(weight), self.structure.k
        tables = self._low.table(level.low), self._high.table(level.high)
        steps = min(max(level.steps // 16, _JOB_STEPS[0]), _JOB_STEPS[1])
        most = steps // self._lanes.steps(self.structure.n - k) + 1
        for positions, values in self._middles(level):
            offsets = self._offsets(positions, values)
            lows = self._low.count(level.low, positions[:, 0])
            highs = self._high.count(level.high, k - 1 - positions[:, -1])
            owners, boxes = _cut(lows, highs, most)
            sizes = (boxes[:, 1] - boxes[:, 0]) * boxes[:, 2]
            ends = [*(np.flatnonzero(np.diff((sizes.cumsum() - sizes) // most)) + 1), len(boxes)]
            for start, stop in zip([0, *ends], ends, strict=False):
                own, words = owners[start:stop], int(sizes[start:stop].sum())
                middles = positions[own], values[own], offsets.take(own, axis=1)
                yield Job(level, tables, *middles, boxes[start:stop], words)

    def weigh(self, job: Job, most: int, *, compiled: bool) -> tuple[int, Digits]:
        """The least weight in a job, and where it is reached: nowhere, if it is over `most`."""
        own = job.level.low + job.level.middle + job.level.high
        least, hits = pairs.lightest(
            self._lanes, *job.tables, job.offsets, job.boxes, most - own, compiled
        )
        return least + own, hits

    def words(self, job: Job, hits: Digits) -> Digits:
        arithmetic = self.structure.arithmetic
        boxes, lows, highs = hits.T
        messages = arithmetic.zeros(len(hits), self.structure.k)
        np.put_along_axis(messages, job.positions[boxes], job.values[boxes], axis=1)
        self._low.write(messages, job.level.low, lows)
        self._high.write(messages[:, ::-1], job.level.high, highs)
        return arithmetic.add(self.base, self.structure.complete(messages))

    def _middles(self, level: Level) -> Iterator[tuple[Digits, Digits]]:
        units = self.structure.q - 1
        count = units ** (level.middle - self._scaled)
        at_once = max(1, min(_MIDDLES_AT_ONCE, 2**20 // (1 + self.structure.parity.shape[1])))
        supports = combinations(range(level.low, self.structure.k - level.high), level.middle)
        while chosen := list(islice(supports, max(1, at_once // count))):
            for start in range(0, count, at_once):
                numbers = np.arange(start, min(count, start + at_once))
                values = self.structure.arithmetic.digits(
                    words_numbered(numbers, units, level.middle)
                )
                yield np.repeat(chosen, len(values), axis=0), np.tile(values + 1, (len(chosen), 1))

    def _offsets(self, positions: Digits, values: Digits) -> Packed:
        arithmetic, parity = self.structure.arithmetic, self.structure.parity
        total = self.base[self.structure.redundancy]
        for rows, scalars in zip(positions.T, values.T, strict=True):
            total = arithmetic.add(total, arithmetic.multiply(scalars[:, None], parity[rows]))
        return self._lanes.pack(total)


def _cut(heights: Digits, widths: Digits, most: int) -> tuple[Digits, Digits]:
    """Boxes cut into strips of about `most` words: each strip's box, and (start, stop, width)."""
    strips = np.minimum(heights, heights * widths // most + 1)
    owners = np.arange(len(strips)).repeat(strips)
    number = np.arange(len(owners)) - (strips.cumsum() - strips)[owners]
    height, of = heights[owners], strips[owners]
    return owners, np.stack([height * number // of, height * (number + 1) // of, widths[owners]], 1)
