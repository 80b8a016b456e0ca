"""A digest of everything that goes into a kernel's machine code, and of no path or date."""

import hashlib
from collections.abc import Iterator
from types import CodeType, FunctionType, ModuleType
from typing import Any

from solvers.speed.registry import INLINED


def fingerprint(kernel: FunctionType) -> str:
    """Covers the kernel, the functions that it inlines and every constant that they name."""
    return hashlib.sha256(repr(list(_function(kernel, set()))).encode()).hexdigest()


def _function(function: FunctionType, seen: set[FunctionType]) -> Iterator[object]:
    yield function.__module__, function.__qualname__
    if function not in seen:
        seen.add(function)
        yield function.__defaults__, [cell.cell_contents for cell in function.__closure__ or ()]
        yield from _code(function.__code__, function.__globals__, seen)


def _code(code: CodeType, scope: dict[str, Any], seen: set[FunctionType]) -> Iterator[object]:
    yield code.co_code, code.co_names, code.co_varnames
    for constant in code.co_consts:
        yield from _code(constant, scope, seen) if isinstance(constant, CodeType) else [constant]
    # Bytecode lists globals and attributes together, so a name may be one of a module's too.
    scopes = [scope]
    for names in scopes:
        for value in [names[name] for name in code.co_names if name in names]:
            if not isinstance(value, ModuleType):
                yield from _value(value, seen)
            elif not any(vars(value) is known for known in scopes):
                scopes.append(vars(value))


def _value(value: Any, seen: set[FunctionType]) -> Iterator[object]:
    if isinstance(value, FunctionType) and value in INLINED:
        yield from _function(value, seen)
    elif callable(value):  # the compiler's own, a library's, or the class of a named tuple
        yield getattr(value, "__name__", None), getattr(value, "_fields", None)
    else:
        yield value.tolist() if hasattr(value, "tolist") else value  # NumPy abridges its repr
