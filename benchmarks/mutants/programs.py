"""Turns the text of a program, or of a mutant of it, into something that runs."""

import re
import resource
import signal
import subprocess
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from time import process_time
from typing import Any, NamedTuple

import psutil

from benchmarks.mutants.mutating import digest
from solvers.task import Task
from webapp.cli.judge.building import Executable, build
from webapp.cli.judge.failures import sandbox_for
from webapp.cli.judge.sandbox import MEBIBYTE, Limits, Run
from webapp.cli.judge.toolchains import CPP, compiler_for, language_of

Runner = Callable[[str, float], Run]  # an input, and seconds of CPU time

_CPP_FLAGS = ["-std=gnu++17", "-O1"]
_MEGABYTES = 1024


class Built(NamedTuple):
    code: str  # a digest, which is equal for programs that are sure to behave the same
    open: Callable[[], AbstractContextManager[Runner]]


def built_from(task: Task[Any], source: Path, text: str, cache: Path) -> Built:
    """As `upsolve stress` would build it, but only once. Raises CompileError."""
    folder = cache / digest(text)
    folder.mkdir(parents=True, exist_ok=True)
    copy, native = folder / source.name, folder / "solution"
    copy.write_text(text)
    program = Executable([str(native)], copy)
    if not native.exists():
        flags = _cpp_flags(source, folder) if language_of(source) is CPP else []
        program = build(task, copy, folder, flags)

    @contextmanager
    def sandboxed() -> Iterator[Runner]:
        with sandbox_for(task, program, Limits(task.time_limit, _MEGABYTES)) as sandbox:

            def run(given: str, seconds: float) -> Run:
                sandbox.limits = Limits(seconds, _MEGABYTES, clock=100 * seconds)
                return sandbox.run(given)

            yield run

    return Built(digest(native.read_bytes() if native.exists() else text), sandboxed)


def imported_from(task: Task[Any], source: Path, text: str, cache: Path) -> Built:
    """A textbook solution, called in this process: starting Python would take most of the time."""
    code = compile(text, source.name, "exec")

    @contextmanager
    def called() -> Iterator[Runner]:
        names: dict[str, Any] = {"__name__": "textbook"}

        def run(given: str, seconds: float) -> Run:
            began = process_time()
            try:
                with _limited(seconds):
                    if "main" not in names:
                        exec(code, names)
                    output = names["main"](given)
            except Exception as error:
                return Run("", repr(error), 1, isinstance(error, TimeoutError), False)
            return Run(output, "", 0, False, False, seconds=process_time() - began)

        yield run

    return Built(digest(text), called)


def _cpp_flags(source: Path, folder: Path) -> list[str]:
    """Precompiles the program's headers, which take most of a build."""
    includes = "\n".join(re.findall(r"^#include\s*<.*>", source.read_text(), re.MULTILINE))
    header = folder.parent / f"{digest(includes)}.h"
    if not header.with_suffix(".h.gch").exists():
        header.write_text(includes + "\n")
        subprocess.run([*compiler_for(CPP), *_CPP_FLAGS, "-x", "c++-header", header], check=True)
    return [*_CPP_FLAGS, "-include", str(header), f"-ffile-prefix-map={folder}=."]


@contextmanager
def _limited(seconds: float) -> Iterator[None]:
    def stop(*arguments: object) -> None:
        raise TimeoutError

    usual = resource.getrlimit(resource.RLIMIT_AS)
    room = psutil.Process().memory_info().vms + _MEGABYTES * MEBIBYTE
    resource.setrlimit(resource.RLIMIT_AS, (room, usual[1]))
    signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        resource.setrlimit(resource.RLIMIT_AS, usual)
