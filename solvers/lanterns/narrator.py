"""Tells what Lanterns' textbook program does: the table f, state by state, and its offers."""

from itertools import product
from typing import NamedTuple

from solvers.lanterns import textbook
from solvers.lanterns.instance import FORMAT, Instance
from solvers.lanterns.miniature import miniature
from solvers.lanterns.textbook import NEVER, overlap
from solvers.tracing.narrator import Seen, Told, after, before
from solvers.tracing.trace import Textbook
from solvers.words import count, listing, span

LIMITS = {"peaks": 70, "lanterns": 16}
EXAMPLE = "7 6\n7 5 3 1 2 4 6\n5 2 2 4\n6 3 1 2\n3 4 4 7\n2 1 1 5\n3 9 1 7\n3 1 3 3\n"

_BOTH = "widens both ends"

Cell = tuple[int, int]


class Offer(NamedTuple):
    cost: int  # the lantern's price, and f afterwards
    lantern: int
    leads_to: Cell
    lapsed: bool


class Scene(NamedTuple):
    rows: tuple[int, ...] = ()  # the lanterns, in the order of the table
    columns: tuple[int, ...] = ()
    cell: Cell | None = None
    light: range = range(0)  # of heights
    stretch: range = range(0)  # of peaks
    offers: tuple[Offer, ...] = ()  # in the heaps of this row and this column, cheapest first
    chosen: Offer | None = None  # the one that is taken or dropped
    value: int | None = None  # of the cell, when it has just become known
    offered_to: tuple[Cell, ...] = ()  # the cells that its new offers will reach
    answers: tuple[int, ...] = ()  # at the end
    path: tuple[Cell, ...] = ()  # and the states of one best hike


