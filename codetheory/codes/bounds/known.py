"""Codes that are known to exist, and how to trim one to smaller parameters."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from math import comb

import numpy as np

from codetheory.arithmetic import arithmetic
from codetheory.codes import cyclotomic, families
from codetheory.codes.enumeration import numbers_of, words_numbered
from codetheory.codes.families.hamming_codes import hamming_length
from codetheory.codes.linear import LinearCode
from codetheory.fields import Field
from codetheory.work import count_text, require_within


@dataclass(frozen=True)
class Known:
    """A code with these n and k, and a minimum distance of at least d."""

    name: str
    n: int
    k: int
    d: int
    build: Callable[[], LinearCode]

    def extended(self) -> "Known":
        """For a binary code with an odd d."""
        name = f"extended {self.name}"
        return Known(name, self.n + 1, self.k, self.d + 1, lambda: self.build().extend())

    def trimming(self, n: int, k: int, d: int) -> tuple[int, int, int] | None:
        """How often to shorten, to puncture and to append a zero, if that reaches (n, k, d)."""
        shorten = self.k - k
        puncture = max(0, self.n - shorten - n)
        if shorten < 0 or self.d - puncture < d:
            return None
        return shorten, puncture, n - (self.n - shorten - puncture)


def known_codes(n: int, k: int, d: int, field: Field) -> Iterator[Known]:
    """The families' members that might be trimmed to these parameters."""
    for known in _families(n, k, d, field):
        yield known
        if field.order == 2 and known.d % 2:
            yield known.extended()


def _families(n: int, k: int, d: int, field: Field) -> Iterator[Known]:
    q = field.order
    yield Known("code of all words", k, k, 1, lambda: LinearCode(H=np.zeros((0, k)), field=field))
    yield Known("repetition code", n, 1, n, partial(families.repetition, n, field))
    yield Known("parity-check code", k + 1, k, 2, partial(families.even_parity, k + 1, field))
    for r in range(2, 64):
        length = hamming_length(r, q)
        yield Known("Hamming code", length, length - r, 3, partial(families.hamming, r, field))
        yield Known("simplex code", length, r, q ** (r - 1), partial(families.simplex, r, field))
        if length > n:
            break
    if q == 2:
        yield Known("Golay code", 23, 12, 7, families.golay)
        for m in range(3, n.bit_length() + 1):
            for r in range(1, m - 1):
                size = sum(comb(m, degree) for degree in range(r + 1))
                build = partial(families.reed_muller, r, m)
                yield Known("Reed–Muller code", 2**m, size, 2 ** (m - r), build)
    if q == 3:
        yield Known("Golay code", 11, 6, 5, partial(families.golay, 3))
        yield Known("extended Golay code", 12, 6, 6, lambda: families.golay(3).extend())
    if k <= n <= q + 1:
        name = "Reed–Solomon code" if n < q else "extended Reed–Solomon code"
        yield Known(name, n, k, n - k + 1, partial(_evaluation_code, n, k, field))
    if field.degree == 1:
        yield from _bch_codes(n, field)
    length = hamming_length(k, q)
    for copies in (n // length, n // length + 1):
        if copies > 1:
            name, build = (
                f"{copies}-fold simplex code",
                partial(_repeated_simplex, k, copies, field),
            )
            yield Known(name, copies * length, k, copies * q ** (k - 1), build)


def _repeated_simplex(k: int, copies: int, field: Field) -> LinearCode:
    return families.repetition(copies, field).product(families.simplex(k, field))


def _bch_codes(n: int, field: Field) -> Iterator[Known]:
    q = field.order
    for length in (q**m - 1 for m in range(2, 16) if q ** (m - 1) <= n and q**m <= 2**15):
        k = length
        for coset in cyclotomic.cosets(length, q)[1:]:
            # The cosets so far hold every exponent from 1 to just below this one's least.
            yield Known("BCH code", length, k, coset[0], partial(families.bch, length, k, field))
            k -= len(coset)


def _evaluation_code(n: int, k: int, field: Field) -> LinearCode:
    """The values of the polynomials of degree below k. The (q + 1)th is the top coefficient."""
    calculate = arithmetic(field)
    points = calculate.digits(np.arange(min(n, field.order)))
    G = calculate.zeros(k, n)
    G[0, : len(points)], G[-1, len(points) :] = 1, 1
    for row in range(1, k):
        G[row, : len(points)] = calculate.multiply(G[row - 1, : len(points)], points)
    return LinearCode(G=G, field=field)


def greedy_code(n: int, k: int, d: int, field: Field) -> LinearCode:
    """Varshamov's construction: each column of H is no combination of d − 2 before it."""
    calculate, q, checks = arithmetic(field), field.order, n - k
    task = f"Choosing columns among {count_text(q**checks)}"
    require_within("listing", 16 * q ** (checks + 1) * checks, task, "rest content with the proof")
    syndromes = words_numbered(np.arange(q**checks), q, checks)
    needed = np.full(len(syndromes), d, np.int16)  # the fewest columns that give each syndrome
    needed[0] = 0
    columns = []
    for _ in range(n):
        columns.append(syndromes[np.argmax(needed > d - 2)])
        for scale in range(1, q):
            moved = calculate.add(syndromes, calculate.multiply(scale, columns[-1]))
            needed = np.minimum(needed, needed[numbers_of(moved, q)] + 1)
    return LinearCode(H=np.transpose(columns), field=field)
