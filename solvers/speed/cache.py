"""Machine code on disk, so that only a first start compiles. No fault of the disk stops a solver.

A file is named after all that went into it, so copies of one source share it wherever they lie.
It begins with a checksum, and whatever fails that is compiled and written again.
"""

import hashlib
import os
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from platformdirs import user_cache_path

_CHECKSUM_BYTES = hashlib.sha256().digest_size
_DISK_FAULTS = (OSError, RuntimeError)  # the second is for a user who has no home


def load(name: str) -> bytes | None:
    """What was saved under this name, if it is still whole."""
    with suppress(*_DISK_FAULTS):
        stored = (_folder() / name).read_bytes()
        checksum, content = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
        if checksum == hashlib.sha256(content).digest():
            return content
    return None


def save(name: str, content: bytes) -> None:
    """Do nothing where the folder is full or read-only."""
    with suppress(*_DISK_FAULTS):
        folder = _folder()
        folder.mkdir(parents=True, exist_ok=True)
        draft = folder / f"{name}.{uuid4().hex}"
        try:
            draft.write_bytes(hashlib.sha256(content).digest() + content)
            draft.replace(folder / name)
        finally:
            draft.unlink(missing_ok=True)


def _folder() -> Path:
    return Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("upsolve")) / "kernels"
