"""The minimum distance, with a codeword that shows it."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import galois

from codetheory.codes.enumeration import has_few_words, weights_of, words_of_weight
from codetheory.codes.structure import Structure
from codetheory.display import Block, Displayable, Paragraph
from codetheory.display.mathematics import digit_string, math
from codetheory.errors import InputError
from codetheory.fields import wrap
from codetheory.work import Deadline, OutOfTime


@dataclass(frozen=True, repr=False, eq=False)
class DistanceBounds(Displayable):
    """What is certain: lower ≤ d ≤ upper, and `codeword` has the weight `upper`."""

    lower: int
    upper: int
    codeword: galois.FieldArray

    @property
    def exact(self) -> bool:
        return self.lower == self.upper

    def _blocks_(self) -> Sequence[Block]:
        claim = f"d = {self.upper}" if self.exact else f"{self.lower} ≤ d ≤ {self.upper}"
        word = digit_string(self.codeword.tolist(), spaced=type(self.codeword).order > 10)
        return [
            Paragraph(math(claim), "." if self.exact else ": the search did not finish."),
            Paragraph(f"A codeword of weight {self.upper} is ", word, "."),
        ]


def search_distance(
    structure: Structure, time_limit: float | None = None, known_lower: int = 1
) -> DistanceBounds:
    """Exact bounds, unless `time_limit` seconds run out. `known_lower` is a proved bound."""
    if not structure.k:
        raise InputError("The zero code has one codeword only, so it has no minimum distance.")
    field, k, q = structure.arithmetic.field, structure.k, structure.q
    deadline = Deadline(time_limit)
    heaviest = min(k, int(weights_of(structure.parity).min()))
    if has_few_words(k, heaviest, q, structure.n):
        return _by_messages(structure, deadline, known_lower)

    from codetheory.codes.distance_search import DistanceSearch

    search = DistanceSearch(structure, deadline, known_lower)
    with suppress(OutOfTime):
        search.run()
    return DistanceBounds(search.lower, search.upper, wrap(search.best, field))


def _by_messages(structure: Structure, deadline: Deadline, known_lower: int) -> DistanceBounds:
    """A codeword weighs at least as much as its information digits, so take those by weight."""
    best = structure.systematic_G[weights_of(structure.systematic_G).argmin()]
    upper = int(weights_of(best))
    field = structure.arithmetic.field
    for weight in range(2, structure.k + 1):
        lower = max(weight, known_lower)
        if lower >= upper:
            break
        if deadline.has_passed:
            return DistanceBounds(lower, upper, wrap(best, field))
        for messages in words_of_weight(structure.arithmetic, structure.k, weight):
            words = structure.complete(messages)
            lightest = words[weights_of(words).argmin()]
            if weights_of(lightest) < upper:
                best, upper = lightest, int(weights_of(lightest))
    return DistanceBounds(upper, upper, wrap(best, field))
