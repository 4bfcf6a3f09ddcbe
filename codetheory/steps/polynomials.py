"""Encoding with a polynomial: by long division, or by multiplication."""

from collections.abc import Sequence

import numpy as np

from codetheory.codes.division import Division, divide
from codetheory.codes.polynomial import PolynomialCode
from codetheory.display import Formula, Inline, Math, Matrix, Step
from codetheory.display.mathematics import NOTHING, corners, math
from codetheory.fields import Digits
from codetheory.notation.convention import high_end
from codetheory.steps.working import equals, support

_MOST_POWERS_ACROSS = 12
_MOST_ROUNDS = 12


def can_use_polynomial(code: PolynomialCode) -> bool:
    """Division finds check digits at the low powers only."""
    is_high = code._structure.message_end == high_end(code.convention)
    return 0 < code.k < code.n and (not code.systematic or is_high)


def polynomial_steps(code: PolynomialCode, message: Digits) -> list[Step]:
    typesetter, symbols = code._typesetter, code.convention.symbols
    coefficients = code._by_powers(message)
    name = typesetter.function(symbols.message)
    first = Step(
        [
            f"With {code.convention.powers} powers, the message is the polynomial ",
            equals(name, typesetter.polynomial(coefficients)),
            ".",
        ]
    )
    rest = _by_division if code.systematic else _by_multiplication
    return [first, *rest(code, coefficients, name)]


def _by_multiplication(code: PolynomialCode, message: Digits, name: Math) -> list[Step]:
    typesetter, arithmetic = code._typesetter, code._structure.arithmetic
    g = typesetter.function(code.convention.symbols.polynomial)
    product, lines = arithmetic.zeros(code.n), []
    for shift in support(message):
        multiple = arithmetic.zeros(code.n)
        window = slice(shift, shift + len(code._coefficients))
        multiple[window] = arithmetic.multiply(message[shift], code._coefficients)
        product = arithmetic.add(product, multiple)
        lines.append((_multiple_name(code, int(message[shift]), shift), multiple))
    lines = [lines[at] for at in corners(len(lines), _MOST_ROUNDS) if at is not None]
    working = []
    if 1 < len(lines) == len(support(message)):
        working = [_by_power(code, [*lines, (NOTHING, product)], [len(lines)])]
    codeword = typesetter.function(code.convention.symbols.codeword)
    result = equals(equals(codeword, name + g), typesetter.polynomial(product))
    sentence: Inline = [
        "Multiply it by ",
        equals(g, typesetter.polynomial(code._coefficients)),
        ".",
    ]
    return [Step(sentence, *working, Formula(result))]


def _by_division(code: PolynomialCode, message: Digits, name: Math) -> list[Step]:
    typesetter, arithmetic = code._typesetter, code._structure.arithmetic
    symbols, degree = code.convention.symbols, code.n - code.k
    shifted = np.concatenate([arithmetic.zeros(degree), message])
    shifted_name = name + math("·") + typesetter.monomial(degree)
    division = divide(arithmetic, shifted, code._coefficients, record=True)
    codeword = shifted.copy()
    codeword[:degree] = arithmetic.negative(division.remainder)
    remainder = typesetter.polynomial(division.remainder)
    g = equals(typesetter.function(symbols.polynomial), typesetter.polynomial(code._coefficients))
    total = (
        shifted_name + (math(" + (") if arithmetic.p == 2 else math(" − (")) + remainder + math(")")
    )
    return [
        Step(
            [
                "Make room for the check digits: ",
                equals(shifted_name, typesetter.polynomial(shifted)),
                ".",
            ]
        ),
        Step(
            [
                ["Divide by ", g, ". The quotient is ", typesetter.polynomial(division.quotient)],
                [" and the remainder is ", remainder, "."],
            ],
            *([_long_division(code, shifted, division)] if division.rounds else []),
        ),
        Step(
            f"{'Add' if arithmetic.p == 2 else 'Subtract'} the remainder, to get a multiple of the "
            "divisor.",
            Formula(
                equals(
                    equals(typesetter.function(symbols.codeword), total),
                    typesetter.polynomial(codeword),
                )
            ),
        ),
    ]


def _long_division(code: PolynomialCode, dividend: Digits, division: Division) -> Formula:
    shifts = support(division.quotient)[::-1]
    lines: list[tuple[Math, Digits | None]] = [(NOTHING, dividend)]
    rules = []
    for at in corners(len(shifts), _MOST_ROUNDS):
        if at is None:
            lines.append((math("⋮"), None))
            continue
        multiple, rest = division.rounds[at]
        factor = _multiple_name(code, int(division.quotient[shifts[at]]), shifts[at])
        sign = math("+ ") if code._structure.arithmetic.p == 2 else Math("less ", r"\text{less }")
        lines += [(sign + factor, multiple), (NOTHING, rest)]
        rules.append(len(lines) - 1)
    return _by_power(code, lines, rules)


def _multiple_name(code: PolynomialCode, coefficient: int, shift: int) -> Math:
    typesetter = code._typesetter
    power = typesetter.monomial(shift) if shift else NOTHING
    g = typesetter.function(code.convention.symbols.polynomial)
    return math(coefficient if coefficient != 1 else "") + power + g


def _by_power(
    code: PolynomialCode, lines: Sequence[tuple[Math, Digits | None]], rules: list[int]
) -> Formula:
    """Polynomials under one another, highest power first, with like powers in line."""
    typesetter = code._typesetter
    powers = sorted({at for _, line in lines if line is not None for at in support(line)})[::-1]

    def cells(line: Digits | None) -> list[Math]:
        if len(powers) > _MOST_POWERS_ACROSS:
            return [NOTHING if line is None else typesetter.polynomial(line, descending=True)]
        present = [] if line is None else support(line)
        row = []
        for power in powers:
            if line is None or power not in present:
                row.append(NOTHING)
                continue
            term = typesetter.polynomial(np.where(np.arange(len(line)) == power, line, 0))
            row.append(term if power == present[-1] else Math("+ ", "+\\;") + term)
        return row if present or line is None else [*row[:-1], math(0)]

    rows = [[label, *cells(line)] for label, line in lines]
    return Formula(Matrix(rows, bars=[1], rules=rules, brackets="", align="r"))
