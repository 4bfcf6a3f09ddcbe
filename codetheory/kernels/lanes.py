"""Vectors of field elements packed into 64-bit limbs, so that one instruction adds many.

A table of vectors has the shape (limbs, vectors). An element of GF(p^m) is its m coefficients,
each in a lane of its own, with a spare bit for the carry when p is odd.
"""

from functools import cache
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Packed: TypeAlias = NDArray[np.uint64]


class Masks(NamedTuple):
    """Constants that repeat along a limb."""

    top: np.uint64  # the highest bit of each element
    rest: np.uint64  # its other bits
    carryless: np.uint64  # everything, in characteristic 2
    spare: np.uint64  # the spare bit of each lane
    bias: np.uint64  # what lifts a lane that holds p to its spare bit
    prime: np.uint64
    bits: np.uint64  # how far the spare bit is from the bottom of its lane


def add_limbs(a: Any, b: Any, masks: Masks) -> Any:
    shared = a & b & masks.carryless
    total = (a - shared) + (b - shared)
    over = (total + masks.bias) & masks.spare
    return total - ((over - (over >> masks.bits)) & masks.prime)


def nonzero_marks(limb: Any, masks: Masks) -> Any:
    """One bit for each nonzero element."""
    return (((limb & masks.rest) + masks.rest) | limb) & masks.top


def pack_bits(bits: NDArray[Any]) -> Packed:
    """Rows of bits as rows of limbs, the first bit lowest."""
    packed = np.zeros((len(bits), 8 * max(1, -(-bits.shape[1] // 64))), np.uint8)
    packed[:, : -(-bits.shape[1] // 8)] = np.packbits(bits, axis=1, bitorder="little")
    return packed.view("<u8")


def unpack_bits(packed: Packed, length: int) -> NDArray[np.uint8]:
    return np.unpackbits(packed.view(np.uint8), axis=1, count=length, bitorder="little")


class Lanes:
    """The packing for GF(prime^degree). `masks` is None for bits, which need none.

    >>> ternary = lanes(3, 1)
    >>> a, b = ternary.pack(np.array([[1, 2, 0, 2]])), ternary.pack(np.array([[2, 2, 0, 0]]))
    >>> ternary.weights(ternary.add(a, b)).tolist()
    [2]
    """

    def __init__(self, prime: int, degree: int) -> None:
        self.prime, self.degree = prime, degree
        bits = (prime - 1).bit_length()
        self._lane = bits + (prime > 2)
        self._width = self._lane * degree
        self._per_limb = 64 // self._width
        each_element = sum(1 << at * self._width for at in range(self._per_limb))
        each_lane = sum(each_element << at * self._lane for at in range(degree)) * (prime > 2)
        top = each_element << self._width - 1
        masks = [top, top - each_element, (2**64 - 1) * (prime == 2), each_lane << bits]
        masks += [each_lane * (2**bits - prime), each_lane * prime, bits]
        self.masks = Masks(*map(np.uint64, masks)) if self._width > 1 else None

    def limbs(self, length: int) -> int:
        return max(1, -(-length // self._per_limb))

    def steps(self, length: int) -> int:
        """The work of adding and weighing two vectors, where 64 bits take one step."""
        limbs = self.limbs(length)
        return (limbs + (limbs > 1)) * (1 if self.masks is None else 2)

    def pack(self, rows: NDArray[Any]) -> Packed:
        """A table of these vectors, whose elements are numbered in base p."""
        if self.masks is None:
            return np.ascontiguousarray(pack_bits(rows).T)
        count, length = rows.shape
        elements = np.zeros((count, self.limbs(length) * self._per_limb), np.uint64)
        if self.prime == 2 or self.degree == 1:
            elements[:, :length] = rows
        else:
            for at in range(self.degree):
                coefficients = rows // self.prime**at % self.prime
                elements[:, :length] |= coefficients.astype(np.uint64) << at * self._lane
        places = np.uint64(1) << np.arange(self._per_limb, dtype=np.uint64) * self._width
        by_limb = elements.reshape(count, self.limbs(length), self._per_limb)
        return np.ascontiguousarray((by_limb @ places).T)

    def add(self, a: Packed, b: Packed) -> Packed:
        return a ^ b if self.masks is None or self.prime == 2 else add_limbs(a, b, self.masks)

    def weights(self, table: Packed) -> NDArray[Any]:
        counts = np.bitwise_count(table if self.masks is None else nonzero_marks(table, self.masks))
        kind = np.uint8 if len(counts) < 4 else np.int32  # bytes are summed far quicker
        return np.asarray(counts[0] if len(counts) == 1 else counts.sum(axis=0, dtype=kind))


@cache
def lanes(prime: int, degree: int) -> Lanes:
    return Lanes(prime, degree)
