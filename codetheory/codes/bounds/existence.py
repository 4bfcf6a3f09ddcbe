"""Can an (n, k, d) code exist? "No" comes from a bound, and "yes" from a construction."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

import numpy as np

from codetheory.codes.arguments import whole_number
from codetheory.codes.bounds import classical
from codetheory.codes.bounds.known import Known, greedy_code, known_codes
from codetheory.codes.linear import LinearCode
from codetheory.display import Block, Displayable, Inline, Math, Paragraph, Strong
from codetheory.display.mathematics import math
from codetheory.display.text import inline_text
from codetheory.errors import InputError
from codetheory.fields import Field, FieldLike, as_field, field_name
from codetheory.notation.convention import ConventionLike, as_convention
from codetheory.notation.typeset import Typesetter, counted, listed

Answer = Literal["yes", "no", "unknown"]


@dataclass(frozen=True)
class _Question:
    n: int
    k: int
    d: int
    field: Field
    typesetter: Typesetter

    @property
    def label(self) -> Math:
        return self.typesetter.label(self.n, self.k, self.d)

    @property
    def subject(self) -> Inline:
        return ["linear ", self.label, f" code over {field_name(self.field)}"]


@dataclass(frozen=True, repr=False, eq=False)
class Existence(Displayable):
    """`answer` is "yes", "no" or "unknown". The first two are certain."""

    answer: Answer
    _question: _Question
    _sentence: Inline
    _working: Sequence[Block] = ()
    _source: Known | None = None

    @property
    def reason(self) -> str:
        """The reason in one sentence. The arithmetic is shown under it."""
        return inline_text(self._sentence)

    def example(self) -> LinearCode:
        """A code with these n and k, and a minimum distance of at least d."""
        if self._source is None:
            raise InputError(f'Only a "yes" has an example, and this answer is "{self.answer}".')
        asked, code = self._question, self._source.build()
        if code.k > asked.k:
            code = code.shorten(code._structure.information[asked.k :] + 1)
        if code.n > asked.n:
            code = code.puncture(code._structure.redundancy[asked.n - code.n :] + 1)
        G = np.pad(code._structure.G, ((0, 0), (0, asked.n - code.n)))
        return LinearCode(G=G, field=asked.field, convention=asked.typesetter.convention)

    def __bool__(self) -> bool:
        if self.answer == "unknown":
            raise InputError('The answer is "unknown", neither true nor false. Compare .answer.')
        return self.answer == "yes"

    def _blocks_(self) -> Sequence[Block]:
        verdicts = {
            "yes": Strong("Yes.", "good"),
            "no": Strong("No.", "bad"),
            "unknown": Strong("Unknown.", "unsure"),
        }
        return [Paragraph(verdicts[self.answer], " ", self._sentence), *self._working]


def code_exists(
    n: int, k: int, d: int, *, field: FieldLike = 2, convention: ConventionLike = None
) -> Existence:
    """Whether a linear code has the length n, the dimension k and a distance of at least d.

    "unknown" means that the bounds and families here do not settle it; a table of records may.

    >>> [code_exists(*each).answer for each in [(23, 12, 7), (7, 5, 3), (16, 8, 6)]]
    ['yes', 'no', 'unknown']
    """
    over = as_field(field)
    n, k = whole_number(n, "n", 1, classical.LONGEST), whole_number(k, "k", 1, classical.LONGEST)
    d = whole_number(d, "d", 1, classical.LONGEST)
    asked = _Question(n, k, d, over, Typesetter(as_convention(convention), over.order))
    if max(k, d) > n:
        letter = math("k" if k > n else "d")
        reason = ["There is no ", asked.subject, ", since ", letter, " cannot exceed the length."]
        return Existence("no", asked, reason)
    return next(
        found
        for attempt in (_forbidden, _constructed, _greedy, _open)
        if (found := attempt(asked)) is not None
    )


def _forbidden(asked: _Question) -> Existence | None:
    # With an even d the spheres leave gaps, and a punctured code has the same radius.
    attempts = [(find, 0) for find in classical.UPPER_BOUNDS]
    attempts += [(classical.hamming, 1)] if asked.d % 2 == 0 else []
    for find, cut in attempts:
        bound = find(asked.n - cut, asked.d - cut, field=asked.field)
        if bound.k < asked.k:
            punctured = asked.typesetter.label(bound.n, asked.k, bound.d)
            breaks: Inline = (
                [" Punctured, it would be a ", punctured, " code and"] if cut else " It would"
            )
            sentence: Inline = [
                "There is no ",
                asked.subject,
                ".",
                breaks,
                f" break the {bound.name} bound.",
            ]
            return Existence("no", asked, sentence, bound._blocks_())
    return None


def _constructed(asked: _Question) -> Existence | None:
    n, k, d = asked.n, asked.k, asked.d
    usable = [
        (steps, known)
        for known in known_codes(n, k, d, asked.field)
        if (steps := known.trimming(n, k, d)) is not None
    ]
    if not usable:
        return None
    (shorten, puncture, pad), known = min(usable, key=lambda each: (sum(each[0]), each[1].d))
    label = asked.typesetter.label(known.n, known.k)
    source: Inline = ["the ", label, f" {known.name}, which has ", math(f"d ≥ {known.d}")]
    steps_taken = [
        f"shorten it at {counted(shorten, 'position')}" * bool(shorten),
        f"puncture it at {counted(puncture, 'position')}" * bool(puncture),
        f"append {counted(pad, 'zero')}" * bool(pad),
    ]
    sentence: Inline = ["For a ", asked.subject, ", take ", source]
    working = []
    if shorten or puncture or pad:
        sentence = [sentence, f", and {listed(filter(None, steps_taken))}"]
        length = f"{known.n}" + "".join(
            f" {sign} {count}"
            for sign, count in zip("−−+", (shorten, puncture, pad), strict=True)
            if count
        )
        dimension = f"{known.k} − {shorten} = {k}" if shorten else k
        distance = f"{known.d} − {puncture} = {known.d - puncture}" if puncture else known.d
        results = math(f"n = {length} = {n}"), ", ", math(f"k = {dimension}")
        working = [Paragraph("Then ", results, " and ", math(f"d ≥ {distance}"), ".")]
    return Existence("yes", asked, [sentence, "."], working, known)


def _greedy(asked: _Question) -> Existence | None:
    # In binary, an even d comes more cheaply from the odd one below it and a parity bit.
    for cut in (0, 1) if asked.field.order == 2 and asked.d % 2 == 0 else (0,):
        bound = classical.gilbert_varshamov(asked.n - cut, asked.d - cut, field=asked.field)
        if bound.k >= asked.k:
            parameters = bound.n, bound.k, bound.d
            known = Known(
                "greedy code", *parameters, partial(greedy_code, *parameters, asked.field)
            )
            sentence = ["The Gilbert–Varshamov bound promises a ", asked.subject]
            working = list(bound._blocks_())
            if bound.k > asked.k:
                working.append(Paragraph("A subcode of it has ", math(f"k = {asked.k}"), "."))
            if cut:
                known = known.extended()
                grown = math(f"n = {asked.n}"), " and ", math(f"d = {asked.d}")
                working.append(Paragraph("A parity bit then gives ", grown, "."))
            return Existence("yes", asked, [sentence, "."], working, known)
    return None


def _open(asked: _Question) -> Existence:
    sentence = ["No bound here forbids a ", asked.subject, ", and no construction here gives one."]
    table = classical.compare(asked.n, asked.d, field=asked.field)
    return Existence("unknown", asked, sentence, table._blocks_())
