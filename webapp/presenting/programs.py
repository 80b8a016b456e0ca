"""The lessons' C++ programs: one for each subtask, in `solvers/<task>/programs`."""

from pathlib import Path
from typing import Any

import solvers
from solvers.task import Task


def program_path(task: Task[Any], subtask: int) -> Path:
    return Path(solvers.__file__).parent / task.name / "programs" / f"subtask{subtask}.cpp"
