"""Contestants' programs: one right solution a task, in which named mistakes can be planted."""

import re
import subprocess
from pathlib import Path

from solvers import TASKS

FLAGS = ["-std=c++17", "-pedantic", "-Og", "-D_GLIBCXX_ASSERTIONS"]
LIBRARY = Path(__file__).with_name("library.h")
STRICT = ["-pedantic", "-Wall", "-Wextra", "-Werror"]
SOURCES = {name: Path(__file__).with_name(f"{name}.cpp") for name in TASKS}
MISTAKES = {
    name: re.search(r"enum \{ NONE, (.*) \}", source.read_text())[1].split(", ")
    for name, source in SOURCES.items()
}


def planted_name(mistake):
    return mistake.name.upper().replace("-", "_")


def output_of(program, text):
    return subprocess.check_output(program, input=text, text=True)
