"""Finite fields from galois, made and used without waiting for its compiler."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from numbers import Integral
from typing import Any, TypeAlias

import galois
import numpy as np
from numpy.typing import NDArray

from codetheory.errors import InputError

Field: TypeAlias = type[galois.FieldArray]
FieldLike: TypeAlias = int | Field
# Field elements by their galois numbers, in a plain array, whose arithmetic needs no compiler.
Digits: TypeAlias = NDArray[Any]

LARGEST_ORDER = 2**31 - 1  # so that the product of two elements fits 64 bits

_MOST_CHECKED = 2**12
_mode_lock = threading.RLock()
if hasattr(os, "register_at_fork"):  # a child must not inherit the lock of a thread that it lacks
    os.register_at_fork(
        before=_mode_lock.acquire,
        after_in_parent=_mode_lock.release,
        after_in_child=_mode_lock.release,
    )


@contextmanager
def interpreted() -> Iterator[None]:
    """Run galois in plain Python, then put every field's mode back as the user had it.

    Its compiler takes seconds a field and keeps nothing between processes. A field that is made
    inside must be given `compile="python-calculate"`, and leaves with the default mode.
    """
    with _mode_lock:
        before: dict[Field, Any] = {field: field.ufunc_mode for field in _known_fields()}
        try:
            for field in before:
                field.compile("python-calculate")
            yield
        finally:
            for field in _known_fields():
                field.compile(before.get(field, "auto"))


def _known_fields() -> list[Field]:
    return [field for field in galois.FieldArray.__subclasses__() if field.order > 1]


def as_field(field: FieldLike) -> Field:
    """The galois class for a prime power, or the class itself.

    >>> as_field(4).name
    'GF(2^2)'
    >>> as_field(6)
    Traceback (most recent call last):
    codetheory.InputError: The order of a field must be a prime power, such as 2, 3 or 4, not 6.
    """
    if isinstance(field, type) and issubclass(field, galois.FieldArray) and field.order > 1:
        _require_supported(field.order)
        return field
    if isinstance(field, bool) or not isinstance(field, Integral):
        raise InputError(
            f"The field must be a prime power or a galois field class, not {field!r:.60}."
        )
    return galois.GF2 if field == 2 else make_field(int(field))


@cache
def make_field(order: int, modulus: tuple[int, ...] | None = None) -> Field:
    """GF(order). `modulus` lists coefficients, constant first. None is the Conway polynomial."""
    _require_supported(order)
    if order < 2 or not galois.is_prime_power(order):
        raise InputError(
            f"The order of a field must be a prime power, such as 2, 3 or 4, not {order}."
        )
    (prime,), (degree,) = galois.factors(order)
    with interpreted():
        prime_field = galois.GF(prime, compile="python-calculate")
        if modulus is None:
            return galois.GF(order, compile="python-calculate")
        polynomial = galois.Poly(list(modulus), field=prime_field, order="asc")
        if polynomial.degree != degree or modulus[-1] != 1 or not polynomial.is_irreducible():
            raise InputError(
                f"The modulus of GF({order}) must be monic, of degree {degree} and irreducible "
                f"over GF({prime}), and {polynomial} is not."
            )
        if degree == 1:
            return prime_field
        return galois.GF(order, irreducible_poly=polynomial, compile="python-calculate")


def _require_supported(order: int) -> None:
    if order > LARGEST_ORDER:
        raise InputError("The order of a field must be below 2^31, and this one is larger.")


def field_of(field: FieldLike | None, *values: object) -> Field:
    """The stated field; failing that, the one that a galois value carries; failing that, GF(2)."""
    if field is not None:
        return as_field(field)
    for value in values:
        if isinstance(value, list | tuple) and value:
            value = value[0]
        if isinstance(value, galois.FieldArray):
            return as_field(type(value))
        if isinstance(value, galois.Poly):
            return field_of(None, value.coeffs)
    return galois.GF2


def field_name(field: Field) -> str:
    return f"GF({field.order})"


def same_field(first: Field, second: Field) -> bool:
    """Whether the same numbers mean the same elements, whichever primitive element is chosen."""
    return field_key(first) == field_key(second)


def field_key(field: Field) -> tuple[int, int]:
    return field.order, int(field.irreducible_poly) if field.degree > 1 else 0


def digit_type(field: Field) -> np.dtype[Any]:
    """The smallest type that holds the field's elements."""
    return np.min_scalar_type(field.order - 1)


def wrap(digits: Digits, field: Field, *, copy: bool = True) -> galois.FieldArray:
    """Digits as a galois array to hand out. Without a copy, nothing else may keep `digits`."""
    dtype: Any = digit_type(field) if digit_type(field) in field.dtypes else field.dtypes[0]
    own = digits.astype(dtype, order="C", copy=copy)
    if own.size < _MOST_CHECKED or not own.flags.c_contiguous:
        return own.view(field)
    # A view would make galois check every digit, which takes longer than decoding did.
    return np.ndarray.__new__(field, own.shape, own.dtype, own.data)
