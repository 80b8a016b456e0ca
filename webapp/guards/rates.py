"""Counts what each address asks for, in this process or in Redis."""

import logging
import math
import re
import time
from functools import partial
from urllib.parse import urlsplit

import limits
from limits.errors import StorageError
from limits.storage import MemoryStorage, RedisStorage, Storage

from solvers import InputError
from webapp.settings import Settings
from webapp.sharing.watchdog import Overdue, Watchdog

FREQUENT_PER_REQUEST = 20
_DEADLINE_SECONDS, _GLANCE_SECONDS = 2, 0.05

log = logging.getLogger("upsolve.throttle")


class Rates:
    """Frequent requests have a count of their own, so that editing never holds up solving."""

    def __init__(self, settings: Settings) -> None:
        self._ordinary = _parse(settings.rate_limit)
        self._frequent = [
            type(rate)(rate.amount * FREQUENT_PER_REQUEST, rate.multiples, "FREQUENT")
            for rate in self._ordinary
        ]
        storage = _open(settings.rate_limit_storage)
        self._limiter = limits.strategies.FixedWindowRateLimiter(storage)
        self._is_local = isinstance(storage, MemoryStorage)
        self._watchdog = Watchdog(_DEADLINE_SECONDS, _GLANCE_SECONDS, storage.check)
        self._is_counting = True

    def count(self, address: str, cost: int, *, frequent: bool = False) -> int:
        """Returns the seconds that the address must wait, or 0 if it may go on."""
        hit = partial(self._hit, self._frequent if frequent else self._ordinary, address, cost)
        if self._is_local or not self._ordinary:
            return hit()
        try:
            wait = self._watchdog.run(hit)
        except (StorageError, Overdue) as error:
            if self._is_counting:
                cause = type(getattr(error, "storage_error", error)).__name__
                log.warning("The rate limit's storage failed (%s); requests go uncounted.", cause)
            self._is_counting = False
            return 0
        if not self._is_counting:
            log.warning("The rate limit's storage works again.")
        self._is_counting = True
        return wait

    def _hit(self, rates: list[limits.RateLimitItem], address: str, cost: int) -> int:
        for rate in rates:
            if not self._limiter.hit(rate, address, cost=min(cost, rate.amount)):
                reset = self._limiter.get_window_stats(rate, address).reset_time
                return max(1, math.ceil(reset - time.time()))
        return 0


def _parse(text: str) -> list[limits.RateLimitItem]:
    if text == "off":
        return []
    try:
        rates = limits.parse_many(text)
    except ValueError:
        rates = []
    if not rates or re.search(r"\b0+(?!\d)", text):  # the library takes "per 0 minutes" for 1
        raise InputError('UPSOLVE_RATE_LIMIT must be "off" or like "900/minute", without a 0')
    return rates


def _open(uri: str) -> Storage:
    later = _DEADLINE_SECONDS + 1  # so that the watchdog notices a hang first
    patience = {"socket_timeout": later, "socket_connect_timeout": later} if "redis" in uri else {}
    try:
        if "@" in uri and "@" not in urlsplit(uri).netloc and "unix" not in uri:
            raise ValueError("a password has a character that ends the host's part")
        storage = limits.storage.storage_from_string(uri, wrap_exceptions=True, **patience)
        if type(storage) is RedisStorage:  # which looks at its options only now
            storage.storage.connection_pool.make_connection()
    except Exception:  # each driver has errors of its own, and they quote the password
        storage = None
    if not isinstance(storage, Storage):
        raise InputError(
            "UPSOLVE_RATE_LIMIT_STORAGE must be memory:// or like redis://:password@host:6379, "
            'which needs its driver: pip install ".[redis]"'
        )
    return storage
