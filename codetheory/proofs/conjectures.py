"""A Python predicate, tried on every code or every check matrix up to a size."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import combinations, product
from typing import Generic, TypeVar

import galois
import numpy as np

from codetheory.codes.arguments import whole_number
from codetheory.codes.linear import LinearCode
from codetheory.codes.printing import show_words
from codetheory.display import Block, Paragraph, Strong
from codetheory.display.mathematics import digit_matrix
from codetheory.errors import InputError
from codetheory.fields import Field, FieldLike, as_field, field_name, wrap
from codetheory.notation.convention import Convention, ConventionLike, as_convention
from codetheory.notation.sizes import excerpt
from codetheory.notation.typeset import counted, named
from codetheory.proofs.verdicts import Strength, Verdict, badge, read_name
from codetheory.work import count_text, progress, require_within

Case = TypeVar("Case")
_STEPS_A_CASE = 2**17  # a Python predicate is about this much slower than a step of a search


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Conjecture(Verdict[Case]):
    """Of the `cases` that were tried, `exercised` met the hypothesis. It is never "proved"."""

    cases: int
    exercised: int


@dataclass(frozen=True)
class _Range(Generic[Case]):
    """A case is a function that makes it, so that no predicate can spoil a matrix for the next."""

    description: str
    size: int
    cases: Iterator[Callable[[], Case]]
    show: Callable[[Case], Sequence[Block]]


def for_every_code(
    claim: Callable[[LinearCode], object],
    *,
    given: Callable[[LinearCode], object] | None = None,
    max_length: int = 5,
    field: FieldLike = 2,
    convention: ConventionLike = None,
    name: str = "",
) -> Conjecture[LinearCode]:
    """Try a claim on every linear code that meets the hypothesis `given`, by length, then by k.

    Each code comes once, with its G in reduced echelon form. The zero code, which has no
    minimum distance, is left out.

    >>> singleton = for_every_code(lambda C: C.minimum_distance() <= C.n - C.k + 1, max_length=4)
    >>> singleton.strength, singleton.cases
    ('checked', 86)
    """
    over, book = as_field(field), as_convention(convention)
    longest = whole_number(max_length, "max_length", 1, 64)
    sizes = [(n, k) for n in range(1, longest + 1) for k in range(1, n + 1)]
    cases = _Range(
        f"nonzero linear codes over {field_name(over)} of length at most {longest}",
        sum(_subspaces(n, k, over.order) for n, k in sizes),
        (case for n, k in sizes for case in _codes(n, k, over, book)),
        _show_code,
    )
    return _try_all(claim, given, cases, name)


def for_every_check_matrix(
    claim: Callable[[galois.FieldArray], object],
    *,
    given: Callable[[galois.FieldArray], object] | None = None,
    max_rows: int = 3,
    max_columns: int = 4,
    field: FieldLike = 2,
    name: str = "",
) -> Conjecture[galois.FieldArray]:
    """Try a claim on every matrix H that meets the hypothesis `given`, fewest entries first.

    H has one check a row. Zero rows and dependent rows are included.

    >>> for_every_check_matrix(lambda H: LinearCode(H=H).k == H.shape[1] - len(H)).counterexample
    GF([[0]], order=2)
    """
    over = as_field(field)
    height = whole_number(max_rows, "max_rows", 1, 32)
    width = whole_number(max_columns, "max_columns", 1, 32)
    shapes = sorted(product(range(1, height + 1), range(1, width + 1)), key=lambda s: s[0] * s[1])
    cases = _Range(
        f"matrices over {field_name(over)} with at most {counted(height, 'row')} and "
        f"{counted(width, 'column')}",
        sum(over.order ** (rows * columns) for rows, columns in shapes),
        (case for shape in shapes for case in _matrices(shape, over)),
        lambda H: [named("H", digit_matrix(H))],
    )
    return _try_all(claim, given, cases, name)


def _subspaces(n: int, k: int, q: int) -> int:
    """The Gaussian binomial coefficient."""
    total = 1
    for step in range(k):
        total = total * (q ** (n - step) - 1) // (q ** (step + 1) - 1)
    return total


def _codes(n: int, k: int, field: Field, book: Convention) -> Iterator[Callable[[], LinearCode]]:
    for pivots in combinations(range(n), k):
        free = np.arange(n) > np.array(pivots)[:, None]
        free[:, pivots] = False
        for entries in product(range(field.order), repeat=int(free.sum())):
            G = np.eye(n, dtype=np.int64)[list(pivots)]
            G[free] = entries
            yield cache(partial(LinearCode, G=G, field=field, convention=book))


def _matrices(shape: tuple[int, int], field: Field) -> Iterator[Callable[[], galois.FieldArray]]:
    for entries in product(range(field.order), repeat=shape[0] * shape[1]):
        yield partial(wrap, np.reshape(entries, shape), field)


def _show_code(code: LinearCode) -> list[Block]:
    if code.size > 16:
        return list(code._blocks_())
    words = show_words(code.codewords(), convention=code.convention)
    return [*code._blocks_(), Paragraph("Its codewords are:"), *words._blocks_()]


def _answer(predicate: Callable[[Case], object], role: str, case: Case) -> bool:
    try:
        answer = predicate(case)
    except Exception as error:
        error.add_note(f"The {role} raised this on:\n{case!r}")
        raise
    if not isinstance(answer, bool | np.bool_):
        raise InputError(f"Expected the {role} to return True or False, not {excerpt(answer)}.")
    return bool(answer)


def _try_all(
    claim: Callable[[Case], object],
    given: Callable[[Case], object] | None,
    cases: _Range[Case],
    name: str,
) -> Conjecture[Case]:
    name = read_name(name)
    for role, predicate in ("claim", claim), ("hypothesis", claim if given is None else given):
        if not callable(predicate):
            raise InputError(f"Expected the {role} to be a function, not {excerpt(predicate)}.")
    task = f"Trying {count_text(cases.size)} cases"
    require_within("search", cases.size * _STEPS_A_CASE, task, "ask for smaller sizes")

    tried = exercised = 0
    counterexample = None
    with progress(task, cases.size) as advance:
        for make in cases.cases:
            advance(1)
            tried += 1
            if given is None or _answer(given, "hypothesis", make()):
                exercised += 1
                if not _answer(claim, "claim", make()):
                    counterexample = make()
                    break

    strength: Strength = "checked" if exercised else "undecided"
    scope = f"the {tried:,} {cases.description}"
    if counterexample is not None:
        strength = "refuted"
        reason = f"This is the smallest counterexample among the {cases.description}."
    elif not exercised:
        reason = f"None of {scope} meets the hypothesis, so the claim was never put to the test."
    elif given is None:
        reason = f"It holds for each of {scope}. That is no proof for larger sizes."
    else:
        reason = (
            f"The hypothesis holds for {exercised:,} of {scope}, and the claim holds for every "
            "one of those. That is no proof for larger sizes."
        )
    shown: list[Block] = [Paragraph(Strong(name))] if name else []
    shown.append(Paragraph(badge(strength), " ", reason))
    return Conjecture(
        name=name,
        strength=strength,
        reason=reason,
        counterexample=counterexample,
        cases=tried,
        exercised=exercised,
        _shown=shown if counterexample is None else [*shown, *cases.show(counterexample)],
    )
