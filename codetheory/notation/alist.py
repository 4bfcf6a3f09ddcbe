"""The alist format, which lists where a sparse matrix is not zero, by columns and then by rows."""

import re

import numpy as np

from codetheory.errors import InputError
from codetheory.fields import Digits, Field, digit_type, field_name
from codetheory.notation import sizes

_HEADER = re.compile(r"\s*+(\d{1,9}[ \t]+\d{1,9}(?:[ \t]+\d{1,10})?)[ \t]*+\n\s*+\d+[ \t]+\d+ *+\n")


def to_alist(matrix: Digits, order: int) -> str:
    """Over a larger field the first line also has its order, and each index its value."""
    lines: list[list[int]] = [[*matrix.shape[::-1], *([order] if order > 2 else [])]]
    weights = [np.count_nonzero(side, axis=1).tolist() for side in (matrix.T, matrix)]
    widths = [max(1, *side) for side in weights]
    lines += [widths, *weights]
    for side, width in zip((matrix.T, matrix), widths, strict=True):
        for vector in side:
            pairs = [(at + 1, vector[at]) for at in np.flatnonzero(vector).tolist()]
            pairs += [(0, 0)] * (width - len(pairs))
            lines.append([int(n) for pair in pairs for n in pair[: 2 if order > 2 else 1]])
    return "".join(" ".join(map(str, line)) + "\n" for line in lines)


def looks_like_alist(text: str) -> bool:
    """Whether the third and fourth lines are as long as the first one says."""
    header = _HEADER.match(text)
    if not header:
        return False
    lines = re.split(r"\n\s*", text[header.end() :].lstrip(), maxsplit=2)
    size = [int(number) for number in header[1].split()]
    counts = [len(line.split()) for line in lines[:2]]
    if counts != size[:2] or len(lines) < 3:
        return False
    # A matrix of two columns could begin in the same way.
    return size != [2, 2] or _is_consistent(text)


def _is_consistent(text: str) -> bool:
    try:
        _parse(text)
    except InputError:
        return False
    return True


def from_alist(text: str, field: Field) -> Digits:
    matrix, order = _parse(text)
    if order != field.order:
        raise InputError(
            f"The alist is over GF({order}), but it is being read over {field_name(field)}. "
            "Set the field."
        )
    return matrix.astype(digit_type(field))


def _parse(text: str) -> tuple[Digits, int]:
    header, tokens = _HEADER.match(text), text.split()
    if not header or not all(re.fullmatch("[0-9]{1,10}", token) for token in set(tokens)):
        raise InputError("An alist must hold only whole numbers, with its size on the first line.")
    width, height, *stated_order = map(int, header[1].split())
    sizes.require_at_most(width * height, sizes.MOST_ENTRIES, "entries in a matrix")
    numbers = np.array(tokens[4 + len(stated_order) :], np.int64)
    weights, listed = numbers[: width + height], numbers[width + height :]
    listed, total = listed[listed > 0], int(weights.sum())  # zeros are padding
    if len(weights) != width + height or len(listed) != total * (2 if stated_order else 1):
        raise InputError("The alist does not list as many entries as its weights announce.")
    indices, values = (
        (listed[::2], listed[1::2]) if stated_order else (listed, np.ones_like(listed))
    )
    order = stated_order[0] if stated_order else 2
    owners = np.repeat(np.arange(width + height), weights)
    in_column = owners < width
    if (indices > np.where(in_column, height, width)).any() or (values >= order).any():
        raise InputError(
            f"The alist lists an entry outside a {height}×{width} matrix, or its field."
        )
    by_columns, by_rows = np.zeros((2, height, width), np.min_scalar_type(order))
    by_columns[indices[in_column] - 1, owners[in_column]] = values[in_column]
    by_rows[owners[~in_column] - width, indices[~in_column] - 1] = values[~in_column]
    for row, column in np.argwhere(by_columns != by_rows)[:1]:
        raise InputError(
            f"The alist's columns and rows must agree, but they differ in row {row + 1}, "
            f"column {column + 1}."
        )
    if 2 * np.count_nonzero(by_rows) != total or not by_rows.size:
        raise InputError("The alist lists an entry twice, or is empty.")
    return by_rows, order
