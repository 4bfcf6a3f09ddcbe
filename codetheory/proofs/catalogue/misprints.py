"""Searches for counterexamples to the statements that the lectures misprint.

They work from the definitions, listing every word, and owe nothing to the package's engines.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations, product

import numpy as np

from codetheory.codes.linear import LinearCode
from codetheory.fields import Digits
from codetheory.proofs.conjectures import for_every_code

_LONGEST = 5


@dataclass(frozen=True)
class Search:
    """`run` returns the smallest check matrix in `scope` that breaks a statement, if any does."""

    scope: str
    run: Callable[[], Digits | None]


def _weights(H: Digits) -> set[int]:
    """Those of the nonzero codewords."""
    words = np.array(list(product((0, 1), repeat=H.shape[1])))[1:]
    return set(words[~(words @ H.T % 2).any(axis=1)].sum(axis=1).tolist())


def _sums_vanish(H: Digits, count: int) -> Sequence[bool]:
    return [not np.any(np.sum(chosen, axis=0) % 2) for chosen in combinations(H.T, count)]


def _given_columns(H: Digits) -> bool:
    weights = _weights(H)
    counts = range(1, H.shape[1] + 1)
    return all(vanishes == (d in weights) for d in counts for vanishes in _sums_vanish(H, d))


def _three_conditions(H: Digits) -> bool:
    one, two, three = (any(_sums_vanish(H, count)) for count in (1, 2, 3))
    return (min(_weights(H)) >= 3) == (not one and not two and three)


def _among_codes(holds: Callable[[Digits], bool]) -> Digits | None:
    def claim(code: LinearCode) -> bool:
        return holds(np.array(code.H, np.int64))

    found = for_every_code(claim, max_length=_LONGEST).counterexample
    return None if found is None else np.array(found.H, np.int64)


def _among_hamming_codes() -> Digits | None:
    for r in range(2, 5):
        H = np.arange(1, 2**r) >> np.arange(r)[:, None] & 1
        if min(_weights(np.vstack([H, np.ones(2**r - 1, int)])), default=None) != 4:
            return H
    return None


_CODES = f"all codes of length at most {_LONGEST}"
GIVEN_COLUMNS = Search(_CODES, partial(_among_codes, _given_columns))
THREE_CONDITIONS = Search(_CODES, partial(_among_codes, _three_conditions))
ROW_OF_ONES = Search("$r$ = 2, 3 and 4", _among_hamming_codes)
