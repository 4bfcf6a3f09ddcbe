"""Information sets of one code that overlap as little as can readily be arranged."""

import random
from collections.abc import Sequence

import numpy as np

from codetheory.codes.structure import Structure
from codetheory.kernels.rows import ROWS_WORTH_COMPILING
from codetheory.work import Deadline

_MOST_SETS = 64
_EXTRA_TRIES = 8


def set_count(structure: Structure) -> int:
    """How many sets `spread_sets` gives at most."""
    return min(_MOST_SETS, -(-structure.n // structure.k))


def steps_for_a_set(structure: Structure) -> int:
    """About how much work it is to move to another information set."""
    rank, n = min(structure.k, structure.n - structure.k), structure.n
    if structure.q == 2:
        row_sum = 16 + n // 64 if rank >= ROWS_WORTH_COMPILING else 256 + n // 8
        return 2**19 + rank * rank * row_sum + 8 * structure.k * (n - structure.k)
    return 2**19 + rank * (2**16 + 8 * rank * n * structure.arithmetic.field.degree)


def random_set(structure: Structure, chance: random.Random) -> Structure:
    return _avoiding(structure, [], chance)


def spread_sets(structure: Structure, deadline: Deadline) -> list[Structure]:
    """The code on several information sets, the same ones on every call."""
    chance = random.Random(0)
    sets = [structure]
    disjoint = min(_MOST_SETS, structure.n // structure.k)
    while len(sets) < disjoint:
        deadline.check()
        sets.append(_avoiding(structure, sets, chance))
    # The last columns left are often dependent. Choosing each set anew in turn trades them.
    for turn in range(disjoint + _EXTRA_TRIES):
        if not any(overlaps(sets)):
            break
        deadline.check()
        del sets[turn % disjoint]
        sets.insert(turn % disjoint, _avoiding(structure, sets, chance))
    if len(sets) < set_count(structure):
        sets.append(_avoiding(structure, sets, chance))
    return [each for each, shared in zip(sets, overlaps(sets), strict=True) if shared < structure.k]


def overlaps(sets: Sequence[Structure]) -> list[int]:
    """How many positions of each set lie in the sets before it."""
    used = np.zeros(sets[0].n, bool)
    shared = []
    for each in sets:
        shared.append(int(np.count_nonzero(used[each.information])))
        used[each.information] = True
    return shared


def _avoiding(structure: Structure, others: list[Structure], chance: random.Random) -> Structure:
    used = np.zeros(structure.n, bool)
    for each in others:
        used[each.information] = True
    lots = [chance.random() for _ in used]
    return structure.preferring(np.argsort(used + np.array(lots), kind="stable").tolist())
