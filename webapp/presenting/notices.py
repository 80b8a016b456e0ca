"""Notes on where an instance came from. All its views show them, but its link does not hold them.

The latest notices travel in a cookie. It is not signed, so servers need no shared secret; only its
owner can change it, and it is shown as text.
"""

import json
from typing import NamedTuple
from urllib.parse import quote, unquote

from flask import Response, after_this_request, g, request

_COOKIE = "upsolve_notices"
_MAX_COOKIE_BYTES = 2000  # every request carries it; older notices are dropped
_CHECKSUM = slice(-8, None)  # the end of a key, which tells instances apart


class PageNotice(NamedTuple):
    notes: list[str]  # from reading the input, such as "skipped a heading"
    next_recipe: dict[str, str]  # the generator form's fields for the following seed
    command: str = ""  # that generates the instance
    seed: int = 0
    original: str = ""  # if it is a miniature, the key of the instance that it was made from
    original_start: int = 1


_NOTHING = PageNotice([], {})


def save(key: str, notice: PageNotice) -> None:
    """Saves the notice for this instance, and forgets the notes on any earlier text."""
    kept = _without_notes()
    if notice != _NOTHING:
        kept.pop(key[_CHECKSUM], None)
        kept[key[_CHECKSUM]] = notice
    while len(kept) > 1 and len(_encode(kept)) > _MAX_COOKIE_BYTES:
        del kept[next(iter(kept))]
    _keep(kept)


def saved_for(key: str) -> PageNotice:
    return _notices().get(key[_CHECKSUM], _NOTHING)


def forget_notes() -> None:
    """Notes are about one pasted text. They would be wrong if its instance came from another."""
    _keep(_without_notes())


def _without_notes() -> dict[str, PageNotice]:
    return {checksum: notice for checksum, notice in _notices().items() if not notice.notes}


def _notices() -> dict[str, PageNotice]:
    """By checksum, the oldest first."""
    return g.notices if "notices" in g else _decode(request.cookies.get(_COOKIE, ""))


def _keep(notices: dict[str, PageNotice]) -> None:
    if notices == _notices():
        return
    g.notices = notices

    @after_this_request
    def set_cookie(response: Response) -> Response:
        response.set_cookie(_COOKIE, _encode(notices), httponly=True, samesite="Lax")
        return response


def _encode(notices: dict[str, PageNotice]) -> str:
    return quote(json.dumps(notices, separators=(",", ":")), safe="[]{}:")


def _decode(cookie: str) -> dict[str, PageNotice]:
    try:
        found = {key: PageNotice(*fields) for key, fields in json.loads(unquote(cookie)).items()}
    except (AttributeError, ValueError, TypeError, RecursionError):
        return {}
    types = list(map(type, _NOTHING))
    return {key: notice for key, notice in found.items() if list(map(type, notice)) == types}
