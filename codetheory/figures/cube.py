"""The Hamming cube, with codewords and their spheres."""

from itertools import combinations
from typing import Any

import galois
import numpy as np
from matplotlib.axes import Axes

from codetheory.codes.arguments import whole_number
from codetheory.codes.enumeration import words_numbered
from codetheory.codes.linear import LinearCode
from codetheory.errors import InputError
from codetheory.fields import Digits, field_name
from codetheory.figures.picture import BAD, FAINT, INK, SHADE, Picture, drawing, write
from codetheory.notation.reading import read_words
from codetheory.notation.typeset import counted, word_text

# For each length, the step on the page that each bit makes, in inches.
_STEPS = {
    1: [(2.0, 0.0)],
    2: [(2.0, 0.0), (0.0, 1.8)],
    3: [(2.1, 0.0), (0.0, 1.9), (0.9, 0.7)],
    4: [(1.45, 0.0), (0.0, 1.45), (0.72, 0.56), (3.1, -0.42)],
}
_ROLES: dict[str, dict[str, Any]] = {
    "codeword": {"facecolor": INK, "edgecolor": INK},
    "in one sphere": {"facecolor": SHADE, "edgecolor": INK},
    "in several": {"facecolor": "white", "edgecolor": BAD, "linewidth": 2.6},
    "in none": {"facecolor": "white", "edgecolor": INK, "linestyle": (0, (2, 2))},
}


def hamming_cube(code: object, *, radius: int | None = None) -> Picture:
    """All binary words of a length up to 4, joined where they differ in one bit.

    `code` is a code or any list of words. The spheres have the `radius` of the errors that it is
    sure to correct, unless another is given.

    >>> hamming_cube(["000", "111"])
    [Picture: the cube of length 3, with 2 codewords and spheres of radius 1]
    """
    codewords = _codewords(code)
    n = codewords.shape[1]
    words = words_numbered(np.arange(2**n), 2, n)
    distances = (words[:, None] != codewords).sum(axis=2)
    if radius is None:
        apart = [int((a != b).sum()) for a, b in combinations(codewords, 2)]
        radius = (min(apart, default=1) - 1) // 2
    radius = whole_number(radius, "the radius", 0, n)
    inside = distances <= radius
    places = words @ np.array(_STEPS[n])
    low, high = places.min(axis=0) - 0.4, places.max(axis=0) + 0.4
    content = f"{counted(len(codewords), 'codeword')} and spheres of radius {radius}"
    width, height = high - low
    picture, axes = drawing(f"the cube of length {n}, with {content}", max(width, 5), height + 0.4)
    for a, b in combinations(range(len(words)), 2):
        if (a ^ b).bit_count() == 1:
            ends = places[[a, b]].T
            axes.plot(*ends, color=FAINT, linewidth=0.9, zorder=1)
            if (inside[a] & inside[b]).any():
                axes.plot(*ends, color=SHADE, linewidth=13, zorder=0, solid_capstyle="round")
    roles = np.select(
        [distances.min(axis=1) == 0, inside.sum(axis=1) == 1, inside.any(axis=1)],
        list(_ROLES)[:3],
        "in none",
    )
    _draw_words(axes, words, places, roles)
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
    picture.legend(loc="outside lower center", ncols=4, frameon=False, markerscale=0.4, fontsize=9)
    return picture


def _draw_words(axes: Axes, words: Digits, places: Digits, roles: Digits) -> None:
    size = 9 if words.shape[1] == 4 else 11
    for role, style in _ROLES.items():
        if (chosen := roles == role).any():
            axes.scatter(places[chosen, 0], places[chosen, 1], s=950, zorder=2, label=role, **style)
    for word, place, role in zip(words, places, roles, strict=True):
        colour = "white" if role == "codeword" else INK
        write(axes, place, word_text(word, 2), color=colour, fontsize=size, family="monospace")


def _codewords(code: object) -> Digits:
    if isinstance(code, LinearCode):
        if code.field.order != 2:
            raise InputError(
                f"The cube holds binary words, not words over {field_name(code.field)}."
            )
        _require_drawable(code.n)
        return code._codewords()
    words = read_words(code, galois.GF2, what="the codewords")
    _require_drawable(words.shape[1] if len(words) else 0)
    return np.unique(words, axis=0)


def _require_drawable(n: int) -> None:
    if n not in _STEPS:
        raise InputError(f"A cube can be drawn for words of length 1 to 4, but these have {n}.")
