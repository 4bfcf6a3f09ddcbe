"""Three checks as three circles, with each bit inside the checks that it is part of."""

import numpy as np
from matplotlib.patches import Circle

from codetheory.codes.linear import LinearCode, as_code
from codetheory.codes.symbolic import variable_math
from codetheory.errors import InputError
from codetheory.figures.picture import BAD, INK, Picture, drawing, name_of, write
from codetheory.notation.typeset import numbered

_DIRECTIONS = np.array([(-(3**0.5) / 2, 0.5), (3**0.5 / 2, 0.5), (0, -1)])
_OFFSET = 0.56  # of a circle's centre from the middle, where its radius is 1
_REACH = {1: 1.1, 2: 0.7, 3: 0.0}  # of a region from the middle, by the circles that hold it
_CAPTIONS = [(-1.0, 1.42), (1.0, 1.42), (0, -1.72)]


def three_circles(code: LinearCode, word: object = None) -> Picture:
    """The (7, 4) Hamming code, or a shortened one. A circle of a received `word` fails when it
    holds an odd number of ones, and the bit in just the failing circles is boxed.

    >>> from codetheory import families
    >>> three_circles(families.hamming(3), "1000000")
    [Picture: the three circles of the (7, 4) Hamming code, with checks 1 and 2 failing]
    """
    code = as_code(code)
    columns = _columns(code)
    received = None if word is None else code._read(word)
    syndrome = np.zeros(3, int) if received is None else code._structure.syndrome(received)
    failing = np.flatnonzero(syndrome).tolist()
    state = f", with {numbered('check', failing)} failing" if failing else ""
    picture, axes = drawing(f"the three circles of the {name_of(code)}{state}", 3.9, 3.9)
    for check, fails in enumerate(syndrome):
        style = {"edgecolor": BAD, "linewidth": 2.6, "linestyle": "--"} if fails else {}
        axes.add_patch(Circle(_OFFSET * _DIRECTIONS[check], 1, fill=False, **style))
        verdict = "" if received is None else " fails" if fails else " holds"
        emphasis = {"color": BAD, "weight": "bold"} if fails else {}
        write(axes, _CAPTIONS[check], f"check {check + 1}{verdict}", **emphasis)
    for position, column in enumerate(columns):
        direction = column @ _DIRECTIONS
        place = _REACH[int(column.sum())] * direction
        name = f"${variable_math(code._digit_names[position]).latex}$"
        if received is None:
            write(axes, place, name, fontsize=15)
            continue
        blamed = np.array_equal(column, syndrome)
        box = {"boxstyle": "square,pad=0.15", "facecolor": "white", "edgecolor": BAD, "lw": 1.8}
        bit = str(received[position])
        write(axes, place + np.array([0, 0.07]), bit, fontsize=16, bbox=box if blamed else None)
        write(axes, place - np.array([0, 0.17]), name, fontsize=9, color=INK)
    axes.set(xlim=(-1.7, 1.7), ylim=(-1.85, 1.55))
    return picture


def _columns(code: LinearCode) -> np.ndarray:
    needs = "The three circles need a binary H with 3 checks and distinct nonzero columns, but"
    if code.field.order != 2:
        raise InputError(f"{needs} this code is over GF({code.field.order}).")
    columns = code._structure.H.T
    if columns.shape[1] != 3:
        raise InputError(f"{needs} this one has {columns.shape[1]}. Try tanner_graph.")
    if len(np.unique(columns, axis=0)) < code.n or not columns.any(axis=1).all():
        raise InputError(f"{needs} this one has a zero or a repeated column. Try tanner_graph.")
    return columns
