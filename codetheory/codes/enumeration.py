"""Words in order, a block at a time."""

from collections.abc import Iterator
from itertools import combinations, islice
from math import comb

import numpy as np

from codetheory.arithmetic import Arithmetic
from codetheory.fields import Digits

_BLOCK_SYMBOLS = 2**20
_FEW_WORDS = 2**12


def words_numbered(numbers: Digits, base: int, length: int) -> Digits:
    """Each number's digits, the highest first."""
    words = np.zeros((len(numbers), length), np.min_scalar_type(base - 1))
    for position in reversed(range(length)):
        numbers, words[:, position] = np.divmod(numbers, base)
    return words


def numbers_of(words: Digits, base: int) -> Digits:
    """The inverse of `words_numbered`, for numbers below 2^63."""
    numbers: Digits = words @ base ** np.arange(words.shape[-1] - 1, -1, -1, dtype=np.int64)
    return numbers


def span(arithmetic: Arithmetic, rows: Digits) -> Digits:
    """Every combination of the rows, in the counting order of the coefficients."""
    words = arithmetic.zeros(1, rows.shape[1])
    for row in rows[::-1]:
        multiples = arithmetic.multiply(np.arange(arithmetic.q)[:, None], row)
        words = arithmetic.add(multiples[:, None], words).reshape(-1, rows.shape[1])
    return words


def span_in_blocks(arithmetic: Arithmetic, rows: Digits) -> Iterator[Digits]:
    """The same as `span`, without holding it all."""
    low = 0
    while low < len(rows) and arithmetic.q ** (low + 1) * rows.shape[1] <= _BLOCK_SYMBOLS:
        low += 1
    high = len(rows) - low
    block = span(arithmetic, rows[high:])
    for number in range(arithmetic.q**high):
        coefficients = words_numbered(np.array([number]), arithmetic.q, high)
        yield arithmetic.add(block, arithmetic.matmul(coefficients, rows[:high]))


def count_of_weight(length: int, weight: int, q: int) -> int:
    return int(comb(length, weight) * (q - 1) ** weight)


def has_few_words(length: int, heaviest: int, q: int, n: int) -> bool:
    """Whether the words up to a weight, each made n digits long, are quicker listed than packed."""
    total = 0
    for weight in range(min(length, heaviest) + 1):
        total += count_of_weight(length, weight, q)
        if total > _FEW_WORDS or total * n > _BLOCK_SYMBOLS:
            return False
    return True


def words_of_weight(arithmetic: Arithmetic, length: int, weight: int) -> Iterator[Digits]:
    """All words of one weight, in blocks, ordered by their positions and then their values."""
    units = arithmetic.q - 1
    value_count = units**weight
    block_rows = max(1, _BLOCK_SYMBOLS // max(1, length))
    supports = combinations(range(length), weight)
    while chosen := list(islice(supports, max(1, block_rows // value_count))):
        positions = np.array(chosen, np.intp).reshape(len(chosen), 1, weight)
        for start in range(0, value_count, block_rows):
            numbers = np.arange(start, min(value_count, start + block_rows))
            values = arithmetic.digits(words_numbered(numbers, units, weight)) + 1
            words = arithmetic.zeros(len(chosen), len(values), length)
            np.put_along_axis(words, positions, values[None], axis=2)
            yield words.reshape(len(chosen) * len(values), length)


def weights_of(words: Digits) -> Digits:
    return np.asarray(np.count_nonzero(words, axis=-1))


def spans_of(words: Digits) -> Digits:
    """How far each word's last nonzero digit lies after its first."""
    nonzero = words != 0
    width = words.shape[-1] - 1 - nonzero[..., ::-1].argmax(axis=-1) - nonzero.argmax(axis=-1)
    return np.where(nonzero.any(axis=-1), width, 0)


def leader_order(words: Digits, *, bunched: bool) -> Digits:
    """The indices that sort words by weight, span if `bunched`, error positions, then values."""
    spans = [spans_of(words)] if bunched else []
    return np.lexsort([*words.T[::-1], *(words == 0).T[::-1], *spans, weights_of(words)])
