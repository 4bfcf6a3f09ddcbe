"""Three kinds of noise. Each call draws fresh noise, and the same seed gives the same calls."""

from collections.abc import Iterable, Sequence

import galois
import numpy as np

from codetheory.arithmetic import Arithmetic, arithmetic
from codetheory.codes.arguments import whole_number
from codetheory.codes.channels.decimals import decimal
from codetheory.codes.erasures import ErasedWord
from codetheory.codes.probabilities import probability
from codetheory.display import Block, Displayable, Inline, Paragraph
from codetheory.display.mathematics import math
from codetheory.errors import InputError
from codetheory.fields import Digits, Field, FieldLike, field_of, wrap
from codetheory.notation.reading import read_word, read_words
from codetheory.notation.sizes import excerpt


class Channel(Displayable):
    def __init__(self, p: float, *, seed: int | None = None) -> None:
        self._p = float(probability(p))
        self._random = np.random.default_rng(
            None if seed is None else whole_number(seed, "the seed")
        )

    @property
    def p(self) -> float:
        return self._p

    def _damage(self, calculate: Arithmetic, words: Digits) -> tuple[Digits, Digits | None]:
        """A batch as it arrives, and where it is erased if this channel erases."""
        raise NotImplementedError

    def _description(self) -> Inline:
        raise NotImplementedError

    def _blocks_(self) -> Sequence[Block]:
        return [Paragraph("This is ", self._description(), ".")]

    def _chance(self) -> Inline:
        return math("p = ") + decimal(self.p, 6)


class _Changing(Channel):
    def send(self, word: object, *, field: FieldLike | None = None) -> galois.FieldArray:
        """A word as it arrives, or a batch with one word a row."""
        over, sent = _read(word, field)
        received, _ = self._damage(arithmetic(over), np.atleast_2d(sent))
        return wrap(received.reshape(sent.shape), over, copy=False)


class Symmetric(_Changing):
    """Each symbol goes wrong with the chance p, and then becomes any other symbol alike.

    >>> Symmetric(1).send("1011").tolist()
    [0, 1, 0, 0]
    """

    def _damage(self, calculate: Arithmetic, words: Digits) -> tuple[Digits, None]:
        errors = calculate.digits(self._random.random(words.shape) < self.p)
        if calculate.q > 2:
            errors[errors == 1] = self._random.integers(1, calculate.q, np.count_nonzero(errors))
        return calculate.add(words, errors), None

    def _description(self) -> Inline:
        return ["a symmetric channel with ", self._chance()]


class Burst(_Changing):
    """With the chance p a word suffers one burst of exactly this length, placed anywhere alike.

    The first and last symbols of a burst are wrong, and those between are random.

    >>> Burst(2).send("00").tolist()
    [1, 1]
    """

    def __init__(self, length: int, *, p: float = 1, seed: int | None = None) -> None:
        super().__init__(p, seed=seed)
        self._length = whole_number(length, "the length of a burst", 1)

    @property
    def length(self) -> int:
        return self._length

    def _damage(self, calculate: Arithmetic, words: Digits) -> tuple[Digits, None]:
        count, n = words.shape
        if self.length > n:
            raise InputError(f"A burst of length {self.length} does not fit a word of length {n}.")
        least = np.zeros(self.length, int)
        least[[0, -1]] = 1
        bursts = self._random.integers(least, calculate.q, (count, self.length))
        bursts[self._random.random(count) >= self.p] = 0
        starts = self._random.integers(0, n - self.length + 1, (count, 1))
        errors = np.zeros_like(words)
        np.put_along_axis(errors, starts + np.arange(self.length), bursts, axis=1)
        return calculate.add(words, errors), None

    def _description(self) -> Inline:
        if self.p == 1:
            return f"a channel that puts a burst of length {self.length} in every word"
        return [
            f"a channel that puts a burst of length {self.length} in a word with ",
            self._chance(),
        ]


class Erasure(Channel):
    """Each symbol is lost with the chance p, and the receiver knows which.

    >>> Erasure(1).send("1011")
    ????
    """

    def send(self, word: object, *, field: FieldLike | None = None) -> ErasedWord:
        """A word as it arrives, ready for `decode_erasures`, or a batch with one word a row."""
        over, sent = _read(word, field)
        received, erased = self._damage(arithmetic(over), sent)
        return ErasedWord(wrap(received, over, copy=False), erased)

    def _damage(self, calculate: Arithmetic, words: Digits) -> tuple[Digits, Digits]:
        erased = self._random.random(words.shape) < self.p
        return np.where(erased, 0, words), erased

    def _description(self) -> Inline:
        return ["an erasure channel with ", self._chance()]


def as_channel(value: object) -> Channel:
    if not isinstance(value, Channel):
        raise InputError(
            f"Expected a channel, such as ct.channels.Symmetric(0.1), not {excerpt(value)}."
        )
    return value


def _read(word: object, field: FieldLike | None) -> tuple[Field, Digits]:
    over = field_of(field, word)
    is_batch = isinstance(word, np.ndarray) and word.ndim == 2
    if isinstance(word, list | tuple) and word:
        first = word[0]
        is_row = isinstance(first, Iterable) and getattr(first, "ndim", 1) > 0
        is_batch = len(first) > 1 if isinstance(first, str) else is_row
    return over, read_words(word, over) if is_batch else read_word(word, over)
