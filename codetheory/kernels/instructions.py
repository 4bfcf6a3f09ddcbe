"""Machine instructions that numba has no name for, written in LLVM's portable form."""

import functools
from collections.abc import Callable
from typing import Any, cast

import numba
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic

RUN = 32
_EIGHT, _RUN = ir.IntType(64), ir.VectorType(ir.IntType(8), RUN)


def _instruction(describe: Callable[..., Any]) -> Callable[..., Any]:
    return cast(Callable[..., Any], intrinsic(describe))


@_instruction
def popcount(_typing: Any, word: Any) -> Any:
    def emit(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.ctpop(values[0])

    return numba.uint64(numba.uint64), emit


@_instruction
def count_differing(_typing: Any, left: Any, right: Any) -> Any:
    """In how many bit places two tuples of 16-bit words differ anywhere.

    numba's own operators would widen each word to 64 bits, and fit a quarter as many in a vector.
    """

    def emit(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        words = ([builder.extract_value(each, at) for each in values] for at in range(len(left)))
        return builder.ctpop(functools.reduce(builder.or_, (builder.xor(*two) for two in words)))

    return numba.uint16(left, left), emit


def _address(context: Any, builder: Any, of: Any, kind: Any, *values: Any) -> Any:
    """A pointer to the type `of`, from an array of this kind and a byte offset."""
    array, offset = values
    data = context.make_array(kind)(context, builder, array).data
    first = builder.bitcast(data, ir.IntType(8).as_pointer())
    return builder.bitcast(builder.gep(first, [offset]), of.as_pointer())


@_instruction
def load_eight(_typing: Any, array: Any, offset: Any) -> Any:
    """The eight bytes at any byte offset of a contiguous array, the first lowest. Unchecked."""

    def emit(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.load(_address(context, builder, _EIGHT, array, *values), align=1)

    return numba.uint64(array, numba.int64), emit


@_instruction
def store_eight(_typing: Any, array: Any, offset: Any, word: Any) -> Any:
    """The inverse of `load_eight`."""

    def emit(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        builder.store(values[2], _address(context, builder, _EIGHT, array, *values[:2]), align=1)
        return context.get_dummy_value()

    return numba.void(array, numba.int64, numba.uint64), emit


@_instruction
def copy_run(_typing: Any, target: Any, at: Any, source: Any, start: Any) -> Any:
    """Copy RUN bytes between any byte offsets. Unchecked."""

    def emit(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        run = builder.load(_address(context, builder, _RUN, source, *values[2:]), align=1)
        builder.store(run, _address(context, builder, _RUN, target, *values[:2]), align=1)
        return context.get_dummy_value()

    return numba.void(target, numba.int64, source, numba.int64), emit


@_instruction
def xor_run(_typing: Any, target: Any, source: Any, at: Any, other: Any, start: Any) -> Any:
    """target[at:] = source[at:] ^ other[start:], for RUN bytes. Unchecked."""

    def emit(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        left = builder.load(_address(context, builder, _RUN, source, *values[1:3]), align=1)
        right = builder.load(_address(context, builder, _RUN, other, *values[3:]), align=1)
        place = _address(context, builder, _RUN, target, values[0], values[2])
        builder.store(builder.xor(left, right), place, align=1)
        return context.get_dummy_value()

    return numba.void(target, source, numba.int64, other, numba.int64), emit


@_instruction
def gather_run(_typing: Any, array: Any, offset: Any) -> Any:
    """The lowest bit of each of RUN bytes, as one word with the first lowest. Unchecked."""

    def emit(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        run = builder.load(_address(context, builder, _RUN, array, *values), align=1)
        bits = builder.trunc(run, ir.VectorType(ir.IntType(1), RUN))
        return builder.zext(builder.bitcast(bits, ir.IntType(RUN)), _EIGHT)

    return numba.uint64(array, numba.int64), emit


@_instruction
def prefetch(_typing: Any, array: Any, offset: Any) -> Any:
    """Start fetching the byte at an offset into the cache. Any offset is harmless."""

    def emit(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        place, number = _address(context, builder, ir.IntType(8), array, *values), ir.IntType(32)
        kind = ir.FunctionType(ir.VoidType(), [place.type, number, number, number])
        call = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        builder.call(call, [place, number(0), number(3), number(1)])
        return context.get_dummy_value()

    return numba.void(array, numba.int64), emit
