"""Encoding, as a sum of rows or through the parity equations."""

from typing import Literal

import galois
import numpy as np

from codetheory.codes.arguments import one_of
from codetheory.codes.linear import LinearCode, as_code
from codetheory.codes.polynomial import PolynomialCode
from codetheory.codes.structure import Structure
from codetheory.codes.symbolic import digit_names, variable_math
from codetheory.display import Formula, Inline, Math, Matrix, Step, Table
from codetheory.display.mathematics import MOST_ROWS, corners, math
from codetheory.errors import InputError
from codetheory.fields import Digits
from codetheory.notation.reading import read_word
from codetheory.notation.typeset import counted, named, numbered
from codetheory.steps.polynomials import can_use_polynomial, polynomial_steps
from codetheory.steps.working import (
    Working,
    equals,
    message_bar,
    sum_of_lines,
    support,
)


def encode(
    code: LinearCode,
    message: object,
    *,
    by: Literal["generator", "equations", "polynomial"] | None = None,
) -> Working[galois.FieldArray]:
    """Encode `by` rows of G, the parity equations, or a polynomial code's own polynomial.

    >>> encode(LinearCode(G="101 011"), "11")
    Encode w = 11.
    <BLANKLINE>
    1. The message picks rows 1 and 2 of G.
         G = [1 0 | 1] ←
             [0 1 | 1] ←
    2. Add them.
           101   row 1
         + 011   row 2
         -------------
           110
    3. The codeword is c = wG = 11|0.
    """
    as_code(code)
    digits = read_word(code._spelled(message, code.k), code.field, code.k, "the message")
    result = code.encode(digits)
    codeword, symbols = np.asarray(result), code.convention.symbols
    has_polynomial = isinstance(code, PolynomialCode) and can_use_polynomial(code)
    ways = ["generator", "equations", "polynomial"][: 2 + has_polynomial]
    way = one_of(by or ("polynomial" if has_polynomial else "generator"), "by", ways)
    name = math(symbols.codeword)
    if way == "polynomial" and isinstance(code, PolynomialCode):
        steps = polynomial_steps(code, digits)
    elif way == "equations":
        steps = _by_equations(code, codeword)
    else:
        steps = _by_generator(code, digits, codeword)
        name = equals(name, code._typesetter.encoding())
    shown = code._typesetter.word(codeword, bar=message_bar(code))
    task: Inline = ["Encode ", equals(symbols.message, code._typesetter.word(digits)), "."]
    return Working(result, task, [*steps, Step(["The codeword is ", equals(name, shown), "."])])


def _by_generator(code: LinearCode, message: Digits, codeword: Digits) -> list[Step]:
    line, picked = code._typesetter.generator_line, support(message)
    if not picked:
        return [
            Step([f"The message picks no {line} of ", math("G"), ", and an empty sum is zero."])
        ]
    sentence: Inline = [f"The message picks {numbered(line, picked)} of ", math("G"), "."]
    steps = [Step(sentence, named("G", code._shown_G(picked)))]
    scaled = bool((message > 1).any())
    if len(picked) > 1 or scaled:
        total = (code._typesetter.word(codeword), "")
        working = sum_of_lines(code, message, code._structure.G, line, total)
        steps.append(
            Step("Multiply each by its digit, and add." if scaled else "Add them.", working)
        )
    return steps


def _by_equations(code: LinearCode, codeword: Digits) -> list[Step]:
    structure, typesetter = code._structure, code._typesetter
    if structure.copied is None:
        raise InputError(
            "The parity equations encode a message that stands unchanged in the codeword, and "
            "this G encodes it differently. Encode by='generator', or use "
            "code.standard_form().code."
        )
    if not 0 < code.k < code.n:
        return [Step("There is nothing to work out: the codeword is the message, or zero.")]
    checks = np.setdiff1d(np.arange(code.n), structure.copied)
    structure = Structure(structure.arithmetic, structure.copied, checks, structure.G[:, checks])
    digits = (
        code._digit_names
        if code._given_equations
        else digit_names(structure, code.convention.symbols)
    )
    names = [variable_math(name) for name in digits]
    known = [equals(names[at], math(codeword[at])) for at in structure.information]
    listing: list[Inline] = []
    for index in corners(len(known), 16):
        listing += [", " if listing else "", "…" if index is None else known[index]]

    def line(check: int | None) -> list[Math]:
        if check is None:
            return [math("⋮"), *[math("")] * 6]
        terms = list(zip(structure.parity[:, check].tolist(), structure.information, strict=True))
        symbolic = typesetter.sum((value, names[at]) for value, at in terms)
        numeric = typesetter.sum(
            (1, math(codeword[at] if value == 1 else f"{value}·{codeword[at]}"))
            for value, at in terms
            if value
        )
        position, sign = structure.redundancy[check], math("=")
        return [names[position], sign, symbolic, sign, numeric, sign, math(codeword[position])]

    lines = [line(check) for check in corners(code.n - code.k, MOST_ROWS)]
    return [
        Step(["The message gives ", listing, "."]),
        Step(
            "Each parity equation gives one check digit.",
            Formula(Matrix(lines, brackets="", align="rclclcl")),
        ),
    ]


def codewords(code: LinearCode) -> Working[galois.FieldArray]:
    """Every message beside its codeword."""
    as_code(code)
    result = code.codewords()
    step = Step(
        f"That gives {counted(code.size, 'codeword')}.", codeword_table(code, np.asarray(result))
    )
    return Working(result, ["Encode every message as ", code._typesetter.encoding(), "."], [step])


def codeword_table(code: LinearCode, words: Digits) -> Table:
    word = code._typesetter.word
    rows: list[list[Inline]] = [
        [math("⋮")] * 3
        if at is None
        else [
            word(code._structure.unencode(words[at])),
            word(words[at]),
            math(np.count_nonzero(words[at])),
        ]
        for at in corners(len(words), MOST_ROWS)
    ]
    return Table(["message", "codeword", "weight"], rows)
