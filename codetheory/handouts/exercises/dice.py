"""Random words and codes."""

import random
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from codetheory.arithmetic import arithmetic
from codetheory.codes.linear import LinearCode
from codetheory.fields import Digits, Field, wrap
from codetheory.notation.convention import Convention, usual_end

Item = TypeVar("Item")


@dataclass(frozen=True)
class Setting:
    """What one topic's exercises share. With an `own` code, they all use that."""

    n: int
    k: int
    field: Field
    convention: Convention
    own: LinearCode | None = None

    @property
    def q(self) -> int:
        return int(self.field.order)

    @property
    def can_correct(self) -> bool:
        """Whether the code, or some code of this size, has d ≥ 3."""
        if self.own is None:
            return bool((self.q ** (self.n - self.k) - 1) // (self.q - 1) >= self.n)
        columns = self.own._structure.H.T
        return (
            bool(columns.any(axis=1).all()) and len({direction(self, c) for c in columns}) == self.n
        )


def direction(setting: Setting, word: Digits) -> tuple[int, ...]:
    """The same for a nonzero word and for each of its multiples."""
    if setting.q > 2:
        calculate = arithmetic(setting.field)
        word = calculate.multiply(calculate.inverse(word[word != 0][0]), word)
    return tuple(word.tolist())


class Dice:
    """Built on `random()` alone, the one method whose results Python promises to keep."""

    def __init__(self, seed: str, setting: Setting) -> None:
        self._random = random.Random(seed).random
        self.setting = setting
        self._codes: dict[bytes, LinearCode] = {}

    def below(self, limit: int) -> int:
        return int(self._random() * limit)

    def nonzero(self) -> int:
        return 1 + self.below(self.setting.q - 1)

    def shuffled(self, items: Sequence[Item]) -> list[Item]:
        return sorted(items, key=lambda _: self._random())

    def word(self, length: int, weight: int | None = None) -> Digits:
        if weight is None:
            digits = [self.below(self.setting.q) for _ in range(length)]
        else:
            digits = self.shuffled([self.nonzero() if at < weight else 0 for at in range(length)])
        return arithmetic(self.setting.field).digits(digits)

    def message(self) -> Digits:
        """Two digits or a few more are nonzero, so that there is something to add."""
        k = self.setting.k
        return self.word(k, min(k, max(2, min((k + 1) // 2, 6))))

    def code(self) -> LinearCode:
        """The lecturer's own, or a systematic one with d ≥ 3 wherever the size allows it."""
        setting = self.setting
        if setting.own is not None:
            return setting.own
        rows: list[Digits] = []
        taken = set()
        while len(rows) < setting.k:
            row = self.word(setting.n - setting.k)
            weight = np.count_nonzero(row)
            if weight >= 2 and direction(setting, row) not in taken:
                taken.add(direction(setting, row))
                rows.append(row)
            elif weight and not setting.can_correct:
                rows.append(row)
        blocks = [arithmetic(setting.field).identity(setting.k), np.array(rows)]
        G = np.hstack(blocks[::-1] if usual_end(setting.convention) == "last" else blocks)
        if G.tobytes() not in self._codes:
            code = LinearCode(G=wrap(G, setting.field), convention=setting.convention)
            self._codes[G.tobytes()] = code
        return self._codes[G.tobytes()]
