"""Brute force from the definitions, in galois's own arithmetic, and strategies for small codes."""

import itertools
import warnings
from functools import cache

import galois
import numpy as np
from hypothesis import strategies as st

import codetheory as ct


def text(array):
    """A word as "101", and a matrix as "101 011"."""
    array = np.asarray(array)
    return "".join(map(str, array.tolist())) if array.ndim == 1 else " ".join(map(text, array))


def tuples(array):
    return [tuple(row) for row in np.asarray(array).tolist()]


@cache
def tables(q):
    """The field's addition and multiplication tables."""
    if galois.is_prime(q):
        elements = np.arange(q)
        return np.add.outer(elements, elements) % q, np.multiply.outer(elements, elements) % q
    elements = galois.GF(q).elements
    return np.asarray(elements[:, None] + elements), np.asarray(elements[:, None] * elements)


def add(a, b, q):
    return tuple(tables(q)[0][list(a), list(b)].tolist())


def subtract(a, b, q):
    return add(a, [tables(q)[0][value].tolist().index(0) for value in b], q)


def combine(coefficients, rows, q):
    plus, times = tables(q)
    rows = np.asarray(rows)
    total = np.zeros(rows.shape[1], int)
    for coefficient, row in zip(coefficients, rows, strict=True):
        total = plus[total, times[coefficient, row]]
    return tuple(total.tolist())


def space(n, q):
    return list(itertools.product(range(q), repeat=n))


def row_space(rows, q):
    return {combine(coefficients, rows, q) for coefficients in space(len(rows), q)}


def weight(word):
    return sum(1 for symbol in word if symbol)


def leader_key(word, bunched):
    positions = [at for at, symbol in enumerate(word) if symbol]
    span = positions[-1] - positions[0] if bunched and positions else 0
    return len(positions), span, positions, word


def lightest_errors(word, codewords, q, bunched=False):
    errors = sorted((subtract(word, c, q) for c in codewords), key=lambda e: leader_key(e, bunched))
    return [error for error in errors if weight(error) == weight(errors[0])]


def quietly(build, *arguments, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return build(*arguments, **options)


LONGEST = {2: 7, 3: 5, 4: 4, 5: 3, 8: 3, 9: 2}


def words(n, q):
    return st.lists(st.integers(0, q - 1), min_size=n, max_size=n)


@st.composite
def matrices(draw, orders=tuple(LONGEST)):
    """A field order, and a matrix that is no taller than wide and of any rank."""
    q = draw(st.sampled_from(orders))
    n = draw(st.integers(1, LONGEST[q]))
    return q, np.array(draw(st.lists(words(n, q), min_size=1, max_size=n)))


conventions = st.builds(
    ct.Convention,
    vectors=st.sampled_from(["row", "column"]),
    checks=st.sampled_from(["rows", "columns"]),
    message=st.sampled_from([None, "first", "last"]),
    powers=st.sampled_from([None, "ascending", "descending"]),
    ties=st.sampled_from(["any", "bunched", "refuse"]),
    label=st.sampled_from(["n,k", "k,n"]),
)


@st.composite
def codes(draw, orders=tuple(LONGEST)):
    q, matrix = draw(matrices(orders))
    given = {draw(st.sampled_from("GH")): matrix}
    return quietly(ct.LinearCode, **given, field=q, convention=draw(conventions))
