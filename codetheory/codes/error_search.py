"""The search for all the lightest words of a coset."""

import numpy as np

from codetheory.codes.enumeration import weights_of
from codetheory.codes.levels import Job, Levels
from codetheory.codes.search import Search
from codetheory.codes.structure import Structure
from codetheory.fields import Digits
from codetheory.work import Deadline, count_text, require_within


class ErrorSearch(Search):
    """Gathers the words of least weight in the coset of `word`, if that is at most `radius`."""

    task = "Seeking the nearest codeword"

    def __init__(self, structure: Structure, word: Digits, radius: int) -> None:
        super().__init__(structure, word, Deadline(None))
        self._least = radius
        self._found = [structure.arithmetic.zeros(0, structure.n)]
        self._count = 0

    @property
    def goal(self) -> int:
        return self._least + 1

    def errors(self) -> Digits:
        self.run()
        return np.unique(np.concatenate(self._found), axis=0)  # several sets may meet one word

    def start(self, levels: Levels) -> None:
        if (weight := int(weights_of(levels.base))) <= self._least:
            self._make_room(weight, 1)
            self._found.append(levels.base[None])

    def keep(self, levels: Levels, job: Job, weight: int, hits: Digits) -> None:
        self._make_room(weight, len(hits))
        self._found.append(levels.words(job, hits))

    def _make_room(self, weight: int, count: int) -> None:
        if weight < self._least:
            self._least, self._found, self._count = weight, [], 0
        self._count += count
        task = f"Listing {count_text(self._count)} or more codewords at the distance {weight}"
        instead = f"decode with radius={weight - 1}"
        require_within("listing", self._count * self.structure.n, task, instead)

    def require(self, steps: int) -> None:
        task = f"Decoding a word that is {self.unseen} or more from every codeword"
        if self._count:
            task = f"Finding every codeword within {self._least} of this word"
        require_within("search", steps, task, f"decode with radius={self.unseen - 1}")

    def note(self) -> str:
        return f"{min(self.unseen, self._least)} to {self._least} errors"
