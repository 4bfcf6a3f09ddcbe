"""Whether one code is another with its positions in a different order.

Positions are coloured by the light codewords that pass through them, and those by their
positions, in turn. No permutation changes a colour, so unequal colours are a certain "no".
Where colours leave a choice, every choice is tried, and a "yes" is checked against the code.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from codetheory.codes.elimination import reduce_rows
from codetheory.codes.enumeration import span, weights_of
from codetheory.codes.properties import holds, smaller_side
from codetheory.codes.structure import Structure
from codetheory.display import Block, Displayable, Paragraph, Strong, Table
from codetheory.display.mathematics import corners, math
from codetheory.fields import Digits
from codetheory.work import count_text, progress, require_within

_STEPS_A_SYMBOL = 2**10  # what colouring costs, against visiting one word


@dataclass(frozen=True, repr=False)
class Equivalence(Displayable):
    """True just when there is a `permutation`: `first.permute(permutation) == second`."""

    permutation: tuple[int, ...] | None
    _obstacle: str = ""

    def __bool__(self) -> bool:
        return self.permutation is not None

    def _blocks_(self) -> Sequence[Block]:
        if self.permutation is None:
            return [Paragraph(Strong("Not equivalent by a permutation."), f" {self._obstacle}")]
        shown = corners(len(self.permutation), 24)
        new = [math("⋯" if at is None else at + 1) for at in shown]
        old = [math("⋯" if at is None else self.permutation[at]) for at in shown]
        return [
            Paragraph(Strong("Equivalent."), " Moving positions turns one code into the other:"),
            Table([], [["in the first code", *old], ["in the second", *new]], bars=[1]),
        ]


def find_equivalence(first: Structure, second: Structure) -> Equivalence:
    if (first.n, first.k) != (second.n, second.k):
        return Equivalence(
            None, f"Their {'dimensions' if first.n == second.n else 'lengths'} differ."
        )
    first, second = smaller_side(first), smaller_side(second)
    if holds(second, first.systematic_G):
        return Equivalence(tuple(range(1, first.n + 1)))
    size = first.q**first.k
    task = f"Comparing the {count_text(size)} words of each code or of its dual"
    require_within("listing", 16 * size * first.n, task, "compare their weight_distribution()")
    words = [span(side.arithmetic, side.systematic_G) for side in (first, second)]
    weights = [weights_of(each) for each in words]
    if not np.array_equal(np.sort(weights[0]), np.sort(weights[1])):
        return Equivalence(None, "Their weight distributions differ.")
    enough = next(
        weight
        for weight in np.unique(weights[0])
        if len(reduce_rows(first.arithmetic, words[0][weights[0] <= weight])[1]) == first.k
    )
    ours, theirs = (
        _Side(side, each[weight <= enough])
        for side, each, weight in zip((first, second), words, weights, strict=True)
    )
    blank = np.zeros(first.n, np.uint64)
    with progress("Seeking a permutation", None) as advance:
        order = _Search(theirs, advance).match(ours, _refined(ours.words, blank), blank)
    if order is None:
        return Equivalence(
            None, "They have the same weights, but a full search finds no permutation."
        )
    return Equivalence(tuple(int(index) + 1 for index in order))


@dataclass(frozen=True, eq=False)
class _Side:
    structure: Structure
    words: Digits  # all up to some weight, and enough to span the code


class _Search:
    def __init__(self, target: _Side, advance: Callable[..., None]) -> None:
        self._target, self._advance, self._steps = target, advance, 0
        basis = target.structure.systematic_G
        self._twins = np.unique(basis, axis=1, return_inverse=True)[1].ravel()

    def match(self, source: _Side, left: Digits, right: Digits) -> Digits | None:
        """An order of the source's positions that gives the target, if one keeps the colours."""
        target = self._target
        self._steps += _STEPS_A_SYMBOL * max(target.words.size, 2**12)
        require_within("search", self._steps, "Seeking a permutation", "compare shorter codes")
        self._advance(1)
        right = _refined(target.words, right)
        if not np.array_equal(np.sort(left), np.sort(right)):
            return None
        order = np.argsort(left, kind="stable")[np.argsort(np.argsort(right, kind="stable"))]
        if holds(target.structure, source.structure.systematic_G[:, order]):
            return order
        if not (places := self._choices(right)):
            return None
        fixed = _refined(source.words, _singled_out(left, int(np.argmax(left == right[places[0]]))))
        for place in places:
            # A choice that a symmetry of the target maps to a failed one must fail too.
            if source is not target and place != places[0] and self._alike(right, places[0], place):
                continue
            if (found := self.match(source, fixed, _singled_out(right, place))) is not None:
                return found
        return None

    def _alike(self, colours: Digits, first: int, second: int) -> bool:
        """Whether a symmetry of the target was found that keeps the colours and joins the two."""
        fixed = _refined(self._target.words, _singled_out(colours, first))
        order = self.match(self._target, fixed, _singled_out(colours, second))
        if order is None:
            return False
        return bool(order[second] == first) and np.array_equal(colours[order], colours)

    def _choices(self, colours: Digits) -> list[int]:
        """Several positions of one colour. Of those with equal columns, one stands for all."""
        for colour in np.unique(colours):
            places = np.flatnonzero(colours == colour)
            places = places[np.unique(self._twins[places], return_index=True)[1]]
            if len(places) > 1:
                return sorted(places.tolist())
        return []


def _singled_out(colours: Digits, position: int) -> Digits:
    return _scrambled(colours + (np.arange(len(colours)) == position).astype(np.uint64))


def _refined(words: Digits, colours: Digits) -> Digits:
    symbols = _scrambled(words.astype(np.uint64))
    while True:
        word_colours = _scrambled(symbols ^ colours).sum(axis=1, keepdims=True)
        finer = _scrambled(colours + _scrambled(symbols ^ word_colours).sum(axis=0))
        if len(np.unique(finer)) <= len(np.unique(colours)):
            return finer
        colours = finer


def _scrambled(values: Digits) -> Digits:
    """A hash of 64 bits. A collision only makes the search longer."""
    for odd in (0x9E3779B97F4A7C15, 0xBF58476D1CE4E5B9):
        values = (values + np.uint64(1)) * np.uint64(odd)
        values ^= values >> np.uint64(31)
    return values
