"""The few long-lived objects that views share."""

from typing import NamedTuple

from flask import current_app

from webapp.guards.throttle import Throttle
from webapp.sharing.cache import Cache
from webapp.sharing.store import Store


class Services(NamedTuple):
    store: Store
    cache: Cache
    throttle: Throttle


def services() -> Services:
    return current_app.extensions["upsolve"]
