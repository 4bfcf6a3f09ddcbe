"""Expressions at one size: by plain arithmetic, or as a circuit on unknown bits for z3."""

import time
from collections.abc import Mapping, Sequence
from functools import reduce
from typing import Literal, TypeAlias

import numpy as np
import sympy
import z3

from codetheory.fields import Digits
from codetheory.proofs.matrices.shapes import Equation, Expression, operands
from codetheory.proofs.matrices.syntax import Size

Sizes: TypeAlias = Mapping[Size, Size]
Matrices: TypeAlias = dict[str, Digits]

_MOST_BITS_TO_TIDY = 200


def shape_at(expression: Expression, sizes: Sizes) -> tuple[int, int]:
    rows, columns = expression.shape
    return int(rows.xreplace(sizes)), int(columns.xreplace(sizes))


class Plain:
    """The values of expressions, given those of the matrices in them."""

    def __init__(self, matrices: Matrices, sizes: Sizes) -> None:
        self.matrices, self.sizes = matrices, sizes

    def value(self, expression: Expression) -> Digits:
        parts = [self.value(part) for part in operands(expression)]
        match expression:
            case sympy.MatrixSymbol():
                return self.matrices[expression.name]
            case sympy.ZeroMatrix():
                return self.constant(np.zeros(shape_at(expression, self.sizes), np.int64))
            case sympy.Identity():
                return self.constant(np.eye(shape_at(expression, self.sizes)[0], dtype=np.int64))
            case sympy.Transpose():
                return parts[0].T
            case sympy.MatAdd():
                return reduce(self.add, parts)
            case sympy.MatMul() if isinstance(expression.args[0], sympy.Trace):
                return self.multiply(parts[0], parts[1].reshape(1, -1)).reshape(parts[1].shape)
            case sympy.MatMul():
                return reduce(self.multiply, parts)
            case sympy.BlockMatrix():
                return np.hstack(parts) if expression.blockshape[0] == 1 else np.vstack(parts)
        raise TypeError(f"There is no rule for {type(expression).__name__}.")

    def holds(self, equation: Equation) -> bool:
        return np.array_equal(self.value(equation[0]), self.value(equation[1]))

    def constant(self, digits: Digits) -> Digits:
        return digits

    def add(self, first: Digits, second: Digits) -> Digits:
        return np.asarray((first + second) % 2)

    def multiply(self, left: Digits, right: Digits) -> Digits:
        return np.asarray(left.astype(float) @ right.astype(float) % 2, np.int64)


class _Circuit(Plain):
    """Each entry is the name of a bit in SMT-LIB, which z3 reads faster than Python calls."""

    def __init__(self, unknowns: Sequence[Expression], sizes: Sizes) -> None:
        super().__init__({}, sizes)
        self.lines: list[str] = []
        self.gates: dict[str, str] = {}
        self.bits: list[str] = []
        for matrix in unknowns:
            rows, columns = shape_at(matrix, sizes)
            bits = [f"b{len(self.bits) + at}" for at in range(rows * columns)]
            self.matrices[matrix.name] = np.array(bits, object).reshape(rows, columns)
            self.lines += [f"(declare-const {bit} Bool)" for bit in bits]
            self.bits += bits

    def constant(self, digits: Digits) -> Digits:
        return np.where(digits, "true", "false").astype(object)

    def add(self, first: Digits, second: Digits) -> Digits:
        sums = [self.parity(pair) for pair in zip(first.flat, second.flat, strict=True)]
        return np.array(sums, object).reshape(first.shape)

    def multiply(self, left: Digits, right: Digits) -> Digits:
        def dot(row: Digits, column: Digits) -> str:
            pairs = zip(row, column, strict=True)
            return self.parity([f"(and {a} {b})" for a, b in pairs if "false" not in (a, b)])

        return np.array([[dot(row, column) for column in right.T] for row in left], object)

    def parity(self, terms: Sequence[str]) -> str:
        if not terms:
            return "false"
        formula = f"(xor false {' '.join(terms)})"
        if formula not in self.gates:
            self.gates[formula] = f"g{len(self.gates)}"
            self.lines.append(f"(define-fun {self.gates[formula]} () Bool {formula})")
        return self.gates[formula]

    def require(self, equation: Equation, *, holds: bool) -> None:
        differences = self.add(self.value(equation[0]), self.value(equation[1]))
        differs = f"(or false {' '.join(differences.flat)})"
        self.lines.append(f"(assert (not {differs}))" if holds else f"(assert {differs})")


def solve(
    unknowns: Sequence[Expression],
    sizes: Sizes,
    hypotheses: Sequence[Equation],
    broken: Equation | None,
    seconds: float,
) -> Matrices | Literal["none", "unknown"]:
    """Matrices of these sizes that satisfy the hypotheses and break the equation `broken`."""
    circuit = _Circuit(unknowns, sizes)
    for equation in hypotheses:
        circuit.require(equation, holds=True)
    if broken is not None:
        circuit.require(broken, holds=False)
    solver = z3.SolverFor("QF_FD")
    solver.set(timeout=max(1, int(1000 * seconds)), ctrl_c=False)  # Python hears Ctrl-C
    solver.from_string("\n".join(circuit.lines))
    answer = solver.check()
    if answer != z3.sat:
        return "none" if answer == z3.unsat else "unknown"
    model = solver.model()
    if broken is not None and len(circuit.bits) <= _MOST_BITS_TO_TIDY:
        # The first in counting order is sparse, and does not depend on the version of z3.
        deadline = time.monotonic() + seconds
        for bit in map(z3.Bool, reversed(circuit.bits)):
            if z3.is_true(model[bit]) and time.monotonic() < deadline:
                model = solver.model() if solver.check(z3.Not(bit)) == z3.sat else model
            solver.add(bit == z3.is_true(model[bit]))
    is_one = np.vectorize(lambda bit: z3.is_true(model[z3.Bool(bit)]), otypes=[np.int64])
    return {name: is_one(bits) for name, bits in circuit.matrices.items()}
