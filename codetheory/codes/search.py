"""The lightest words of a code or a coset, by the method of Brouwer and Zimmermann.

A word that is not in levels 0 to w of an information set has more than w nonzero digits there.
Over several sets these add up to a bound on every word not yet seen, which rises until it meets
the lightest word found.
"""

import random
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import closing
from itertools import combinations
from math import comb

from codetheory.codes.information_sets import (
    overlaps,
    random_set,
    set_count,
    spread_sets,
    steps_for_a_set,
)
from codetheory.codes.levels import Job, Levels, lanes_of
from codetheory.codes.structure import Structure
from codetheory.fields import Digits
from codetheory.kernels import pairs
from codetheory.kernels.threads import in_order
from codetheory.work import Deadline, limits, progress

# numpy weighs this many limbs in about a hundredth of a second.
_WORTH_COMPILING = 3 * 2**20
# Before a search is refused, it spends this much on levels, and as much again on guesses.
_TRIAL = 2**30

# The levels to come: the work of each, and the number of its information set.
Plan = list[tuple[int, int]]


def _total(plan: Plan) -> int:
    return sum(steps for steps, _ in plan)


class Search(ABC):
    """Visits words until every one not yet seen is known to weigh at least `goal`."""

    task: str

    def __init__(self, structure: Structure, word: Digits | None, deadline: Deadline) -> None:
        self.structure, self.word, self.deadline = structure, word, deadline
        self._first = Levels(structure, word)
        self._sets, self._overlaps, self._done = [self._first], [0], [0]
        self._is_spread = False
        self._chance = random.Random(1)
        self._scanned = self._guessed = 0
        self._plan: Plan = []
        self._planned_for = 0
        self._advance: Callable[..., None]

    @property
    @abstractmethod
    def goal(self) -> int:
        """Only lighter words are of interest."""

    @abstractmethod
    def keep(self, levels: Levels, job: Job, weight: int, hits: Digits) -> None:
        """Take note of words of one weight, which is below the goal."""

    @abstractmethod
    def start(self, levels: Levels) -> None:
        """Look at the lowest words of a new information set."""

    @abstractmethod
    def require(self, steps: int) -> None:
        """Refuse, if this much work is too much."""

    @abstractmethod
    def note(self) -> str:
        """What is known so far, for the progress bar."""

    def shortcut(self, next_steps: int, all_steps: int) -> bool:
        """Try another method, given what the next level and all of them would cost."""
        return False

    def bound(self, done: list[int], shared: list[int]) -> int:
        """The least weight of a word outside the first `done` levels of each set."""
        if max(done) == self.structure.k:
            return self.structure.n + 1
        return sum(max(0, level + 1 - each) for level, each in zip(done, shared, strict=True))

    @property
    def unseen(self) -> int:
        return self.bound(self._done, self._overlaps)

    def run(self) -> None:
        with progress(self.task, None) as self._advance:
            self.start(self._first)
            while self.unseen < self.goal:
                self.deadline.check()
                self._go_on()

    def _go_on(self) -> None:
        """Take whichever next step promises the least work."""
        if not self._plan or self._planned_for != self.goal:
            self._plan, self._planned_for = self._cheapest(self._done, self._overlaps), self.goal
        steps, (next_steps, turn) = _total(self._plan), self._plan[0]
        is_past_trial = self._scanned + next_steps > min(_TRIAL, limits.search)
        one_set = steps_for_a_set(self.structure)
        if not self._is_spread and (self._done[0] or is_past_trial):
            spreading = set_count(self.structure) * one_set
            spread = spreading + self._steps_once_spread()
            useful = spread <= limits.search or spreading <= _TRIAL or self.deadline.is_set
            if spread < steps and useful:
                self._spread()
                return
            steps = min(steps, spread)
        every_set = comb(self.structure.n, self.structure.k) * one_set
        steps = min(steps, every_set)
        # A lighter word would bring the goal nearer, so some of the work goes to guessing.
        hopeless = is_past_trial and steps > limits.search
        allowance = _TRIAL if hopeless else min(_TRIAL, next_steps // 64)
        if self.shortcut(next_steps, steps):
            self._plan = []
        elif every_set <= min(steps, 16 * next_steps, limits.search):
            self._try_every_set()
        elif self._guessed + 2 * one_set < allowance:
            self._guess()
        else:
            if hopeless and not self.deadline.is_set:
                self.require(steps)
            self._scanned += next_steps
            self._scan(self._sets[turn], self._done[turn] + 1)
            if self.unseen < self.goal:  # so the scan went through the whole level
                self._done[turn] += 1
                del self._plan[0]

    def _steps_once_spread(self) -> int:
        k, n, count = self.structure.k, self.structure.n, set_count(self.structure)
        least_overlaps = [max(0, k * (each + 1) - n) for each in range(count)]
        return _total(self._cheapest([0] * count, least_overlaps))

    def _cheapest(self, done: list[int], shared: list[int]) -> Plan:
        """The least work that is sure to reach the goal. One set or all but one may be best."""
        goal, plans = self.goal, []
        for count in sorted({1, max(1, len(done) - 1), len(done)}):
            levels, plan = list(done), Plan()
            while not plan or self.bound(levels, shared) < goal:
                turn = levels.index(min(levels[:count]))
                levels[turn] += 1
                plan.append((self._first.plan(levels[turn]).steps, turn))
            plans.append(plan)
        return min(plans, key=_total)

    def _spread(self) -> None:
        sets = spread_sets(self.structure, self.deadline)
        kept = sets[0] is self.structure
        self._sets = [self._first] * kept + [Levels(each, self.word) for each in sets[kept:]]
        for levels in self._sets[kept:]:
            self.start(levels)
        self._done = self._done * kept + [0] * (len(sets) - kept)
        self._overlaps, self._is_spread, self._plan = overlaps(sets), True, []

    def _guess(self) -> None:
        """Search the lowest levels of a random information set, as Lee and Brickell do."""
        levels = Levels(random_set(self.structure, self._chance), self.word)
        steps = steps_for_a_set(self.structure)
        self._guessed += steps
        self.start(levels)
        for weight in range(1, self.structure.k + 1):
            if levels.plan(weight).steps > 2 * steps + 2**21:
                break
            self._guessed += levels.plan(weight).steps
            self._scan(levels, weight)

    def _try_every_set(self) -> None:
        """Over a large field: each lightest word is the lowest of some information set."""
        n, k = self.structure.n, self.structure.k
        for chosen in combinations(range(n), k):
            self.deadline.check()
            order = [*chosen, *sorted(set(range(n)) - set(chosen))]
            self.start(Levels(self.structure.preferring(order), self.word))
            self._advance(1, self.note())
        self._done[0] = k

    def _scan(self, levels: Levels, weight: int) -> None:
        """Weigh one level, or less of it if that already ends the search."""
        if weight == 1 and self.word is None:
            return  # `start` has seen these
        packing = lanes_of(self.structure)
        steps = levels.plan(weight).words * packing.steps(self.structure.n - self.structure.k)
        compiled = steps >= _WORTH_COMPILING or pairs.lightest_is_loaded(packing)

        def weigh(job: Job) -> tuple[Job, int, Digits]:
            return job, *levels.weigh(job, self.goal - 1, compiled=compiled)

        # Results are taken in order, so the word that is kept does not depend on the threads.
        with closing(in_order(weigh, levels.jobs(weight))) as results:
            for job, least, hits in results:
                if len(hits) and least < self.goal:
                    self.keep(levels, job, least, hits)
                    if self.unseen >= self.goal:
                        return
                self._advance(job.words, self.note())
                self.deadline.check()
