"""Keeps one client, or many at once, from using up the server: a rate limit and a queue.

A GET is free and a POST counts as one request. A view that costs more calls `enter_heavy`, as a
rule by way of its `Case`. One that costs less, and is called far more often, is `@frequent`.
tests/webapp/test_costs.py states the cost of every route.
"""

import logging
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

from flask import current_app, g, request
from werkzeug.exceptions import ServiceUnavailable, TooManyRequests

from webapp.guards.clients import client_address
from webapp.guards.fair_queue import FairQueue
from webapp.guards.rates import Rates
from webapp.settings import Settings

QUEUE_SECONDS = 60
_PACK_SECONDS = 120  # longer, since the request ahead may be building the same pack
_BYTES_PER_REQUEST, _MOST_PER_DOWNLOAD = 4_000_000, 20
HEAVY, FREQUENT, PACK = "heavy", "frequent", "pack"
_BUSY = {  # what a refusal says, and the seconds after which to try again
    HEAVY: ("other large inputs", 10),
    FREQUENT: ("other requests", 1),
    PACK: ("making zip files of tests", 10),
}

P = ParamSpec("P")
R = TypeVar("R")

log = logging.getLogger("upsolve.throttle")


class Throttle:
    def __init__(self, settings: Settings) -> None:
        self._rates = Rates(settings)
        slots = {HEAVY: settings.heavy_jobs, FREQUENT: 2, PACK: 1}
        room = max(1, settings.threads * 3 // 4)  # the other threads are for small pages
        self._queue = FairQueue(slots, room, borrows={PACK: HEAVY})  # a pack has large instances

    def admit(self) -> None:
        """Count this request at the least that its view costs."""
        if not is_frequent():
            self.charge()
        elif not g.get("admitted"):
            g.admitted = True
            self._count(1, frequent=True)

    def charge(self, cost: int = 1) -> None:
        """Count this request against its address as `cost` requests in all."""
        if (more := cost - g.get("charged", 0)) > 0:
            g.charged = cost
            self._count(more)

    def charge_for_bytes(self, size: int) -> None:
        """Count a download by its size."""
        self.charge(min(1 + size // _BYTES_PER_REQUEST, _MOST_PER_DOWNLOAD))

    def enter_heavy(self, cost: int = 1, *, is_solved: bool = False) -> None:
        """Wait for one of the few slots for large instances, and keep it until `leave`."""
        self.charge(cost)
        self.enter(HEAVY, may_pass=is_solved)

    def enter(self, lane: str, *, may_pass: bool = False) -> None:
        """A request holds one slot at most, so no two can wait for each other."""
        if "place" in g and g.place.lane in (lane, HEAVY):
            return
        self.leave()
        patience = _PACK_SECONDS if lane == PACK else QUEUE_SECONDS
        if place := self._queue.join(lane, client_address(), may_pass=may_pass):
            if not place.called.wait(patience):
                log.warning(
                    "The server is overloaded: no %s slot came free in %g s.", lane, patience
                )
            elif place.has_slot:
                g.place = place
                return
            self._queue.leave(place)
        work, seconds = _BUSY[lane]
        advice = f"The server is busy with {work}. Try again in a moment."
        raise ServiceUnavailable(advice, retry_after=seconds)

    def leave(self, error: BaseException | None = None) -> None:
        if "place" in g:
            self._queue.leave(g.pop("place"))

    def _count(self, cost: int, *, frequent: bool = False) -> None:
        if wait := self._rates.count(client_address(), cost, frequent=frequent):
            advice = f"Too many requests from your address. Try again in {wait} s."
            raise TooManyRequests(advice, retry_after=wait)


def frequent(view: Callable[P, R]) -> Callable[P, R]:
    """For a view that is quick, and that one user calls several times a second."""

    @wraps(view)
    def in_turn(*args: P.args, **kwargs: P.kwargs) -> R:
        current_throttle().admit()
        current_throttle().enter(FREQUENT)
        return view(*args, **kwargs)

    vars(in_turn)["is_frequent"] = True
    return in_turn


def has_heavy_slot() -> bool:
    return "place" in g and g.place.lane == HEAVY


def is_frequent() -> bool:
    return hasattr(current_app.view_functions[str(request.endpoint)], "is_frequent")


def current_throttle() -> Throttle:
    return current_app.extensions["upsolve"].throttle