class Narrator:
    def __init__(self, instance: Instance, start: int) -> None:
        self.instance, self.start = instance, start
        self.scene = Scene()
        self.best: dict[Cell, Offer] = {}

    @after("rows = sorted", lit=("Lanterns (EGOI", "Lanterns (EGOI"))
    def idea(self, seen: Seen) -> Told[Scene]:
        self.scene = Scene(tuple(seen.rows), tuple(seen.columns))
        yield (
            "Each bar is a lantern: the heights that it lights, at the peak that sells it. "
            "Its number and its price stand above it.",
            self.scene,
        )
        yield (
            "John walks only where the ridge is lit, and must visit every peak. So he must light "
            f"all heights from 1 to {seen.n}, as cheaply as he can.",
            self.scene,
        )

    @after("rows = sorted", lit=("A purchase can wait", "is one interval of heights"))
    def waits(self, seen: Seen) -> Told[Scene]:
        yield (
            "A lantern apart from John's light is of no use yet, and he can walk back for it "
            "free. So a purchase can wait until it touches his light, which stays one interval.",
            self._typical(seen),
        )

    @after("rows = sorted", lit=("is one interval of heights", "top, and their shops tell"))
    def state(self, seen: Seen) -> Told[Scene]:
        scene = self._typical(seen)
        rule = "John is in state (u, v) if lantern u gives the bottom of his light and v its top."
        if not scene.cell:
            yield f"{rule} Here he has no such state to start from.", scene
            return
        yield (
            f"{rule} Pictured is state {state_name(*scene.cell)}, which lights "
            f"{span('height', scene.light[0], scene.light[-1])}.",
            scene,
        )
        yield (
            "The same heights can be lit in several valleys. But John has been to the shops of u "
            "and v, so the state also tells where he can walk: here, "
            f"{span('peak', scene.stretch[0], scene.stretch[-1])}.",
            scene,
        )

    @after("rows = sorted", lit=("top, and their shops tell", "the least that he still has"))
    def recurrence(self, seen: Seen) -> Told[Scene]:
        yield (
            "The table's f(u, v) is the least that he still has to pay in that state: the price "
            "of his best next lantern, plus f of the wider state that it leads to.",
            self._typical(seen),
        )

    @after("rows = sorted", lit=("Buying lantern t leads", "raises the top, and to"))
    def neighbours(self, seen: Seen) -> Told[Scene]:
        yield (
            "The cells of a column share the top lantern, so lowering the bottom keeps John in "
            "his column. Those of a row share the bottom one, so raising the top keeps him in "
            "his row.",
            self._typical(seen),
        )

    @after("column_offers: dict", lit=("columns = sorted", "column_offers: dict"))
    def order(self, seen: Seen) -> Told[Scene]:
        yield (
            "A cell needs the f of wider lights, so those must come first. That is why rows go "
            "by rising bottom, and columns by falling top.",
            self.scene,
        )
        yield (
            "A pair has no cell if one of its lanterns, j, gives both ends. That is the framed "
            "state (j, j), where a hike that starts with j begins.",
            self.scene,
        )

    @after("column_offers: dict", lit=("are finished first", "turn into it. As the light"))
    def notes(self, seen: Seen) -> Told[Scene]:
        yield (
            "A finished cell leaves notes for later cells, called offers: “buy this lantern, and "
            "finish for this total”. An offer stands while John can buy and use it, and then "
            "lapses.",
            self.scene,
        )

    @before("John is never in this state", lit=("light = range", "John is never in this state"))
    def never(self, seen: Seen) -> Told[Scene]:
        lit = span("height", seen.light[0], seen.light[-1])
        why = f"lantern {seen.u} lights {lit}, and is dark at its own shop"
        if seen.u != seen.v:
            shops = sorted({seen.low.shop, seen.high.shop})
            way = f"the way between their shops, peaks {shops[0]} and {shops[-1]}, is partly"
            place = way if len(shops) > 1 else f"their shop, peak {shops[0]}, is"
            why = f"lanterns {seen.u} and {seen.v} light {lit}, and {place} dark"
        yield (
            f"John is never in state {state_name(seen.u, seen.v)}: {why}.",
            self._at(seen)._replace(stretch=range(0)),
        )

    @before("if len(light) == n", lit=("light = range", "stretch = overlap"))
    def looks(self, seen: Seen) -> Told[Scene]:
        self.scene = self._at(seen)
        if len(seen.light) == seen.n:
            return
        self.scene = self.scene._replace(offers=_offers(seen))
        offers = count(len(self.scene.offers), "offer") if self.scene.offers else "no offer"
        yield (
            f"State {state_name(seen.u, seen.v)} lights "
            f"{span('height', seen.light[0], seen.light[-1])}, so John can reach "
            f"{span('peak', seen.stretch[0], seen.stretch[-1])}. "
            f"Wider states have left {offers} in its row and column.",
            self.scene,
        )

    @after("f[u, v] = 0", lit=("if len(light) == n", "f[u, v] = 0"))
    def whole(self, seen: Seen) -> Told[Scene]:
        cell = state_name(seen.u, seen.v)
        yield (
            f"State {cell} lights every height, so nothing is left to pay: f{cell} = 0.",
            self.scene._replace(value=0),
        )

    @before("lapsed for good", lit=("cost, t = offers[0]", "lapsed for good"))
    def lapses(self, seen: Seen) -> Told[Scene]:
        offer = next(offer for offer in self.scene.offers if offer.lantern == seen.t)
        why = f"John cannot reach its shop at peak {seen.shop}"
        if seen.shop in seen.stretch:
            why = f"it shines at {span('height', seen.bottom, seen.top)}, apart from John's light"
        line = "row" if seen.offers is seen.row_offers else "column"
        yield (
            f"The cheapest offer in this {line}, lantern {seen.t}, has lapsed: {why}. "
            "Later lights there are no wider, so it is dropped for good.",
            self.scene._replace(chosen=offer),
        )
        left = tuple(other for other in self.scene.offers if other != offer)
        self.scene = self.scene._replace(offers=left)

    @after("f[u, v] = min", lit=("down = cheapest", "f[u, v] = min"))
    def takes(self, seen: Seen) -> Told[Scene]:
        offer = self._cheapest()
        if offer is None:
            yield (
                f"No offer stands, so John cannot finish from here: "
                f"f{state_name(seen.u, seen.v)} = ∞.",
                self.scene._replace(value=NEVER),
            )
        elif (ends := _widened(seen, offer)) != _BOTH:
            yield self._purchase(seen, offer, ends)

    @after("f[u, v] = min", lit=("down = cheapest", "f[u, v] = min"))
    def takes_cover(self, seen: Seen) -> Told[Scene]:
        offer = self._cheapest()
        if offer and _widened(seen, offer) == _BOTH:
            yield self._purchase(seen, offer, _BOTH)

    @after("heappush(row_offers", lit=("heappush(column_offers[v]", "heappush(row_offers"))
    def offers(self, seen: Seen) -> Told[Scene]:
        u, v, rest = seen.u, seen.v, seen.f[seen.u, seen.v]
        below = [(row, v) for row in _past(u, seen.rows)]
        beside = [(u, column) for column in _past(v, seen.columns)]
        yield (
            f"One purchase leads to {state_name(u, v)}, so it leaves offers of price + f. "
            f"Down its column: “buy lantern {u}, finish for {seen.low.price:,} + {rest:,}”. "
            f"Along its row: “buy lantern {v}, finish for {seen.high.price:,} + {rest:,}”.",
            self._at(seen)._replace(offered_to=(*below, *beside)),
        )

    @after("offer = (low.price", lit=("buying u widens both ends", "column_offers[inner]"))
    def covers(self, seen: Seen) -> Told[Scene]:
        u = seen.u
        inner = [v for v in seen.columns if seen.lanterns[v].top <= seen.low.top]
        cells = tuple((row, v) for row in _past(u, seen.rows) for v in inner)
        yield (
            f"Any light inside lantern {u}'s own turns into {state_name(u, u)} by buying it. "
            f"So every column whose top is at most {seen.low.top} gets the offer "
            f"“buy lantern {u}, finish for {seen.low.price:,} + {seen.f[u, u]:,}”.",
            self._at(seen)._replace(offered_to=cells),
        )

    @before("return [cost if", lit=("costs = [", "return [cost if"))
    def answer(self, seen: Seen) -> Told[Scene]:
        answers = tuple(cost if cost < NEVER else -1 for cost in seen.costs)
        scene = Scene(self.scene.rows, self.scene.columns, answers=answers)
        rule = "Starting with lantern j costs its price + f(j, j), or -1 if that is ∞ or missing."
        start = self.start
        if answers[start - 1] == -1:
            why = "cannot lead to every peak" if (start, start) in seen.f else "is dark at its shop"
            yield f"{rule} Lantern {start} {why}, so its answer is -1.", scene
            return
        path, bought = [(start, start)], []
        while offer := self.best.get(path[-1]):
            path.append(offer.leads_to)
            bought.append(str(offer.lantern))
        then = f", going on to buy {listing(bought)}" if bought else ""
        yield (
            f"{rule} From lantern {start} it is {seen.lanterns[start].price:,} + "
            f"{seen.f[start, start]:,} = {answers[start - 1]:,}{then}.",
            scene._replace(path=tuple(path)),
        )

    def _typical(self, seen: Seen) -> Scene:
        """A state for the opening steps to point at: of two lanterns, and with a narrow light."""
        states = []
        for (u, low), (v, high) in product(seen.lanterns.items(), repeat=2):
            stretch = overlap(seen.above[u], seen.below[v])
            has_cell = u == v or (low.bottom < high.bottom and low.top < high.top)
            if has_cell and low.shop in stretch and high.shop in stretch:
                light = range(low.bottom, high.top + 1)
                states.append(self.scene._replace(cell=(u, v), light=light, stretch=stretch))
        return max(
            states,
            key=lambda s: (len(set(s.cell or ())), len(s.stretch) > 2, -len(s.light)),
            default=self.scene,
        )

    def _cheapest(self) -> Offer | None:
        return next((offer for offer in self.scene.offers if not offer.lapsed), None)

    def _purchase(self, seen: Seen, offer: Offer, ends: str) -> tuple[str, Scene]:
        cell, then = (seen.u, seen.v), state_name(*offer.leads_to)
        self.best[cell] = offer
        return (
            f"The cheapest offer that stands is lantern {offer.lantern}, which {ends} and leads "
            f"to state {then}. So f{state_name(*cell)} = its price + f{then} = "
            f"{seen.lanterns[offer.lantern].price:,} + {seen.f[offer.leads_to]:,} = "
            f"{seen.f[cell]:,}.",
            self.scene._replace(chosen=offer, value=seen.f[cell]),
        )

    def _at(self, seen: Seen) -> Scene:
        rows, columns = self.scene.rows, self.scene.columns
        return Scene(rows, columns, (seen.u, seen.v), seen.light, seen.stretch)


