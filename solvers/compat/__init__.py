"""Keeps the imports of earlier releases working. Nothing is loaded until an old name is used.

An old module's name gives the very module that took its place, so state and classes are shared.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pkgutil import resolve_name
from types import ModuleType
from typing import Any

from solvers.compat.names import OLD_MEMBERS, OLD_NAMES

_MOVED_MODULES = {old: new for old, new in OLD_NAMES.items() if ":" not in new}
# The modules that an old name is looked up in: its package, or the module that it has left.
_HOLDERS = {
    _MOVED_MODULES.get(holder, holder) for holder in (name.rpartition(".")[0] for name in OLD_NAMES)
} | {path.partition(":")[0] for path in OLD_MEMBERS}


def install() -> None:
    sys.meta_path.insert(0, _Finder())
    for name in _HOLDERS & sys.modules.keys():
        _add_old_names(sys.modules[name])


def _add_old_names(module: ModuleType) -> None:
    _forward_missing_names(module)
    for path, renamed in OLD_MEMBERS.items():
        holder, _, name = path.partition(":")
        if holder == module.__name__:
            _keep_old_members(getattr(module, name), renamed)


def _forward_missing_names(module: ModuleType) -> None:
    def look_up(name: str) -> Any:
        former = [old for old, new in OLD_NAMES.items() if new == module.__name__]
        for holder in (module.__name__, *former):
            if target := OLD_NAMES.get(f"{holder}.{name}"):
                return resolve_name(target if ":" in target else f"{target}:")
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

    vars(module)["__getattr__"] = look_up


def _keep_old_members(base: type[Any], renamed: dict[str, str]) -> None:
    """Both names may be called, and a subclass may override either."""

    def give_both_names(cls: type[Any]) -> None:
        for old, new in renamed.items():
            if old in vars(cls):
                setattr(cls, new, vars(cls)[old])
            elif new in vars(cls):
                setattr(cls, old, vars(cls)[new])
            elif cls is base:  # an attribute of each instance
                setattr(cls, old, _property_for(new))
        for subclass in cls.__subclasses__():
            give_both_names(subclass)

    def init_subclass(cls: type[Any]) -> None:
        super(base, cls).__init_subclass__()
        give_both_names(cls)

    give_both_names(base)
    base.__init_subclass__ = classmethod(init_subclass)  # type: ignore[assignment]


def _property_for(name: str) -> property:
    return property(lambda self: getattr(self, name), lambda self, to: setattr(self, name, to))


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name in _MOVED_MODULES:
            return ModuleSpec(name, _Alias())  # type: ignore[arg-type]
        spec = PathFinder.find_spec(name, path) if name in _HOLDERS else None
        if spec is None or not isinstance(spec.loader, SourceFileLoader):
            return None
        spec.loader = _Holder(name, spec.loader.path)
        return spec


class _Alias:
    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(OLD_NAMES[module.__name__])


class _Holder(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _add_old_names(module)
