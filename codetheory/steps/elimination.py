"""Row reduction, one pivot at a time."""

from collections.abc import Sequence

import galois

from codetheory.arithmetic import Arithmetic
from codetheory.codes import matrices
from codetheory.codes.elimination import Pivoting, reduce_rows
from codetheory.display import Formula, Inline, Math, Step
from codetheory.display.mathematics import corners, math, subscript
from codetheory.fields import Digits, FieldLike, wrap
from codetheory.notation.convention import ConventionLike, as_convention
from codetheory.notation.typeset import Typesetter, counted, numbered
from codetheory.steps.working import Working

_MOST_PIVOTS = 16
_MOST_OPERATIONS = 8


def row_reduce(
    matrix: object, *, field: FieldLike | None = None, convention: ConventionLike = None
) -> Working[galois.FieldArray]:
    """Reduce a matrix as it is typed. The convention only lends its signs and brackets."""
    arithmetic, digits = matrices.read(matrix, field)
    typesetter = Typesetter(as_convention(convention), arithmetic.q)
    steps, reduced, pivots = pivot_steps(arithmetic, typesetter, digits)
    where = f", in {numbered('column', pivots)}" if pivots else ""
    summary = f"It has {counted(len(pivots), 'pivot')}{where}, so the rank is {len(pivots)}."
    steps = [
        Step("Start from", Formula(typesetter.matrix(digits))),
        *steps,
        Step(f"The matrix is reduced. {summary}"),
    ]
    return Working(wrap(reduced, arithmetic.field), "Reduce the matrix by row operations.", steps)


def pivot_steps(
    arithmetic: Arithmetic,
    typesetter: Typesetter,
    matrix: Digits,
    columns: Sequence[int] | None = None,
    *,
    turned: bool = False,
) -> tuple[list[Step], Digits, list[int]]:
    """A step for each pivot that needs work. A `turned` matrix is shown with column operations."""
    steps: list[Step] = []

    def record(pivoting: Pivoting) -> None:
        if operations := _operations(typesetter, pivoting, "C" if turned else "R"):
            shown = typesetter.matrix(pivoting.matrix, turned=turned)
            sentence: list[Inline] = [
                f"Clear {'row' if turned else 'column'} {pivoting.column + 1}"
            ]
            for at in corners(len(operations), _MOST_OPERATIONS):
                sentence += [
                    ", " if len(sentence) > 1 else ": ",
                    "…" if at is None else operations[at],
                ]
            steps.append(Step([sentence, "."], Formula(shown)))

    reduced, pivots = reduce_rows(arithmetic, matrix, columns, record)
    skipped = Step("Go on in the same way.")
    return (
        [skipped if at is None else steps[at] for at in corners(len(steps), _MOST_PIVOTS)],
        reduced,
        pivots,
    )


def _operations(typesetter: Typesetter, pivoting: Pivoting, letter: str) -> list[Math]:
    pivot = subscript(letter, pivoting.row + 1)
    operations = []
    if pivoting.swapped_with is not None:
        operations.append(pivot + math(" ↔ ") + subscript(letter, pivoting.swapped_with + 1))
    if pivoting.scaled_by != 1:
        operations.append(pivot + math(f" ← {pivoting.scaled_by}") + pivot)
    for index, multiple in pivoting.subtracted.items():
        row = subscript(letter, index + 1)
        operations.append(
            row + math(" ← ") + row + typesetter.minus + typesetter.sum([(multiple, pivot)])
        )
    return operations
