"""Train (APIO 2024): sweep over time, with a queue on every planet.

cost[i] is the least paid on boarding train i, its fare included. A wait
pays for the meals that open and close inside it; others are eaten aboard.

Of two arrivals on one planet, the earlier buys every meal that the later
buys, and more. So once the later is the cheaper, it stays so. A queue
holds the arrivals that lead or will lead, in that order.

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


def solve(prices: list[int], trains: list[Train], meals: "Meals") -> int:
    events = [(t.departure, DEPARTS, i) for i, t in enumerate(trains)]
    events += [(t.arrival, ARRIVES, i) for i, t in enumerate(trains)]
    cost: dict[int, int] = {}
    totals = []
    queues: dict[int, Queue] = defaultdict(deque)
    queues[0].append(Arrival(None, time=0, paid=0, leads_from=0))

    for now, kind, i in sorted(events):
        train = trains[i]
        if kind == DEPARTS:
            queue, price = queues[train.origin], prices[train.origin]
            if not queue:
                continue  # nobody can be here yet
            while len(queue) > 1 and queue[1].leads_from <= now:
                queue.popleft()  # overtaken for good
            eaten = meals.inside(queue[0].time, now)
            cost[i] = queue[0].paid + eaten * price + train.fare
        elif i in cost:
            queue, price = queues[train.target], prices[train.target]
            join(queue, Arrival(i, now, cost[i], now), price, meals)
            if train.target == len(prices) - 1:
                eaten = meals.inside(now, NEVER)
                totals.append(cost[i] + eaten * price)
    return min(totals, default=-1)


def join(queue: Queue, new: Arrival, price: int, meals: "Meals") -> None:
    while queue:
        last = queue[-1]
        # `last` alone buys the meals that open between the two arrivals.
        # When enough of those have closed, `new` has caught up.
        needed = (new.paid - last.paid + price - 1) // price
        overtakes = meals.closed(needed, last.time, new.time)
        if overtakes == NEVER:
            return  # `new` will never lead
        if overtakes > max(new.time, last.leads_from):
            new = new._replace(leads_from=overtakes)
            break
        queue.pop()  # `last` will not lead from now on
    queue.append(new)


class Meals:
    def __init__(self, windows: list[tuple[int, ...]]) -> None:
        windows = sorted(windows)
        self.opens = [opens for opens, _ in windows]
        self.closes = Wavelet([closes for _, closes in windows])

    def inside(self, after: int, before: int) -> int:
        """How many meals open and close strictly between two times."""
        first = bisect_right(self.opens, after)
        return self.closes.count(first, len(self.opens), before)

    def closed(self, k: int, after: int, until: int) -> int:
        """From when k of the meals that open in (after, until] are over."""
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
            self.lows = [0, *accumulate(int(v <= middle) for v in values)]
            self.low = Wavelet([v for v in values if v <= middle])
            self.high = Wavelet([v for v in values if v > middle])

    def count(self, first: int, end: int, limit: int) -> int:
        """How many of values[first:end] are less than the limit."""
        if limit <= self.least:
            return 0
        if limit > self.most:
            return end - first
        a, b = self.lows[first], self.lows[end]
        low = self.low.count(a, b, limit)
        return low + self.high.count(first - a, end - b, limit)

    def kth(self, first: int, end: int, k: int) -> int:
        """The k-th smallest of values[first:end], counting from 1."""
        if self.least == self.most:
            return self.least
        a, b = self.lows[first], self.lows[end]
        if k <= b - a:
            return self.low.kth(a, b, k)
        return self.high.kth(first - a, end - b, k - (b - a))


def main(text: str) -> str:
    numbers = map(int, text.split())
    n, m, w = islice(numbers, 3)
    prices = list(islice(numbers, n))
    trains = [Train(*islice(numbers, 5)) for _ in range(m)]
    meals = Meals([tuple(islice(numbers, 2)) for _ in range(w)])
    return str(solve(prices, trains, meals))


if __name__ == "__main__":
    print(main(sys.stdin.read()))
