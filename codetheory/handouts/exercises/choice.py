"""From many candidates, variants that are equally hard and, while they last, all different."""

from collections import Counter
from collections.abc import Hashable, Iterator

from codetheory.handouts.exercises.dice import Dice, Setting
from codetheory.handouts.exercises.topics import TOPICS, Candidate

_SURVEYED = 60
_PATIENCE = 150


def variants_of(topic: str, setting: Setting, seed: int) -> Iterator[Candidate]:
    """The commonest effort among the least flawed candidates is that of every variant.

    Each topic has dice of its own, so that an exercise does not depend on the other topics or on
    the number of variants.
    """
    dice, draw = Dice(f"{seed} {topic}", setting), TOPICS[topic].draw
    surveyed = [draw(dice) for _ in range(_SURVEYED)]
    least = min(each.flaws for each in surveyed)
    ((effort, _),) = Counter(each.effort for each in surveyed if each.flaws == least).most_common(1)
    used: dict[Hashable, Candidate] = {}
    fruitless = 0
    while fruitless < _PATIENCE:
        candidate = surveyed.pop() if surveyed else draw(dice)
        fruitless += 1
        if (candidate.flaws, candidate.effort) == (least, effort) and candidate.data not in used:
            used[candidate.data], fruitless = candidate, 0
            yield candidate
    while True:
        yield from dice.shuffled(list(used.values()))
