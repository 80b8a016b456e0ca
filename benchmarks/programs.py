"""The lessons' C++ programs under `upsolve judge`, with the contests' own limits."""

import json
import subprocess
from collections.abc import Iterator

import solvers
from benchmarks.common import Row, print_table
from tests.harness.site import BIN
from webapp.cli.judge.failures import ACCEPTED
from webapp.presenting.programs import program_path


def programs() -> None:
    """It fails unless each earns its subtask and not the next, and each task's last scores 100."""
    header = ("program", "its subtask", "time, s", "memory, MB", "the next subtask", "score")
    failed: list[str] = []
    print_table("The lessons' programs", header, _rows(failed))
    if failed:
        raise SystemExit(f"These do not score as their chapters say: {', '.join(failed)}")


def _rows(failed: list[str]) -> Iterator[Row]:
    for task in solvers.TASKS.values():
        for subtask in task.subtasks:
            source, name = program_path(task, subtask.number), f"{task.title} {subtask.number}"
            command = [str(BIN / "upsolve"), "judge", task.name, str(source), "--json"]
            judged = subprocess.run(command, capture_output=True, text=True)
            if not judged.stdout:
                raise SystemExit(judged.stderr)
            result = json.loads(judged.stdout)
            own, *later = result["subtasks"][subtask.number - 1 :]
            following = later[0]["verdict"] if later else ""
            has_points = own["verdict"] == ACCEPTED if later else result["score"] == 100
            if not has_points or following == ACCEPTED:
                failed.append(name)
            yield name, own["verdict"], own["seconds"], own["megabytes"], following, result["score"]