def state_name(u: int, v: int) -> str:
    return f"(#{u}, #{v})"


def _offers(seen: Seen) -> tuple[Offer, ...]:
    """A heap finds out that an offer has lapsed only once it is the cheapest; this looks at all."""
    offers = []
    for cost, t in (*seen.column_offers[seen.v], *seen.row_offers):
        shop, _, bottom, top = seen.lanterns[t]
        leads_to = (
            t if bottom <= seen.light[0] else seen.u,
            t if top >= seen.light[-1] else seen.v,
        )
        stands = shop in seen.stretch and bottom <= seen.light[-1] and top >= seen.light[0]
        offers.append(Offer(cost, t, leads_to, not stands))
    return tuple(sorted(offers))


def _widened(seen: Seen, offer: Offer) -> str:
    _, _, bottom, top = seen.lanterns[offer.lantern]
    if bottom < seen.light[0] and top > seen.light[-1]:
        return _BOTH
    end = "lowers the bottom" if bottom < seen.light[0] else "raises the top"
    return f"{end}, covers the old light" if len(set(offer.leads_to)) == 1 else end


def _past(lantern: int, order: list[int]) -> list[int]:
    return order[order.index(lantern) + 1 :]


TEXTBOOK = Textbook(textbook, FORMAT, Narrator, LIMITS, miniature, EXAMPLE)
