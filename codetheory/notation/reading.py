"""The door for words and matrices: text, files and Python objects in, plain digits out."""

import re
from collections.abc import Iterable, Mapping
from numbers import Integral
from pathlib import Path, PurePath
from typing import Any

import galois
import numpy as np

from codetheory.errors import InputError, naming
from codetheory.fields import Digits, Field, digit_type, field_name, same_field
from codetheory.notation import expressions, files, grids, sizes
from codetheory.notation.alist import from_alist, looks_like_alist
from codetheory.notation.elements import outside_field
from codetheory.notation.headings import without_headings
from codetheory.notation.tokens import names_a_transpose

_UNIT_VECTOR = re.compile(r"(?<![A-Za-z\\])[e𝑒𝐞]\}?(?:_\{?)?[0-9₀-₉]")
_MARKDOWN_RULE = re.compile(r"(?m)^ *+\|? *+:?-++:? *+\|")


def read_word(
    value: object, field: Field, length: int | None = None, what: str = "the word"
) -> Digits:
    """One word, of any length unless `length` is given.

    >>> read_word("⟨1 0 1 1⟩", galois.GF2).tolist(), read_word("e1 + e3", galois.GF2, 4).tolist()
    ([1, 0, 1, 1], [1, 0, 1, 0])
    """
    word = read_any_word(value, field, length, what)
    require_length(len(word), length, what, value)
    return word


def read_any_word(value: object, field: Field, length: int | None, what: str) -> Digits:
    """One word, of whatever length it has. `length` only gives e1 + e3 a meaning."""
    if isinstance(value, PurePath):
        value = files.read_text(Path(value), legacy=True)
    if isinstance(value, str):
        formula = value.rpartition("=")[2]
        if _UNIT_VECTOR.search(formula):
            return _unit_vectors(formula, field, length, what)
        return grids.word_from_text(value, field, what)
    if isinstance(value, Integral):
        raise _integer_word(value, what)
    if not isinstance(value, np.ndarray):
        value = _items(value, what)
        if value and all(isinstance(item, str) for item in value):
            if len(value) > 1 and length and {len(item) for item in value} == {length} != {1}:
                raise InputError(
                    f"Expected one word as {what}, but got a list of {len(value)}. To decode "
                    "several, call decode_many."
                )
            return grids.word_from_text(",".join(value), field, what)
    digits = _numbers(value, field, what)
    if digits.ndim == 2 and 1 in digits.shape:
        return digits.reshape(-1)
    if digits.ndim != 1:
        raise InputError(
            f"Expected one row of symbols as {what}, but got the shape {digits.shape}."
        )
    return digits


def require_length(actual: int, expected: int | None, what: str, value: object = None) -> None:
    if expected is not None and actual != expected:
        shown = sizes.excerpt(value) if isinstance(value, str) else "it"
        raise InputError(
            f"Expected {what} to have length {expected}, but {shown} has length {actual}."
        )


def read_words(
    value: object, field: Field, length: int | None = None, what: str = "the words"
) -> Digits:
    """Words of one length, one a row. No convention turns a list of words on its side."""
    if isinstance(value, list | tuple) and not value and length is not None:
        return np.zeros((0, length), digit_type(field))
    if isinstance(value, np.ndarray) and value.ndim == 2:
        words = _numbers(value, field, what)
    else:
        rows = read_word_list(value, field, length, what)
        for number, row in enumerate(rows, 1):
            require_length(len(row), length, f"word {number} of {what}")
        words = np.stack(rows) if length == 0 and rows else grids.stacked(rows, what)
    require_length(words.shape[1], length, f"each of {what}")
    return words


def read_word_list(value: object, field: Field, length: int | None, what: str) -> list[Digits]:
    """Words, each of whatever length it has."""
    if isinstance(value, set | frozenset):
        value = sorted(value, key=str)
    return _rows(value, field, length, what, as_words=True)


