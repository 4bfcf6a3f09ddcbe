"""The Tanner graph: H as lines between positions and checks."""

import numpy as np
from matplotlib.collections import LineCollection

from codetheory.codes.linear import LinearCode, as_code
from codetheory.codes.symbolic import variable_math
from codetheory.errors import InputError
from codetheory.figures.picture import BAD, INK, Picture, name_of, write
from codetheory.notation.typeset import numbered

_MOST_NODES = 64
_MOST_LABELLED_LINES = 30


def tanner_graph(code: LinearCode, word: object = None) -> Picture:
    """A circle for each position, a square for each check, and a line for each nonzero of H.

    With a received `word` the nodes hold its symbols and its syndrome, and the failing checks are
    filled. In a small graph over GF(q), a line whose coefficient is not 1 carries it.

    >>> from codetheory import families
    >>> tanner_graph(families.hamming(3), "0000001")
    [Picture: the Tanner graph of the (7, 4) Hamming code, with check 3 failing]
    """
    code = as_code(code)
    if code.n > _MOST_NODES or len(code._structure.H) > _MOST_NODES:
        raise InputError(
            f"A Tanner graph has room for {_MOST_NODES} positions and as many checks, but this "
            f"code has {code.n} positions and {len(code._structure.H)} checks."
        )
    H, n = code._structure.H, code.n
    received = None if word is None else code._read(word)
    syndrome = np.zeros(len(H), int) if received is None else code._structure.syndrome(received)
    fails = syndrome != 0
    state = f", with {numbered('check', np.flatnonzero(fails))} failing" if fails.any() else ""
    slots = max(n, len(H))
    width = min(7.0, 0.7 * slots + 0.6)
    picture = Picture(f"the Tanner graph of the {name_of(code)}{state}", width, 2.5)
    axes = picture.add_subplot(xlim=(0, 1), ylim=(-0.32, 1.32))
    axes.set_axis_off()
    top, bottom = ((np.arange(count) + 0.5) / max(1, count) for count in (n, len(H)))
    checks, positions = np.nonzero(H)
    ends = np.array([[(top[j], 1), (bottom[i], 0)] for i, j in zip(checks, positions, strict=True)])
    thickness = 1 if slots <= 16 else 0.5
    colours, widths = np.where(fails[checks], BAD, INK), (0.7 + 1.3 * fails[checks]) * thickness
    axes.add_collection(
        LineCollection(list(ends), colors=list(colours), linewidths=widths, zorder=0)
    )
    if len(ends) <= _MOST_LABELLED_LINES:
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.8}
        for (start, end), value in zip(ends, H[checks, positions], strict=True):
            if value != 1:
                write(axes, 0.81 * start + 0.19 * end, str(value), fontsize=8, bbox=backing)
    across = min(22, 0.75 * 72 * width / slots)  # of a node, in points
    font = min(11, 0.62 * across)
    axes.scatter(top, np.ones(n), s=across**2, facecolor="white", edgecolor=INK)
    fill = list(np.where(fails, BAD, "white"))
    axes.scatter(bottom, 0 * bottom, s=0.85 * across**2, marker="s", facecolor=fill, edgecolor=INK)
    symbol_font = font if code.field.order <= 100 else 0.7 * font
    for position, name in enumerate(code._digit_names):
        write(axes, (top[position], 1.22), f"${variable_math(name).latex}$", fontsize=font)
        if received is not None:
            write(axes, (top[position], 1), str(received[position]), fontsize=symbol_font)
    letter = code.convention.symbols.syndrome[0]
    for check, place in enumerate(bottom):
        write(axes, (place, -0.22), f"${letter}_{{{check + 1}}}$", fontsize=font)
        content = "+" if received is None else str(syndrome[check])
        write(
            axes, (place, 0), content, fontsize=symbol_font, color="white" if fails[check] else INK
        )
    return picture
