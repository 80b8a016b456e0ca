"""A queue of bounded length in which addresses take turns, however many requests each one sends.

Every place holds one of the server's threads. Work of one kind shares a lane with a few slots.
An address's places in a lane belong to successive rounds, and the earliest round goes first.
When the queue is full, whoever has the most places gives up the last one to a newcomer.
"""

import threading
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(eq=False)
class Place:
    lane: str
    address: str
    round: int
    has_slot: bool = False
    called: threading.Event = field(default_factory=threading.Event)  # to a slot, or sent away


class Turns:
    """Has `room` places, with or without a slot. Safe to share between threads."""

    def __init__(self, slots: Mapping[str, int], room: int) -> None:
        self._slots, self._room = slots, room
        self._places: list[Place] = []  # in the order of arrival
        self._rounds = dict.fromkeys(slots, 0)  # that each lane has reached
        self._lock = threading.Lock()

    def join(self, lane: str, address: str) -> Place | None:
        """None if there is no room. A place is kept until `leave`, whether it is called or not."""
        with self._lock:
            own = [p.round + 1 for p in self._places if (p.lane, p.address) == (lane, address)]
            if len(self._places) >= self._room and not self._send_away(more_than=len(own) + 1):
                return None
            place = Place(lane, address, max([self._rounds[lane], *own]))
            self._places.append(place)
            self._call_next(lane)
            return place

    def leave(self, place: Place) -> None:
        with self._lock:
            if place in self._places:
                self._places.remove(place)
                self._call_next(place.lane)

    def _call_next(self, lane: str) -> None:
        places = [place for place in self._places if place.lane == lane]
        waiting = [place for place in places if not place.has_slot]
        if waiting and len(places) - len(waiting) < self._slots[lane]:
            place = min(waiting, key=lambda place: place.round)
            self._rounds[lane], place.has_slot = place.round, True
            place.called.set()

    def _send_away(self, more_than: int) -> bool:
        held = Counter((place.lane, place.address) for place in self._places)
        waiting = [place for place in reversed(self._places) if not place.has_slot]
        last = max(waiting, key=lambda place: held[place.lane, place.address], default=None)
        if last is None or held[last.lane, last.address] <= more_than:
            return False
        self._places.remove(last)
        last.called.set()
        return True
