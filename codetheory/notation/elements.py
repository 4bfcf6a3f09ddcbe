"""Elements of a field under the names that books and programs give them."""

import galois

from codetheory.arithmetic import arithmetic
from codetheory.errors import InputError
from codetheory.fields import Field, field_name, make_field, same_field

# In GF(p^m) each of these names the root of the modulus, whose number is p.
ROOT_NAMES = ("w", "a", "ω", "α")


def power(field: Field, base: int, exponent: int) -> int:
    multiply = arithmetic(field).multiply
    result = 1
    for bit in f"{exponent:b}":
        result = int(multiply(multiply(result, result), base if bit == "1" else 1))
    return result


def negated(field: Field, size: int) -> int | None:
    """The number of the element −size, if `size` lies in the prime field."""
    return -size % field.characteristic if size < field.characteristic else None


def gap_generator(field: Field, order: int) -> int:
    """The element that GAP calls Z(order), which generates the subfield of that order."""
    if order < 2 or field.order % order or (field.order - 1) % (order - 1):
        raise InputError(f"Z({order}) is no element of {field_name(field)}; set the field.")
    if field.degree == 1:
        return int(galois.primitive_root(field.order))
    if not same_field(field, make_field(field.order)):
        raise InputError(
            f"GAP names elements by the Conway polynomial, but this {field_name(field)} has the "
            f"modulus {field.irreducible_poly}."
        )
    return power(field, field.characteristic, (field.order - 1) // (order - 1))


def outside_field(symbol: object, field: Field, where: str) -> InputError:
    last = field.order - 1
    advice = (
        "In a field this large, put spaces between the symbols."
        if field.order > 10
        else "If the code is over a larger field, set the field."
    )
    return InputError(
        f"The symbols of {field_name(field)} are {'0 and 1' if last == 1 else f'0 to {last}'}, "
        f"but {where} is {symbol}. {advice}"
    )
