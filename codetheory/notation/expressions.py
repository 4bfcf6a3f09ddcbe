"""Sums and products in one variable at a time, parsed and never evaluated."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple, TypeAlias

from codetheory.arithmetic import arithmetic
from codetheory.errors import InputError
from codetheory.fields import Field, field_name
from codetheory.notation import markup, sizes
from codetheory.notation.elements import ROOT_NAMES, outside_field


class Variable(NamedTuple):
    letter: str
    number: int | None = None

    def __str__(self) -> str:
        return self.letter + ("" if self.number is None else str(self.number))


Monomial: TypeAlias = tuple[Variable | None, int]  # with its exponent
Terms: TypeAlias = dict[Monomial, int]  # with their nonzero coefficients
CONSTANT: Monomial = (None, 0)

_TOKEN = re.compile(
    rf"(?P<modulus>{markup.MODULUS})"
    rf"|(?P<skip>[\s&]+|{markup.STYLE}|{markup.LATEX_SPACE}|{markup.LINE_ENVIRONMENT})"
    r"|(?P<number>[0-9]+|Z\(2\)(?:\^0)?)"
    r"|(?P<plus>\+_2|[+⊕]|\\oplus|\b(?:XOR|xor)\b)|(?P<minus>-)"
    rf"|(?P<power>\^|\*\*)|(?P<raised>[{markup.SUPERSCRIPT_DIGITS}]+)"
    r"|(?P<times>[*×]|\\cdot(?!s)|\\times)"
    r"|(?P<name>(?:[A-Za-zα-ω]|\\(?:alpha|omega))['′]?"
    rf"(?:_?[0-9]+|_\{{ ?[0-9]+ ?\}}|\[[0-9]+\]|[{markup.SUBSCRIPT_DIGITS}]+)?)"
    r"|(?P<open>[(\[{])|(?P<close>[)\]}])|(?P<other>\\[a-zA-Z]+|.)",
)
_SMALL_DIGITS = str.maketrans(markup.SUBSCRIPT_DIGITS + markup.SUPERSCRIPT_DIGITS, "0123456789" * 2)
_STYLED_LETTER = re.compile(r"\\(?:math[a-z]{2}|boldsymbol|vec|bm) ?\{([A-Za-z])\}")


def parse(text: str, field: Field, bare_digits: Literal["index", "exponent"]) -> Terms:
    """The terms of an expression. `bare_digits` says what the 3 in X3 is.

    >>> import galois
    >>> sorted(exponent for _, exponent in parse("(1 + X)(1 + X2)", galois.GF2, "exponent"))
    [0, 1, 2, 3]
    """
    sizes.require_at_most(len(text), sizes.MOST_EXPRESSION_CHARACTERS, "characters in a formula")
    return _Parser(text, field, bare_digits).whole()


def require_modulus(statement: str, field: Field) -> None:
    """Text that says "mod 3" must not be read over another field."""
    modulus = int(re.findall(r"\d+", statement)[-1])
    if modulus != field.characteristic:
        raise InputError(
            f"The text says mod {modulus}, but the field is {field_name(field)}. Set the field."
        )


class _Parser:
    def __init__(self, text: str, field: Field, bare_digits: str) -> None:
        self.text = _STYLED_LETTER.sub(r"\1", markup.plain_characters(text))
        if bare_digits == "exponent":
            self.text = re.sub(r"(?<=\b[A-Za-z]) (?=[0-9])", "", self.text)  # x 3, from a PDF
        self.field = field
        self.arithmetic = arithmetic(field)
        self.bare_digits = bare_digits
        self.products = 0
        self.tokens = self._tokens()
        self.kind, self.token, self.start = next(self.tokens)

    def _tokens(self) -> Iterator[tuple[str, str, int]]:
        for match in _TOKEN.finditer(self.text):
            if match.lastgroup == "modulus":
                require_modulus(match[0], self.field)
            elif match.lastgroup != "skip":
                yield str(match.lastgroup), match[0], match.start()
        yield "end", "", len(self.text)

    def take(self, kind: str, expected: str = "") -> str:
        token = self.token
        if self.kind != kind:
            found = f"{sizes.excerpt(token)} at character {self.start + 1}" if token else "its end"
            raise InputError(
                f"Expected {expected} in {sizes.excerpt(self.text.strip())}, but found {found}."
            )
        if kind != "end":
            self.kind, self.token, self.start = next(self.tokens)
        return token

    def whole(self) -> Terms:
        terms = self.sum(0)
        self.take("end", "a plus or minus sign")
        return terms

    def sum(self, depth: int) -> Terms:
        sizes.require_at_most(depth, sizes.MOST_NESTING, "levels of brackets")
        total: Terms = {}
        while True:
            negative = False
            if self.kind in ("plus", "minus"):
                negative = self.take(self.kind) == "-"
            for monomial, value in self.product(depth).items():
                self.accumulate(total, monomial, value, negative=negative)
            if self.kind not in ("plus", "minus"):
                return total

    def product(self, depth: int) -> Terms:
        terms = self.factor(depth)
        while self.kind in ("times", "name", "open"):
            if self.kind == "times":
                self.take("times")
            terms = self.multiply(terms, self.factor(depth))
        return terms

    def factor(self, depth: int) -> Terms:
        if self.kind == "open":
            self.take("open")
            base = self.sum(depth + 1)
            self.take("close", "a closing bracket")
        elif self.kind == "name":
            base = self.name(self.take("name"))
        else:
            digits = self.take("number", "a number, a letter or a bracket")
            digits = "1" if digits[0] == "Z" else digits  # GAP's name for it
            if len(digits) > 10 or int(digits) >= self.field.order:
                where = f"a coefficient in {sizes.excerpt(self.text.strip())}"
                raise outside_field(digits[:20], self.field, where)
            base = {CONSTANT: int(digits)} if int(digits) else {}
        if self.kind == "raised":
            return self.raised(base, _small_number(self.take("raised")))
        if self.kind != "power":
            return base
        self.take("power")
        bracketed = self.kind == "open" and self.take("open")
        exponent = _small_number(self.take("number", "a whole number as the exponent"))
        if bracketed:
            self.take("close", "a closing bracket")
        return self.raised(base, exponent)

    def name(self, token: str) -> Terms:
        token = token.replace(r"\alpha", "α").replace(r"\omega", "ω")
        digits = re.sub(r"\D", "", token.translate(_SMALL_DIGITS))
        number = _small_number(digits) if digits else None
        is_exponent = self.bare_digits == "exponent" and token[1:] == digits
        if number is not None and not is_exponent:
            return {(Variable(token[0], number), 1): 1}
        if self.field.degree > 1 and token[0] in ROOT_NAMES:
            base: Terms = {CONSTANT: self.field.characteristic}
        else:
            base = {(Variable(token[0]), 1): 1}
        return base if number is None else self.raised(base, number)

    def raised(self, base: Terms, exponent: int) -> Terms:
        if len(base) == 1 and 1 in base.values():
            ((variable, degree),) = base
            sizes.require_at_most(degree * exponent, sizes.MOST_DEGREE, "as a degree")
            return {(variable if exponent else None, degree * exponent): 1}
        result: Terms = {CONSTANT: 1}
        for bit in f"{exponent:b}":
            result = self.multiply(result, result)
            if bit == "1":
                result = self.multiply(result, base)
        return result

    def multiply(self, left: Terms, right: Terms) -> Terms:
        self.products += len(left) * len(right)
        sizes.require_at_most(self.products, sizes.MOST_TERM_PRODUCTS, "products of terms")
        product: Terms = {}
        for (first, low), a in left.items():
            for (second, high), b in right.items():
                if first and second and first != second:
                    raise InputError(
                        f"Expected one variable in each term of {sizes.excerpt(self.text)}, but "
                        f"{first} is multiplied by {second}."
                    )
                sizes.require_at_most(low + high, sizes.MOST_DEGREE, "as a degree")
                value = a * b if 1 in (a, b) else int(self.arithmetic.multiply(a, b))
                self.accumulate(product, (first or second, low + high), value)
        return product

    def accumulate(
        self, terms: Terms, monomial: Monomial, value: int, *, negative: bool = False
    ) -> None:
        if negative or monomial in terms:
            combine = self.arithmetic.subtract if negative else self.arithmetic.add
            value = int(combine(terms.pop(monomial, 0), value))
        if value:
            terms[monomial] = value


def _small_number(digits: str) -> int:
    number = int(digits.translate(_SMALL_DIGITS).lstrip("0")[:19] or 0)
    sizes.require_at_most(number, sizes.MOST_DEGREE, "as an exponent or an index")
    return number
