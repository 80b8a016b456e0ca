"""Reads the parts of a plan out of plain data, refusing whatever has the wrong shape."""

from typing import Any

from solvers.errors import InputError


def entries(holder: object, key: str) -> list[Any]:
    found = holder.get(key) if isinstance(holder, dict) else None
    if not isinstance(found, list):
        raise InputError(f'the plan needs a list called "{key}"')
    return found


def whole(value: object, name: str) -> int:
    if not isinstance(value, int) or isinstance(value, bool) or abs(value) >= 10**18:
        raise InputError(f"in the plan, {name} must be a whole number of at most 18 digits")
    return value


def field(holder: object, key: str) -> int:
    return whole(holder.get(key) if isinstance(holder, dict) else None, f'"{key}"')


def optional_field(holder: object, key: str) -> int | None:
    return None if isinstance(holder, dict) and holder.get(key) is None else field(holder, key)
