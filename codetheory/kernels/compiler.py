"""Compiling with numba."""

import functools
import pickle
from collections.abc import Callable
from typing import Any, ParamSpec, TypeVar, cast

import numba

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
