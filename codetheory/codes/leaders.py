"""A leader for every coset."""

from dataclasses import dataclass

import numpy as np

from codetheory.codes.enumeration import numbers_of, spans_of, words_of_weight
from codetheory.codes.structure import Structure
from codetheory.fields import Digits
from codetheory.work import count_text, progress, require_within


@dataclass(frozen=True, eq=False)
class Leaders:
    """Indexed by coset number: the syndrome under `Structure.checks`, first digit highest.

    `tied` says that the coset has several words of least weight.
    """

    weights: Digits
    tied: Digits
    _words: Digits

    def words(self, cosets: Digits) -> Digits:
        """A new array with the leader of each of these cosets."""
        leaders: Digits = self._words[cosets]
        return leaders


def coset_count(structure: Structure) -> int:
    return int(structure.q ** (structure.n - structure.k))


def coset_numbers(structure: Structure, words: Digits) -> Digits:
    return numbers_of(structure.arithmetic.matmul(words, structure.checks.T), structure.q)


def find_leaders(structure: Structure, *, bunched: bool) -> Leaders:
    """Take words in the order of leaders, and keep the first that falls in each coset."""
    count, n = coset_count(structure), structure.n
    task = f"Finding the leaders of {count_text(count)} cosets"
    require_within("cosets", count, task, "call decode(word, radius=t), which needs no table")
    unseen = n + 1
    weights, spans = np.full(count, unseen), np.full(count, unseen)
    hits = np.zeros(count, np.int64)
    leaders = structure.arithmetic.zeros(count, n)
    with progress("Finding leaders", count) as advance:
        for weight in range(n + 1):
            if hits.all():
                break
            for words in words_of_weight(structure.arithmetic, n, weight):
                cosets = coset_numbers(structure, words)
                lightest = weights[cosets] >= weight
                words, cosets = words[lightest], cosets[lightest]
                widths = spans_of(words) if bunched else np.zeros(len(words), int)
                order = np.argsort(widths, kind="stable")
                met, first, times = np.unique(cosets[order], return_index=True, return_counts=True)
                advance(np.count_nonzero(hits[met] == 0))
                hits[met] += times
                weights[met] = weight
                better = order[first][widths[order[first]] < spans[met]]
                spans[cosets[better]] = widths[better]
                leaders[cosets[better]] = words[better]
    return Leaders(weights, hits > 1, leaders)
