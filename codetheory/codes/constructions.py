"""New codes from old. Each keeps its parents' encoding wherever that has a meaning."""

from collections.abc import Iterable
from dataclasses import replace
from numbers import Integral

import numpy as np

from codetheory.codes.arguments import whole_number
from codetheory.codes.structure import Structure, derive
from codetheory.errors import InputError
from codetheory.fields import Digits
from codetheory.notation.convention import Convention
from codetheory.notation.sizes import excerpt
from codetheory.work import require_within


def read_positions(positions: object, n: int) -> list[int]:
    """One position or several, counted from 1, as distinct indices in the order given."""
    if isinstance(positions, np.ndarray):
        positions = positions.tolist()
    if isinstance(positions, Integral):
        positions = [positions]
    if isinstance(positions, str | bytes) or not isinstance(positions, Iterable):
        raise InputError(f"Expected a position or a list of positions, not {excerpt(positions)}.")
    indices: dict[int, None] = {}
    for position in positions:
        index = whole_number(position, "a position", 1, n) - 1
        if index in indices:
            raise InputError(f"Expected each position once, but {index + 1} is given twice.")
        indices[index] = None
    return list(indices)


def extended(old: Structure) -> Structure:
    calculate = old.arithmetic

    def negated_sums(rows: Digits) -> Digits:
        ones = np.ones((rows.shape[1], 1), calculate.dtype)
        return calculate.negative(calculate.matmul(rows, ones))

    parity = np.hstack([old.parity, calculate.subtract(negated_sums(old.parity), 1)])
    G = None if old.given_G is None else np.hstack([old.G, negated_sums(old.G)])
    H = None if old.given_H is None else bordered(old.H)
    return Structure(calculate, old.information, np.append(old.redundancy, old.n), parity, G, H)


def bordered(checks: Digits) -> Digits:
    """A column of zeros on the right, and then a row of ones below."""
    return np.pad(np.pad(checks, ((0, 0), (0, 1))), ((0, 1), (0, 0)), constant_values=1)


def punctured(old: Structure, removed: list[int], convention: Convention) -> Structure:
    return _without(old, "G", removed, convention)


def shortened(old: Structure, removed: list[int], convention: Convention) -> Structure:
    return _without(old, "H", removed, convention)


def _without(old: Structure, name: str, removed: list[int], convention: Convention) -> Structure:
    kept = np.setdiff1d(np.arange(old.n), removed)
    if not len(kept):
        raise InputError(f"A code needs at least one position, but all {old.n} would be removed.")
    message = np.flatnonzero(np.isin(kept, old.information)).tolist()
    return derive(old.arithmetic, getattr(old, name)[:, kept], name, convention, message)


def permuted(old: Structure, order: list[int], convention: Convention) -> Structure:
    if len(order) != old.n:
        raise InputError(
            f"A permutation lists all {old.n} positions, but this one lists {len(order)}."
        )
    moved = derive(old.arithmetic, old.G[:, order], "G", convention)
    return replace(moved, given_H=old.H[:, order])


def direct_sum(first: Structure, second: Structure, convention: Convention) -> Structure:
    return derive(first.arithmetic, _diagonal(first, second), "G", convention)


def u_u_plus_v(first: Structure, second: Structure, convention: Convention) -> Structure:
    if first.n != second.n:
        raise InputError(
            f"(u | u + v) needs two codes of one length, but they have {first.n} and {second.n}."
        )
    G = _diagonal(first, second)
    G[: first.k, first.n :] = first.G
    return derive(first.arithmetic, G, "G", convention)


def _diagonal(first: Structure, second: Structure) -> Digits:
    G = first.arithmetic.zeros(first.k + second.k, first.n + second.n)
    G[: first.k, : first.n], G[first.k :, first.n :] = first.G, second.G
    return G


def product(first: Structure, second: Structure, convention: Convention) -> Structure:
    k, n = first.k * second.k, first.n * second.n
    require_within("listing", k * n, f"Writing out a {k}×{n} matrix", "take smaller codes")
    G = first.arithmetic.multiply(first.G[:, None, :, None], second.G[None, :, None, :])
    return derive(first.arithmetic, G.reshape(k, n), "G", convention)
