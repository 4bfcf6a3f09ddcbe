"""All the cyclic codes of one length."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any, overload

from codetheory.arithmetic import arithmetic
from codetheory.codes import cyclotomic
from codetheory.codes.arguments import whole_number
from codetheory.codes.families.building import generated_code
from codetheory.codes.polynomial import PolynomialCode, as_expression
from codetheory.display import Block, Displayable, Inline, Math, Paragraph, Table
from codetheory.display.mathematics import corners, math, subscript, superscript
from codetheory.errors import TooLargeError
from codetheory.fields import Digits, Field, FieldLike, as_field, field_name
from codetheory.notation.convention import Convention, ConventionLike, as_convention
from codetheory.notation.typeset import Typesetter
from codetheory.work import count_text, require_within

if TYPE_CHECKING:
    import sympy

ALPHA = Math("α", r"\alpha")
_LONGEST_WRITTEN_OUT = 9  # beyond it, g and h in full would not fit one line


def cyclic_codes(
    n: int, field: FieldLike = 2, *, convention: ConventionLike = None
) -> "CyclicCodes":
    """One code for each monic divisor g of Xⁿ − 1, from the whole space to the zero code.

    >>> codes = cyclic_codes(7)
    >>> [code.k for code in codes]
    [7, 6, 4, 4, 3, 3, 1, 0]
    >>> codes[2].polynomial, codes[2].check_polynomial, codes[2].cyclotomic_cosets()
    (X**3 + X + 1, X**4 + X**2 + X + 1, [(1, 2, 4)])
    """
    return CyclicCodes(whole_number(n, "n", 1), as_field(field), as_convention(convention))


class CyclicCodes(Displayable, Sequence[PolynomialCode]):
    """The codes in falling order of dimension. Each is built only when it is asked for."""

    def __init__(self, n: int, field: Field, convention: Convention) -> None:
        self._n, self._arithmetic = n, arithmetic(field)
        self._typesetter = Typesetter(convention, field.order)
        self._order, self._repeats = cyclotomic.without_characteristic(n, field.characteristic)
        self._factors = cyclotomic.factors(self._arithmetic, self._order)

    @property
    def size(self) -> int:
        """How many codes there are, even where `len` cannot say."""
        return int((self._repeats + 1) ** len(self._factors))

    @property
    def factors(self) -> list["sympy.Expr"]:
        """The distinct irreducible factors of Xⁿ − 1, in the order of their cosets."""
        symbols = self._typesetter.convention.symbols
        return [as_expression(each.coefficients, symbols.variable) for each in self._factors]

    def cyclotomic_cosets(self) -> list[tuple[int, ...]]:
        """For each factor, the i for which α^i is a root of it."""
        return [each.coset for each in self._factors]

    def __len__(self) -> int:
        if self.size >= 2**63:
            raise TooLargeError(
                f"There are {count_text(self.size)} cyclic codes of length {self._n}, and len "
                "stops below 2^63. Read .size, or take one code by its index."
            )
        return self.size

    def __iter__(self) -> Iterator[PolynomialCode]:
        self._require_room(self.size)
        return map(self._code, range(self.size))

    @overload
    def __getitem__(self, index: int) -> PolynomialCode: ...
    @overload
    def __getitem__(self, index: slice) -> list[PolynomialCode]: ...
    def __getitem__(self, index: Any) -> PolynomialCode | list[PolynomialCode]:
        try:
            chosen = range(self.size)[index]
        except IndexError:
            raise IndexError(f"There are {self.size} codes, and no index {index}.") from None
        if isinstance(chosen, int):
            return self._code(chosen)
        self._require_room(max(0, -((chosen.start - chosen.stop) // chosen.step)))
        return list(map(self._code, chosen))

    def _require_room(self, count: int) -> None:
        task = f"Listing {count_text(count)} cyclic codes"
        require_within("listing", count * self._n**2, task, "take a few by an index or a slice")

    def _code(self, index: int) -> PolynomialCode:
        return generated_code(
            PolynomialCode,
            self._arithmetic.field,
            self._product(self._exponents(index)),
            self._n,
            self._typesetter.convention,
            _kind="cyclic code",
        )

    def _product(self, exponents: Sequence[int]) -> Digits:
        pairs = zip(self._factors, exponents, strict=True)
        parts = (each.coefficients for each, exponent in pairs for _ in range(exponent))
        return cyclotomic.multiply(self._arithmetic, *parts)

    @cached_property
    def _ways(self) -> list[list[int]]:
        """[i][degree]: how many divisors of that degree use only the first i factors."""
        ways = [[1] + [0] * self._n]
        for each in self._factors:
            before, step = ways[-1], len(each.coset)
            reach = (range(degree, -1, -step) for degree in range(self._n + 1))
            ways.append([sum(before[at] for at in islice(r, self._repeats + 1)) for r in reach])
        return ways

    def _exponents(self, index: int) -> list[int]:
        """The power of each factor in the divisor with this index."""
        degree = 0
        while index >= self._ways[-1][degree]:
            index, degree = index - self._ways[-1][degree], degree + 1
        exponents = [0] * len(self._factors)
        for at in reversed(range(len(exponents))):
            while index >= self._ways[at][degree]:
                index -= self._ways[at][degree]
                degree -= len(self._factors[at].coset)
                exponents[at] += 1
        return exponents

    def _blocks_(self) -> Sequence[Block]:
        over = field_name(self._arithmetic.field)
        unity = self._typesetter.monomial(self._n) + math(" − 1 = ")
        whole = unity + self._named([self._repeats] * len(self._factors))
        roots: Inline = [", and ", ALPHA, f" is a root of unity of order {self._order}:"]
        factors = [self._factor_row(at) for at in corners(len(self._factors), 16)]
        codes = [self._code_row(at) for at in corners(self.size, 32)]
        letter = self._typesetter.convention.symbols.polynomial
        factored = [] if self._n > _LONGEST_WRITTEN_OUT else ["factors"]
        header: list[Inline] = [
            "index",
            math("k"),
            *factored,
            *map(self._typesetter.function, (letter, "h")),
        ]
        return [
            Paragraph(f"Over {over}, ", whole, roots),
            Table(["factor", ["its roots, as powers of ", ALPHA]], factors),
            Table(
                header,
                codes,
                f"There are {count_text(self.size)} cyclic codes of length {self._n}:",
            ),
        ]

    def _named(self, exponents: Sequence[int]) -> Math:
        names = []
        for each, exponent in zip(self._factors, exponents, strict=True):
            name = subscript("m", each.coset[0])
            if exponent:
                names.append(name if exponent == 1 else superscript(name, exponent))
        shown = [math("⋯") if at is None else names[at] for at in corners(len(names), 8)]
        return math(" ").join(shown) if shown else math(1)

    def _factor_row(self, at: int | None) -> list[Inline]:
        if at is None:
            return [math("⋮")] * 2
        coset, coefficients = self._factors[at].coset, self._factors[at].coefficients
        members = ("…" if at is None else str(coset[at]) for at in corners(len(coset), 16))
        name = subscript("m", coset[0]) + math(" = ")
        return [name + self._typesetter.polynomial(coefficients), math(f"{{{', '.join(members)}}}")]

    def _code_row(self, index: int | None) -> list[Inline]:
        if index is None:
            return [math("⋮")] * (4 if self._n > _LONGEST_WRITTEN_OUT else 5)
        exponents = self._exponents(index)
        others = [self._repeats - exponent for exponent in exponents]
        generator, check = self._product(exponents), self._product(others)
        row: list[Inline] = [str(index), math(len(check) - 1), self._named(exponents)]
        if self._n > _LONGEST_WRITTEN_OUT:
            return [*row, self._named(others)]
        return [*row, *map(self._typesetter.polynomial, (generator, check))]
