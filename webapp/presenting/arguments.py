"""Reads numbers and tasks out of URLs and forms."""

import re
from collections.abc import Mapping
from typing import Any

from werkzeug.routing import BaseConverter

from solvers import TASKS, InputError
from solvers.task import Task
from solvers.words import excerpt


class TaskConverter(BaseConverter):
    regex = f"(?:{'|'.join(TASKS)})"

    def to_python(self, value: str) -> Task[Any]:
        return TASKS[value]

    def to_url(self, value: Task[Any]) -> str:
        return value.name


class KeyConverter(BaseConverter):
    """Anything that begins like a key, so that a damaged one can be told apart from a 404."""

    regex = r"[0-9][^/]*"


def whole(fields: Mapping[str, str], name: str) -> int | None:
    """A field's whole number, or None if it is absent or empty. Thousands may be separated."""
    text = fields.get(name, "").strip()
    if not text:
        return None
    if not re.fullmatch(r"-?(?:[0-9]{1,18}|[0-9]{1,3}(?:[, ][0-9]{3}){1,5})", text):
        raise InputError(f'{name} must be a whole number, not "{excerpt(text)}"')
    return int(re.sub("[, ]", "", text))


def within(fields: Mapping[str, str], name: str, choices: range, default: int) -> int:
    number = whole(fields, name)
    if number is None:
        return default
    if number not in choices:
        raise InputError(f"{name} must be from {choices[0]:,} to {choices[-1]:,}")
    return number
