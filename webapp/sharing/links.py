"""The key in a link, /<task>/<key>. It names an instance's content; docs/links.md has the format.

Nothing here is compressed: equal instances then get equal keys whatever library versions are
installed, and no key can unpack to more than its own length.
"""

import base64
import hashlib
import re
from typing import NamedTuple

import numpy as np

from solvers import InputError
from solvers.speed.arrays import Ints, ints

VERSION = "1"
INLINE, STORED = "i", "s"
MAX_INLINE_BYTES = 1125  # 1,500 characters of base64
_CHECK_LENGTH = 8
_KEY = re.compile(r"1(?:i[\w-]{2,1500}|s[0-9a-f]{32})[0-9a-f]{8}", re.ASCII)
_DAMAGED = (
    "This link is incomplete or damaged. Chat and mail programs often cut long links short; "
    "ask for it again, and copy it whole."
)


class Address(NamedTuple):
    """What a key says: the instance's numbers, or the digest under which they are stored."""

    numbers: Ints | None
    digest: str | None


def make_key(task: str, numbers: Ints) -> str:
    return key_and_digest(task, numbers)[0]


def key_and_digest(task: str, numbers: Ints) -> tuple[str, str | None]:
    """The digest is None if the key holds the whole instance."""
    packed = _to_varints(numbers) if len(numbers) <= MAX_INLINE_BYTES else None
    if packed is not None and len(packed) <= MAX_INLINE_BYTES:
        body = VERSION + INLINE + base64.urlsafe_b64encode(packed).decode().rstrip("=")
        return body + _checksum(task, body), None
    stored_as = digest(task, to_words(numbers))
    return stored_key(task, stored_as), stored_as


def stored_key(task: str, digest: str) -> str:
    body = VERSION + STORED + digest
    return body + _checksum(task, body)


def read_key(task: str, key: str) -> Address:
    if re.match(r"(?:[2-9]|[1-9][0-9])[a-z]", key):
        raise InputError("This link was made by a newer version of Upsolve than this server runs.")
    body, checksum = key[:-_CHECK_LENGTH], key[-_CHECK_LENGTH:]
    if not _KEY.fullmatch(key) or checksum != _checksum(task, body):
        raise InputError(_DAMAGED)
    payload = body[2:]
    if is_stored(key):
        return Address(None, payload)
    if len(payload) % 4 == 1:
        raise InputError(_DAMAGED)
    return Address(_from_varints(base64.urlsafe_b64decode(payload + "==")), None)


def is_stored(key: str) -> bool:
    return key.startswith(VERSION + STORED)


def to_words(numbers: Ints) -> bytes:
    """The form in which a large instance is hashed and stored."""
    return numbers.astype("<u4").tobytes()


def from_words(words: bytes) -> Ints:
    return ints(np.frombuffer(words, "<u4"))


def digest(task: str, words: bytes) -> str:
    hashed = hashlib.sha256(f"{task}/".encode())
    hashed.update(words)
    return hashed.hexdigest()[:32]


def _checksum(task: str, body: str) -> str:
    return hashlib.sha256(f"{task}/{body}".encode()).hexdigest()[:_CHECK_LENGTH]


def _to_varints(numbers: Ints) -> bytes:
    packed = bytearray()
    for number in numbers.tolist():
        while number >= 128:
            packed.append(number & 127 | 128)
            number >>= 7
        packed.append(number)
    return bytes(packed)


def _from_varints(packed: bytes) -> Ints:
    numbers, number, shift = [], 0, 0
    for byte in packed:
        number |= (byte & 127) << shift
        shift += 7
        if byte < 128:
            numbers.append(number)
            number = shift = 0
        elif shift >= 35:
            raise InputError(_DAMAGED)
    if shift:
        raise InputError(_DAMAGED)
    return ints(numbers)
