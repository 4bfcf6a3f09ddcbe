"""Words and sets of words, before there is a code."""

from dataclasses import dataclass

import galois
import numpy as np

from codetheory.arithmetic import Arithmetic, arithmetic
from codetheory.codes.arguments import whole_number
from codetheory.codes.enumeration import words_numbered
from codetheory.fields import Digits, FieldLike, as_field, field_of, wrap
from codetheory.notation.reading import read_word, read_words
from codetheory.notation.typeset import word_text
from codetheory.work import count_text, require_within


def word(
    symbols: object, *, n: int | None = None, field: FieldLike | None = None
) -> galois.FieldArray:
    """A word in any spelling, as a galois array. A length `n` is checked.

    >>> word("⟨1 0 1⟩") + word("e1 + e2", n=3)
    GF([0, 1, 1], order=2)
    """
    over = field_of(field, symbols)
    return wrap(read_word(symbols, over, None if n is None else whole_number(n, "n")), over)


def all_words(n: int, *, field: FieldLike = 2) -> galois.FieldArray:
    """Every word of length n, in counting order, one a row.

    >>> all_words(2).tolist()
    [[0, 0], [0, 1], [1, 0], [1, 1]]
    """
    over, n = as_field(field), whole_number(n, "n", most=10**6)
    count = over.order**n
    require_within("listing", count * n, f"Listing {count_text(count)} words", "take a shorter n")
    return wrap(words_numbered(np.arange(count), over.order, n), over, copy=False)


def weight(word: object, *, field: FieldLike | None = None) -> int:
    """The number of nonzero symbols.

    >>> weight("100110001")
    4
    """
    return int(np.count_nonzero(read_word(word, field_of(field, word))))


def distance(first: object, second: object, *, field: FieldLike | None = None) -> int:
    """The number of positions in which two words differ.

    >>> distance("1011", "0010")
    2
    """
    over = field_of(field, first, second)
    digits = read_word(first, over, what="the first word")
    return int(np.count_nonzero(digits != read_word(second, over, len(digits), "the second word")))


def is_linear(words: object, *, field: FieldLike | None = None) -> bool:
    """Whether the words are closed under sums and multiples.

    >>> is_linear("0000 0101 1010 1111"), is_linear("0000 0011 1010 1101")
    (True, False)
    """
    over = field_of(field, words)
    return find_gap(arithmetic(over), read_words(words, over)) is None


@dataclass(frozen=True, eq=False)
class Gap:
    """A word that a linear set would have: `first` + `second`, or else `scale` × `first`."""

    missing: Digits
    first: Digits
    second: Digits | None = None
    scale: int = 1

    def describe(self, order: int) -> str:
        first, missing = word_text(self.first, order), word_text(self.missing, order)
        if self.second is None:
            return f"{self.scale} × {first} = {missing} is missing"
        return f"{first} + {word_text(self.second, order)} = {missing} is missing"


def find_gap(calculate: Arithmetic, words: Digits) -> Gap | None:
    """Grow the span word by word, and stop at the first of its words that the set lacks."""
    present = {row.tobytes() for row in words}
    spanned = calculate.zeros(1, words.shape[1])
    reached = {spanned[0].tobytes()}
    for new in words:
        if new.tobytes() in reached:
            continue
        layers = [spanned]
        for scale in range(1, calculate.q):
            multiple = calculate.multiply(scale, new)
            if multiple.tobytes() not in present:
                return Gap(multiple, new, scale=scale)
            layers.append(calculate.add(spanned, multiple))
            for old, total in zip(spanned, layers[-1], strict=True):
                if total.tobytes() not in present:
                    return Gap(total, old, multiple)
        spanned = np.concatenate(layers)
        reached = {row.tobytes() for row in spanned}
    if spanned[0].tobytes() in present:
        return None
    if calculate.p == 2:
        return Gap(spanned[0], words[0], words[0])
    return Gap(spanned[0], words[0], scale=0)
