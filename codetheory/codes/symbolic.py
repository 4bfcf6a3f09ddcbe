"""A code's encoding and parity equations, in symbols."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, overload

import numpy as np

from codetheory.codes.structure import Structure
from codetheory.display import Block, Displayable, Formula, Math, Paragraph
from codetheory.display.mathematics import MOST_ROWS, aligned, corners, math, subscript
from codetheory.fields import Digits
from codetheory.notation.convention import Symbols
from codetheory.notation.expressions import Variable
from codetheory.notation.typeset import Typesetter

if TYPE_CHECKING:
    import sympy


def digit_names(structure: Structure, symbols: Symbols) -> list[Variable]:
    """x1 … xn, or m1 … mk and c1 … where the book numbers the check digits apart."""
    letter = symbols.digit[0]
    names = [Variable(letter, position + 1) for position in range(structure.n)]
    if symbols.check_digit:
        for each, positions in (
            (letter, structure.information),
            (symbols.check_digit[0], structure.redundancy),
        ):
            for number, position in enumerate(positions, 1):
                names[position] = Variable(each, number)
    return names


def variable_math(variable: Variable) -> Math:
    letter = math(variable.letter)
    return letter if variable.number is None else subscript(letter, variable.number)


def linear_form(coefficients: Digits, variables: Sequence[Variable]) -> "sympy.Expr":
    import sympy

    return sympy.Add(
        *(
            int(coefficients[at]) * sympy.Symbol(str(variables[at]))
            for at in np.flatnonzero(coefficients).tolist()
        )
    )


def symbolic_codeword(structure: Structure, typesetter: Typesetter) -> "sympy.Matrix":
    import sympy

    letter = typesetter.convention.symbols.message[0]
    message = [Variable(letter, index + 1) for index in range(structure.k)]
    column = sympy.Matrix([linear_form(each, message) for each in structure.G.T])
    return column.T if typesetter.convention.vectors == "row" else column


class Equations(Displayable, Sequence[Any]):
    """Parity equations, each a sympy `Eq` whose coefficients are elements of the field."""

    def __init__(
        self,
        structure: Structure,
        variables: Sequence[Variable],
        typesetter: Typesetter,
        solved: bool,
    ) -> None:
        self._variables, self._typesetter = variables, typesetter
        self._left = structure.H
        self._right = np.zeros_like(self._left)
        if solved:
            self._left, self._right = structure.arithmetic.zeros(2, *structure.systematic_H.shape)
            self._left[np.arange(len(self._left)), structure.redundancy] = 1
            self._right[:, structure.information] = structure.parity.T

    def __len__(self) -> int:
        return len(self._left)

    @overload
    def __getitem__(self, index: int) -> "sympy.Eq": ...
    @overload
    def __getitem__(self, index: slice) -> Sequence["sympy.Eq"]: ...
    def __getitem__(self, index: int | slice) -> Any:
        import sympy

        if isinstance(index, slice):
            return [self[each] for each in range(len(self))[index]]
        sides = (linear_form(side[index], self._variables) for side in (self._left, self._right))
        return sympy.Eq(*sides, evaluate=False)

    def _blocks_(self) -> Sequence[Block]:
        if not len(self):
            return [Paragraph("There are no parity equations: every word is a codeword.")]
        names = [variable_math(variable) for variable in self._variables]

        def side(matrix: Digits, row: int | None) -> Math:
            if row is None:
                return math("⋮")
            return self._typesetter.sum(zip(matrix[row].tolist(), names, strict=True))

        rows = corners(len(self), MOST_ROWS)
        return [Formula(aligned((side(self._left, at), side(self._right, at)) for at in rows))]
