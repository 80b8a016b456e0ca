"""Machine code on disk, so that only a first start compiles. No fault of the disk stops a solver.

A file is named after all that went into it, so copies of one source share it wherever they lie.
It begins with a checksum, and whatever fails that is compiled and written again.

Loading a file runs it, and the folder may be shared, as /tmp is. So a file is loaded only if
nobody but this user or root can have written it.
"""

import hashlib
import os
import stat
import sys
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from platformdirs import user_cache_path

_CHECKSUM_BYTES = hashlib.sha256().digest_size
_DISK_FAULTS = (OSError, RuntimeError)  # the second is for a user who has no home


def load(name: str) -> bytes | None:
    """What this user or root saved under this name, if it is still whole."""
    with suppress(*_DISK_FAULTS), open(_folder() / name, "rb", opener=_open) as file:
        if _is_trusted(os.fstat(file.fileno())):
            checksum, content = file.read(_CHECKSUM_BYTES), file.read()
            if checksum == _checksum(name, content):
                return content
    return None


def has_any(prefix: str) -> bool:
    """Whether a saved name has this prefix. Its file may be out of date, so this is a guess."""
    with suppress(*_DISK_FAULTS):
        return any(_folder().glob(f"{prefix}*"))
    return False


def save(name: str, content: bytes) -> None:
    """Do nothing where the folder is full or read-only."""
    with suppress(*_DISK_FAULTS):
        folder = _folder()
        folder.mkdir(parents=True, exist_ok=True)
        draft = folder / f"{name}.{uuid4().hex}"
        try:
            with open(draft, "xb", opener=_open) as file:
                file.write(_checksum(name, content) + content)
            draft.replace(folder / name)
        finally:
            draft.unlink(missing_ok=True)


def is_writable() -> bool:
    with suppress(*_DISK_FAULTS):
        _folder().mkdir(parents=True, exist_ok=True)
        return os.access(_folder(), os.W_OK)
    return False


def _folder() -> Path:
    return Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("upsolve")) / "kernels"


def _checksum(name: str, content: bytes) -> bytes:
    """It covers the name, so that one kernel's file cannot be renamed to pass for another's."""
    return hashlib.sha256(name.encode() + content).digest()


def _open(path: str, flags: int) -> int:
    """Refuses a symbolic link and never blocks on a pipe. Only the owner may write a new file."""
    if sys.platform != "win32":
        flags |= os.O_NOFOLLOW | os.O_NONBLOCK
    return os.open(path, flags, 0o644)


def _is_trusted(file: os.stat_result) -> bool:
    if sys.platform == "win32":  # Python sees no owners there, and a user's folders are private
        return True
    others_may_write = file.st_mode & (stat.S_IWGRP | stat.S_IWOTH)
    return file.st_uid in (os.geteuid(), 0) and not others_may_write
