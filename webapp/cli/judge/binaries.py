"""How much memory a built program's global variables take, read from its file."""

import struct
from collections.abc import Iterator
from pathlib import Path

_HEADER_BYTES = 65536
_ELF_LOAD, _MACH_SEGMENT = 1, 0x19


def global_bytes(executable: Path) -> int:
    """The memory of its globals and its code, which is small. 0 for an unknown file format."""
    with executable.open("rb") as file:
        header = file.read(_HEADER_BYTES)
    if header.startswith(b"\x7fELF\x02\x01"):
        return sum(_linux_parts(header))
    if header.startswith(b"\xcf\xfa\xed\xfe"):
        return sum(_macos_parts(header))
    if header.startswith(b"MZ"):
        (begin,) = struct.unpack_from("<I", header, 0x3C)
        return struct.unpack_from("<I", header, begin + 80)[0]  # SizeOfImage
    return 0


def _linux_parts(header: bytes) -> Iterator[int]:
    begin, step, parts = struct.unpack_from("<Q14xHH", header, 32)
    for part in range(parts):
        kind, size = struct.unpack_from("<I36xQ", header, begin + part * step)
        if kind == _ELF_LOAD:
            yield size


def _macos_parts(header: bytes) -> Iterator[int]:
    (commands,), place = struct.unpack_from("<I", header, 16), 32
    for _ in range(commands):
        kind, length = struct.unpack_from("<II", header, place)
        if kind == _MACH_SEGMENT:
            name, size = struct.unpack_from("<16s8xQ", header, place + 8)
            yield 0 if name.startswith(b"__PAGEZERO") else size
        place += length
