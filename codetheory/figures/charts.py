"""Weight distributions and error curves."""

from collections.abc import Iterable, Mapping
from math import log10
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.container import BarContainer
from matplotlib.ticker import MaxNLocator

from codetheory.codes.arguments import truth, whole_number
from codetheory.codes.channels import Symmetric, simulate
from codetheory.codes.linear import LinearCode, as_code
from codetheory.codes.probabilities import probability
from codetheory.errors import InputError
from codetheory.fields import Digits
from codetheory.figures.picture import FAINT, INK, SHADE, Picture, name_of
from codetheory.notation.typeset import listed

_MOST_LABELLED_BARS, _LARGEST_LINEAR = 20, 10**6
_DIGITS_ACROSS = 64
_FEWEST_ERRORS = 5  # to be expected, for a simulated point to mean something
_LINES: list[dict[str, Any]] = [
    {"color": INK, "linestyle": "-"},
    {"color": "#0b5394", "linestyle": "--"},
    {"color": "#a3320b", "linestyle": "-."},
    {"color": "#1b6b3b", "linestyle": ":"},
    {"color": "#5b2c83", "linestyle": (0, (7, 1.5, 1, 1.5, 1, 1.5))},
    {"color": "#6b5200", "linestyle": (0, (9, 3))},
]
_MARKERS = "os^Dvx"


def weight_distribution(code: LinearCode) -> Picture:
    """A bar for the number of codewords of each weight, on a log scale if there are millions.

    >>> from codetheory import families
    >>> weight_distribution(families.golay())
    [Picture: the weight distribution of the (23, 12) Golay code]
    """
    code = as_code(code)
    counts = {weight: count for weight, count in enumerate(code.weight_distribution()) if count}
    picture = Picture(f"the weight distribution of the {name_of(code)}", 5.8, 2.9)
    axes = _chart(picture, "weight", "codewords")
    axes.set_title(f"The {name_of(code)}", fontsize=11)
    style: dict[str, Any] = {"facecolor": FAINT, "edgecolor": INK, "linewidth": 0.6 * (code.n < 99)}
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
    axes.yaxis.set_major_locator(MaxNLocator(6, integer=True))
    if max(counts.values()) > _LARGEST_LINEAR:
        # Exponents are drawn as they are, because a count may be too large for a float.
        exponents = np.array([log10(count) for count in counts.values()])
        foot = exponents.max() / 30
        axes.bar(list(counts), exponents + foot, bottom=-foot, **style)
        axes.yaxis.set_major_formatter(lambda exponent, _: f"$10^{{{exponent:.0f}}}$")
    else:
        bars = axes.bar(list(counts), list(counts.values()), **style)
        if len(counts) <= _MOST_LABELLED_BARS:
            _label_bars(axes, bars, counts, code.n)
    margin = 0.8 + code.n / 80
    axes.set_xlim(-margin, code.n + margin)
    return picture


def _label_bars(axes: Axes, bars: BarContainer, counts: dict[int, int], n: int) -> None:
    labels = list(map(str, counts.values()))
    room = _DIGITS_ACROSS * min(np.diff(list(counts)), default=1) / (n + 2)  # between two bars
    crowded = max(map(len, labels)) > room
    axes.bar_label(bars, labels, fontsize=8, padding=2, rotation=90 * crowded)
    axes.margins(y=0.22 if crowded else 0.1)
    if room >= 2.4:
        axes.set_xticks(list(counts), list(map(str, counts)), fontsize=10 if room > 4 else 8)


def error_curves(
    codes: object,
    *,
    p: Iterable[float] | None = None,
    bounded: bool = False,
    trials: int = 0,
    seed: int = 0,
) -> Picture:
    """The exact `error_probability` on the symmetric channel, beside that of no code at all.

    `codes` is one code, a list, or a dict from names to codes. `p` lists the points, by default
    from 0.001 to 0.3. Decoding is complete, or if `bounded` stops at the errors that each code is
    sure to correct. With `trials`, simulated points and their 95% intervals are added, wherever
    that many words are enough to expect five errors.

    >>> from codetheory import families
    >>> error_curves([families.repetition(3), families.hamming(3)])
    [Picture: error curves of the (3, 1) repetition code and the (7, 4) Hamming code]
    """
    named, grid = _named(codes), _grid(p)
    bounded, trials = truth(bounded, "bounded"), whole_number(trials, "the number of trials")
    seeds = np.random.default_rng(whole_number(seed, "the seed"))
    picture = Picture(f"error curves of {listed(f'the {name}' for name, _ in named)}", 5.8, 3.9)
    axes = _chart(picture, "chance $p$ that a symbol goes wrong", "chance of a word error")
    axes.set(xscale="log", yscale="log")
    axes.grid(color=SHADE, linewidth=0.5)
    axes.margins(x=0.13)  # room for the labels of the uncoded curves
    labels = ["no code, k symbols"]
    # A code is compared fairly only with as many uncoded symbols as it carries.
    for k in sorted({max(1, code.k) for _, code in named}):
        lines = axes.plot(grid, 1 - (1 - grid) ** k, color=SHADE, linewidth=4)
        place = (grid[0], 1 - (1 - grid[0]) ** k)
        axes.annotate(
            f"k = {k}",
            place,
            (-4, 0),
            textcoords="offset points",
            ha="right",
            va="center",
            fontsize=8,
        )
    for (name, code), line, marker in zip(named, _LINES, _MARKERS, strict=False):
        radius = code.corrects() if bounded else code.n
        if bounded and code._default_radius is not None:
            radius = code._default_radius
        lines += axes.plot(grid, code.error_probability(grid, radius=radius), **line)
        labels.append(name + f", radius {radius}" * bounded)
        for chance in np.geomspace(grid[0], grid[-1], 8) if trials else ():
            if trials * code.error_probability(chance, radius=radius) < _FEWEST_ERRORS:
                continue
            channel = Symmetric(chance, seed=int(seeds.integers(2**32)))
            run = simulate(code, channel, trials=trials, radius=radius)
            if run.errors:  # a rate of zero has no place on a log scale
                reach = np.abs(np.array(run.interval) - run.error_rate)[:, None]
                style = {"color": line["color"], "marker": marker, "ms": 4, "mfc": "white"}
                axes.errorbar(chance, run.error_rate, reach, capsize=2, elinewidth=0.8, **style)
    axes.set_ylim(max(axes.get_ylim()[0], 1e-15), 1.5)
    for text in axes.legend(lines, labels, fontsize=9, handlelength=3.2).get_texts():
        text.set_parse_math(False)
    return picture


def _chart(picture: Picture, across: str, up: str) -> Axes:
    axes = picture.add_subplot(xlabel=across, ylabel=up)
    axes.spines[["top", "right"]].set_visible(False)
    return axes


def _named(codes: object) -> list[tuple[str, LinearCode]]:
    if isinstance(codes, Mapping):
        named = [(str(name), as_code(code)) for name, code in codes.items()]
    else:
        several = codes if isinstance(codes, Iterable) and not isinstance(codes, str) else [codes]
        named = [(name_of(code), code) for code in map(as_code, several)]
    if not 1 <= len(named) <= len(_LINES):
        raise InputError(f"Expected from 1 to {len(_LINES)} codes to draw, not {len(named)}.")
    return named


def _grid(p: object) -> Digits:
    if p is None:
        return np.geomspace(0.001, 0.3, 60)
    points = {float(probability(each)) for each in (p if isinstance(p, Iterable) else [p])} - {0}
    if len(points) < 2:
        raise InputError("A curve needs at least two values of p above 0.")
    return np.array(sorted(points))
