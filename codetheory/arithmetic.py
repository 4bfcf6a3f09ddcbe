"""Field arithmetic on plain arrays, which galois would first spend seconds compiling."""

from functools import cache
from typing import Any

import numpy as np

from codetheory.fields import Digits, Field, digit_type, interpreted

_LARGEST_TABLE = 2**16
_EXACT_IN_FLOATS = 2**53
_BITS_WORTH_COMPILING = 2**22


class Arithmetic:
    """Elementwise operations, broadcast as in numpy. This base leaves them to galois."""

    def __init__(self, field: Field) -> None:
        self.field = field
        self.q: int = field.order
        self.p: int = field.characteristic
        self.dtype = digit_type(field)

    def __reduce__(self) -> tuple[Any, ...]:
        return arithmetic, (self.field,)

    def digits(self, values: Any) -> Digits:
        return np.asarray(values).astype(self.dtype, copy=False)

    def zeros(self, *shape: int) -> Digits:
        return np.zeros(shape, self.dtype)

    def identity(self, size: int) -> Digits:
        return np.eye(size, dtype=self.dtype)

    def add(self, a: Any, b: Any) -> Digits:
        return self._digitwise(a, b, 1)

    def subtract(self, a: Any, b: Any) -> Digits:
        return self._digitwise(a, b, -1)

    def negative(self, a: Any) -> Digits:
        return self._digitwise(0, a, -1)

    def multiply(self, a: Any, b: Any) -> Digits:
        return self.digits(self.field(a) * self.field(b))

    def inverse(self, a: Any) -> Digits:
        """The reciprocals of nonzero elements."""
        return self.digits(np.reciprocal(self.field(a)))

    def outer(self, scalars: Digits, row: Digits) -> Digits:
        """The row times each scalar, along a new last axis."""
        if scalars.size > self.q:
            multiples: Digits = self.multiply(np.arange(self.q)[:, None], row).take(scalars, axis=0)
            return multiples
        return self.multiply(scalars[..., None], row)

    def matmul(self, a: Digits, b: Digits) -> Digits:
        """A word, or a batch of words, times the matrix `b`."""
        total = self.zeros(*a.shape[:-1], b.shape[1])
        for index, row in enumerate(b):
            total = self.add(total, self.outer(a[..., index], row))
        return total

    def _digitwise(self, a: Any, b: Any, sign: int) -> Digits:
        """An element's number lists its coefficients in base p, and sums have no carry."""
        if self.p == 2:
            return self.digits(self.digits(a) ^ self.digits(b))
        if self.p == self.q < 128 and _are_bytes(a, b):
            # Of the two candidates, the wrong one wraps round to a larger byte.
            total = a + b if sign > 0 else a - b
            return self.digits(np.minimum(total, total - self.p if sign > 0 else total + self.p))
        left, right = np.asarray(a, np.int64), np.asarray(b, np.int64)
        if self.p == self.q:
            return self.digits((left + sign * right) % self.p)
        places = (self.p**power for power in range(self.field.degree))
        return self.digits(sum((left // at + sign * (right // at)) % self.p * at for at in places))


def _are_bytes(*arrays: Any) -> bool:
    return all(type(each) is np.ndarray and each.ndim and each.dtype == np.uint8 for each in arrays)


def is_large_batch(words: Digits, width: int) -> bool:
    """Whether mapping these binary words to `width` bits is worth a compiled loop."""
    count = len(words) if words.ndim == 2 and words.size and width else 0
    return count >= 2**10 and count * (words.shape[1] + width) >= _BITS_WORTH_COMPILING


class _Prime(Arithmetic):
    def multiply(self, a: Any, b: Any) -> Digits:
        if self.p == 2:
            return self.digits(self.digits(a) & self.digits(b))
        return self.digits(np.asarray(a, np.int64) * np.asarray(b, np.int64) % self.p)

    def inverse(self, a: Any) -> Digits:
        inverses = [pow(int(element), -1, self.p) for element in np.ravel(a)]
        return self.digits(inverses).reshape(np.shape(a))

    def matmul(self, a: Digits, b: Digits) -> Digits:
        if self.p == 2 and is_large_batch(a, b.shape[1]):
            from codetheory.kernels.batches import multiply

            return multiply(a, b)
        largest_sum = len(b) * (self.p - 1) ** 2
        if largest_sum >= _EXACT_IN_FLOATS:
            return super().matmul(a, b)
        real = np.float32 if largest_sum < 2**24 else np.float64
        product = (a.astype(real) @ b.astype(real)).astype(np.int64)
        return self.digits(product & 1 if self.p == 2 else product % self.p)


class _Logarithms(Arithmetic):
    def __init__(self, field: Field) -> None:
        super().__init__(field)
        units = self.q - 1
        with interpreted():
            powers: Any = field([1])
            while len(powers) < units:
                powers = np.concatenate([powers, powers * (powers[-1] * field.primitive_element)])
        cycle = self.digits(powers[:units])
        # Zero's logarithm is so large that any sum with it lands among the zeros of the table.
        self._power = np.concatenate([cycle, cycle, self.zeros(2 * units + 1)])
        self._logarithm = np.full(self.q, 2 * units, np.int32)
        self._logarithm[cycle] = np.arange(units)

    def multiply(self, a: Any, b: Any) -> Digits:
        return self.digits(self._power[self._logarithm[a] + self._logarithm[b]])

    def inverse(self, a: Any) -> Digits:
        return self.digits(self._power[self.q - 1 - self._logarithm[a]])


@cache
def arithmetic(field: Field) -> Arithmetic:
    """The arithmetic of a field.

    >>> from codetheory.fields import as_field
    >>> arithmetic(as_field(4)).multiply(2, [0, 1, 2, 3]).tolist()
    [0, 2, 3, 1]
    """
    if field.degree == 1:
        return _Prime(field)
    return _Logarithms(field) if field.order <= _LARGEST_TABLE else Arithmetic(field)
