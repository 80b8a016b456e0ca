"""Finds the files that a program opens in place of the standard streams, as with freopen.

The names that its source and its executable mention are only guesses. A trial run settles it.
"""

import re
from collections.abc import Iterable
from pathlib import Path

from webapp.cli.judge.sandbox import NamedFiles, Sandbox

_ENDING = rb"\.(?:inp?|out?|ans|txt|dat)"
_NAME = re.compile(rb"""(?<=["'\0])[\w./\\: -]{1,80}%s(?=["'\0])""" % _ENDING, re.IGNORECASE)
_LONE_ENDING = re.compile(rb"""["'}s](%s)["']""" % _ENDING, re.IGNORECASE)
_WORD = re.compile(rb"""["']([\w-]{1,40})["']""")
_OPENED = re.compile(rb"""(?:open|File\w*|stream\s+\w+)\s*\(\s*["']([\w./-]{1,80})["']""")
_OUTPUT = re.compile(r"out|\.ou$|ans", re.IGNORECASE)
_MAX_GUESSES = 200


def mentioned_names(paths: Iterable[Path]) -> list[str]:
    """Whole names, and each word with each lone ending, as in `name + ".in"`."""
    names: list[bytes] = []
    for content in map(Path.read_bytes, paths):
        if b"\0" in content:  # an executable is long, and only what ends like a name matters
            ends = (found.end() for found in re.finditer(_ENDING, content, re.IGNORECASE))
            content = b"\n".join(content[max(0, end - 100) : end + 1] for end in ends)
        names += _NAME.findall(content) + _OPENED.findall(content)
        endings = _LONE_ENDING.findall(content)
        names += [word + ending for word in _WORD.findall(content) for ending in set(endings)]
    found = dict.fromkeys(name.decode().replace("\\\\", "\\") for name in names)
    return [name for name in found if _stays_inside(name)][:_MAX_GUESSES]


def find_named_files(sandbox: Sandbox, names: list[str], text: str) -> NamedFiles:
    """Run it on `text` without those files, and with them if it leaves its input unread."""
    sandbox.files = NamedFiles()
    run, inputs = sandbox.run(text), []
    if not run.has_read:
        written = _written(sandbox.scratch)
        offered = [name for name in names if name not in written and not _is_folder(name, names)]
        sandbox.files = NamedFiles(tuple(offered))
        without, run = run, sandbox.run(text)
        paths = {name: sandbox.scratch / name for name in offered}
        stamps = {name: path.stat() for name, path in paths.items() if path.exists()}
        unchanged = [name for name, stamp in stamps.items() if not stamp.st_mtime]
        inputs = [name for name in unchanged if stamps[name].st_atime]
        before = without.output, without.exit_code, written
        if not inputs and (run.output, run.exit_code, _written(sandbox.scratch)) != before:
            inputs = unchanged  # this file system keeps no record of reading
    written = _written(sandbox.scratch)
    outputs = [name for name in written if _OUTPUT.search(name)]
    if not run.output.strip():
        outputs += [name for name in written if written[name]]
    elif not inputs:  # it answers on standard output, so any file is only a log
        outputs = []
    return NamedFiles(tuple(inputs), next(iter(outputs), None))


def _written(folder: Path) -> dict[str, bytes]:
    """The files that the last run wrote, each with its beginning."""
    found = {}
    for path in sorted(folder.rglob("*")):
        if path.is_file() and path.stat().st_mtime:
            with path.open("rb") as file:
                found[path.relative_to(folder).as_posix()] = file.read(100)
    return found


def _stays_inside(name: str) -> bool:
    path = Path(name)
    return bool(path.name) and not path.anchor and ".." not in path.parts


def _is_folder(name: str, names: list[str]) -> bool:
    return any(Path(name) in Path(other).parents for other in names)
