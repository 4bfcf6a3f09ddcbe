"""Shapes are checked, the sizes of I and 0 inferred, and sympy's matrix expressions built."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NoReturn, TypeAlias

import sympy

from codetheory.errors import InputError
from codetheory.proofs.matrices.syntax import Node, Size
from codetheory.proofs.matrices.writing import write, write_shape

# A sympy matrix expression, left as it was written. A 1×1 factor s that scales is Trace(s).
Expression: TypeAlias = Any
Equation: TypeAlias = tuple[Expression, Expression]
# A height or a width, as the sizes of the blocks that make it up.
_Extent: TypeAlias = tuple[Size, ...]

_ONE = sympy.Integer(1)
_MOST_FACTORS = 2000


@dataclass(frozen=True)
class Shaped:
    node: Node
    rows: _Extent
    columns: _Extent
    parts: Sequence["Shaped"] = ()
    scales: bool = False


class Shapes:
    """Give `chain` every chain of equal expressions, then call `settle`, then `expression`."""

    def __init__(self, declared: Mapping[str, tuple[Size, Size]]) -> None:
        self._declared = declared
        self._unknowns: list[Size] = []
        self._solved: dict[Size, Size] = {}
        self._facing: list[tuple[_Extent, _Extent]] = []
        self._where = ""

    def chain(self, nodes: Sequence[Node], places: Sequence[str]) -> list[Shaped]:
        chain: list[Shaped] = []
        for node, self._where in zip(nodes, places, strict=True):
            if _factors(node) > _MOST_FACTORS:
                raise InputError(f"The powers in {self._where} are too high to multiply out.")
            chain.append(self._shape(node))
            if len(chain) > 1 and not self._alike(*chain[-2:]):
                self._mismatch(chain[-2], chain[-1], "they cannot be equal")
        return chain

    def settle(self) -> bool:
        """Line up blocks where sizes are still open, and say if any were. The rest stay free."""
        forced = len(self._solved)
        for first, second in self._facing:
            if len(first) == len(second):
                for sizes in zip(first, second, strict=True):
                    self._equate(*sizes)
        lined_up = len(self._solved) > forced
        for number, unknown in enumerate(self._unknowns):
            if unknown not in self._solved:
                self._equate(unknown, sympy.Dummy(f"size{number}", integer=True))
        return lined_up

    def expression(self, shaped: Shaped) -> Expression:
        node, (rows, columns) = shaped.node, self._known(shaped)
        parts = [self.expression(part) for part in shaped.parts]
        for size in rows, columns:
            if (size.is_number and size < 1) or sympy.denom(sympy.together(size)) != 1:
                raise InputError(
                    f"A size is a whole number of at least 1, but {write(node).text} would have "
                    f"to be {write_shape((rows, columns)).text}."
                )
        match node.kind:
            case "name":
                return sympy.MatrixSymbol(node.value, rows, columns)
            case "zero":
                return sympy.ZeroMatrix(rows, columns)
            case "identity":
                return sympy.Identity(rows)
            case "number":
                one = sympy.Identity(1)
                return one if node.value == 1 else sympy.MatAdd(one, one)
            case "sum":
                return sympy.MatAdd(*parts)
            case "product" if shaped.scales:
                return sympy.MatMul(sympy.Trace(parts[0]), parts[1])
            case "product":
                return sympy.MatMul(*parts)
            case "power":
                return sympy.MatMul(*parts * node.value) if node.value > 1 else parts[0]
            case "transpose":
                return sympy.Transpose(parts[0])
            case "beside":
                return sympy.BlockMatrix([parts])
            case _:
                return sympy.BlockMatrix([[part] for part in parts])

    def _shape(self, node: Node) -> Shaped:
        parts = [self._shape(part) for part in node.parts]
        match node.kind:
            case "name":
                rows, columns = self._declared[node.value]
                return Shaped(node, (rows,), (columns,))
            case "zero":
                return Shaped(node, (self._unknown(),), (self._unknown(),))
            case "identity":
                size = self._unknown() if node.value is None else node.value
                return Shaped(node, (size,), (size,))
            case "number":
                return Shaped(node, (_ONE,), (_ONE,))
            case "transpose":
                return Shaped(node, parts[0].columns, parts[0].rows, parts)
            case "product":
                product = parts[0]
                for length, factor in enumerate(parts[1:], 2):
                    product = self._times(Node("product", node.parts[:length]), product, factor)
                return product
        first = parts[0]
        if node.kind == "power" and not self._fit(first.rows, first.columns):
            raise InputError(f"In {self._where}, {self._described(first)}, so it has no powers.")
        for part in parts[1:]:
            if node.kind == "sum" and not self._alike(first, part):
                self._mismatch(first, part, "they cannot be added")
            if node.kind == "beside" and not self._fit(first.rows, part.rows):
                self._mismatch(first, part, "they cannot stand side by side")
            if node.kind == "above" and not self._fit(first.columns, part.columns):
                self._mismatch(first, part, "they cannot be stacked")
        heights = sum((part.rows for part in parts), ()) if node.kind == "above" else first.rows
        widths = sum((p.columns for p in parts), ()) if node.kind == "beside" else first.columns
        return Shaped(node, heights, widths, parts)

    def _times(self, node: Node, left: Shaped, right: Shaped) -> Shaped:
        for scalar, other in (left, right), (right, left):
            if self._known(scalar) == (1, 1):
                return Shaped(node, other.rows, other.columns, (scalar, other), scales=True)
        if not self._fit(left.columns, right.rows):
            self._mismatch(left, right, "they cannot be multiplied")
        return Shaped(node, left.rows, right.columns, (left, right))

    def _unknown(self) -> Size:
        self._unknowns.append(sympy.Symbol(f"?{len(self._unknowns)}", integer=True))
        return self._unknowns[-1]

    def _known(self, shaped: Shaped) -> tuple[Size, Size]:
        return self._value(sum(shaped.rows)), self._value(sum(shaped.columns))

    def _value(self, size: Size) -> Size:
        return sympy.expand(size.xreplace(self._solved))

    def _alike(self, first: Shaped, second: Shaped) -> bool:
        return self._fit(first.rows, second.rows) and self._fit(first.columns, second.columns)

    def _fit(self, first: _Extent, second: _Extent) -> bool:
        self._facing.append((first, second))
        return self._equate(sum(first), sum(second))

    def _equate(self, first: Size, second: Size) -> bool:
        """Only the size of an I or a 0 may be chosen to make two sizes equal."""
        gap = self._value(first - second)
        present = gap.free_symbols
        for unknown in self._unknowns:
            if unknown in present:
                value = {unknown: sympy.expand(unknown - gap / gap.coeff(unknown))}
                self._solved = {u: v.xreplace(value) for u, v in self._solved.items()} | value
                return True
        return bool(gap == 0)

    def _described(self, shaped: Shaped) -> str:
        shape = self._known(shaped)
        open_sizes = {unknown: sympy.Symbol("?") for unknown in self._unknowns}
        rows, columns = (size.xreplace(open_sizes) for size in shape)
        return f"{write(shaped.node).text} is {write_shape((rows, columns)).text}"

    def _mismatch(self, first: Shaped, second: Shaped, consequence: str) -> NoReturn:
        raise InputError(
            f"In {self._where}, {self._described(first)} and {self._described(second)}, "
            f"so {consequence}."
        )


def _factors(node: Node) -> int:
    return max(1, sum(map(_factors, node.parts))) * (node.value if node.kind == "power" else 1)


def shape_of(expression: Expression) -> tuple[Size, Size]:
    rows, columns = expression.shape
    return sympy.expand(rows), sympy.expand(columns)


def operands(expression: Expression) -> list[Expression]:
    if isinstance(expression, sympy.BlockMatrix):
        return list(expression.blocks)
    if isinstance(expression, sympy.MatAdd | sympy.MatMul | sympy.Transpose):
        return [part.arg if isinstance(part, sympy.Trace) else part for part in expression.args]
    return []


def subexpressions(*expressions: Expression) -> list[Expression]:
    """Each once, and in an order that does not depend on hashing."""
    found: dict[Expression, None] = {}
    waiting = list(expressions)
    while waiting:
        if (expression := waiting.pop()) not in found:
            found[expression] = None
            waiting += operands(expression)
    return list(found)


def definitions(equations: Sequence[Equation]) -> dict[str, Expression]:
    """The hypotheses that give one matrix in terms of others, as G = [I | A] does."""
    found: dict[str, Expression] = {}
    for equation in equations:
        for name, value in equation, equation[::-1]:
            alone = isinstance(name, sympy.MatrixSymbol) and name not in subexpressions(value)
            if alone and name.name not in found:
                found[name.name] = value
                break
    return found
