"""Keeps one client, or many at once, from using up the server: a rate limit and a queue."""

import logging
import math
import threading
import time
from collections.abc import Callable
from typing import TypeVar

import limits
from flask import current_app, g, request
from limits.errors import ConfigurationError, StorageError
from werkzeug.exceptions import ServiceUnavailable, TooManyRequests

from solvers import InputError
from webapp.settings import Settings

QUEUE_SECONDS = 30
_FREQUENT_PER_REQUEST = 20

ViewT = TypeVar("ViewT", bound=Callable[..., object])

log = logging.getLogger("upsolve.throttle")


class Throttle:
    def __init__(self, settings: Settings) -> None:
        self._slots = threading.BoundedSemaphore(settings.heavy_jobs)
        try:
            is_off = settings.rate_limit == "off"
            self._rates = [] if is_off else limits.parse_many(settings.rate_limit)
        except ValueError:
            raise InputError('UPSOLVE_RATE_LIMIT must be "off" or like "900/minute"') from None
        uri = settings.rate_limit_storage
        patience = {"socket_timeout": 1, "socket_connect_timeout": 1} if "redis" in uri else {}
        try:
            storage = limits.storage.storage_from_string(uri, wrap_exceptions=True, **patience)
        except ConfigurationError as error:
            raise InputError(f"UPSOLVE_RATE_LIMIT_STORAGE cannot be used: {error}") from None
        self._limiter = limits.strategies.FixedWindowRateLimiter(storage)

    def charge(self, cost: int = 1) -> None:
        """Count this request against its address, once."""
        if g.get("charged"):
            return
        g.charged = True
        client = request.remote_addr or "unknown"
        rates = self._rates
        if hasattr(current_app.view_functions.get(request.endpoint or ""), "is_frequent"):
            rates = [type(r)(r.amount * _FREQUENT_PER_REQUEST, r.multiples) for r in rates]
        try:
            for rate in rates:
                if not self._limiter.hit(rate, client, cost=min(cost, rate.amount)):
                    reset = self._limiter.get_window_stats(rate, client).reset_time
                    wait = max(1, math.ceil(reset - time.time()))
                    advice = f"Too many requests from your address. Try again in {wait} s."
                    raise TooManyRequests(advice, retry_after=wait)
        except StorageError:
            log.warning("The rate limit's storage is out of reach; letting the request through")

    def enter_heavy(self, cost: int = 1) -> None:
        """Wait for one of the few slots for large instances, and keep it until `leave`."""
        self.charge(cost)
        if g.get("holds_slot"):
            return
        if not self._slots.acquire(timeout=QUEUE_SECONDS):
            advice = "The server is busy with other large instances. Try again in a moment."
            raise ServiceUnavailable(advice, retry_after=10)
        g.holds_slot = True

    def leave(self, error: BaseException | None = None) -> None:
        if g.pop("holds_slot", False):
            self._slots.release()


def frequent(view: ViewT) -> ViewT:
    """Marks a view that is quick, and that one user calls several times a second."""
    vars(view)["is_frequent"] = True
    return view


def current_throttle() -> Throttle:
    return current_app.extensions["upsolve"].throttle