def read_word_or_batch(value: Any, field: Field, length: int, what: str) -> Digits:
    """One word, or a 2-D batch with one word a row. A string is always one word."""
    if isinstance(value, np.ndarray):
        is_batch = value.ndim == 2 or (value.dtype.kind == "U" and not _are_symbols(value, length))
    elif isinstance(value, list | tuple) and value:
        is_text = isinstance(value[0], str)
        is_batch = not _are_symbols(value, length) if is_text else isinstance(value[0], Iterable)
        is_batch &= getattr(value[0], "ndim", 1) > 0
    else:
        is_batch = _is_sympy_matrix(value) and 1 not in value.shape
    if is_batch:
        return read_words(value, field, length, f"{what}s")
    return read_word(value, field, length, what)


def _are_symbols(items: Any, length: int) -> bool:
    return length > 1 and all(isinstance(item, str) and len(item) == 1 for item in items)


def read_matrix(
    value: object, field: Field, what: str, *, transposed: bool | None = None
) -> Digits:
    """A matrix of its own memory. What is typed is `transposed`, but never an array or alist.

    None takes any matrix as it stands. For a code's G or H, "Hᵀ = …" is turned back.

    >>> read_matrix("G = [1 0 1 1; 0 1 0 1];", galois.GF2, "G").tolist()
    [[1, 0, 1, 1], [0, 1, 0, 1]]
    """
    if isinstance(value, np.ndarray) and value.dtype.kind not in "US":
        matrix = np.atleast_2d(_numbers(value, field, what))
        if matrix.ndim != 2 or not value.ndim or not matrix.shape[1]:
            raise InputError(f"Expected a matrix as {what}, but got the shape {value.shape}.")
        sizes.require_at_most(matrix.size, sizes.MOST_ENTRIES, "entries in a matrix")
        return matrix.copy()
    if isinstance(value, PurePath):
        text = files.read_text(Path(value), legacy=True)
        if value.suffix.lower() == ".alist" or looks_like_alist(text):
            return from_alist(text, field)
    elif isinstance(value, str) and looks_like_alist(value):
        return from_alist(value, field)
    matrix = grids.stacked(_rows(value, field, None, what, as_words=False), what)
    if transposed is not None and isinstance(value, str) and names_a_transpose(value):
        # Whichever way the book's convention goes, no H has more checks than digits.
        height, width = matrix.shape
        transposed = not transposed if height == width else height > width
    return matrix.T.copy() if transposed else matrix


def _rows(
    value: object, field: Field, length: int | None, what: str, *, as_words: bool
) -> list[Digits]:
    if isinstance(value, PurePath):
        text = without_headings(files.read_text(Path(value), legacy=True), field)
        with naming(value.name):
            rows = grids.rows_from_text(text, field, what, as_words=as_words, length=length)
            return rows if as_words else list(grids.stacked(rows, what))
    if isinstance(value, str):
        text = without_headings(value, field) if _MARKDOWN_RULE.search(value) else value
        return grids.rows_from_text(text, field, what, as_words=as_words, length=length)
    if isinstance(value, Integral):
        raise _integer_word(value, what)
    items = _items(value, what)
    if len(items) == 1 and isinstance(items[0], str) and re.search(r"[;\n]\s*\S", items[0].strip()):
        return _rows(items[0], field, length, what, as_words=as_words)
    if items and all(np.isscalar(item) and not isinstance(item, str) for item in items):
        if any(isinstance(item, Integral) and int(item) >= max(10, field.order) for item in items):
            raise _integer_word(
                max(items, key=lambda item: isinstance(item, Integral) and item), what
            )
        return [read_any_word(items, field, length, what)]
    noun = "word" if as_words else "row"
    return [
        read_any_word(item, field, length, f"{noun} {number} of {what}")
        for number, item in enumerate(items, 1)
    ]


