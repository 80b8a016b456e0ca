"""Tells what Lanterns' textbook program does: the table f, state by state, and its offers."""

from itertools import product
from typing import NamedTuple

from solvers.lanterns import textbook
from solvers.lanterns.instance import FORMAT, Instance
from solvers.lanterns.miniature import miniature
from solvers.lanterns.textbook import NEVER, is_lower, overlap
from solvers.tracing.narrator import Seen, Sentences, after_end_of, before_end_of
from solvers.tracing.trace import Textbook
from solvers.words import count, numbered, span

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

    @after_end_of("Order", lit="Task")
    def idea(self, seen: Seen) -> Sentences[Scene]:
        self.scene = Scene(tuple(seen.rows), tuple(seen.columns))
        yield (
            "Each bar is a lantern. It stands at the peak that sells it, and shows the heights "
            "that it lights.",
            self.scene,
        )
        yield (
            "John walks only where the ridge is lit, and must visit every peak. So he must light "
            f"all heights from 1 to {self.instance.peaks}, as cheaply as he can.",
            self.scene,
        )

    @after_end_of("Order", lit="One interval")
    def waits(self, seen: Seen) -> Sentences[Scene]:
        yield (
            "A lantern that does not touch John's light cannot help yet. Walking is free, so he "
            "can come back for it later. So his light is always one range of heights.",
            self._typical(seen),
        )

    @after_end_of("Order", lit="State")
    def state(self, seen: Seen) -> Sentences[Scene]:
        scene = self._typical(seen)
        rule = "John is in state (u, v) if lantern u gives the bottom of his light and v its top."
        if not scene.cell:
            yield f"{rule} Here he has no such state to start from.", scene
            return
        yield (
            f"{rule} The picture shows state {state_name(*scene.cell)}, which lights "
            f"{span('height', scene.light[0], scene.light[-1])}.",
            scene,
        )
        yield (
            "The same heights can be lit in several valleys. But John has been to the shops of u "
            "and v, so the state also tells where he can walk: here, "
            f"{span('peak', scene.stretch[0], scene.stretch[-1])}.",
            scene,
        )

    @after_end_of("Order", lit="Table")
    def recurrence(self, seen: Seen) -> Sentences[Scene]:
        yield (
            "f(u, v) is the least that John still has to pay in that state. It is the price of his "
            "best next lantern, plus f of the state that he is in after buying it.",
            self._typical(seen),
        )

    @after_end_of("Order", lit="Purchase")
    def neighbours(self, seen: Seen) -> Sentences[Scene]:
        yield (
            "In the table, u is the row and v is the column. If John lowers only the bottom, he "
            "stays in his column. If he raises only the top, he stays in his row.",
            self._typical(seen),
        )

    @after_end_of("Order")
    def order(self, seen: Seen) -> Sentences[Scene]:
        yield (
            "A state needs the f of wider lights, so those must come first. The rows begin with "
            "the lowest bottom, and the columns with the highest top.",
            self.scene,
        )
        yield (
            "If one lantern j gives both ends of the light, the state is (j, j). When John starts "
            "with lantern j, that is his first state.",
            self.scene,
        )

    @after_end_of("Order", lit="Offer")
    def notes(self, seen: Seen) -> Sentences[Scene]:
        yield (
            "Once its f is known, a state writes notes for later states, called offers: “buy this "
            "lantern, and pay this much in total”. It expires when John can no longer use it.",
            self.scene,
        )

    @before_end_of("No such state")
    def never(self, seen: Seen) -> Sentences[Scene]:
        lit = span("height", seen.light[0], seen.light[-1])
        why = f"lantern {seen.u} lights {lit}, and is dark at its own shop"
        if seen.u != seen.v:
            shops = sorted({seen.shop_of_u, seen.shop_of_v})
            way = f"the way between their shops, peaks {shops[0]} and {shops[-1]}, is partly"
            place = way if len(shops) > 1 else f"their shop, peak {shops[0]}, is"
            why = f"lanterns {seen.u} and {seen.v} light {lit}, and {place} dark"
        yield (
            f"John is never in state {state_name(seen.u, seen.v)}: {why}.",
            self._at(seen)._replace(stretch=range(0)),
        )

    @after_end_of("Light")
    def looks(self, seen: Seen) -> Sentences[Scene]:
        self.scene = self._at(seen)
        if len(seen.light) == self.instance.peaks or not _is_state(seen, seen.u, seen.v):
            return
        self.scene = self.scene._replace(offers=_offers(seen))
        offers = count(len(self.scene.offers), "offer") if self.scene.offers else "no offer"
        yield (
            f"State {state_name(seen.u, seen.v)} lights "
            f"{span('height', seen.light[0], seen.light[-1])}, so John can reach "
            f"{span('peak', seen.stretch[0], seen.stretch[-1])}. "
            f"States with more light have made {offers} for it.",
            self.scene,
        )

    @after_end_of("All lit")
    def whole(self, seen: Seen) -> Sentences[Scene]:
        cell = state_name(seen.u, seen.v)
        yield (
            f"State {cell} lights every height, so nothing is left to pay: f{cell} = 0.",
            self.scene._replace(value=0),
        )

    @before_end_of("Expired")
    def lapses(self, seen: Seen) -> Sentences[Scene]:
        offer = next(offer for offer in self.scene.offers if offer.lantern == seen.t)
        why = f"John cannot reach its shop at peak {seen.shop}"
        if seen.shop in seen.stretch:
            why = f"it lights {span('height', seen.bottom, seen.top)}, away from John's light"
        is_in_row = seen.offers is seen.table.row_offers
        line = f"row u = {seen.u}" if is_in_row else f"column v = {seen.v}"
        yield (
            f"The offer of lantern {seen.t} has expired, and we remove it: {why}. "
            f"Later states in {line} cannot use it either, since they have no more light.",
            self.scene._replace(chosen=offer),
        )
        left = tuple(other for other in self.scene.offers if other != offer)
        self.scene = self.scene._replace(offers=left)

    @after_end_of("Buy")
    def takes(self, seen: Seen) -> Sentences[Scene]:
        offer = self._cheapest()
        if offer is None:
            yield (
                f"No offer is left, so John cannot finish from here: "
                f"f{state_name(seen.u, seen.v)} = ∞.",
                self.scene._replace(value=NEVER),
            )
        elif (ends := _widened(seen, offer)) != _BOTH:
            yield self._purchase(seen, offer, ends)

    @after_end_of("Buy")
    def takes_cover(self, seen: Seen) -> Sentences[Scene]:
        offer = self._cheapest()
        if offer and _widened(seen, offer) == _BOTH:
            yield self._purchase(seen, offer, _BOTH)

    @after_end_of("One end")
    def offers(self, seen: Seen) -> Sentences[Scene]:
        u, v, rest = seen.u, seen.v, seen.table.f[seen.u, seen.v]
        below = [(row, v) for row in _past(u, seen.rows)]
        beside = [(u, column) for column in _past(v, seen.columns)]
        yield (
            f"State {state_name(u, v)} makes two offers. "
            f"In the table, the boxes below it get {_offer_in_words(seen, u, rest)}. "
            f"Those to its right get {_offer_in_words(seen, v, rest)}.",
            self._at(seen)._replace(offered_to=(*below, *beside)),
        )

    @after_end_of("Both ends")
    def covers(self, seen: Seen) -> Sentences[Scene]:
        u = seen.u
        inner = [v for v in seen.columns if seen.lanterns[v].top <= seen.lanterns[u].top]
        cells = tuple((row, v) for row in _past(u, seen.rows) for v in inner)
        yield (
            f"Buying lantern {u} leads to {state_name(u, u)} from any light that it covers. "
            f"So every column whose top is at most {seen.lanterns[u].top} gets the offer "
            f"{_offer_in_words(seen, u, seen.table.f[u, u])}.",
            self._at(seen)._replace(offered_to=cells),
        )

    @before_end_of("Answer")
    def answer(self, seen: Seen) -> Sentences[Scene]:
        answers = tuple(cost if cost < NEVER else -1 for cost in seen.costs)
        scene = Scene(self.scene.rows, self.scene.columns, answers=answers)
        rule = "Starting with lantern j costs its price + f(j, j)."
        start = self.start
        if answers[start - 1] == -1:
            why = (
                "cannot lead to every peak"
                if (start, start) in seen.table.f
                else "is dark at its shop"
            )
            yield f"{rule} Lantern {start} {why}, so its answer is -1.", scene
            return
        path, bought = [(start, start)], []
        while offer := self.best.get(path[-1]):
            path.append(offer.leads_to)
            bought.append(offer.lantern)
        then = numbered("lantern", bought) if bought else "nothing more"
        yield (
            f"{rule} After lantern {start} John buys {then}. The answer is "
            f"{seen.lanterns[start].price:,} + {seen.table.f[start, start]:,} = "
            f"{answers[start - 1]:,}.",
            scene._replace(path=tuple(path)),
        )

    def _typical(self, seen: Seen) -> Scene:
        """A state for the opening steps to point at: of two lanterns, and with a narrow light."""
        states = []
        for u, v in product(seen.lanterns, repeat=2):
            if _is_state(seen, u, v):
                light = range(seen.lanterns[u].bottom, seen.lanterns[v].top + 1)
                stretch = overlap(seen.table.above[u], seen.table.below[v])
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
            f"The cheapest offer left is lantern {offer.lantern}, which {ends} and leads "
            f"to state {then}. So f{state_name(*cell)} = its price + f{then} = "
            f"{seen.lanterns[offer.lantern].price:,} + {seen.table.f[offer.leads_to]:,} = "
            f"{seen.table.f[cell]:,}.",
            self.scene._replace(chosen=offer, value=seen.table.f[cell]),
        )

    def _at(self, seen: Seen) -> Scene:
        rows, columns = self.scene.rows, self.scene.columns
        return Scene(rows, columns, (seen.u, seen.v), seen.light, seen.stretch)


