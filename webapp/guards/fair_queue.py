"""A queue of bounded length in which addresses take turns, however many requests each one sends.

Every place holds one of the server's threads. Work of one kind shares a lane with a few slots.
An address gets one place in each round, and the earliest round is served first.
When the queue is full, whoever has the most places gives up the last one to a newcomer.

Work on a cached instance may go first, a few times in a row. If it waited its turn, the work
ahead would push the instance out of the cache, and it would have to be solved again.
"""

import threading
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

_MOST_PASSES = 4


@dataclass(eq=False)
class Place:
    lane: str
    address: str
    round: int
    has_slot: bool = False
    called: threading.Event = field(default_factory=threading.Event)  # served or refused
    may_pass: bool = False
    passed: int = 0  # how often another place went first when it was this one's turn


class FairQueue:
    """Has `room` places, with or without a slot. Safe to share between threads.

    Work in a lane that `borrows` from another waits for a slot there too, but never takes the last.
    """

    def __init__(
        self, slots: Mapping[str, int], room: int, borrows: Mapping[str, str] = {}
    ) -> None:
        self._slots, self._room, self._borrows = slots, room, borrows
        self._places: list[Place] = []  # in the order of arrival
        self._rounds = dict.fromkeys(slots, 0)  # that each lane has reached
        self._lock = threading.Lock()

    def join(self, lane: str, address: str, *, may_pass: bool = False) -> Place | None:
        """None if there is no room. A place is kept until `leave`, with or without a slot."""
        with self._lock:
            own = [p.round + 1 for p in self._places if (p.lane, p.address) == (lane, address)]
            if len(self._places) >= self._room and not self._refuse_one(more_than=len(own) + 1):
                return None
            place = Place(lane, address, max([self._rounds[lane], *own]), may_pass=may_pass)
            self._places.append(place)
            self._call_next(lane)
            return place

    def leave(self, place: Place) -> None:
        with self._lock:
            if place in self._places:
                self._places.remove(place)
                for lane in self._slots:
                    self._call_next(lane)

    def _call_next(self, lane: str) -> None:
        waiting = [place for place in self._places if place.lane == lane and not place.has_slot]
        if not (waiting and self._has_free_slot(lane)):
            return
        waiting.sort(key=lambda place: place.round)
        due = chosen = waiting[0]
        if due.passed < _MOST_PASSES:
            chosen = next((place for place in waiting if place.may_pass), due)
            due.passed += 1
        self._rounds[lane], chosen.has_slot = due.round, True
        chosen.called.set()

    def _has_free_slot(self, lane: str) -> bool:
        working = Counter(place.lane for place in self._places if place.has_slot)
        lender = self._borrows.get(lane)
        if lender is not None and working[lender] > self._slots_left_to(lender):
            return False
        return working[lane] < self._slots_left_to(lane)

    def _slots_left_to(self, lane: str) -> int:
        """A borrower that still waits counts too, so the next slot to come free goes to it."""
        present = Counter(place.lane for place in self._places)
        borrowers = (other for other, lender in self._borrows.items() if lender == lane)
        lent = sum(min(present[other], self._slots[other]) for other in borrowers)
        return max(1, self._slots[lane] - lent)

    def _refuse_one(self, more_than: int) -> bool:
        held = Counter((place.lane, place.address) for place in self._places)
        waiting = [place for place in reversed(self._places) if not place.has_slot]
        last = max(waiting, key=lambda place: held[place.lane, place.address], default=None)
        if last is None or held[last.lane, last.address] <= more_than:
            return False
        self._places.remove(last)
        last.called.set()
        return True
