"""Numba's inner settings that make kernels faster. No result depends on them."""

from typing import Any

from numba import types
from numba.core import ir
from numba.core.compiler import CompilerBase, DefaultPassBuilder
from numba.core.compiler_machinery import FunctionPass, register_pass
from numba.core.cpu import CPUTargetOptions
from numba.core.typed_passes import NopythonRewrites

# Without its runtime, Numba counts no references to arrays. That makes passing a named tuple of
# arrays to a small function free, at the price that compiled code cannot allocate.
_SWITCHES = {"_nrt": False, "no_cfunc_wrapper": True}


def options() -> dict[str, Any]:
    """Arguments for `njit`, less any switch that this Numba does not know."""
    known = {name: value for name, value in _SWITCHES.items() if hasattr(CPUTargetOptions, name)}
    return known | {"pipeline_class": _Pipeline}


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
