"""The languages, and where their compilers are on this machine."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from solvers import InputError
from solvers.words import listing
from webapp.cli.judge import shell


class Tool(NamedTuple):
    variable: str  # of the environment, to choose another
    names: tuple[str, ...]  # the first that is installed is used
    package: str  # on Debian and Ubuntu


class Language(NamedTuple):
    name: str
    suffixes: tuple[str, ...]
    compiler: Tool


CPP = Language("C++", (".cpp", ".cc", ".cxx", ".c++", ".C"), Tool("CXX", ("g++", "clang++"), "g++"))
C = Language("C", (".c",), Tool("CC", ("gcc", "clang", "cc"), "gcc"))
PYTHON = Language(
    "Python", (".py",), Tool("PYTHON", ("python3", "python", "py", "pypy3"), "python3")
)
JAVA = Language("Java", (".java",), Tool("JAVAC", ("javac",), "default-jdk-headless"))
RUST = Language("Rust", (".rs",), Tool("RUSTC", ("rustc",), "rustc"))
LANGUAGES = (CPP, C, PYTHON, JAVA, RUST)
KNOWN_LANGUAGES = listing(f"{each.name} ({each.suffixes[0]})" for each in LANGUAGES)
_HOW_TO_INSTALL = {
    (platform, package): how
    for platform, how in [
        ("win32", " (MinGW-w64 has it; so does the bin folder of Dev-C++ or Code::Blocks)"),
        ("darwin", " (run: xcode-select --install)"),
    ]
    for package in ("g++", "gcc")
}


def language_of(source: Path) -> Language | None:
    by_suffix = {suffix: language for language in LANGUAGES for suffix in language.suffixes}
    return by_suffix.get(source.suffix) or by_suffix.get(source.suffix.lower())


def compiler_for(language: Language) -> list[str]:
    """The compiler, and then any flags that the user's variable gives it."""
    variable, names, package = language.compiler
    if chosen := os.environ.get(variable, "").strip():
        try:
            words = [chosen] if shutil.which(chosen) else shell.split(chosen)
        except ValueError as error:
            raise InputError(f"{variable} is not a command: {str(error).lower()}") from None
        if not shutil.which(words[0]):
            raise InputError(f'{variable} names "{words[0]}", which is not installed')
        return words
    installed = filter(shutil.which, names)
    if language is PYTHON:
        return [next(filter(_is_python_3, installed), sys.executable)]
    if found := next(installed, None):
        return [found]
    how = _HOW_TO_INSTALL.get((sys.platform, package), "")
    if sys.platform == "linux":
        how = f" (on Debian or Ubuntu: sudo apt install {package})"
    raise InputError(
        f"{language.name} needs {names[0]}, which is not on your PATH. Install it{how}, "
        f"or set {variable} to the one that you use."
    )


def _is_python_3(name: str) -> bool:
    """On Windows, `python3` is often a stub that only points to the Store."""
    try:
        command = [name, "-S", "-c", "import sys; sys.exit(sys.version_info < (3,))"]
        return not subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True).returncode
    except OSError:
        return False
