"""What claims are about, and its facts, by brute force wherever that is quick.

Only a code too large to list borrows the library's own searches.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from codetheory.arithmetic import arithmetic
from codetheory.codes.enumeration import count_of_weight, words_of_weight
from codetheory.codes.linear import LinearCode
from codetheory.codes.polynomial import PolynomialCode
from codetheory.codes.words import Gap, find_gap
from codetheory.display.mathematics import corners
from codetheory.errors import InputError
from codetheory.fields import Digits, Field
from codetheory.notation.convention import Convention
from codetheory.notation.typeset import word_text
from codetheory.work import count_text, require_within

_MOST_SYMBOLS_LISTED = 2**20
_MOST_SYMBOLS_TRIED = 2**26
_SECONDS_FOR_A_DISTANCE = 30


@dataclass(frozen=True, eq=False)
class Distance:
    """lower ≤ d ≤ upper, and the two codewords of `pair` are `upper` apart."""

    lower: int
    upper: int
    pair: tuple[Digits, Digits]


class Subject:
    """A set of words, which need not be linear."""

    def __init__(self, field: Field, n: int, convention: Convention) -> None:
        self.field, self.n, self.convention = field, n, convention
        self.arithmetic = arithmetic(field)
        self.q = self.arithmetic.q

    @property
    def words(self) -> Digits:
        raise NotImplementedError

    @property
    def size(self) -> int:
        return len(self.words)

    def text(self, word: Digits) -> str:
        return word_text(word, self.q)

    def texts(self, words: "Digits | list[Digits]") -> list[str]:
        return [self.text(word) for word in words]

    def some(self, words: "Digits | list[Digits]", joint: str = ", ") -> str:
        return joint.join("…" if i is None else self.text(words[i]) for i in corners(len(words), 8))

    def spelled(self, word: object, length: int) -> object:
        return word

    def contains(self, word: Digits) -> bool:
        return len(word) == self.n and bool((self.words == word).all(axis=1).any())

    @cached_property
    def distance(self) -> Distance | None:
        """None where there is one codeword only."""
        task = f"Comparing {count_text(self.size)} words in pairs"
        require_within("search", 32 * self.size**2 * self.n, task, "give a linear code")
        best = None
        for index, word in enumerate(self.words[:-1]):
            later = self.words[index + 1 :]
            distances = np.count_nonzero(later != word, axis=1)
            if best is None or distances.min() < best.upper:
                least = int(distances.min())
                best = Distance(least, least, (word, later[distances.argmin()]))
        return best

    def weight_distribution(self) -> list[int]:
        counts = np.bincount(np.count_nonzero(self.words, axis=1), minlength=self.n + 1)
        return [int(count) for count in counts]

    def lightest_errors(self, word: Digits) -> Digits:
        """The word minus each of its nearest codewords, earliest positions first."""
        distances = np.count_nonzero(self.words != word, axis=1)
        errors = self.arithmetic.subtract(word, self.words[distances == distances.min()])
        return np.array(sorted(errors, key=lambda e: (np.flatnonzero(e).tolist(), e.tolist())))

    def farthest_word(self) -> Digits:
        count = self.q**self.n
        task = f"Measuring all {count_text(count)} words against this set"
        require_within(
            "search", count * (2**16 + 32 * self.size * self.n), task, "give a linear code"
        )
        words = (self.arithmetic.digits(word) for word in product(range(self.q), repeat=self.n))
        return max(words, key=lambda word: np.count_nonzero(self.words != word, axis=1).min())


class NonLinear(Subject):
    def __init__(self, words: Digits, gap: Gap, field: Field, convention: Convention) -> None:
        super().__init__(field, words.shape[1], convention)
        self._words, self.gap = np.unique(words, axis=0), gap

    @property
    def words(self) -> Digits:
        return self._words


class Linear(Subject):
    """`G` and `H` are the example's own, or None where only a matrix of our choosing is known.

    `basis` and `checks` always describe the code, and serve where the choice does not matter.
    """

    def __init__(self, code: LinearCode) -> None:
        super().__init__(code.field, code.n, code.convention)
        self.code, self.k = code, code.k
        structure = self.structure = code._structure
        self.has_polynomial = isinstance(code, PolynomialCode)
        stated = code.convention.message
        is_standard = structure.message_end is not None and stated in (None, structure.message_end)
        equations = code._given_equations
        # Equations that are solved for the check digits say where the message is.
        is_solved = bool(
            equations and sorted(equations.solved_for or []) == structure.redundancy.tolist()
        )
        self.gives_G = structure.given_G is not None or self.has_polynomial
        self.gives_H = structure.given_H is not None and not equations
        has_G = self.gives_G or is_standard or is_solved or self.k in (0, self.n)
        self.G = structure.G if has_G else None
        self.H = structure.H if structure.given_H is not None or is_standard else None
        # Where a matrix comes from, if the example does not print it.
        self.G_origin = "" if self.gives_G else "the standard form"
        self.H_origin = "" if self.gives_H else "the standard form"
        if self.has_polynomial:
            self.G_origin = self.H_origin = "from the polynomial"
        elif equations:
            self.G_origin = self.H_origin = "from the equations"

    @property
    def basis(self) -> Digits:
        return self.structure.G if self.G is None else self.G

    @property
    def checks(self) -> Digits:
        return self.structure.H if self.H is None else self.H

    @property
    def size(self) -> int:
        return self.code.size

    @property
    def is_small(self) -> bool:
        return self.size * self.n <= _MOST_SYMBOLS_LISTED

    @cached_property
    def words(self) -> Digits:
        if not self.is_small:
            return np.asarray(self.code.codewords())
        messages = self.arithmetic.digits(list(product(range(self.q), repeat=self.k)))
        return self.arithmetic.matmul(messages, self.basis)

    def spelled(self, word: object, length: int) -> object:
        return self.code._spelled(word, length)

    def syndrome(self, words: Digits) -> Digits:
        return self.arithmetic.matmul(words, self.checks.T)

    def contains(self, word: Digits) -> bool:
        return len(word) == self.n and not self.syndrome(word).any()

    @cached_property
    def distance(self) -> Distance | None:
        zero = self.arithmetic.zeros(self.n)
        if not self.k:
            return None
        if not self.is_small:
            bounds = self.code.distance_bounds(time_limit=_SECONDS_FOR_A_DISTANCE)
            return Distance(bounds.lower, bounds.upper, (zero, np.asarray(bounds.codeword)))
        weights = np.count_nonzero(self.words[1:], axis=1)
        least = int(weights.min())
        return Distance(least, least, (zero, self.words[1 + weights.argmin()]))

    def weight_distribution(self) -> list[int]:
        return super().weight_distribution() if self.is_small else self.code.weight_distribution()

    def lightest_errors(self, word: Digits) -> Digits:
        if self.is_small:
            return super().lightest_errors(word)
        syndrome = self.syndrome(word)
        for blocks in self._light_words():
            found = np.concatenate([b[(self.syndrome(b) == syndrome).all(axis=1)] for b in blocks])
            if len(found):
                return found
        return self.arithmetic.subtract(word, np.asarray(self.code.nearest_codewords(word)))

    def _light_words(self) -> Iterator[Iterator[Digits]]:
        for weight in range(self.n + 1):
            if count_of_weight(self.n, weight, self.q) * self.n > _MOST_SYMBOLS_TRIED:
                return
            yield words_of_weight(self.arithmetic, self.n, weight)

    def farthest_word(self) -> Digits:
        if not self.k:
            return self.arithmetic.zeros(self.n) + 1
        leaders = self.code._decoder.leaders
        farthest: Digits = leaders.words(np.array([leaders.weights.argmax()]))[0]
        return farthest


def subject_of_words(words: Digits, field: Field, convention: Convention) -> Subject:
    if not words.size:
        raise InputError("Expected a list of codewords, but it is empty.")
    if gap := find_gap(arithmetic(field), words):
        return NonLinear(words, gap, field, convention)
    return Linear(LinearCode.from_codewords(words, field=field, convention=convention))
