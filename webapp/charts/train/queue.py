"""The table beside Solver's chart: one planet's queue, and at the end the totals."""

from solvers.tracing.trace import Trace
from solvers.train.instance import Instance
from solvers.train.narrator import Scene
from solvers.train.textbook import NEVER, Arrival
from webapp.charts.tables import DataTable, TableRow, listed, row

_MAX_ROWS = 5
_HEAD = ("Came on", "At time", "Cost then", "Cost now", "Cheapest when?")
_NOTE = "“Cost now” adds each meal whose whole window is in the wait."
_DROPPED = {"overtaken": "overtaken", "pushes_out": "pushed out", "never_leads": "does not join"}


class QueueTable:
    def __init__(self, trace: Trace[Instance, Scene]) -> None:
        self.events, self.instance = trace.events, trace.instance
        longest = max(len(scene.queue) + bool(scene.dropped) for *_, scene in trace.events)
        self.height = min(_MAX_ROWS, max(2, longest))

    def at(self, step: int) -> DataTable:
        kind, _, _, scene = self.events[step]
        if scene.now == NEVER:
            return self._totals(scene)
        if not scene.waiting:
            return listed("Each planet will have a queue", _HEAD, [], self.height, note=_NOTE)
        rows = {
            arrival: self._row(scene, arrival, _when_cheapest(scene, place))
            for place, arrival in enumerate(scene.queue)
        }
        if scene.dropped:
            rows[scene.dropped] = self._row(scene, scene.dropped, f"✗ {_DROPPED[kind]}", "bad")
        arrivals = sorted(rows, key=lambda arrival: (arrival.time, arrival.train or 0))
        price = self.instance.meal_price[scene.planet]
        caption = f"The queue of planet {scene.planet}"
        caption += f", where a meal costs {price:,}" if rows else " is empty"
        keep = arrivals.index(scene.dropped) if scene.dropped else len(rows) - 1
        return listed(caption, _HEAD, [rows[each] for each in arrivals], self.height, keep, _NOTE)

    def _row(self, scene: Scene, arrival: Arrival, cheapest: str, look: str = "") -> TableRow:
        instance = self.instance
        meals = ((instance.opens > arrival.time) & (instance.closes < scene.now)).sum()
        paid_now = arrival.paid + int(meals) * int(instance.meal_price[scene.planet])
        name = "the start" if arrival.train is None else f"train {arrival.train}"
        numbers = (f"{number:,}" for number in (arrival.time, arrival.paid, paid_now))
        return row(name, *numbers, cheapest, look=look or "good" * (cheapest == "now"))

    def _totals(self, scene: Scene) -> DataTable:
        rows = [
            row(f"train {train}", f"{total:,}", look="good" * (train == scene.journey[-1]))
            for train, total in sorted(scene.totals, key=lambda pair: pair[1])
        ]
        caption = "The journeys to the goal" if rows else "No journey gets to the goal"
        return listed(caption, ("Last train", "Total"), rows, self.height)


def _when_cheapest(scene: Scene, place: int) -> str:
    begin, end = [*(arrival.leads_from for arrival in scene.queue), NEVER][place : place + 2]
    if end <= scene.now:
        return "no longer"
    if place == 0 or begin <= scene.now:
        return "now"
    return "maybe later" if begin == NEVER else f"from time {begin:,}"
