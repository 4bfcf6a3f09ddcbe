"""The door for polynomials."""

import re
from numbers import Integral
from typing import Any

import galois
import numpy as np

from codetheory.errors import InputError
from codetheory.fields import Digits, Field, digit_type, field_name
from codetheory.notation import expressions, markup, sizes
from codetheory.notation.reading import read_word

_NAMES = re.compile(r"(?:[^=^+\n]{0,40}?[A-Za-z][^=^+\n]{0,40}=){1,5}")
# The brackets of an ideal, the end of a sentence, and the ways to mark mathematics.
_WRAPPING = re.compile(
    r"\\[\[\](),;]|\\[lr]angle|\\displaystyle|[⟨⟩<>$]|[.,;](?=[\s$}]*+(?:\\.|\Z))"
)
_GALOIS_FORM = re.compile(r"Poly\((.*), GF\((\d+)\)\)")
_VARIABLE = re.compile(r"(?<![A-Za-z\\])[xXDzt](?![A-Za-z'′])")
_BARE_DIGITS = re.compile(r"[\s$]*+[(\[⟨]?[-0-9\s,;]*+[)\]⟩]?[\s$]*+")


def read_polynomial(value: Any, field: Field, powers: str | None) -> Digits:
    """The coefficients, constant first and with no zeros at the top. Bare digits follow `powers`.

    >>> read_polynomial("g(x) = x³ + x + 1", galois.GF2, "descending").tolist()
    [1, 1, 0, 1]
    """
    if isinstance(value, galois.Poly):
        sizes.require_at_most(value.degree, sizes.MOST_DEGREE, "as a degree")
        coefficients = read_word(value.coeffs, field, what="the polynomial")[::-1]
    elif hasattr(value, "free_symbols") and not getattr(value, "is_Matrix", False):
        coefficients = _from_expression(_sympy_text(value, field), field)
    elif isinstance(value, Integral) and not isinstance(value, bool):
        coefficients = _from_integer(int(value), field)
    elif isinstance(value, str):
        coefficients = _from_text(value, field, powers)
    else:
        coefficients = _from_digits(value, field, powers)
    sizes.require_at_most(len(coefficients) - 1, sizes.MOST_DEGREE, "as a degree")
    return np.trim_zeros(coefficients, "b").copy()


def spelled_out(value: object, field: Field, powers: str | None, length: int) -> object:
    """A word that is written as a polynomial, as digits. Any other value is left as it is."""
    is_text = isinstance(value, str) and _VARIABLE.search(
        re.sub(r"\^\{?[a-z]", "", value.rpartition("=")[2])
    )
    is_symbolic = hasattr(value, "free_symbols") and not getattr(value, "is_Matrix", False)
    if not (is_text or is_symbolic or isinstance(value, galois.Poly)):
        return value
    coefficients = read_polynomial(value, field, powers)
    digits = np.pad(coefficients, (0, max(0, length - len(coefficients))))
    return digits if powers == "ascending" else digits[::-1]


def _sympy_text(value: Any, field: Field) -> str:
    if value.is_Poly:
        if value.domain.characteristic() not in (0, field.characteristic):
            raise InputError(
                f"Expected the polynomial over {field_name(field)}, but it is over {value.domain}."
            )
        value = value.as_expr()
    return str(value)


def _from_text(text: str, field: Field, powers: str | None) -> Digits:
    sizes.require_at_most(len(text), sizes.MOST_EXPRESSION_CHARACTERS, "characters in a formula")
    text = markup.plain_characters(text).strip()
    text = _WRAPPING.sub("", text).strip()
    if text.startswith("{") and text.endswith("}") and "=" in text:
        text = text[1:-1]
    if names := _NAMES.match(text):
        text = text[names.end() :].strip()
    if printed := _GALOIS_FORM.fullmatch(text):
        text = f"{printed[1]} mod {printed[2]}"
    if re.fullmatch("0[bB][01]+|0[xX][0-9a-fA-F]+|0o[0-7]+", text):
        return _from_bits(int(text, 0), field)
    if _BARE_DIGITS.fullmatch(text):
        return _from_digits(text, field, powers)
    return _from_expression(text, field)


def _from_digits(value: object, field: Field, powers: str | None) -> Digits:
    digits = read_word(value, field, what="the polynomial")
    return digits if powers == "ascending" else digits[::-1]


def _from_integer(number: int, field: Field) -> Digits:
    if number < 0 or (100 <= number < 10**100 and set(str(number)) <= set("01")):
        raise InputError(
            f"The integer {sizes.excerpt(number)} may list the polynomial's digits or be its bits "
            'as a number. Put it in quotes, as "1011" or "0b1011".'
        )
    return _from_bits(number, field)


def _from_bits(number: int, field: Field) -> Digits:
    if field.order != 2:
        raise InputError(
            f"A number stands for a polynomial only over GF(2), not over {field_name(field)}. "
            "Write its terms or its digits, in quotes."
        )
    return _from_digits(f"{number:b}", field, "descending")


def _from_expression(text: str, field: Field) -> Digits:
    terms = expressions.parse(text, field, "exponent")
    variables = sorted({str(variable) for variable, _ in terms if variable})
    if len({variable.lower() for variable in variables}) > 1 or len("".join(variables[:1])) > 1:
        raise InputError(
            f"Expected a polynomial in one plain letter, but {sizes.excerpt(text)} has "
            f"{' and '.join(variables[:3])}."
        )
    coefficients = np.zeros(max((power for _, power in terms), default=0) + 1, digit_type(field))
    for (_, power), value in terms.items():
        if coefficients[power]:
            raise InputError(f"Expected one variable in {sizes.excerpt(text)}, but it has two.")
        coefficients[power] = value
    return coefficients
