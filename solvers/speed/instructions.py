"""The machine's own instructions for the functions of `bits`."""

import inspect
from collections.abc import Callable
from typing import Any

from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, type_callable

from solvers.speed import bits

Emitter = Callable[..., Any]


def _compiles(function: Callable[..., int]) -> Callable[[Emitter], Emitter]:
    """Have kernels use what an emitter builds, in LLVM's terms, in place of this function."""

    def register(emit: Emitter) -> Emitter:
        def lower(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            given = zip(arguments, signature.args, strict=True)
            return emit(builder, *(_operand(context, builder, *each) for each in given))

        def result_type(*arguments: Any) -> Any:
            return types.int64

        result_type.pysig = inspect.signature(function)  # type: ignore[attr-defined]
        type_callable(function)(lambda context: result_type)
        lower_builtin(function, types.VarArg(types.Any))(lower)
        return emit

    return register


def _operand(context: Any, builder: Any, value: Any, kind: Any) -> Any:
    return context.cast(builder, value, kind, types.int64)


@_compiles(bits.count_ones)
def _count_ones(builder: Any, word: Any) -> Any:
    return builder.ctpop(word)


@_compiles(bits.lowest_one)
def _lowest_one(builder: Any, word: Any) -> Any:
    return builder.cttz(word, cgutils.true_bit)


@_compiles(bits.highest_one)
def _highest_one(builder: Any, word: Any) -> Any:
    return builder.xor(builder.ctlz(word, cgutils.true_bit), word.type(63))
