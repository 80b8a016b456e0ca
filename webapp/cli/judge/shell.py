"""Commands as the user's shell writes them. On Windows, a backslash is part of a path."""

import shlex
import subprocess
import sys
from collections.abc import Sequence


def split(command: str) -> list[str]:
    """Raises ValueError if a quote is not closed."""
    reader = shlex.shlex(command, posix=True)
    reader.whitespace_split, reader.commenters = True, ""
    if sys.platform == "win32":
        reader.escape, reader.quotes = "", '"'
    return list(reader)


def join(words: Sequence[str]) -> str:
    return subprocess.list2cmdline(words) if sys.platform == "win32" else shlex.join(words)


def how_to_set(variable: str, value: str) -> str:
    """Indented lines to type."""
    if sys.platform == "win32":
        return f"    in PowerShell: $env:{variable} = '{value}'\n    in cmd: set {variable}={value}"
    return f"    export {variable}={shlex.quote(value)}"