def _is_sympy_matrix(value: object) -> bool:
    return getattr(value, "is_Matrix", False) is True and hasattr(value, "tolist")


def _items(value: Any, what: str) -> list[Any]:
    if _is_sympy_matrix(value):
        return list(value.tolist())
    if hasattr(value, "to_numpy"):  # iterating a data frame would give its column names
        return list(value.to_numpy())
    unordered = isinstance(value, Mapping | set | frozenset | bytes)
    if unordered or not isinstance(value, Iterable) or getattr(value, "ndim", 1) == 0:
        raise InputError(
            f"Expected text, a list or an array as {what}, not {sizes.excerpt(value)}."
        )
    return list(value)


def _integer_word(value: object, what: str) -> InputError:
    return InputError(
        f"Expected text or a list of symbols as {what}, but got the integer "
        f"{sizes.excerpt(value)}, whose leading zeros may be lost. Put it in quotes."
    )


def _numbers(value: Any, field: Field, what: str) -> Digits:
    """Checked digits, which may share memory with `value`."""
    if isinstance(value, galois.FieldArray):
        if not same_field(type(value), field):
            other = (
                "another modulus" if type(value).order == field.order else field_name(type(value))
            )
            raise InputError(f"Expected {what} over {field_name(field)}, but it uses {other}.")
        return value.view(np.ndarray).astype(digit_type(field), copy=False)
    try:
        array = np.asarray(value)
        if array.dtype.kind == "U":
            return _each_as_text(array, field, what)
        if array.dtype.kind == "O":
            array = np.array([_real(entry) for entry in array.flat]).reshape(array.shape)
    except (ValueError, TypeError, OverflowError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(f"Expected a row of whole numbers as {what}, but it holds more.") from None
    if array.dtype.kind not in "biuf":
        raise InputError(f"The entries of {what} must be whole numbers, not {array.dtype.name}.")
    if array.dtype.kind == "f":
        for at in np.argwhere(~np.isfinite(array) | (array != np.floor(array)))[:1]:
            raise InputError(
                f"The entries of {what} must be whole numbers, but {_place(at, what)} is "
                f"{array[tuple(at)]}."
            )
    if array.size and array.dtype.kind != "b":
        lowest = 0 if array.dtype.kind == "u" else int(array.min())
        if lowest <= -field.characteristic or int(array.max()) >= field.order:
            wide = array.astype(float)
            at = np.argwhere((wide <= -field.characteristic) | (wide >= field.order))[0]
            raise outside_field(array[tuple(at)], field, _place(at, what))
        if lowest < 0:
            array = np.where(array < 0, array.astype(np.int64) + field.characteristic, array)
    return array.astype(digit_type(field), copy=False)


def _real(entry: Any) -> float:
    if isinstance(entry, str | bytes):
        raise TypeError
    return float(entry)


def _each_as_text(array: Any, field: Field, what: str) -> Digits:
    if array.ndim == 2:
        return grids.stacked([_each_as_text(row, field, what) for row in array], what)
    return grids.word_from_text(",".join(array.flat), field, what)


def _place(index: Digits, what: str) -> str:
    if len(index) == 2:
        return f"position {index[1] + 1} of row {index[0] + 1} of {what}"
    return f"position {index[-1] + 1} of {what}" if len(index) else what


def _unit_vectors(text: str, field: Field, length: int | None, what: str) -> Digits:
    if length is None:
        raise InputError(f"{sizes.excerpt(text)} does not say how long {what} is. Write it out.")
    word = np.zeros(length, digit_type(field))
    for (unit, exponent), value in expressions.parse(text, field, "index").items():
        if (
            unit is None
            or unit.letter != "e"
            or exponent != 1
            or not 0 < (unit.number or 0) <= length
        ):
            raise InputError(
                f"Expected a sum of e1 to e{length} as {what}, not {sizes.excerpt(text)}."
            )
        word[(unit.number or 0) - 1] = value
    return word