def state_name(u: int, v: int) -> str:
    return f"({u}, {v})"


def _is_state(seen: Seen, u: int, v: int) -> bool:
    one, other = seen.lanterns[u], seen.lanterns[v]
    stretch = overlap(seen.table.above[u], seen.table.below[v])
    return (u == v or is_lower(one, other)) and one.shop in stretch and other.shop in stretch


def _offers(seen: Seen) -> tuple[Offer, ...]:
    """All offers, with the expired ones marked. The program checks only a heap's cheapest."""
    offers = []
    for cost, t in (*seen.table.column_offers[seen.v], *seen.table.row_offers):
        shop, _, bottom, top = seen.lanterns[t]
        leads_to = (
            t if bottom <= seen.light[0] else seen.u,
            t if top >= seen.light[-1] else seen.v,
        )
        stands = shop in seen.stretch and bottom <= seen.light[-1] and top >= seen.light[0]
        offers.append(Offer(cost, t, leads_to, not stands))
    return tuple(sorted(offers))


def _offer_in_words(seen: Seen, lantern: int, rest: int) -> str:
    return f"“buy lantern {lantern} at price {seen.lanterns[lantern].price:,}, then pay {rest:,}”"


def _widened(seen: Seen, offer: Offer) -> str:
    _, _, bottom, top = seen.lanterns[offer.lantern]
    if bottom < seen.light[0] and top > seen.light[-1]:
        return _BOTH
    end = "lowers the bottom" if bottom < seen.light[0] else "raises the top"
    return f"{end}, covers all the old light" if len(set(offer.leads_to)) == 1 else end


def _past(lantern: int, order: list[int]) -> list[int]:
    return order[order.index(lantern) + 1 :]


TEXTBOOK = Textbook(textbook, FORMAT, Narrator, LIMITS, miniature, EXAMPLE)
