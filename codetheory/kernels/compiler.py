"""Compiling with numba, and the machine instructions that it has no name for."""

import functools
import pickle
from collections.abc import Callable
from typing import Any, ParamSpec, TypeVar, cast

import numba
from llvmlite import ir
from numba.extending import intrinsic

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Compile on the first call, and keep the result on disk wherever that is possible.

    A kernel releases the interpreter's lock and cannot be interrupted, so each call must be short.
    """
    compile_with = functools.partial(numba.njit, function, nogil=True, error_model="numpy")
    try:
        compiled = compile_with(cache=True)
    except RuntimeError:  # no folder can be written to
        compiled = compile_with(cache=False)

    @functools.wraps(function)
    def call(*arguments: Arguments.args, **options: Arguments.kwargs) -> Result:
        nonlocal compiled
        try:
            return cast(Result, compiled(*arguments, **options))
        except (OSError, EOFError, pickle.UnpicklingError):  # a full disk or a damaged cache
            compiled = compile_with(cache=False)
            return cast(Result, compiled(*arguments, **options))

    return call


def helper(function: Function) -> Function:
    """A function for kernels to call. Their caches do not notice edits to it in another file."""
    return cast(Function, numba.njit(function, forceinline=True, error_model="numpy"))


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


def _address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    array = context.make_array(signature.args[0])(context, builder, values[0])
    first = builder.bitcast(array.data, ir.IntType(8).as_pointer())
    return builder.bitcast(builder.gep(first, [values[1]]), ir.IntType(64).as_pointer())


@_instruction
def load_eight(_typing: Any, array: Any, offset: Any) -> Any:
    """The eight bytes at any byte offset of a contiguous array, the first lowest. Unchecked."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_address(context, builder, signature, values), align=1)

    return numba.uint64(array, numba.int64), emit


@_instruction
def store_eight(_typing: Any, array: Any, offset: Any, word: Any) -> Any:
    """The inverse of `load_eight`."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        builder.store(values[2], _address(context, builder, signature, values), align=1)
        return context.get_dummy_value()

    return numba.void(array, numba.int64, numba.uint64), emit
