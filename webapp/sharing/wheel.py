"""Upsolve's own wheel, packed from the files that are running, with no build tool or network.

A checkout and an install hold the same files, pyproject.toml among them, so both give one wheel.
"""

import hashlib
import io
import tomllib
import zipfile
from base64 import urlsafe_b64encode
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import solvers

_TAG = "py3-none-any"
# Anybody can download the wheel, so a database or a key that lies among the code stays out.
_SUFFIXES = {".py", ".typed", ".cpp", ".h", ".html", ".svg", ".css", ".js", ".ts", ".json"}


class Wheel(NamedTuple):
    name: str
    data: bytes


def pack_wheel(root: Path) -> Wheel:
    """`root` holds templates/, static/ and pyproject.toml."""
    files = dict(sorted(_sources(root)))
    project = tomllib.loads(files["webapp/pyproject.toml"].decode())["project"]
    # pip keeps an installed copy of the same version, so other code must have another version.
    version = f"{project['version']}+g{hashlib.sha256(_record(files)).hexdigest()[:7]}"
    stem = f"{project['name']}-{version}"
    files |= {f"{stem}.dist-info/{name}": text.encode() for name, text in _about(project, version)}
    record = f"{stem}.dist-info/RECORD"
    files[record] = _record(files) + f"{record},,\n".encode()

    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)  # with a fixed date
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return Wheel(f"{stem}-{_TAG}.whl", packed.getvalue())


def _sources(root: Path) -> Iterator[tuple[str, bytes]]:
    yield "webapp/pyproject.toml", (root / "pyproject.toml").read_bytes()
    for place, folder in {
        "solvers": Path(solvers.__file__).parent,
        "webapp": Path(__file__).parent.parent,
        "webapp/templates": root / "templates",
        "webapp/static": root / "static",
    }.items():
        for path in folder.rglob("*"):
            name = f"{place}/{path.relative_to(folder).as_posix()}"
            if path.suffix in _SUFFIXES and "/." not in name and path.is_file():
                yield name, path.read_bytes()


def _about(project: dict[str, Any], version: str) -> Iterator[tuple[str, str]]:
    """The files of the .dist-info folder, except RECORD."""
    fields = [
        "Metadata-Version: 2.3",
        f"Name: {project['name']}",
        f"Version: {version}",
        f"Summary: {project['description']}",
        f"Requires-Python: {project['requires-python']}",
        *(f"Requires-Dist: {line}" for line in project["dependencies"]),
    ]
    scripts = [f"{name} = {target}" for name, target in project["scripts"].items()]
    yield "METADATA", "\n".join([*fields, ""])
    yield "WHEEL", f"Wheel-Version: 1.0\nGenerator: upsolve\nRoot-Is-Purelib: true\nTag: {_TAG}\n"
    yield "entry_points.txt", "\n".join(["[console_scripts]", *scripts, ""])


def _record(files: dict[str, bytes]) -> bytes:
    def line(name: str, data: bytes) -> bytes:
        digest = urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=")
        return b"%s,sha256=%s,%d\n" % (name.encode(), digest, len(data))

    return b"".join(line(name, data) for name, data in files.items())
