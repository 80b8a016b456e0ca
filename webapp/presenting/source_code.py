"""Tells a program's source from an instance, for a user who hands in the wrong one."""

import re
from typing import Any

import solvers
from solvers import InputError
from solvers.task import Task

_MOST_READ = 50_000
_SIGN_OF_CODE = re.compile(
    r"""^[ \t]*(?:
        \#[ \t]*include[ \t]*[<"] | using[ ]namespace[ ]
        | (?:int|signed|int32_t|void)[ \t]+main[ \t]*\(
        | (?:long[ ]long|ll|int64_t)[ \t]+solve[ \t]*\([ \t]*(?:int|signed)\b
        | import[ ][a-z][\w.]*(?:\*?;|,|[ ]as[ ]|[ \t\r]*$) | from[ ][\w.]+[ ]import[ ]
        | def[ ]\w+\( | [\w, ]{1,80}=[ ]?(?:list\()?(?:map\(int,|int\(input\()
        | (?:public[ ])?(?:class[ ]\w+\s{0,9}\{|static[ ]void[ ]main\b)
        | fn[ ]main\( | use[ ]std:: | package[ ]main\b | fun[ ]main\(
    )""",
    re.MULTILINE | re.VERBOSE,
)


class ProgramGiven(InputError):
    is_program = True  # for the form, which then leads to "Find my bug"


def read_instance(task: Task[Any], data: str | bytes) -> tuple[Any, list[str]]:
    """As `solvers.read`. Code is looked for only if that fails: a sample may be inside code."""
    try:
        return solvers.read(task.name, data)
    except InputError:
        if _SIGN_OF_CODE.search(_ascii_of(data[:_MOST_READ])):
            advice = '"Find my bug", on the task\'s page, shows how to test it.'
            raise ProgramGiven(f"this is a program, not an input. {advice}") from None
        raise


def _ascii_of(data: str | bytes) -> str:
    """Whatever the encoding, UTF-16 included."""
    text = data if isinstance(data, str) else data.decode("latin-1")
    return text.encode("ascii", "ignore").replace(b"\0", b"").decode()
