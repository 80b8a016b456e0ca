"""Has Numba keep a kernel's machine code in our cache.

Numba's own cache misses changes to inlined functions, and trusts a file that is cut off.
"""

import hashlib
import pickle
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from types import FunctionType
from typing import Any

import llvmlite  # type: ignore[import-untyped]
import numba
import numpy as np
from numba import types

from solvers.speed import cache
from solvers.speed.fingerprint import fingerprint

_COMPILER_FILES = ("compiler.py", "instructions.py", "saving.py", "tuning.py", "vectors.py")
_CACHE = "their cache on disk"


@contextmanager
def optional(part: str) -> Iterator[None]:
    """Around a use of Numba's private names. If it fails in any way, warn and go on."""
    try:
        yield
    except Exception as error:
        cause = f"Numba {numba.__version__} is not as expected ({error!r})"
        warnings.warn(f"{cause}, so the solvers go without {part}", stacklevel=1)


def keep_on_disk(compiled: Any, source: FunctionType, options: Iterable[str]) -> None:
    with optional(_CACHE):
        compiled._cache = _DiskCache(compiled._cache, source, sorted(options))


class _DiskCache:
    def __init__(self, no_cache: Any, source: FunctionType, options: list[str]) -> None:
        self._no_cache, self._source, self._options = no_cache, source, options

    def __getattr__(self, name: str) -> Any:
        """Pass every other request on to Numba's own cache, which is switched off."""
        return getattr(self._no_cache, name)

    def load_overload(self, *arguments: Any, **_: Any) -> Any:
        with optional(_CACHE):
            signature, context = arguments
            context.refresh()
            if stored := cache.load(self._name(signature, context.codegen())):
                return numba.core.compiler.CompileResult._rebuild(context, *pickle.loads(stored))
        return None

    def save_overload(self, *arguments: Any, **_: Any) -> None:
        with optional(_CACHE):
            signature, result = arguments
            if not result.library.has_dynamic_globals:  # such code is valid only in this process
                content = numba.core.serialize.dumps(result._reduce())
                cache.save(self._name(signature, result.codegen), content)

    def _name(self, signature: Any, codegen: Any) -> str:
        ingredients = (
            fingerprint(self._source),
            [_layout(argument) for argument in signature],
            self._options,
            [Path(__file__).with_name(name).read_bytes() for name in _COMPILER_FILES],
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
