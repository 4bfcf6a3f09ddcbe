"""Whether one code is another with its positions in a different order.

Positions are coloured by the light codewords that pass through them, and those by their
positions, in turn. No permutation changes a colour, so unequal colours are a certain "no".
Where colours leave a choice, every choice is tried, and a "yes" is checked against the code.
"""

from collections.abc import Iterator, Sequence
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
    ours, theirs = (each[weight <= enough] for each, weight in zip(words, weights, strict=True))
    for order in _candidates(ours, theirs, second.systematic_G):
        if holds(second, first.systematic_G[:, order]):
            return Equivalence(tuple(int(index) + 1 for index in order))
    return Equivalence(None, "They have the same weights, but a full search finds no permutation.")


def _candidates(ours: Digits, theirs: Digits, their_basis: Digits) -> Iterator[Digits]:
    """Orders of our positions. If any gives their code, one of these does."""
    n = ours.shape[1]
    twins = np.unique(their_basis, axis=1, return_inverse=True)[1].ravel()
    blank = np.zeros(n, np.uint64)
    pending, steps = [(_refined(ours, blank), blank)], 0
    with progress("Seeking a permutation", None) as advance:
        while pending:
            steps += _STEPS_A_SYMBOL * max(ours.size, 2**12)
            require_within("search", steps, "Seeking a permutation", "compare shorter codes")
            advance(1)
            left, right = pending.pop()
            right = _refined(theirs, right)
            if not np.array_equal(np.sort(left), np.sort(right)):
                continue
            yield np.argsort(left, kind="stable")[np.argsort(np.argsort(right, kind="stable"))]
            for colour in np.unique(left):
                # Positions with equal columns can be swapped freely, so one stands for all.
                places = np.flatnonzero(right == colour)
                places = places[np.unique(twins[places], return_index=True)[1]]
                if len(places) > 1:
                    fixed = _refined(ours, _singled_out(left, int(np.argmax(left == colour))))
                    pending += [(fixed, _singled_out(right, at)) for at in np.sort(places)[::-1]]
                    break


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
