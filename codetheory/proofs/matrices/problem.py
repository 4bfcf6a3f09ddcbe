"""A calculation as it was written, and as sympy's matrix expressions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from codetheory.errors import InputError
from codetheory.notation.sizes import excerpt
from codetheory.proofs.matrices.shapes import Equation, Expression, Shapes
from codetheory.proofs.matrices.syntax import (
    NAME,
    Node,
    Size,
    plain,
    read_equation,
    read_expression,
    read_shape,
)


@dataclass(frozen=True)
class Problem:
    declared: Mapping[str, tuple[Size, Size]]
    written_given: Sequence[tuple[Node, Node]]
    written_steps: Sequence[Node]
    matrices: Sequence[Expression]
    given: Sequence[Equation]
    steps: Sequence[Expression]
    lined_up: bool  # whether some sizes were chosen so that blocks line up


def read_problem(steps: object, let: object, given: object) -> Problem:
    declared = _read_declarations(let)
    if not isinstance(steps, list | tuple) or len(steps) < 2:
        raise InputError(
            f"Expected the steps to be a list of at least two expressions, not {excerpt(steps)}."
        )
    given = [given] if isinstance(given, str) else given
    if not isinstance(given, list | tuple):
        raise InputError(f"Expected given to be a list of equations, not {excerpt(given)}.")

    shapes = Shapes(declared)
    hypotheses = []
    for number, text in enumerate(given, 1):
        place = f"hypothesis {number}"
        sides = read_equation(text, place, declared)
        hypotheses += list(pairwise(shapes.chain(sides, [place] * len(sides))))
    places = [f"step {number}" for number in range(1, len(steps) + 1)]
    lines = [read_expression(*step, declared) for step in zip(steps, places, strict=True)]
    chain = shapes.chain(lines, places)
    matrices = [shapes.chain([Node("name", value=name)], ["let"])[0] for name in declared]
    lined_up = shapes.settle()
    return Problem(
        declared,
        [(left.node, right.node) for left, right in hypotheses],
        lines,
        [shapes.expression(matrix) for matrix in matrices],
        [(shapes.expression(left), shapes.expression(right)) for left, right in hypotheses],
        [shapes.expression(line) for line in chain],
        lined_up,
    )


def _read_declarations(let: object) -> dict[str, tuple[Size, Size]]:
    if not isinstance(let, Mapping):
        raise InputError(
            f'Expected let to give each matrix a shape, as in {{"H": "r x n"}}, not {excerpt(let)}.'
        )
    declared = {}
    for key, shape in let.items():
        name = plain(key) if isinstance(key, str) else ""
        if not NAME.fullmatch(name):
            raise InputError(
                f"Expected a name in let such as H, c1, e_j or c', not {excerpt(key)}."
            )
        if name == "I":
            raise InputError(
                "I is always the identity, so leave it out of let. Its size is inferred."
            )
        if name in declared:
            raise InputError(f"The name {excerpt(name)} stands twice in let.")
        declared[name] = read_shape(shape, name)
    return declared
