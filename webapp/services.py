"""The few long-lived objects that views share."""

from typing import NamedTuple

from flask import current_app

from webapp.cache import Cache
from webapp.store import Store
from webapp.throttle import Throttle


class Services(NamedTuple):
    store: Store
    cache: Cache
    throttle: Throttle


def services() -> Services:
    return current_app.extensions["upsolve"]
