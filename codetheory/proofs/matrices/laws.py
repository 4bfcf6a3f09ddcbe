"""Names for the laws that lead from one line of a calculation to the next."""

from collections import Counter

from codetheory.proofs.matrices.algebra import BLOCKS, Algebra, TooManyTerms
from codetheory.proofs.matrices.shapes import Equation, Expression, operands
from codetheory.proofs.matrices.syntax import Node

CANCELLING = "x + x = 0"


def name_laws(before: Node, after: Node, equation: Equation, needed: list[str]) -> list[str]:
    """For a step that needs no hypothesis: the laws whose patterns appear or disappear in it,
    and those that its proof `needed` beyond multiplying out."""
    first, second = _patterns(before), _patterns(after)
    laws = [law for law in first | second if first[law] != second[law]]
    if BLOCKS in needed:
        return [law for law in laws if "transpos" in law] + needed
    try:
        algebra = Algebra()
        if _cancelled(algebra, equation[0]) != _cancelled(algebra, equation[1]):
            laws.append(CANCELLING)
    except TooManyTerms:
        pass
    return laws + needed or ["rearranging"]


def _patterns(node: Node) -> Counter[str]:
    found: Counter[str] = Counter()
    inside = [part.kind for part in node.parts]
    match node.kind:
        case "product" | "power":
            sums = sum(map(_is_sum, node.parts))
            found["the distributive law"] = sums * (len(inside) + (node.value or 0))
            found["multiplying by I"] = inside.count("identity")
            found["multiplying by 0"] = inside.count("zero")
            found["the meaning of a power"] = node.kind == "power"
            found[BLOCKS] = inside.count("beside") + inside.count("above")
        case "sum":
            found["adding 0"] = inside.count("zero")
        case "beside" | "above":
            found[BLOCKS] = 1
        case "transpose" if inside != ["name"]:
            names = {
                "sum": "the transpose of a sum",
                "product": "the transpose of a product",
                "power": "the transpose of a product",
                "transpose": "transposing twice",
                "beside": "the transpose of blocks",
                "above": "the transpose of blocks",
            }
            found[names.get(inside[0], "the transpose of I or 0")] = 1 + len(node.parts[0].parts)
    return sum(map(_patterns, node.parts), +found)


def _is_sum(node: Node) -> bool:
    return _is_sum(node.parts[0]) if node.kind == "transpose" else node.kind == "sum"


def _cancelled(algebra: Algebra, expression: Expression) -> int:
    """How many products cancel in the sums of an expression."""
    parts = operands(expression)
    total = sum(_cancelled(algebra, part) for part in parts)
    if expression.is_MatAdd:
        total += sum(len(algebra.expand(part).products) for part in parts)
        total -= len(algebra.expand(expression).products)
    return total
