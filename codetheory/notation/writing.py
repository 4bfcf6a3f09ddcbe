"""Matrices written out for other programs. The reader takes each form back."""

from typing import Literal, TypeAlias, get_args

import numpy as np

from codetheory.arithmetic import arithmetic
from codetheory.errors import InputError
from codetheory.fields import Digits, Field, field_key
from codetheory.notation.alist import to_alist
from codetheory.notation.elements import gap_generator

Format: TypeAlias = Literal["latex", "csv", "alist", "matlab", "sage", "gap"]


def write_matrix(matrix: Digits, field: Field, name: str, form: Format, *, transposed: bool) -> str:
    """`matrix` as text. An alist says itself which side is which, so it is never `transposed`."""
    if not len(matrix):
        matrix = np.zeros((1, matrix.shape[1]), matrix.dtype)  # no format has a matrix of no rows
    rows = (matrix.T if transposed else matrix).tolist()
    match form:
        case "alist":
            return to_alist(matrix, field.order)
        case "csv":
            return _joined(rows, ",", "\n") + "\n"
        case "latex":
            body = _joined(rows, " & ", " \\\\\n")
            columns = "c" * len(rows[0])
            return (
                f"{name} = \\left(\\begin{{array}}{{{columns}}}\n{body}\n\\end{{array}}\\right)\n"
            )
        case "matlab":
            return _matlab(rows, field, name)
        case "sage":
            return _sage(rows, field, name)
        case "gap":
            return _gap(rows, field, name)
    raise InputError(f"The format must be one of {', '.join(get_args(Format))}, not {form!r:.60}.")


def _joined(
    rows: list[list[int]], within: str, between: str, names: dict[int, str] | None = None
) -> str:
    spell = names.__getitem__ if names else str
    return between.join(within.join(map(spell, row)) for row in rows)


def _nested(rows: list[list[int]], names: dict[int, str] | None = None) -> str:
    return "[\n  [" + _joined(rows, ", ", "],\n  [", names) + "]\n]"


def _matlab(rows: list[list[int]], field: Field, name: str) -> str:
    body = "[" + _joined(rows, " ", ";\n     ") + "]"
    if field.characteristic == 2 and field.degree > 1:
        body = f"gf({body}, {field.degree}, {field_key(field)[1]})"
    return f"{name} = {body};\n"


def _sage(rows: list[list[int]], field: Field, name: str) -> str:
    if field.degree == 1:
        return f"{name} = matrix(GF({field.order}), {_nested(rows)})\n"
    names = {value: _polynomial_in_a(value, field) for row in rows for value in row}
    modulus = field.irreducible_poly.coeffs[::-1].tolist()
    return (
        f"F.<a> = GF({field.order}, modulus={modulus})\n"
        f"{name} = matrix(F, {_nested(rows, names)})\n"
    )


def _polynomial_in_a(value: int, field: Field) -> str:
    terms = []
    for exponent in reversed(range(field.degree)):
        digit = value // field.characteristic**exponent % field.characteristic
        power = "a" if exponent == 1 else f"a^{exponent}"
        if digit:
            terms.append(
                str(digit) if not exponent else power if digit == 1 else f"{digit}*{power}"
            )
    return "+".join(terms) or "0"


def _gap(rows: list[list[int]], field: Field, name: str) -> str:
    order = field.order
    if field.degree == 1:
        return f"{name} := {_nested(rows)} * Z({order})^0;\n"
    generator, element = gap_generator(field, order), 1
    names = {0: f"0*Z({order})"}
    for exponent in range(order - 1):
        names[element] = f"Z({order})^{exponent}"
        element = int(arithmetic(field).multiply(element, generator))
    return f"{name} := {_nested(rows, names)};\n"
