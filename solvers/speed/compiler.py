"""Turns kernels into machine code. Only this module and `instructions` import Numba."""

import hashlib
import pickle
import sys
import threading
from collections.abc import Callable
from pathlib import Path
from types import FunctionType
from typing import Any, cast

import llvmlite  # type: ignore[import-untyped]
import numba
import numpy as np
from numba import types
from numba.core import ir, serialize
from numba.core.caching import NullCache
from numba.core.compiler import CompilerBase, CompileResult, DefaultPassBuilder
from numba.core.compiler_machinery import FunctionPass, register_pass
from numba.core.typed_passes import NopythonRewrites
from numba.extending import register_jitable

from solvers.speed import cache, instructions, lanes
from solvers.speed.fingerprint import fingerprint
from solvers.speed.registry import INLINED, P, R

_lock = threading.Lock()
_registered: set[Callable[..., Any]] = set()


def compile_kernel(source: Callable[P, R]) -> Callable[P, R]:
    """A compiled twin of `source` that releases the GIL and is cached on disk when possible."""
    # Without its runtime, Numba counts no references to arrays. That makes passing a named tuple
    # of arrays to a small function free, at the price that compiled code cannot allocate.
    options = {"_nrt": False, "error_model": "numpy", "pipeline_class": _Pipeline}
    with _lock:
        for function in set(INLINED) - _registered:
            register_jitable(forceinline=True, **options)(function)
            _registered.add(function)
    compiled = numba.njit(source, nogil=True, no_cfunc_wrapper=True, **options)
    compiled._cache = _DiskCache(cast(FunctionType, source))
    return cast(Callable[P, R], compiled)


class _Pipeline(CompilerBase):  # type: ignore[misc]
    def define_pipelines(self) -> list[Any]:
        passes = DefaultPassBuilder.define_nopython_pipeline(self.state)
        passes.add_pass_after(_UnsignedIndices, NopythonRewrites)
        passes.finalize()
        return [passes]


@register_pass(mutates_CFG=False, analysis_only=False)
class _UnsignedIndices(FunctionPass):  # type: ignore[misc]
    """Spares each access to an array the test for an index that counts from the end."""

    _name = "unsigned_indices"

    def __init__(self) -> None:
        FunctionPass.__init__(self)

    def run_pass(self, state: Any) -> bool:
        for node, call in list(state.calltypes.items()):
            is_access = isinstance(node, ir.SetItem) or getattr(node, "op", None) == "getitem"
            if is_access and isinstance(call.args[0], types.Array):
                array, index, *value = call.args
                del state.calltypes[node]
                state.calltypes[node] = call.replace(args=(array, _unsigned(index), *value))
        return True


def _unsigned(index: Any) -> Any:
    if isinstance(index, types.BaseTuple):
        return types.Tuple([_unsigned(each) for each in index])
    return types.uintp if isinstance(index, types.Integer) else index


class _DiskCache(NullCache):  # type: ignore[misc]
    """Numba's own cache misses changes to inlined functions, and trusts a file that is cut off."""

    def __init__(self, source: FunctionType) -> None:
        self._source = source

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        stored = cache.load(self._name(signature, context.codegen()))
        return None if stored is None else CompileResult._rebuild(context, *pickle.loads(stored))

    def save_overload(self, signature: Any, result: Any) -> None:
        if not result.library.has_dynamic_globals:  # or it holds addresses of this process
            cache.save(self._name(signature, result.codegen), serialize.dumps(result._reduce()))

    def _name(self, signature: Any, codegen: Any) -> str:
        ingredients = (
            fingerprint(self._source),
            [_layout(argument) for argument in signature],
            [Path(file).read_bytes() for file in (__file__, instructions.__file__, lanes.__file__)],
            [library.__version__ for library in (numba, llvmlite, np)],
            sys.implementation.cache_tag,
            codegen.magic_tuple(),  # the processor
            numba.config.BOUNDSCHECK,
        )
        digest = hashlib.sha256(repr(ingredients).encode()).hexdigest()
        return f"{self._source.__module__}.{self._source.__name__}-{digest[:24]}"


def _layout(kind: Any) -> object:
    """A type in full. Numba's name for a named tuple leaves out the order of its fields."""
    if isinstance(kind, types.BaseNamedTuple):
        fields = [_layout(field) for field in kind]
        return kind.instance_class.__module__, kind.instance_class.__name__, kind.fields, fields
    return str(kind)
