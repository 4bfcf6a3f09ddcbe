"""The search for a lightest nonzero codeword."""

from functools import cached_property

import numpy as np

from codetheory.codes.enumeration import weights_of
from codetheory.codes.levels import Job, Levels
from codetheory.codes.search import Search
from codetheory.codes.structure import Structure
from codetheory.codes.weights import counting_steps, least_weight
from codetheory.fields import Digits
from codetheory.work import Deadline, limits, require_within


class DistanceSearch(Search):
    """At every moment `lower` ≤ d ≤ `upper`, and `best` is a codeword of weight `upper`."""

    task = "Seeking d"
    best: Digits

    def __init__(self, structure: Structure, deadline: Deadline, known_lower: int) -> None:
        super().__init__(structure, None, deadline)
        self.upper = structure.n + 1
        self._proved, self._is_counted = known_lower, False
        self._divisor = weight_divisor(structure)

    @property
    def goal(self) -> int:
        return self.upper

    @property
    def lower(self) -> int:
        return min(self.upper, self.unseen)

    def bound(self, done: list[int], shared: list[int]) -> int:
        least = max(self._proved, super().bound(done, shared))
        if self._is_cyclic:
            # On average over its shifts, k/n of a word's weight lies in the information set.
            least = max(least, -(-self.structure.n * (max(done) + 1) // self.structure.k))
        return least + -least % self._divisor

    def start(self, levels: Levels) -> None:
        structure = levels.structure
        weights = weights_of(structure.parity) + 1
        if weights.min() < self.upper:
            message = structure.arithmetic.zeros(structure.k)
            message[weights.argmin()] = 1
            self.best, self.upper = structure.complete(message), int(weights.min())

    def keep(self, levels: Levels, job: Job, weight: int, hits: Digits) -> None:
        self.best, self.upper = levels.words(job, hits[:1])[0], weight

    def shortcut(self, next_steps: int, all_steps: int) -> bool:
        """The weights of a small dual give d, and leave only a codeword to be found."""
        if self._is_counted or 2 * self.structure.k <= self.structure.n:
            return False
        steps = counting_steps(self.structure)
        if steps > min(all_steps, 8 * next_steps, limits.search):
            return False
        self._proved = least_weight(self.structure, self.deadline, self.note())
        self._is_counted = True
        return True

    def require(self, steps: int) -> None:
        if not self._is_counted:
            require_within(
                "search",
                min(steps, counting_steps(self.structure)),
                f"Finding d, which lies from {self.lower} to {self.upper},",
                "call distance_bounds(time_limit=10)",
            )

    def note(self) -> str:
        return f"{self.lower} ≤ d ≤ {self.upper}"

    @cached_property
    def _is_cyclic(self) -> bool:
        side = self.structure.dual() if 2 * self.structure.k > self.structure.n else self.structure
        shifted = np.roll(side.systematic_G, 1, axis=1)
        return all(
            np.array_equal(side.complete(rows[:, side.information]), rows)
            for rows in (shifted[:1], shifted)
        )


def weight_divisor(structure: Structure) -> int:
    """A number that is sure to divide every codeword's weight: 1, 2, 3 or 4."""
    weights = weights_of(structure.parity) + 1
    divisor = {2: 4, 3: 3}.get(structure.q)
    if divisor and not (weights % divisor).any() and 2 * structure.k <= structure.n:
        G = structure.systematic_G
        if not structure.arithmetic.matmul(G, G.T).any():
            return divisor
    return 2 if structure.q == 2 and not (weights % 2).any() else 1
