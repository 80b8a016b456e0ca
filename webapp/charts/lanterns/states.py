"""The tables beside Solver's chart: f as it fills in, and the offers of one state."""

from solvers.lanterns.instance import Instance
from solvers.lanterns.narrator import Cell, Offer, Scene, state_name
from solvers.lanterns.textbook import NEVER
from solvers.tracing.trace import Trace
from webapp.charts.scales import short
from webapp.charts.tables import DataTable, TableCell, TableRow, listed, row

_OFFER_ROWS = 4
_OFFER_HEAD = ("Buy", "Next state", "Price + f there")
_BLANK = "\N{FIGURE SPACE}"  # keeps the room for a value, so that the columns hold still
_NO_STATE = TableCell("")


class StateTables:
    def __init__(self, trace: Trace[Instance, Scene]) -> None:
        self.events, self.instance = trace.events, trace.instance
        self.rows, self.columns = self.events[0].scene.rows, self.events[0].scene.columns
        self.values: dict[Cell, int] = {}
        self.known: dict[Cell, tuple[int, str]] = {}  # from which step a cell has which text
        for step, (kind, _, _, scene) in enumerate(self.events):
            if scene.cell and kind == "never":
                self.known[scene.cell] = step, "×"
            elif scene.cell and scene.value is not None:
                self.values[scene.cell] = scene.value
                self.known[scene.cell] = step, "∞" if scene.value == NEVER else short(scene.value)

    def at(self, step: int) -> list[DataTable]:
        return [self._values(step), self._offers(step)]

    def _values(self, step: int) -> DataTable:
        looks = self._looks(step)
        cells = {
            cell: TableCell(text if since <= step else _BLANK * len(text), looks.get(cell, "state"))
            for cell, (since, text) in self.known.items()
        }
        rows = [
            [TableCell(f"u = {u}"), *(cells.get((u, v), _NO_STATE) for v in self.columns)]
            for u in self.rows
        ]
        caption, head = "f(u, v): what John must still pay", ["v =", *map(str, self.columns)]
        note = (
            "u and v are lanterns. ∞ means that John cannot finish. A state with × does not exist."
        )
        return DataTable(caption, head, rows, note, is_grid=True)

    def _looks(self, step: int) -> dict[Cell, str]:
        kind, _, _, scene = self.events[step]
        looks = dict.fromkeys(scene.offered_to, "offered")
        looks |= {offer.leads_to: "good" for offer in scene.offers if not offer.lapsed}
        current = [scene.cell] if scene.cell else scene.path
        if kind == "neighbours" and scene.cell:
            current = [(u, v) for u, v in self.known if u == scene.cell[0] or v == scene.cell[1]]
        return looks | dict.fromkeys(current, "current")

    def _offers(self, step: int) -> DataTable:
        kind, _, _, scene = self.events[step]
        caption, offers = "Offers: the lanterns to check", scene.offers
        if kind in ("offers", "covers") and scene.cell:
            caption, rest = "New offers, for the blue states", self.values[scene.cell]
            offers = tuple(
                Offer(self.instance.lantern(j)[1] + rest, j, scene.cell, lapsed=False)
                for j in dict.fromkeys(scene.cell)
            )
        look = "good" if scene.offers else "offered"
        rows = [self._offer_row(offer, look, is_chosen=offer == scene.chosen) for offer in offers]
        keep = offers.index(scene.chosen) if scene.chosen else 0
        note = "An offer is a lantern that adds light, and leads to a state whose f is known."
        return listed(caption, _OFFER_HEAD, rows, _OFFER_ROWS, keep, note)

    def _offer_row(self, offer: Offer, look: str, *, is_chosen: bool) -> TableRow:
        price = self.instance.lantern(offer.lantern)[1]
        cost = f"{short(price)} + {short(offer.cost - price)} = {short(offer.cost)}"
        look = ("bad" if offer.lapsed else look) + " bold" * is_chosen
        lantern = f"{offer.lantern}" + "\xa0✗" * offer.lapsed
        return row(lantern, state_name(*offer.leads_to), cost, look=look)
