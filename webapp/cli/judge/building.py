"""From a source file, as it was saved, to a command that runs it."""

import ast
import codecs
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from solvers import InputError
from solvers.task import Task
from solvers.words import count
from webapp.cli.judge import shell, toolchains
from webapp.cli.judge.compile_hints import hint_for, missing_header
from webapp.cli.judge.source_code import code_of, text_of
from webapp.cli.judge.toolchains import KNOWN_LANGUAGES, Language, compiler_for, language_of

INCLUDE = Path(__file__).with_name("include")
_STANDARDS = ("gnu++17", "gnu++20", "gnu++11")  # the contests' own, then for newer and older code
_JUDGES_MACROS = ("-DONLINE_JUDGE", "-DEVAL")  # programs test these to leave out their debugging
_COMPILE_SECONDS = 300
_SHOWN_LINES = 30
_SHOWN_LINES_WITH_HINT = 8
_MAIN_AT_FAULT = re.compile(r"(?:undefined|multiple|duplicate).*\b(?:_?main|WinMain)\b|\"_main\"")
_STATIC_AT_FAULT = re.compile(
    r"(?:cannot|unable to) find.* -l|-static|\.a\(.*\n.*(?:undefined ref|relocation)"
)
_CHECK_PYTHON = (
    "import sys; sys.tracebacklimit = 0; "
    "compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec'); print(ascii(sys.executable))"
)


class Executable(NamedTuple):
    command: list[str]
    source: Path | None = None  # none for a user's own command
    built_by: Sequence[str] = ()  # the compiler's command


class CompileError(InputError):
    """The compiler refused. `output` is all that it said."""

    def __init__(self, source: Path, command: Sequence[str], output: str, hint: str = "") -> None:
        self.command, self.output, self.hint = command, output, hint
        lines = [line[:300] for line in output.rstrip().splitlines()]
        shown = _SHOWN_LINES_WITH_HINT if hint else _SHOWN_LINES
        if len(lines) > shown:  # the first error is the one to fix
            lines[shown:] = [f"... and {count(len(lines) - shown, 'more line')}"]
        said = [f"{source} does not compile.", f"$ {shell.join(command)}", *lines, "", hint]
        super().__init__("\n".join(said).rstrip())


def build(
    task: Task[Any],
    source: Path,
    folder: Path,
    flags: Sequence[str] = (),
    megabytes: float | None = None,
) -> Executable:
    """Build into `folder`, with these further flags, for this memory limit or else the task's."""
    language = language_of(source)
    if language is None:
        raise InputError(f"cannot tell the language of {source}. Upsolve builds {KNOWN_LANGUAGES}")
    if not source.is_file():
        raise InputError(f'there is no file "{source}"')
    if source.read_bytes().startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        raise InputError(f"{source} is saved as UTF-16, which no judge reads. Save it as UTF-8")
    folder.mkdir(parents=True, exist_ok=True)
    memory = round(megabytes or task.memory_limit)
    job = _Job(task, source, folder.absolute(), [*compiler_for(language), *flags], memory)
    return _BUILDERS[language](job)


def compile_with_warnings(program: Executable, folder: Path) -> str:
    """What a C or C++ compiler says about the source, with the flags that built it and -Wall."""
    command = list(program.built_by)
    place = command.index(program.command[0]) - 1  # of "-o", which the target and source follow
    flags = ["-Wall", "-Wno-error", "-fdiagnostics-color=never", "-S", "-o", str(folder / "out.s")]
    return _run([*command[:place], *flags, command[place + 2]]).stderr


def _run(command: Sequence[str]) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(
            command,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            errors="replace",
            env=os.environ | {"LANGUAGE": "en"},  # its messages are searched for words
            timeout=_COMPILE_SECONDS,
        )
    except subprocess.TimeoutExpired:
        raise InputError(f"{command[0]} did not finish in {_COMPILE_SECONDS} s") from None


@dataclass
class _Job:
    task: Task[Any]
    source: Path
    folder: Path
    compiler: list[str]  # with the user's flags
    megabytes: int

    @property
    def target(self) -> Path:
        return self.folder / ("solution.exe" if sys.platform == "win32" else "solution")

    @property
    def path(self) -> str:
        """The source as the user named it, unless a compiler would take that for a flag."""
        return str(self.source.absolute() if str(self.source).startswith("-") else self.source)

    def compile(self, ours: Sequence[str], *files: str | Path) -> tuple[list[str], str]:
        """The command and what it printed. The user's flags follow ours, and so overrule them."""
        command = [self.compiler[0], *ours, *self.compiler[1:], *map(str, files)]
        done = _run(command)
        if done.returncode:
            raise CompileError(self.source, command, done.stdout + done.stderr)
        return command, done.stdout

    def native(self, ours: Sequence[str], *files: str | Path) -> Executable:
        command, _ = self.compile(ours, "-o", self.target, self.path, *files)
        return Executable([str(self.target)], self.source, command)

    @property
    def stack_bytes(self) -> int:
        return min(self.megabytes, 512) << 20  # the most that macOS allows

    def stack_flags(self) -> list[str]:
        """Linux sizes the stack when a program starts, and other systems when it is linked."""
        size = self.stack_bytes
        flags = {"darwin": [f"-Wl,-stack_size,{size:#x}"], "win32": [f"-Wl,--stack,{size}"]}
        return flags.get(sys.platform, [])


