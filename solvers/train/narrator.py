"""Tells what Train's textbook program does: the trains' costs and the planets' queues."""

from typing import NamedTuple

import numpy as np

from solvers.tracing.narrator import Seen, Sentences, after_end_of, before_end_of
from solvers.tracing.trace import Textbook
from solvers.train import textbook
from solvers.train.instance import FORMAT, Instance
from solvers.train.miniature import miniature
from solvers.train.textbook import NEVER, Arrival
from solvers.words import capital, count, numbered, ordinal

LIMITS = {"planets": 20, "trains": 100, "meals": 40}
EXAMPLE = (
    "3 7 4\n1 10 8\n0 1 1 3 5\n0 1 2 9 28\n0 1 5 11 20\n0 1 10 13 60\n1 2 1 6 4\n"
    "1 2 12 16 30\n1 2 19 22 3\n4 7\n6 14\n8 17\n23 25\n"
)


class Scene(NamedTuple):
    now: int = 0
    train: int | None = None  # the one that leaves or arrives
    planet: int = 0  # whose queue is at work
    queue: tuple[Arrival, ...] = ()
    dropped: Arrival | None = None  # what has just left that queue, or was turned away
    waiting: tuple[tuple[int, int], ...] = ()  # each planet with a queue, and since when
    wait: tuple[int, int] | None = None  # the stretch of time on the planet that is in question
    meals: tuple[int, ...] = ()  # those that the sentence counts
    amount: int | None = None  # the cost or the total that has just become known
    journey: tuple[int, ...] = ()  # the best one, at the end
    totals: tuple[tuple[int, int], ...] = ()  # and each train into the goal, with its total


