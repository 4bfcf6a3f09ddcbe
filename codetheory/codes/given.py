"""The matrices that a user gives, checked against each other."""

import warnings
from dataclasses import replace

import numpy as np

from codetheory.arithmetic import Arithmetic
from codetheory.codes.elimination import independent_rows
from codetheory.codes.structure import Structure, derive
from codetheory.errors import InputError
from codetheory.fields import Digits
from codetheory.notation.convention import Convention, is_turned
from codetheory.notation.reading import read_matrix
from codetheory.notation.typeset import numbered, word_text

_CALLER = 4  # the frame of the user's own call to LinearCode


def from_matrices(
    arithmetic: Arithmetic, G: object, H: object, convention: Convention
) -> Structure:
    if G is None and H is None:
        raise InputError("A linear code needs a generator matrix G, a check matrix H, or both.")
    generated = None if G is None else _from_generator(arithmetic, G, convention)
    if H is None:
        assert generated is not None
        return generated
    checks = read_matrix(H, arithmetic.field, "H", transposed=is_turned(convention, "H"))
    checked = derive(arithmetic, checks, "H", convention)
    if generated is not None:
        _require_agreement(generated, checked, convention)
        return replace(generated, given_H=checks)
    if not checked.k and len(checks) > checked.n:
        other = "columns" if convention.checks == "rows" else "rows"
        warnings.warn(
            f"H has {len(checks)} checks on {checked.n} digits, and only the zero word passes. "
            f'If its checks are its {other}, use Convention(checks="{other}").',
            stacklevel=_CALLER - 1,
        )
    return checked


def _from_generator(arithmetic: Arithmetic, G: object, convention: Convention) -> Structure:
    rows = read_matrix(G, arithmetic.field, "G", transposed=is_turned(convention, "G"))
    structure = derive(arithmetic, rows, "G", convention)
    if structure.k == len(rows):
        return structure
    is_array = isinstance(G, np.ndarray)
    line = "row" if is_array else convention.vectors
    if structure.k == structure.n:
        other = "column" if line == "row" else "row"
        advice = f'use Convention(vectors="{other}")'
        if is_array:
            advice = 'pass G.T, since an array is k×n even under vectors="column"'
        raise InputError(
            f"G has {len(rows)} {line}s of length {structure.n}, and they span every word of that "
            f"length. If the codewords are sums of its {other}s, {advice}."
        )
    dropped = sorted(set(range(len(rows))) - set(independent_rows(arithmetic, rows)))
    verb = "depends" if len(dropped) == 1 else "depend"
    warnings.warn(
        f"In G, {numbered(line, dropped)} {verb} on the {line}s before and "
        f"{'is' if len(dropped) == 1 else 'are'} dropped, so k = {structure.k}.",
        stacklevel=_CALLER,
    )
    return structure


def _require_agreement(generated: Structure, checked: Structure, convention: Convention) -> None:
    if generated.n != checked.n:
        raise InputError(
            f"G and H must be for words of one length, but G has length {generated.n} and H has "
            f"length {checked.n}. If one is written on its side, set vectors or checks in the "
            "convention."
        )
    syndromes: Digits = checked.syndrome(generated.G)
    for row in np.flatnonzero(syndromes.any(axis=1))[:1]:
        raise InputError(
            f"G and H disagree: {convention.vectors} {row + 1} of G should have the syndrome zero, "
            f"but has {word_text(syndromes[row], generated.q):.80}."
        )
    if generated.k != checked.k:
        raise InputError(
            f"G and H disagree: G generates a code of dimension {generated.k}, but H has too few "
            f"independent checks and lets a code of dimension {checked.k} pass."
        )
