"""Matrix expressions and sizes, read from text that is never evaluated."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any, Literal, NoReturn, TypeAlias

import sympy

from codetheory.errors import InputError
from codetheory.notation.sizes import excerpt

Size: TypeAlias = Any  # an expanded sympy expression in the letters that stand for sizes
Kind: TypeAlias = Literal[
    "name", "zero", "identity", "number", "sum", "product", "transpose", "power", "beside", "above"
]

NAME = re.compile(r"[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)*'*")
_LONGEST_TEXT, _DEEPEST, _HIGHEST_POWER = 1000, 25, 100
_SPELLINGS = str.maketrans(
    {
        "⊕": "+",
        "−": "-",
        "·": "*",
        "⋅": "*",
        "′": "'",
        "ᵀ": "^T ",
        "ᵗ": "^T ",
        "²": "^2 ",
        "³": "^3 ",
    }
    | {chr(ord("₀") + digit): str(digit) for digit in range(10)}
)
_TOKEN = re.compile(
    r"\^\s*(?:\{[^{}]*\}|\([^()]*\)|tr|T|t|-?[0-9]+)|I_\{[^{}]*\}|I_\([^()]*\)"
    rf"|{NAME.pattern}|[0-9]+|\S"
)
_CLOSERS = {"(": ")", "[": "]"}


@dataclass(frozen=True)
class Node:
    """`value` is a name, a number, an exponent, or the stated size of an identity."""

    kind: Kind
    parts: tuple["Node", ...] = ()
    value: Any = None


def plain(text: str) -> str:
    return text.translate(_SPELLINGS).replace("^T ʳ", "^T ").strip()


class _Reader:
    def __init__(self, text: object, where: str) -> None:
        if not isinstance(text, str):
            raise InputError(f"Expected {where} to be text, not {excerpt(text)}.")
        self.text, self.where = text, where
        self.tokens: list[str] = []
        self.depth = 0
        if len(text) > _LONGEST_TEXT:
            self.fail(f"it is longer than {_LONGEST_TEXT:,} characters")

    def fail(self, problem: str) -> NoReturn:
        raise InputError(f"Cannot read {self.where}, {excerpt(self.text)}: {problem}.")

    def expected(self, wanted: str) -> NoReturn:
        found = f"{excerpt(self.next)} came" if self.tokens else "the text ended"
        self.fail(f"expected {wanted}, but {found}")

    @property
    def next(self) -> str:
        return self.tokens[0] if self.tokens else ""

    def take(self, *choices: str) -> str:
        return self.tokens.pop(0) if self.next in choices else ""

    def bracketed(self, inside: Callable[[], Any]) -> Any:
        closer = _CLOSERS[self.tokens.pop(0)]
        self.depth += 1
        if self.depth > _DEEPEST:
            self.fail(f"its brackets are more than {_DEEPEST} deep")
        value = inside()
        self.depth -= 1
        if not self.take(closer):
            self.expected(repr(closer))
        return value


class _SizeReader(_Reader):
    def read(self, text: str) -> Size:
        self.tokens = re.findall(r"[A-Za-z](?:_?[0-9]+|_[A-Za-z]|[A-Za-z]*)'*|[0-9]+|\S", text)
        if len(self.tokens) > 40:
            self.fail("a size has too many terms")
        size = self.sum()
        if self.tokens:
            self.expected("the end of a size")
        return sympy.expand(size)

    def sum(self) -> Size:
        total = self.product()
        while sign := self.take("+", "-"):
            total += self.product() * (1 if sign == "+" else -1)
        return total

    def product(self) -> Size:
        product = self.factor()
        while self.take("*") or self.next == "(" or NAME.fullmatch(self.next):
            product *= self.factor()
        return product

    def factor(self) -> Size:
        if self.next == "(":
            return self.bracketed(self.sum)
        base = self.simple()
        if not self.take("^"):
            return base
        exponent = self.simple()
        if base != 2 or (exponent.is_number and exponent > 30):
            self.fail("the only powers in a size are those of 2, such as 2^r")
        return base**exponent

    def simple(self) -> Size:
        if re.fullmatch("[0-9]{1,9}", self.next):
            return sympy.Integer(int(self.tokens.pop(0)))
        if not NAME.fullmatch(self.next):
            self.expected("a size such as 3, n or (n - k)")
        return sympy.Symbol(self.tokens.pop(0), integer=True)


def read_shape(text: object, name: str) -> tuple[Size, Size]:
    """Rows and columns.

    >>> read_shape("k x (n-k)", "A")
    (k, -k + n)
    """
    reader = _SizeReader(text, f"the shape of {name}")
    sides = re.split(r"×|\\times|\sx\s|\sby\s", plain(reader.text))
    sides = re.split("[xX]", sides[0]) if len(sides) == 1 else sides
    if len(sides) != 2:
        reader.fail('expected rows x columns, such as "1 x n" or "k x (n-k)"')
    return reader.read(sides[0]), reader.read(sides[1])


class _ExpressionReader(_Reader):
    def __init__(self, text: object, where: str, names: Collection[str]) -> None:
        super().__init__(text, where)
        self.names = names
        for token in _TOKEN.findall(plain(self.text)):
            joined = NAME.fullmatch(token) and token not in names and not token.startswith("I_")
            self.tokens += self.split(token) if joined else [token]

    def split(self, run: str) -> list[str]:
        """wG as w and G, if there is just one way to read it."""
        readings: dict[int, list[list[str]]] = {0: [[]]}
        for start in range(len(run)):
            for name in (*self.names, "I"):
                if run.startswith(name, start):
                    longer = [[*reading, name] for reading in readings.get(start, [])[:2]]
                    readings.setdefault(start + len(name), []).extend(longer)
        found = readings.get(len(run))
        if not found:
            self.fail(f"{excerpt(run)} is not declared in let")
        if len(found) > 1:
            self.fail(f"{excerpt(run)} can be split into names in two ways, so put in spaces")
        return found[0]

    def joined(self, kind: Kind, part: Callable[[], Node], *signs: str) -> Node:
        parts = [part()]
        while self.take(*signs):
            parts.append(part())
        return Node(kind, tuple(parts)) if len(parts) > 1 else parts[0]

    def blocks(self) -> Node:
        return self.joined("above", lambda: self.joined("beside", self.sum, "|"), ";")

    def sum(self) -> Node:
        return self.joined("sum", self.product, "+", "-")

    def product(self) -> Node:
        self.take("-")  # over GF(2), −x is x
        parts = [self.factor()]
        while (starred := self.take("*")) or self.next in _CLOSERS or self.next[:1].isalnum():
            if not starred and self.next.isdigit() and parts[-1].kind in ("zero", "number"):
                self.fail("digits stand side by side, so put | or * between them")
            parts.append(self.factor())
        return Node("product", tuple(parts)) if len(parts) > 1 else parts[0]

    def factor(self) -> Node:
        node = self.atom()
        for _ in range(3):
            if not self.next.startswith("^"):
                break
            mark = self.tokens.pop(0).strip("^{}() \t")
            if mark in ("T", "t", "tr"):
                node = Node("transpose", (node,))
            elif re.fullmatch("[0-9]{1,3}", mark) and 1 <= int(mark) <= _HIGHEST_POWER:
                node = Node("power", (node,), int(mark))
            elif mark.startswith("-"):
                self.fail('an inverse needs a name of its own, and a hypothesis such as "A B = I"')
            else:
                self.fail(f"expected T or a power from 1 to {_HIGHEST_POWER} after ^")
        return node

    def atom(self) -> Node:
        token = self.next
        if token in _CLOSERS:
            inside: Node = self.bracketed(self.blocks)
            return inside
        if token in self.names:
            node = Node("name", value=token)
        elif token == "I":
            node = Node("identity")
        elif token.startswith("I_"):
            size = _SizeReader(self.text, self.where).read(token[2:].strip("{}"))
            node = Node("identity", value=size)
        elif token in ("0", "1", "2"):
            node = Node("zero") if token == "0" else Node("number", value=int(token))
        else:
            self.expected("a name, 0, I or a bracket")
        self.tokens.pop(0)
        return node


def read_expression(text: object, where: str, names: Collection[str]) -> Node:
    """One line of a calculation. It may begin with its equals sign."""
    reader = _ExpressionReader(text, where, names)
    reader.take("=")
    node = reader.sum()
    if reader.next == "=":
        reader.fail("a step is one expression, so make each side of = a step of its own")
    if reader.tokens:
        reader.expected("+, a factor or the end")
    return node


def read_equation(text: object, where: str, names: Collection[str]) -> list[Node]:
    """The two or more sides of a hypothesis."""
    reader = _ExpressionReader(text, where, names)
    sides = [reader.sum()]
    while reader.take("="):
        sides.append(reader.sum())
    if reader.tokens or len(sides) < 2:
        reader.expected('an equation such as "H c^T = 0"')
    return sides
