"""The functions of `bits` and `vectors` in LLVM's terms, which it fits to the processor at hand."""

import inspect
from collections.abc import Callable, Sequence
from typing import Any

from llvmlite import ir  # type: ignore[import-untyped]
from numba import types
from numba.core import cgutils
from numba.core.errors import TypingError
from numba.extending import lower_builtin, type_callable

from solvers.speed import bits, vectors

Emitter = Callable[..., Any]
_WORD = ir.IntType(64)


def _compiles(function: Callable[..., int | None]) -> Callable[[Emitter], Emitter]:
    """Have kernels use what an emitter builds in place of this function.

    The emitter gets each integer as a word and each array as its address, and returns a word.
    """

    def result_type(*arguments: Any) -> Any:
        if any(isinstance(each, types.Array) and each.layout != "C" for each in arguments):
            raise TypingError(f"{function.__name__} needs a contiguous array")
        return types.int64

    def register(emit: Emitter) -> Emitter:
        def lower(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            given = zip(arguments, signature.args, strict=True)
            return emit(builder, *(_operand(context, builder, *each) for each in given))

        result_type.pysig = inspect.signature(function)  # type: ignore[attr-defined]
        type_callable(function)(lambda context: result_type)
        lower_builtin(function, types.VarArg(types.Any))(lower)
        return emit

    return register


def _operand(context: Any, builder: Any, value: Any, kind: Any) -> Any:
    if isinstance(kind, types.Array):
        return context.make_array(kind)(context, builder, value).data
    return context.cast(builder, value, kind, types.int64)


@_compiles(bits.count_ones)
def _count_ones(builder: Any, word: Any) -> Any:
    return builder.ctpop(word)


@_compiles(bits.lowest_one)
def _lowest_one(builder: Any, word: Any) -> Any:
    return builder.cttz(word, cgutils.true_bit)


@_compiles(bits.highest_one)
def _highest_one(builder: Any, word: Any) -> Any:
    return builder.xor(builder.ctlz(word, cgutils.true_bit), _WORD(63))


@_compiles(vectors.marks)
def _marks(builder: Any, values: Any, place: Any, low: Any, high: Any) -> Any:
    row = _load(builder, values, place, vectors.WIDTH)
    above_low = builder.sub(row, _spread(builder, low, row.type))  # below it, this wraps around
    span = _spread(builder, builder.sub(high, low), row.type)
    within = builder.icmp_unsigned("<=", above_low, span)
    return builder.zext(builder.bitcast(within, ir.IntType(vectors.WIDTH)), _WORD)


@_compiles(vectors.min_from)
def _min_from(builder: Any, values: Any, place: Any, offset: Any, most: Any) -> Any:
    row = _load(builder, values, place, vectors.WIDTH)
    counts = _indices_that_are(builder, ">=", offset, row.type)
    row = builder.select(counts, row, _spread(builder, most, row.type))
    name = f"llvm.vector.reduce.smin.v{vectors.WIDTH}{row.type.element}"
    return builder.sext(_call(builder, name, row.type.element, row), _WORD)


@_compiles(vectors.increment_after)
def _increment_after(builder: Any, counts: Any, place: Any, offset: Any) -> Any:
    row = _load(builder, counts, place, vectors.WIDTH)
    is_after = _indices_that_are(builder, ">", offset, row.type)
    builder.store(builder.add(row, builder.zext(is_after, row.type)), row.operands[0], align=1)
    return _WORD(0)


@_compiles(vectors.decimal)
def _decimal(builder: Any, text: Any, begin: Any, end: Any) -> Any:
    """Take the 16 bytes up to the end, blank those before the digits, and join neighbours."""
    count = vectors.MOST_DIGITS
    row = _load(builder, text, builder.sub(end, _WORD(count)), count)
    length = _spread(builder, builder.sub(end, begin), row.type)
    is_digit = builder.icmp_signed("<", _vector(8, range(count)[::-1]), length)
    row = builder.select(is_digit, builder.sub(row, _vector(8, b"0" * count)), row.type(None))
    for digits in (1, 2, 4):  # in each half of an element; the low half holds the earlier ones
        half, count = 8 * digits, count // 2
        factor = _vector(2 * half, [10**digits << half | 1] * count)
        joined = builder.mul(builder.bitcast(row, factor.type), factor)
        row = builder.lshr(joined, _vector(2 * half, [half] * count))
    first, second = (builder.extract_element(row, _WORD(index)) for index in range(2))
    return builder.add(builder.mul(first, _WORD(10**8)), second)


@_compiles(vectors.prefetch)
def _prefetch(builder: Any, values: Any, place: Any) -> Any:
    address = builder.bitcast(builder.gep(values, [place]), cgutils.voidptr_t)
    for_reading, into_every_cache, data = map(cgutils.int32_t, (0, 3, 1))
    _call(builder, "llvm.prefetch.p0", ir.VoidType(), address, for_reading, into_every_cache, data)
    return _WORD(0)


def _load(builder: Any, values: Any, place: Any, count: int) -> Any:
    kind = ir.VectorType(values.type.pointee, count)
    return builder.load(builder.bitcast(builder.gep(values, [place]), kind.as_pointer()), align=1)


def _vector(width: int, values: Sequence[int]) -> Any:
    return ir.VectorType(ir.IntType(width), len(values))(list(values))


def _spread(builder: Any, word: Any, kind: Any) -> Any:
    first = builder.insert_element(kind(None), builder.trunc(word, kind.element), _WORD(0))
    return builder.shuffle_vector(first, first, _vector(32, [0] * kind.count))


def _indices_that_are(builder: Any, relation: str, offset: Any, kind: Any) -> Any:
    return builder.icmp_signed(
        relation, kind(list(range(kind.count))), _spread(builder, offset, kind)
    )


def _call(builder: Any, name: str, result: Any, *arguments: Any) -> Any:
    kind = ir.FunctionType(result, [each.type for each in arguments])
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, name), arguments)
