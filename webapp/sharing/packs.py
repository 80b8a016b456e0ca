"""Test packs as files. Each is built once, by whichever worker is first asked for it."""

import hashlib
import os
import sys
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache, cached_property
from pathlib import Path
from typing import IO, Any

import numpy as np
from platformdirs import user_cache_path

import solvers
from solvers.task import Task
from solvers.testing.generator import sizes_up_to
from solvers.testing.packs import write_pack


class Packs:
    """A file's name holds a digest of the code, so no pack outlives the code that built it."""

    def __init__(self) -> None:
        self._edition = _edition()  # now, since an upgrade may replace the code while it runs

    def name(self, task: Task[Any], largest: str) -> str:
        """Packs are reproducible, so one name always means the same bytes."""
        return f"{task.name}-{sizes_up_to(largest)[-1]}-{self._edition}"

    def find(self, task: Task[Any], largest: str) -> IO[bytes] | None:
        with suppress(FileNotFoundError):
            return self._path(task, largest).open("rb")
        return None

    def build(self, task: Task[Any], largest: str) -> IO[bytes]:
        """For one thread of a process at a time. If another process builds it, this waits."""
        path = self._path(task, largest)
        path.parent.mkdir(parents=True, exist_ok=True)  # a cache may be emptied at any time
        with _alone(path.with_name(f"{task.name}-{largest}.lock")):
            if not path.exists():
                for outdated in path.parent.glob(f"{task.name}-{largest}-*"):
                    with suppress(OSError):
                        outdated.unlink()
                with _whole_or_not_at_all(path) as archive:
                    write_pack(task, archive, largest=largest)
            return path.open("rb")

    def _path(self, task: Task[Any], largest: str) -> Path:
        name = f"{self.name(task, largest)}.zip"
        with suppress(OSError, RuntimeError):
            folder = user_cache_path("upsolve") / "packs"
            folder.mkdir(parents=True, exist_ok=True)
            if os.access(folder, os.W_OK):
                return folder / name
        return Path(self._scratch.name) / name

    @cached_property
    def _scratch(self) -> tempfile.TemporaryDirectory[str]:
        """For a user without a cache folder. It goes when this process ends."""
        return tempfile.TemporaryDirectory(prefix="upsolve-packs-")


@cache
def _edition() -> str:
    """A digest of everything that a pack's bytes depend on."""
    root = Path(solvers.__file__).parent
    digest = hashlib.sha256(f"{sys.version} {np.__version__} {zlib.ZLIB_RUNTIME_VERSION}".encode())
    for path in sorted(root.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            digest.update(f"\0{path.relative_to(root)}\0".encode() + path.read_bytes())
    return digest.hexdigest()[:16]


@contextmanager
def _alone(lock: Path) -> Iterator[None]:
    """A lock among processes, which is freed if its holder dies. Windows runs only one."""
    with lock.open("wb") as file:
        if sys.platform != "win32":
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX)
        yield


@contextmanager
def _whole_or_not_at_all(path: Path) -> Iterator[IO[bytes]]:
    """Write a file so that even a power cut leaves no part of one under its name."""
    draft = path.with_suffix(".draft")
    try:
        with draft.open("wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
