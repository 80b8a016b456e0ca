"""Runs a program and calls back at chosen lines, as a debugger does at its breakpoints.

The program needs no hook of its own. Only the calling thread is watched.
"""

import sys
from collections.abc import Callable, Mapping
from types import FrameType, SimpleNamespace
from typing import Any, TypeVar

MAX_LINES = 500_000  # many times what an instance within a textbook's limits runs

Callback = Callable[[SimpleNamespace], None]  # is given the variables in sight
ResultT = TypeVar("ResultT")


class RanAway(RuntimeError):
    """The program ran for more lines than any watched run may."""


def watch(
    run: Callable[[], ResultT],
    file: str,
    before: Mapping[int, Callback],
    after: Mapping[int, Callback],
) -> ResultT:
    """Call `run`, stopping before and after the given lines of a file."""
    lines_run = 0

    def enter(frame: FrameType, event: str, _: Any) -> Any:
        # A comprehension or a lambda is a part of its line, not another visit to it.
        if frame.f_code.co_filename != file or frame.f_code.co_name.startswith("<"):
            return None
        current = 0

        def follow(frame: FrameType, event: str, _: Any) -> Any:
            nonlocal current, lines_run
            lines_run += 1
            if lines_run > MAX_LINES:
                raise RanAway(f"{file} did not end within {MAX_LINES:,} lines")
            line = frame.f_lineno if event == "line" else 0
            if line != current:
                if current in after and event != "exception":
                    after[current](_variables(frame))
                if line in before:
                    before[line](_variables(frame))
                current = line
            return follow

        return follow

    debugger = sys.gettrace()
    sys.settrace(enter)
    try:
        return run()
    finally:
        sys.settrace(debugger)


def _variables(frame: FrameType) -> SimpleNamespace:
    """The frame's variables, and those of its callers in the same file that have other names."""
    found: dict[str, Any] = {}
    caller: FrameType | None = frame
    while caller and caller.f_code.co_filename == frame.f_code.co_filename:
        found = {**caller.f_locals, **found}
        caller = caller.f_back
    return SimpleNamespace(**found)
