"""Notes that must survive the redirect to a result without becoming part of its link.

They travel in a short-lived cookie. It is not signed, so servers need no shared secret; only its
owner can change it, and it is shown as text.
"""

import base64
import json
from typing import NamedTuple

from flask import Response, after_this_request, request

_COOKIE = "upsolve_notice"


class Notice(NamedTuple):
    notes: list[str]
    next_recipe: dict[str, str]  # the generator form's fields for the following seed


def leave(key: str, notice: Notice) -> None:
    @after_this_request
    def set_cookie(response: Response) -> Response:
        if any(notice):
            value = base64.urlsafe_b64encode(json.dumps([key[-8:], *notice]).encode()).decode()
            response.set_cookie(_COOKIE, value, max_age=60, httponly=True, samesite="Lax")
        return response


def collect(key: str) -> Notice:
    try:
        owner, notes, recipe = json.loads(base64.urlsafe_b64decode(request.cookies[_COOKIE]))
    except (KeyError, ValueError, TypeError, RecursionError):
        return Notice([], {})
    if owner != key[-8:] or not isinstance(notes, list) or not isinstance(recipe, dict):
        return Notice([], {})

    @after_this_request
    def delete_cookie(response: Response) -> Response:
        response.delete_cookie(_COOKIE)
        return response

    return Notice(notes, recipe)
