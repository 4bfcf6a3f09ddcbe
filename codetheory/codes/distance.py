"""The minimum distance, with a codeword that shows it."""

import time
from collections.abc import Sequence
from dataclasses import dataclass

import galois

from codetheory.codes.enumeration import count_of_weight, weights_of, words_of_weight
from codetheory.codes.structure import Structure
from codetheory.display import Block, Displayable, Paragraph
from codetheory.display.mathematics import digit_string, math
from codetheory.errors import InputError
from codetheory.fields import wrap
from codetheory.work import require_within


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
    deadline = None if time_limit is None else time.monotonic() + time_limit
    best = structure.systematic_G[weights_of(structure.systematic_G).argmin()]
    upper = int(weights_of(best))
    field = structure.arithmetic.field
    for weight in range(2, structure.k + 1):
        lower = max(weight, known_lower)
        if lower >= upper:
            break
        if deadline is None:
            size = count_of_weight(structure.k, weight, structure.q)
            require_within("search", size, "This search", "call distance_bounds(time_limit=10)")
        for messages in words_of_weight(structure.arithmetic, structure.k, weight):
            if deadline is not None and time.monotonic() > deadline:
                return DistanceBounds(min(lower, upper), upper, wrap(best, field))
            words = structure.complete(messages)
            lightest = words[weights_of(words).argmin()]
            if weights_of(lightest) < upper:
                best, upper = lightest, int(weights_of(lightest))
    return DistanceBounds(upper, upper, wrap(best, field))
