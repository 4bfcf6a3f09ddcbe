"""Words, matrices, polynomials and formulas, written as one book writes them."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from codetheory.display import Formula, Math, Matrix, Paragraph
from codetheory.display.mathematics import (
    corners,
    digit_matrix,
    digit_string,
    math,
    superscript,
)
from codetheory.fields import Digits, Field
from codetheory.notation.convention import Convention, is_turned

_MOST_TERMS = 24


def identity_end(matrix: Digits, prefer: str | None = "first") -> str | None:
    """Which end of a matrix, "first" or "last", is an identity block."""
    height, width = matrix.shape
    if not 0 < height <= width:
        return None
    blocks = {"first": matrix[:, :height], "last": matrix[:, width - height :]}
    for end in sorted(blocks, key=lambda end: end != prefer):
        if (blocks[end].diagonal() == 1).all() and np.count_nonzero(blocks[end]) == height:
            return end
    return None


def identity_bar(matrix: Digits, prefer: str | None = "first") -> int | None:
    """The number of columns left of the bar in (I | A) or (A | I)."""
    height, width = matrix.shape
    end = identity_end(matrix, prefer) if height < width else None
    return None if end is None else height if end == "first" else width - height


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")


def listed(items: Iterable[object]) -> str:
    """Items as a sentence lists them.

    >>> listed([1, 4, 9])
    '1, 4 and 9'
    """
    names = [str(item) for item in items]
    *most, last = ["…" if at is None else names[at] for at in corners(len(names), _MOST_TERMS)]
    return f"{', '.join(most)} and {last}" if most else last


def numbered(noun: str, indices: Iterable[int]) -> str:
    """Indices, which count from 0, as people count them: "rows 1 and 3"."""
    numbers = [int(index) + 1 for index in indices]
    return f"{noun}{'s' * (len(numbers) > 1)} {listed(numbers)}"


def word_text(digits: Digits, order: int) -> str:
    """A word in full, as it would be typed."""
    return ("" if order <= 10 else " ").join(map(str, np.asarray(digits).tolist()))


@dataclass(frozen=True)
class Typesetter:
    convention: Convention
    order: int

    @property
    def plus(self) -> Math:
        return math(f" {self.convention.symbols.plus} ")

    @property
    def minus(self) -> Math:
        """In characteristic 2, a book adds where others subtract."""
        return self.plus if self.order % 2 == 0 else math(" − ")

    @property
    def generator_line(self) -> str:
        """What the book calls one basis word in G."""
        return self.convention.vectors

    @property
    def position_line(self) -> str:
        """What the book calls the part of H that belongs to one position."""
        return "column" if self.convention.checks == "rows" else "row"

    def word(self, digits: Digits, *, marks: Collection[int] = (), bar: int | None = None) -> Math:
        brackets = self.convention.symbols.word_brackets
        inner = digit_string(np.asarray(digits), spaced=self.order > 10, marks=marks, bar=bar)
        return math(brackets[0]) + inner + math(brackets[1]) if brackets else inner

    def matrix(
        self,
        digits: Digits,
        *,
        turned: bool = False,
        bar: int | None = None,
        rows: Collection[int] = (),
        columns: Collection[int] = (),
    ) -> Matrix | Math:
        """`bar` and the marked `rows` and `columns` are those before the matrix is `turned`."""
        brackets = self.convention.symbols.matrix_brackets
        if turned:
            return digit_matrix(
                digits.T, rule=bar, marked_rows=columns, marked_columns=rows, brackets=brackets
            )
        return digit_matrix(
            digits, bar=bar, marked_rows=rows, marked_columns=columns, brackets=brackets
        )

    def generator(
        self, digits: Digits, bar: int | None, rows: Collection[int] = ()
    ) -> Matrix | Math:
        return self.matrix(digits, turned=is_turned(self.convention, "G"), bar=bar, rows=rows)

    def parity_check(
        self, digits: Digits, bar: int | None, columns: Collection[int] = ()
    ) -> Matrix | Math:
        turned = is_turned(self.convention, "H")
        return self.matrix(digits, turned=turned, bar=bar, columns=columns)

    def grid(self, rows: Sequence[Sequence[Math]], *, turned: bool = False) -> Matrix:
        """A matrix of symbols, with a line between every two, as in (I | A)."""
        brackets = self.convention.symbols.matrix_brackets
        if turned:
            return Matrix([[cell] for cell in rows[0]], rules=[1], brackets=brackets)
        return Matrix(rows, bars=[1], brackets=brackets)

    def transposed(self, name: Math | str) -> Math:
        name = math(name) if isinstance(name, str) else name
        mark = self.convention.symbols.transpose
        text = superscript(name, mark).text
        return Math(text, rf"{{{name.latex}}}^{{\mathrm{{{mark}}}}}")

    def label(self, n: int, k: int, d: int | None = None) -> Math:
        numbers = [n, k] if self.convention.label == "n,k" else [k, n]
        return math(f"({', '.join(map(str, numbers if d is None else [*numbers, d]))})")

    def encoding(self) -> Math:
        """wG or Gw."""
        message = self.convention.symbols.message
        return math(f"{message}G" if self.convention.vectors == "row" else f"G{message}")

    @property
    def syndrome_is_column(self) -> bool:
        shape = self.convention.symbols.syndrome_shape
        return shape == "column" if shape else self.convention.checks == "rows"

    def syndrome(self, word: Math | str) -> Math:
        """H rᵀ, r Hᵀ, Hr or rH: the product whose shapes fit in this book."""
        word = math(word) if isinstance(word, str) else word
        as_column = self.syndrome_is_column
        matrix = (
            math("H") if as_column == (self.convention.checks == "rows") else self.transposed("H")
        )
        if as_column != (self.convention.vectors == "column"):
            word = self.transposed(word)
        return matrix + word if as_column else word + matrix

    def sum(self, terms: Iterable[tuple[int, Math]], plus: Math | None = None) -> Math:
        """A sum of coefficients times symbols, without its zero terms."""
        shown = [term if value == 1 else math(value) + term for value, term in terms if value]
        parts = [math("⋯") if at is None else shown[at] for at in corners(len(shown), _MOST_TERMS)]
        return (plus or self.plus).join(parts) if parts else math(0)

    def monomial(self, exponent: int) -> Math:
        variable = math(self.convention.symbols.variable)
        return superscript(variable, exponent) if exponent > 1 else variable

    def polynomial(self, coefficients: Digits, *, descending: bool | None = None) -> Math:
        """A polynomial from its coefficients, constant first."""
        terms = [
            (int(coefficients[at]), self.monomial(int(at))) if at else (1, math(coefficients[0]))
            for at in np.flatnonzero(coefficients)
        ]
        if descending is None:
            descending = self.convention.powers == "descending"
        return self.sum(terms[::-1] if descending else terms, math(" + "))

    def function(self, letter: str) -> Math:
        """g(X)."""
        return math(f"{letter}({self.convention.symbols.variable})")


def named(name: Math | str, value: Math | Matrix) -> Formula:
    return Formula((math(name) if isinstance(name, str) else name) + math(" = "), value)


def symbol_key(field: Field) -> list[Paragraph]:
    """What the numbers mean in GF(p^m), where a reader might take them for integers mod q."""
    if field.degree == 1:
        return []
    typesetter, p = Typesetter(Convention(), field.order), field.characteristic
    root = Math("α", r"\alpha")

    def in_root(coefficients: Sequence[int]) -> Math:
        powers = [root, *(superscript(root, at) for at in range(2, len(coefficients)))]
        terms = [(1, math(coefficients[0]))] if coefficients[0] else []
        return typesetter.sum([*terms, *zip(coefficients[1:], powers, strict=True)][::-1])

    meanings = math(f"{p} = ") + root, math(f"{p + 1} = ") + in_root([1, 1])
    modulus = in_root(field.irreducible_poly.coeffs[::-1].tolist()) + math(" = 0")
    rest = f", and so on in base {p}" if field.order > 4 else ""
    return [
        Paragraph(
            f"In GF({field.order}), ",
            meanings[0],
            " and ",
            meanings[1],
            f"{rest}, where ",
            modulus,
            ".",
        )
    ]
