"""A notice as it was released, with two fields."""

from typing import NamedTuple

from webapp.presenting import notices


class Notice(NamedTuple):
    notes: list[str]
    next_recipe: dict[str, str]


def leave(key: str, notice: Notice) -> None:
    notices.save(key, notices.PageNotice(*notice))


def collect(key: str) -> Notice:
    return Notice(*notices.saved_for(key)[:2])