class Narrator:
    def __init__(self, instance: Instance, start: int) -> None:
        self.instance = instance
        self.previous: dict[int, int | None] = {}  # the train before each one that has a cost
        self.totals: dict[int, int] = {}
        self.has_compared = False

    @before_end_of("Start", lit="Cost")
    def idea(self, seen: Seen) -> Sentences[Scene]:
        yield (
            f"The family must get from planet 0 to planet {self.instance.goal} on these trains. "
            "Each train has a fare.",
            Scene(),
        )
        yield (
            "Each meal must be eaten within its window of time. It is free on a train. On a "
            "planet, it costs that planet's meal price.",
            Scene(),
        )
        yield (
            "Once the family is on a train, only what they have paid matters. So we find each "
            "train's cost: the least total of all fares and meals so far, with this train's fare.",
            Scene(),
        )

    @after_end_of("Start")
    def start(self, seen: Seen) -> Sentences[Scene]:
        yield (
            "We go forward in time. Each planet keeps a queue of useful arrivals. The arrival that "
            "is cheapest now is at the front. At first there is only the start.",
            self._scene(seen, 0, 0, None),
        )

    @before_end_of("Missed")
    def missed(self, seen: Seen) -> Sentences[Scene]:
        planet = seen.train.origin
        yield (
            f"Time {seen.now:,}: train {seen.i} leaves planet {planet}, whose queue is empty. "
            "The family cannot be there yet, so this train gets no cost.",
            self._scene(seen, seen.now, planet, seen.i),
        )

    @before_end_of("Overtaken")
    def overtaken(self, seen: Seen) -> Sentences[Scene]:
        old, new, *rest = seen.queue
        scene = self._scene(seen, seen.now, seen.train.origin, seen.i)
        yield (
            f"Time {seen.now:,}: train {seen.i} is about to leave planet {scene.planet}. There "
            f"{_name(new)} overtook {_name(old)} at time {new.leads_from:,}: it stays cheaper. "
            f"So {_name(old)} leaves the queue.",
            scene._replace(queue=(new, *rest), dropped=old),
        )

    @after_end_of("Take")
    def boards(self, seen: Seen) -> Sentences[Scene]:
        leader, cost = seen.queue[0], seen.cost[seen.i]
        self.previous[seen.i] = leader.train
        scene = self._scene(seen, seen.now, seen.train.origin, seen.i)
        meals = self._inside(leader.time, seen.now)
        food = f" + {seen.eaten} × {seen.price:,} for meals" if meals else ""
        came = f"The cheapest arrival is {_name(leader)}"
        if leader.train is None:
            came = "The family is here from time 0"
        yield (
            f"Time {seen.now:,}: train {seen.i} leaves planet {scene.planet}. "
            f"{came}. They buy {_meals(meals)} while they wait. The cost is "
            f"{leader.paid:,} paid{food} + {seen.train.fare:,} for the fare = {cost:,}.",
            scene._replace(wait=(leader.time, seen.now), meals=meals, amount=cost),
        )

    @before_end_of("Compare", lit="Two arrivals")
    def compares(self, seen: Seen) -> Sentences[Scene]:
        if not self.has_compared:
            self.has_compared = True
            scene = self._scene(seen, seen.now, seen.train.target, seen.i)
            yield (
                f"Train {seen.i} gets to planet {scene.planet} after {_name(seen.last)}. Any meal "
                "that a later arrival must buy, an earlier one buys too. So once the later one is "
                "cheaper, it stays cheaper.",
                scene._replace(queue=(*scene.queue, seen.new._replace(leads_from=NEVER))),
            )

    @before_end_of("Too costly")
    def never_leads(self, seen: Seen) -> Sentences[Scene]:
        scene = self._comparing(seen)
        saves = f"at most {len(scene.meals) * seen.price:,}" if scene.meals else "nothing"
        yield (
            f"{_behind(seen)}. {capital(_meals(scene.meals))} opened between the two arrivals, so "
            f"it can save {saves}. It does not join the queue.",
            scene._replace(dropped=seen.new),
        )

    @before_end_of("Push out")
    def pushes_out(self, seen: Seen) -> Sentences[Scene]:
        last, scene = seen.last, self._comparing(seen)
        if seen.needed <= 0:
            why = f"and {_name(last)} had already paid {last.paid:,}"
            scene = scene._replace(wait=None, meals=())
        elif seen.overtakes <= seen.now:
            why = f"and with the meals of its wait, {_name(last)} is not cheaper now"
            scene = scene._replace(meals=self._inside(last.time, seen.now))
        else:
            why = (
                f"and will overtake {_name(last)} at time {seen.overtakes:,}. But {_name(last)} "
                f"is not the cheapest before time {last.leads_from:,}"
            )
        yield (
            f"{_arrives(seen)}, {why}. So {_name(last)} is pushed out of the queue.",
            scene._replace(
                queue=(*scene.queue[:-1], seen.new._replace(leads_from=NEVER)), dropped=last
            ),
        )

    @after_end_of("Join")
    def leads(self, seen: Seen) -> Sentences[Scene]:
        if len(seen.queue) == 1:
            yield (
                f"{_arrives(seen)}. It joins the empty queue, so it is the cheapest.",
                self._scene(seen, seen.now, seen.train.target, seen.i),
            )

    @after_end_of("Join", lit="Compare")
    def trails(self, seen: Seen) -> Sentences[Scene]:
        if len(seen.queue) > 1:
            scene = self._comparing(seen)
            yield (
                f"{_behind(seen)}. But {_meals(scene.meals)} opened between the two arrivals, so "
                f"only {_name(seen.last)} may still have to pay for "
                f"{'them' if len(scene.meals) > 1 else 'it'}.",
                scene._replace(queue=(*scene.queue[:-1], seen.new._replace(leads_from=NEVER))),
            )

    @after_end_of("Join")
    def joins(self, seen: Seen) -> Sentences[Scene]:
        if len(seen.queue) > 1:
            yield (
                f"A meal costs {seen.price:,}, so saving {seen.new.paid - seen.last.paid:,} takes "
                f"{count(seen.needed, 'meal')}. The {_ordinal(seen.needed)} closes at time "
                f"{seen.overtakes - 1:,}. So train {seen.i} joins the queue, to overtake "
                f"{_name(seen.last)} at time {seen.overtakes:,}.",
                self._comparing(seen),
            )

    @after_end_of("Finish")
    def finishes(self, seen: Seen) -> Sentences[Scene]:
        total = self.totals[seen.i] = seen.totals[-1]
        scene = self._scene(seen, seen.now, seen.train.target, seen.i)
        meals = self._inside(seen.now, NEVER)
        food = f"{seen.cost[seen.i]:,} + {seen.eaten} × {seen.price:,} = " if meals else ""
        yield (
            f"Planet {scene.planet} is the goal, so the journey may end with train {seen.i}. "
            f"After it, the family pays for {_meals(meals)}. "
            f"The total is {food}{total:,}. The best so far is {min(seen.totals):,}.",
            scene._replace(wait=(seen.now, NEVER), meals=meals, amount=total),
        )

    @before_end_of("Answer")
    def answer(self, seen: Seen) -> Sentences[Scene]:
        goal = self.instance.goal
        scene = self._scene(seen, NEVER, goal, None)._replace(waiting=())
        if not self.totals:
            yield f"The family can take no train to planet {goal}, so the answer is -1.", scene
            return
        journey = [min(self.totals, key=self.totals.__getitem__)]
        while (train := self.previous[journey[0]]) is not None:
            journey.insert(0, train)
        trains = numbered("train", journey)
        yield (
            f"No train is left. The cheapest journey takes {trains}. "
            f"The answer is the least total, {min(seen.totals):,}.",
            scene._replace(journey=tuple(journey), totals=tuple(self.totals.items())),
        )

    def _scene(self, seen: Seen, now: int, planet: int, train: int | None) -> Scene:
        waiting = tuple((at, queue[0].time) for at, queue in seen.queues.items() if queue)
        return Scene(now, train, planet, tuple(seen.queues.get(planet, ())), waiting=waiting)

    def _comparing(self, seen: Seen) -> Scene:
        """With the meals that only the earlier of two arrivals buys."""
        opens = self.instance.opens
        between = np.flatnonzero((opens > seen.last.time) & (opens <= seen.now))
        scene = self._scene(seen, seen.now, seen.train.target, seen.i)
        return scene._replace(wait=(seen.last.time, seen.now), meals=tuple(between.tolist()))

    def _inside(self, begin: int, end: int) -> tuple[int, ...]:
        inside = (self.instance.opens > begin) & (self.instance.closes < end)
        return tuple(np.flatnonzero(inside).tolist())


def _name(arrival: Arrival) -> str:
    return "the start" if arrival.train is None else f"train {arrival.train}"


def _arrives(seen: Seen) -> str:
    planet = seen.train.target
    return f"Time {seen.now:,}: train {seen.i} reaches planet {planet} with {seen.new.paid:,} paid"


def _behind(seen: Seen) -> str:
    return f"{_arrives(seen)}, {seen.new.paid - seen.last.paid:,} more than {_name(seen.last)}"


def _ordinal(number: int) -> str:
    return ("first", "second", "third")[number - 1] if number <= 3 else ordinal(number)


def _meals(meals: tuple[int, ...]) -> str:
    if not meals:
        return "no meal"
    if len(meals) > 3:
        return count(len(meals), "meal")
    return numbered("meal", meals)


TEXTBOOK = Textbook(textbook, FORMAT, Narrator, LIMITS, miniature, EXAMPLE)
