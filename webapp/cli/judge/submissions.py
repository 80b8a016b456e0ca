"""What the user hands in: a source file or a command. Mixing the two up gets a hint."""

import os
import shutil
import signal
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from pathlib import Path
from typing import Any, NamedTuple

import click

from solvers import InputError
from solvers.task import Task
from webapp.cli.judge import shell
from webapp.cli.judge.building import Executable, build
from webapp.cli.judge.failures import sandbox_for
from webapp.cli.judge.sandbox import Limits, Run, Sandbox
from webapp.cli.judge.toolchains import KNOWN_LANGUAGES, language_of


class Submission(NamedTuple):
    """A program that is ready to run."""

    task: Task[Any]
    program: Executable
    sandbox: Sandbox

    def run(self, instance: Any) -> Run:
        return self.sandbox.run(self.task.format.write(instance))


def source_among(words: Sequence[str], after_dashes: bool, invoked_as: str) -> Path | None:
    """The source file that the words name, or None if they are a command."""
    found = shutil.which(words[0])
    if found and not language_of(Path(found)):
        if _first_line(Path(found)).endswith("\r") and sys.platform != "win32":
            raise InputError(
                f'cannot run "{words[0]}": it has Windows line ends. Save it with LF line ends'
            )
        return None
    if found and _is_script(Path(found)):
        return None
    if after_dashes or not language_of(Path(words[-1])):
        raise InputError(f'cannot run "{words[0]}": {_why_not(words[0], invoked_as)}')
    if len(words) > 1:
        raise InputError("give one source file, and put a name with spaces in quotes")
    return Path(words[0])


@contextmanager
def prepared(
    task: Task[Any],
    command: Sequence[str],
    source: Path | None,
    limits: Limits,
    meanwhile: Callable[[], AbstractContextManager[None]] = nullcontext,
) -> Iterator[Submission]:
    """Build the source, if there is one, and say how. Nothing is left behind."""
    with tempfile.TemporaryDirectory(prefix="upsolve-") as folder:
        program = Executable(list(command))
        if source:
            with meanwhile():
                program = build(task, source, Path(folder), megabytes=limits.megabytes)
            if program.built_by:
                click.echo(f"Built with: {shell.join(program.built_by)}", err=True)
            if len(program.command) > 1:
                click.echo(f"Run with: {shell.join(program.command)}", err=True)
        with sandbox_for(task, program, limits) as sandbox:
            yield Submission(task, program, sandbox)


def _why_not(word: str, invoked_as: str) -> str:
    path, quoted = Path(word), shell.join([word])
    if language_of(path) and os.access(path, os.F_OK):
        return f"it is a source file. To have it built, leave out the --: {invoked_as} {quoted}"
    if not os.access(path, os.F_OK):
        if " " in word and shutil.which(word.split()[0]):
            return "no shell reads the command, so write it after -- without quotes around it"
        return "there is no such file or command"
    if path.is_dir():
        return "it is a folder"
    if os.access(path, os.X_OK):
        return f"a program in this folder is written ./{quoted}"
    return (
        f"it is not marked as a program. If it is a program: chmod +x {quoted}. "
        f"If it is a source file: Upsolve builds {KNOWN_LANGUAGES}."
    )


def _is_script(path: Path) -> bool:
    """Whether the system can start it. A source file may have a run bit only by accident."""
    line = _first_line(path)
    if not line.split() or line.endswith("\r") or sys.platform == "win32":
        return False
    program, *rest = line.split()
    needed = [program, *rest[:1]] if Path(program).name == "env" else [program]
    return all(word.startswith("-") or shutil.which(word) for word in needed)


def _first_line(path: Path) -> str:
    """What follows the #! of a script, or nothing."""
    with suppress(OSError), path.open("rb") as file:
        if file.read(2) == b"#!":
            return os.fsdecode(file.readline(256)).removesuffix("\n")
    return ""


@contextmanager
def stoppable() -> Iterator[None]:
    """Clean up after SIGTERM and SIGHUP as after Ctrl-C, unless they are ignored, as by nohup."""
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    heeded = [number for number in numbers if signal.getsignal(number) != signal.SIG_IGN]
    usual = {number: signal.signal(number, signal.default_int_handler) for number in heeded}
    if hasattr(signal, "SIGCHLD"):  # if an IDE has turned it off, exit codes would be lost
        usual[signal.SIGCHLD] = signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    try:
        yield
    finally:
        for number, handler in usual.items():
            signal.signal(number, handler)
