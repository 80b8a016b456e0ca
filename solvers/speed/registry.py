"""The functions that are marked for compiling: kernels fills these lists, compiler reads them."""

from collections.abc import Callable
from typing import Any, ParamSpec, Protocol, TypeVar

P = ParamSpec("P")
R = TypeVar("R")


class KernelSource(Protocol):
    @property
    def source(self) -> Callable[..., Any]: ...


INLINED: list[Callable[..., Any]] = []
KERNELS: list[KernelSource] = []
