"""Five bounds on the size of a code of length n and minimum distance at least d."""

from collections.abc import Sequence
from dataclasses import dataclass

from codetheory.codes.arguments import whole_number
from codetheory.codes.bounds.numbers import floor, logarithm, number, total
from codetheory.codes.properties import shell_sizes
from codetheory.display import (
    Block,
    Displayable,
    Document,
    Formula,
    Inline,
    Paragraph,
    Strong,
    Table,
)
from codetheory.display.mathematics import math, superscript
from codetheory.fields import FieldLike, as_field
from codetheory.notation.typeset import counted

LONGEST = 10_000


@dataclass(frozen=True, repr=False)
class Bound(Displayable):
    """If `is_upper`, no code has more than `size` words, so a linear one has at most `k` message
    symbols. Otherwise some linear code has that many. Griesmer's holds for linear codes only."""

    name: str
    n: int
    d: int
    q: int
    size: int
    is_upper: bool
    _working: tuple[Block, ...]

    @property
    def k(self) -> int:
        return logarithm(self.size, self.q)

    def __int__(self) -> int:
        return self.size

    def _blocks_(self) -> Sequence[Block]:
        conclusion: Inline = ["So a linear code has ", math(f"k ≤ {self.k}"), "."]
        if not self.is_upper:
            conclusion = ["So there is a linear code with ", math(f"k = {self.k}"), "."]
        return [
            Paragraph(
                Strong(f"The {self.name} bound"), " for ", _case(self.n, self.d, self.q), "."
            ),
            *self._working,
            Paragraph(conclusion),
        ]


def _case(n: int, d: int, q: int) -> Inline:
    return [math(f"n = {n}"), " and ", math(f"d = {d}"), f" over GF({q})"]


def _read(n: int, d: int, field: FieldLike) -> tuple[int, int, int]:
    n = whole_number(n, "n", 1, LONGEST)
    return n, whole_number(d, "d", 1, n), as_field(field).order


def hamming(n: int, d: int, *, field: FieldLike = 2) -> Bound:
    """Spheres of radius ⌊(d − 1)/2⌋ about the codewords do not overlap, and must all fit.

    >>> hamming(23, 7).size
    4096
    """
    n, d, q = _read(n, d, field)
    radius = (d - 1) // 2
    shells = list(shell_sizes(n, radius, q))
    size = q**n // sum(shells)
    working = (
        Paragraph(
            f"Spheres of radius {radius} about the ",
            math("M"),
            " codewords do not overlap. The number of words in each is ",
            total(shells),
            ".",
        ),
        Formula(
            math("M ≤ "),
            floor(superscript(str(q), n), number(sum(shells))),
            math(" = "),
            number(size),
        ),
    )
    return Bound("Hamming", n, d, q, size, True, working)


def singleton(n: int, d: int, *, field: FieldLike = 2) -> Bound:
    """Codewords still differ once d − 1 positions are deleted: k ≤ n − d + 1.

    >>> singleton(255, 33, field=256).k
    223
    """
    n, d, q = _read(n, d, field)
    size = q ** (n - d + 1)
    deleted = f" codewords still differ without their last {counted(d - 1, 'position')}."
    working = (
        Paragraph("The ", math("M"), deleted),
        Formula(math("M ≤ "), superscript(str(q), f"{n}−{d - 1}"), math(" = "), number(size)),
    )
    return Bound("Singleton", n, d, q, size, True, working)


