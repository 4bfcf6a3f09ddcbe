"""A leader for every coset."""

from dataclasses import dataclass

import numpy as np

from codetheory.arithmetic import is_large_batch
from codetheory.codes.enumeration import has_few_words, numbers_of, spans_of, words_of_weight
from codetheory.codes.structure import Structure
from codetheory.codes.trails import Trails
from codetheory.codes.trellis import sweep, trellis_steps
from codetheory.fields import Digits
from codetheory.work import count_text, require_within

_FEW_COSETS, _FEW_SYMBOLS = 2**12, 2**20


@dataclass(frozen=True, eq=False)
class Leaders:
    """Indexed by coset number: the syndrome under `Structure.checks`, first digit highest.

    `tied` says that the coset has several words of least weight.
    """

    weights: Digits
    tied: Digits
    _words: Digits | Trails

    def words(self, cosets: Digits) -> Digits:
        """A new array with the leader of each of these cosets."""
        leaders: Digits = self._words[cosets]
        return leaders


def coset_count(structure: Structure) -> int:
    return int(structure.q ** (structure.n - structure.k))


def coset_numbers(structure: Structure, words: Digits) -> Digits:
    if structure.q == 2 and is_large_batch(words, structure.n - structure.k):
        from codetheory.kernels.batches import numbers

        return numbers(words, structure.checks.T)
    return numbers_of(structure.arithmetic.matmul(words, structure.checks.T), structure.q)


def find_leaders(structure: Structure, *, bunched: bool) -> Leaders:
    """The first word of each coset, in the order of leaders."""
    count = coset_count(structure)
    task = f"Finding the leaders of {count_text(count)} cosets"
    instead = "call decode(word, radius=t), which needs no table"
    require_within("cosets", count, task, instead)
    if listed := _by_listing(structure, bunched=bunched):
        return listed
    require_within("search", trellis_steps(structure, bunched=bunched), task, instead)
    return Leaders(*sweep(structure, bunched=bunched))


def _by_listing(structure: Structure, *, bunched: bool) -> Leaders | None:
    """Take words in order, and keep the first that falls in each coset. None if they are many."""
    count, n = coset_count(structure), structure.n
    if count > _FEW_COSETS or count * n > _FEW_SYMBOLS:
        return None
    unseen = n + 1
    weights, spans = np.full(count, unseen), np.full(count, unseen)
    hits = np.zeros(count, np.int64)
    leaders = structure.arithmetic.zeros(count, n)
    for weight in range(n + 1):
        if hits.all():
            break
        if weight and not has_few_words(n, weight, structure.q, n):
            return None
        for words in words_of_weight(structure.arithmetic, n, weight):
            cosets = coset_numbers(structure, words)
            lightest = weights[cosets] >= weight
            words, cosets = words[lightest], cosets[lightest]
            widths = spans_of(words) if bunched else np.zeros(len(words), int)
            order = np.argsort(widths, kind="stable")
            met, first, times = np.unique(cosets[order], return_index=True, return_counts=True)
            hits[met] += times
            weights[met] = weight
            better = order[first][widths[order[first]] < spans[met]]
            spans[cosets[better]] = widths[better]
            leaders[cosets[better]] = words[better]
    return Leaders(weights, hits > 1, leaders)
