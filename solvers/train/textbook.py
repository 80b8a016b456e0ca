"""Train (APIO 2024): go through time, with a queue on every planet.

Task: a family rides trains from planet 0 to the last planet, and eats each
meal within its window of time. A meal is free on a train, and has a price
on a planet. Print the least total of fares and meals, or -1.

Cost: cost[i] is the least paid when on train i, its fare included.
The family pays for the meals that open and close inside a wait.

Two arrivals: on one planet, the earlier arrival buys every meal that the
later one buys, and more. So once the later is the cheaper, it stays so.
A queue holds the arrival that is cheapest now (it "leads"), and then
those that will be the cheapest later.

O((M + W) log t) for times up to t. Run: python textbook.py < input.txt
"""

import sys
from bisect import bisect_right
from collections import defaultdict, deque, namedtuple
from itertools import accumulate, islice

Train = namedtuple("Train", "origin target departure arrival fare")
Arrival = namedtuple("Arrival", "train time paid leads_from")
Queue = deque[Arrival]
ARRIVES, DEPARTS = 0, 1  # at one instant, arrivals come first
NEVER = 10**18


def solve(prices: list[int], trains: list[Train], meals: "Windows") -> int:
    events = [(t.departure, DEPARTS, i) for i, t in enumerate(trains)]
    events += [(t.arrival, ARRIVES, i) for i, t in enumerate(trains)]
    cost: dict[int, int] = {}
    totals = []
    # Start: the family is on planet 0, and has paid nothing.
    queues: dict[int, Queue] = defaultdict(deque)
    queues[0].append(Arrival(None, time=0, paid=0, leads_from=0))

    for now, kind, i in sorted(events):
        train = trains[i]
        if kind == DEPARTS:
            queue, price = queues[train.origin], prices[train.origin]
            # Missed: nobody can be on this planet yet.
            if not queue:
                continue
            # Overtaken: the first arrival is never the cheapest again.
            while len(queue) > 1 and queue[1].leads_from <= now:
                queue.popleft()
            # Take: pay for the meals of the wait, and the fare.
            eaten = meals.inside(queue[0].time, now)
            cost[i] = queue[0].paid + eaten * price + train.fare
        elif i in cost:
            queue, price = queues[train.target], prices[train.target]
            join(queue, Arrival(i, now, cost[i], now), price, meals)
            # Finish: on the last planet, pay for all later meals.
            if train.target == len(prices) - 1:
                eaten = meals.inside(now, NEVER)
                totals.append(cost[i] + eaten * price)
    # Answer: the cheapest way to finish.
    return min(totals, default=-1)


def join(queue: Queue, new: Arrival, price: int, meals: "Windows") -> None:
    """Put an arrival at the back of a queue, if it is ever the cheapest."""
    while queue:
        last = queue[-1]
        # Compare: `last` alone buys the meals that open between the two
        # arrivals. When enough of those have closed, `new` overtakes it.
        needed = (new.paid - last.paid + price - 1) // price
        overtakes = meals.time_after(needed, last.time, new.time)
        # Too costly: `new` is never the cheapest.
        if overtakes == NEVER:
            return
        # Keep both: first `last` is the cheapest, and later `new`.
        if overtakes > max(new.time, last.leads_from):
            new = new._replace(leads_from=overtakes)
            break
        # Push out: from now on, `last` is never the cheapest.
        queue.pop()
    # Join: `new` will be the cheapest from its time `leads_from`.
    queue.append(new)


class Windows:
    """The meals' windows, sorted by the time at which they open."""

    def __init__(self, windows: list[tuple[int, ...]]) -> None:
        windows = sorted(windows)
        self.opens = [opens for opens, _ in windows]
        self.closes = Wavelet([closes for _, closes in windows])

    def inside(self, after: int, before: int) -> int:
        """How many meals open and close strictly between two times."""
        first = bisect_right(self.opens, after)
        return self.closes.count(first, len(self.opens), before)

    def time_after(self, k: int, after: int, until: int) -> int:
        """The first time after k meals that open in (after, until] close."""
        first, end = (bisect_right(self.opens, t) for t in (after, until))
        if k > end - first:
            return NEVER
        return self.closes.kth(first, end, k) + 1 if k > 0 else 0


class Wavelet:
    """Splits a list into its low and high values, and those in turn."""

    def __init__(self, values: list[int]) -> None:
        self.least = min(values, default=0)
        self.most = max(values, default=0)
        if self.least < self.most:
            middle = (self.least + self.most) // 2
            # lows[i] of the first i values go to the low side.
            self.lows = [0, *accumulate(int(v <= middle) for v in values)]
            self.low = Wavelet([v for v in values if v <= middle])
            self.high = Wavelet([v for v in values if v > middle])

    def count(self, first: int, end: int, limit: int) -> int:
        """How many of values[first:end] are less than the limit."""
        if limit <= self.least:
            return 0
        if limit > self.most:
            return end - first
        low_first, low_end = self.lows[first], self.lows[end]
        in_low = self.low.count(low_first, low_end, limit)
        in_high = self.high.count(first - low_first, end - low_end, limit)
        return in_low + in_high

    def kth(self, first: int, end: int, k: int) -> int:
        """The k-th smallest of values[first:end], counting from 1."""
        if self.least == self.most:
            return self.least
        low_first, low_end = self.lows[first], self.lows[end]
        in_low = low_end - low_first
        if k <= in_low:
            return self.low.kth(low_first, low_end, k)
        return self.high.kth(first - low_first, end - low_end, k - in_low)


def main(text: str) -> str:
    numbers = map(int, text.split())
    n, m, w = islice(numbers, 3)
    prices = list(islice(numbers, n))
    trains = [Train(*islice(numbers, 5)) for _ in range(m)]
    meals = Windows([tuple(islice(numbers, 2)) for _ in range(w)])
    return str(solve(prices, trains, meals))


if __name__ == "__main__":
    print(main(sys.stdin.read()))