def plotkin(n: int, d: int, *, field: FieldLike = 2) -> Bound:
    """The least distance is at most the average one. A code that is too long for this to bite is
    shortened first. In binary it is the sharper form, with M ≤ 2⌊d/(2d − n)⌋ for an even d.

    >>> plotkin(9, 5).size, plotkin(16, 8).size
    (6, 32)
    """
    n, d, q = _read(n, d, field)
    parity = int(q == 2 and d % 2 == 1)
    length, distance = n + parity, d + parity
    cut = max(0, length - (q * distance - 1) // (q - 1))
    sentences: list[Inline] = []
    if parity:
        sentences += ["A parity bit gives ", math(f"n = {length}"), " and "]
        sentences += [math(f"d = {distance}"), ". "]
    length -= cut
    if cut:
        sentences += [
            f"At least 1 in {q}" if cut == 1 else ["At least 1 in ", superscript(str(q), cut)]
        ]
        sentences += [f" of the codewords agree in their last {counted(cut, 'position')}, and "]
        sentences += ["form a code with ", math(f"n = {length}"), ". "]
    if q == 2:
        size = 2 * (distance // (2 * distance - length))
        general = math("2") + floor(math("d"), math("2d − n"))
        worked = math("2") + floor(math(distance), math(f"{2 * distance} − {length}"))
    else:
        size = q * distance // (q * distance - (q - 1) * length)
        general = floor(math("qd"), math("qd − (q − 1)n"))
        worked = floor(math(q * distance), math(f"{q * distance} − {(q - 1) * length}"))
    size *= q**cut
    scale = superscript(str(q), cut) + math(" · ") if cut else math("")
    sentences += ["The least distance is at most the average, which allows ", general, " words."]
    working = (
        Paragraph(sentences),
        Formula(math("M ≤ "), scale, worked, math(" = "), number(size)),
    )
    return Bound("Plotkin", n, d, q, size, True, working)


def griesmer(n: int, d: int, *, field: FieldLike = 2) -> Bound:
    """A linear code has n ≥ d + ⌈d/q⌉ + ⋯ + ⌈d/q^(k − 1)⌉.

    >>> griesmer(11, 5, field=3).k
    6
    """
    n, d, q = _read(n, d, field)
    terms, length = [d], d
    while length <= n:
        terms.append(-(-terms[-1] // q))
        length += terms[-1]
    k = len(terms) - 1
    rule = math("n ≥ d + ⌈d/q⌉ + ⌈d/") + superscript("q", 2) + math("⌉ + ⋯")
    working = (
        Paragraph(
            ["A linear code has ", rule, ", with ", math("k"), " terms. "],
            ["For ", math(f"k = {k + 1}"), " that is too long:"],
        ),
        Formula(total(terms), math(f" > {n}")),
    )
    return Bound("Griesmer", n, d, q, q**k, True, working)


def gilbert_varshamov(n: int, d: int, *, field: FieldLike = 2) -> Bound:
    """A linear code exists if a sphere of radius d − 2 in length n − 1 has under q^(n − k) words.

    >>> gilbert_varshamov(7, 3).k
    4
    """
    n, d, q = _read(n, d, field)
    shells = list(shell_sizes(n - 1, d - 2, q))
    checks = logarithm(sum(shells), q) + 1 if shells else 0
    working: tuple[Block, ...] = (
        Paragraph(
            ["Choose the columns of ", math("H"), " in turn, each no combination of up to "],
            f"{d - 2} before it. With {counted(checks, 'check')}, even the last has a choice left:",
        ),
        Formula(
            total(shells), math(" < "), superscript(str(q), checks), math(" = "), number(q**checks)
        ),
    )
    if d == 2:
        working = (Paragraph("One check, that the symbols sum to zero, is enough."),)
    if d == 1:
        working = (Paragraph("Any two words differ somewhere, so no check is needed."),)
    return Bound("Gilbert–Varshamov", n, d, q, q ** (n - checks), False, working)


UPPER_BOUNDS = (singleton, hamming, plotkin, griesmer)


def compare(n: int, d: int, *, field: FieldLike = 2) -> Displayable:
    """All five bounds in one table."""
    n, d, q = _read(n, d, field)
    rows: list[list[Inline]] = []
    for find in (*UPPER_BOUNDS, gilbert_varshamov):
        bound = find(n, d, field=field)
        sign = "≤" if bound.is_upper else "≥"
        name = bound.name + " (linear codes)" * (find is griesmer)
        rows.append([name, math(f"M {sign} ") + number(bound.size), math(f"k {sign} {bound.k}")])
    caption: Inline = ["The largest code with ", _case(n, d, q), ":"]
    return Document(Table(["bound", "codewords", "dimension"], rows, caption))