def _cpp(job: _Job) -> Executable:
    errors: list[CompileError] = []
    is_chosen = any(word.startswith("-std=") for word in job.compiler)
    for standard in _STANDARDS[:1] if is_chosen else _STANDARDS:
        try:
            return _cpp_in(job, standard)
        except CompileError as error:
            if error.hint and not errors:  # another standard would not help
                raise
            if not errors or standard not in error.output:  # skip "unknown standard" errors
                errors.append(error)
    raise min(errors, key=lambda error: error.output.count("error"))


def _cpp_in(job: _Job, standard: str) -> Executable:
    grader = job.task.grader
    if grader is None:
        return _c_or_cpp(job, standard)
    flags = ["-I", str(grader)]
    alone: list[Path] = []
    linked = sorted(grader.glob("*.cpp"))
    if re.search(r"\bmain\s*\(", code_of(job.source)):
        likely, other, header = alone, linked, None
    else:
        likely, other, header = linked, alone, next(grader.glob("*.h"))
    try:
        return _c_or_cpp(job, standard, flags, likely, header)
    except CompileError as error:
        if not _MAIN_AT_FAULT.search(error.output):
            raise
        return _c_or_cpp(job, standard, flags, other)  # an #ifdef or a macro misled the search


def _c(job: _Job) -> Executable:
    return _c_or_cpp(job, "gnu11", files=["-lm"])


def _c_or_cpp(
    job: _Job,
    standard: str,
    flags: Sequence[str] = (),
    files: Sequence[str | Path] = (),
    header: Path | None = None,
) -> Executable:
    """A static program starts in half the time, and needs no DLL on Windows."""
    ours = [f"-std={standard}", "-O2", *_JUDGES_MACROS, *job.stack_flags(), *flags]
    if sys.platform != "darwin" and len(job.compiler) == 1:  # other flags may not go with it
        ours.append("-static")
    while True:
        try:
            return job.native(ours, *files)
        except CompileError as error:
            if missing_header(error.output) == "bits/stdc++.h" and "-idirafter" not in ours:
                ours += ["-idirafter", str(INCLUDE)]
            elif "-static" in ours and _STATIC_AT_FAULT.search(error.output):
                ours.remove("-static")
            else:
                hint = hint_for(job.source, job.compiler, error.output, header)
                raise CompileError(job.source, error.command, error.output, hint) from None


def _rust(job: _Job) -> Executable:
    edition = [] if any("--edition" in word for word in job.compiler) else ["--edition=2021"]
    stack = job.stack_flags()
    if sys.platform == "win32" and '"msvc"' in job.compile([], "--print=cfg")[1]:
        stack = [f"/STACK:{job.stack_bytes}"]  # for Microsoft's linker
    linking = [f"-Clink-arg={flag}" for flag in stack]
    return job.native([*edition, "-O", "--crate-name=solution", *linking])


def _python(job: _Job) -> Executable:
    """Checks the syntax, and finds the interpreter itself: a launcher would slow every run."""
    _, printed = job.compile([], "-c", _CHECK_PYTHON, job.path)
    last_line = printed.strip().rpartition("\n")[2]
    interpreter = ast.literal_eval(last_line or "None") or job.compiler[0]
    return Executable(
        [interpreter, *job.compiler[1:], "-B", str(job.source.absolute())], job.source
    )


def _java(job: _Job) -> Executable:
    """Compiles a copy, since a file must be named after its public class."""
    code = code_of(job.source)
    public, main = _java_classes(code)
    copy = job.folder / f"{public or main}.java"
    copy.write_text(text_of(job.source), "utf-8")
    try:
        command, _ = job.compile(["-encoding", "UTF-8"], "-d", job.folder, copy)
    except CompileError as error:
        output = error.output.replace(str(copy), str(job.source))
        raise CompileError(job.source, error.command, output) from None
    if package := re.search(r"^\s*package\s+([\w.]+)", code, re.MULTILINE):
        main = f"{package[1]}.{main}"
    beside = Path(shutil.which(job.compiler[0]) or "").parent  # of the same version as the compiler
    java = shutil.which("java", path=beside) or "java"
    memory = [f"-Xmx{job.megabytes}m", f"-Xss{min(job.megabytes, 1024)}m", "-XX:+UseSerialGC"]
    short_traces = "-XX:MaxJavaStackTraceDepth=15"  # or their first line would scroll away
    options = [*memory, short_traces, "-DONLINE_JUDGE=true", "-cp", str(job.folder)]
    return Executable([java, *options, main], job.source, command)


def _java_classes(code: str) -> tuple[str | None, str]:
    """The public class, and the one that holds main."""
    public, outer, depth, mains = None, "Main", 0, []
    declaration = r"(public\s+(?:\w+\s+)*?)?\b(?:class|interface|enum|record)\s+([\w$]+)"
    for token in re.finditer(rf"[{{}}]|{declaration}|\bvoid\s+main\s*\(", code):
        if token[0] in "{}":
            depth += 1 if token[0] == "{" else -1
        elif token[2] and depth == 0:
            outer = token[2]
            public = outer if token[1] else public
        elif not token[2] and depth == 1:
            mains.append(outer)
    return public, public if public and public in mains else next(iter(mains), public or outer)


_BUILDERS: dict[Language, Callable[[_Job], Executable]] = {
    toolchains.CPP: _cpp,
    toolchains.C: _c,
    toolchains.PYTHON: _python,
    toolchains.JAVA: _java,
    toolchains.RUST: _rust,
}
