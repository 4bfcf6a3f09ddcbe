"""The search, small sizes first, for matrices that satisfy the hypotheses and break a step."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, islice, product

import numpy as np
import sympy

from codetheory.errors import InputError
from codetheory.notation.typeset import listed
from codetheory.proofs.matrices.evaluation import Matrices, Plain, Sizes, shape_at, solve
from codetheory.proofs.matrices.shapes import (
    Equation,
    Expression,
    definitions,
    shape_of,
    subexpressions,
)
from codetheory.proofs.matrices.writing import write_size

_LEVELS = 8  # how many values the largest size letter takes
_CHECKED_LEVELS = 2  # fewer than this show too little to be called checked
_MOST_CANDIDATES = 20_000
_MOST_GATES, _MOST_ENTRIES = 100_000, 2**20
_SECONDS_A_SOLVE = 2.0
_SAMPLES = 30


@dataclass(frozen=True)
class Outcome:
    """`found` is confirmed by plain arithmetic. If nothing is, there is nothing with every size
    letter up to `checked_to`, or nothing at all if the search was `exhaustive`."""

    found: Plain | None = None
    checked_to: int | None = None
    exhaustive: bool = False


class Search:
    def __init__(self, expressions: Sequence[Expression], hypotheses: Sequence[Equation]) -> None:
        self._hypotheses = hypotheses
        self._parts = subexpressions(*expressions, *(side for pair in hypotheses for side in pair))
        self._unknowns = [part for part in self._parts if isinstance(part, sympy.MatrixSymbol)]
        self._unknowns.sort(key=str)
        self._extents = sorted({size for part in self._parts for size in shape_of(part)}, key=str)
        self._letters = sorted({x for size in self._extents for x in size.free_symbols}, key=str)
        self._empty: set[tuple[Equation | None, tuple[int, ...]]] = set()
        self._tried = set(self._empty)
        self._levels: dict[int, list[tuple[int, ...]]] = {}
        self._unlisted = self._list_levels()
        if next(self._unlisted, None) is None:
            compound = listed(write_size(size).text for size in self._extents if not size.is_Atom)
            raise InputError(f"Found no sizes at which {compound} would be at least 1.")

    def run(self, broken: Equation | None, deadline: float, *, levels: int = _LEVELS) -> Outcome:
        """With no equation to break, look for any matrices that satisfy the hypotheses."""
        for values in self._order(levels):
            if time.monotonic() > deadline:
                break
            if (broken, values) not in self._tried and (
                found := self._try(broken, values, deadline)
            ):
                return Outcome(found)
        cleared = []
        for level, cases in self._levels.items():
            if any((broken, values) not in self._empty for values in cases):
                break
            cleared.append(level)
        if not self._letters:
            return Outcome(exhaustive=bool(cleared))
        return Outcome(checked_to=cleared[-1] if len(cleared) >= _CHECKED_LEVELS else None)

    def _list_levels(self) -> Iterator[int]:
        """Fill in `_levels`: the sizes that make sense, by the value of the largest letter."""
        compound = [size for size in self._extents if not size.is_Atom]
        letters, visited = len(self._letters), 0
        for level in count(1) if letters else [1]:
            visited += level**letters - (level - 1) ** letters
            if visited > _MOST_CANDIDATES:
                return
            cases = [
                values
                for values in _with_largest(level, letters)
                if all(size.xreplace(self._sizes(values)) >= 1 for size in compound)
            ]
            if cases:
                self._levels[level] = sorted(cases, key=sum)
                yield level

    def _order(self, levels: int) -> Iterator[tuple[int, ...]]:
        """Level by level, but the crowded levels wait until each has had its largest case tried."""
        list(islice(self._unlisted, max(0, levels - len(self._levels))))
        chosen = list(self._levels.values())[:levels]
        for cases in chosen:
            yield from cases if len(cases) <= 20 else cases[-1:]
        for cases in chosen:
            yield from cases

    def _sizes(self, values: tuple[int, ...]) -> Sizes:
        return dict(zip(self._letters, map(sympy.Integer, values), strict=True))

    def _try(
        self, broken: Equation | None, values: tuple[int, ...], deadline: float
    ) -> Plain | None:
        self._tried.add((broken, values))
        sizes = self._sizes(values)
        shapes = [shape_at(part, sizes) for part in self._parts]
        if max(rows * columns for rows, columns in shapes) > _MOST_ENTRIES:
            return None
        gates = sum(rows * columns for rows, columns in shapes) * max(map(max, shapes))
        if gates <= _MOST_GATES:
            seconds = min(_SECONDS_A_SOLVE, deadline - time.monotonic())
            seconds = seconds if self._letters else deadline - time.monotonic()
            answer = solve(self._unknowns, sizes, self._hypotheses, broken, seconds)
            if answer == "none":
                self._empty.add((broken, values))
                return None
            if isinstance(answer, dict):
                return self._confirmed(answer, sizes, broken)
        for matrices in self._samples(sizes):
            if found := self._confirmed(matrices, sizes, broken):
                return found
            if time.monotonic() > deadline:
                break
        return None

    def _confirmed(self, matrices: Matrices, sizes: Sizes, broken: Equation | None) -> Plain | None:
        plain = Plain(matrices, sizes)
        breaks = broken is None or not plain.holds(broken)
        return plain if breaks and all(map(plain.holds, self._hypotheses)) else None

    def _samples(self, sizes: Sizes) -> Iterator[Matrices]:
        """For sizes beyond the solver. A sample can refute, though it never proves."""
        random = np.random.default_rng(0)
        defined = definitions(self._hypotheses)
        for attempt in range(_SAMPLES):
            matrices = {}
            for unknown in self._unknowns:
                shape = shape_at(unknown, sizes)
                kinds = np.zeros(shape), np.eye(*shape), random.integers(0, 2, shape)
                kind = attempt if attempt < len(kinds) else random.integers(len(kinds))
                matrices[unknown.name] = kinds[kind].astype(np.int64)
            for _, (name, value) in product(defined, defined.items()):
                matrices[name] = Plain(matrices, sizes).value(value)
            yield matrices


def _with_largest(level: int, letters: int) -> Iterator[tuple[int, ...]]:
    """Every choice of values from 1 whose largest is `level`, by where that first stands."""
    if not letters:
        yield ()
    below, up_to = range(1, level), range(1, level + 1)
    for at in range(letters):
        yield from product(
            *(below for _ in range(at)), [level], *(up_to for _ in range(at + 1, letters))
        )
