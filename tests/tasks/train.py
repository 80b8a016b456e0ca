import numpy as np

from tests.brute_force import journeys, least
from tests.tasks import Facts, debug_values, random_range


def _tiny_lines(rng):
    planets, trains, meals = rng.randint(2, 4), rng.randint(0, 9), rng.randint(0, 6)
    yield planets, trains, meals
    yield [rng.randint(1, 4) for _ in range(planets)]
    for _ in range(trains):
        departure, end = random_range(rng, 10, 2)
        yield *rng.sample(range(planets), 2), departure, end + 1, rng.randint(1, 6)
    for _ in range(meals):
        yield random_range(rng, 12, rng.choice([0, 1, 6]))


def _best_after(instance, start, codes):
    taken = tuple(int(code[1:]) for code in codes if code != "end")
    ends = None if "end" in codes else len(taken)
    return least(cost for way, cost in journeys(instance).items() if way[:ends] == taken)


def _watched(kind, scene):
    return kind in ("boards", "missed") and ((scene.train,), scene.amount or -1)


def _costs(train):
    return [to_board for _, to_board, *_ in debug_values("train", train)]


def _arrivals(train, planet, time):
    """Each way to be on a planet by then: its name, its time, what it has paid, meals to buy."""
    ways = [("the start", 0, 0)] if planet == 0 else []
    for i, cost in enumerate(_costs(train)):
        if train.target[i] == planet and train.arrival[i] <= time:
            ways.append((f"train {i}", train.arrival[i], cost))
    return [(*way, sum((train.opens > way[1]) & (train.closes < time))) for way in ways]


def _totals(train, planet, time):
    price = train.meal_price[planet]
    return [paid + price * meals for *_, paid, meals in _arrivals(train, planet, time)]


def _table_1(train):
    for i, (planet, time) in enumerate(zip(train.origin, train.departure, strict=True)):
        for name, _, paid, meals in _arrivals(train, planet, time):
            yield i, name, paid, meals, paid + meals * train.meal_price[planet] + train.fare[i]


def _table_2(train):
    for i, cost in enumerate(_costs(train)):
        yield i, train.departure[i], min(_totals(train, train.origin[i], train.departure[i])), cost


def _table_3(train):
    for i in np.flatnonzero(train.origin == 1):
        time = train.departure[i]
        yield i, time, sum(train.closes < time), *_totals(train, 1, time), _costs(train)[i]


def _table_4(train):
    closes = train.closes[np.argsort(train.opens)]
    yield "L", *sorted(train.opens)
    yield "R", *closes
    yield "lows[i]", 0, *np.cumsum(closes <= (closes.min() + closes.max()) // 2)[:-1]
    times = range(train.arrival[1], train.departure[2] + 1)
    overtakes = next(time for time in times if np.diff(_totals(train, 1, time)) <= 0)
    for time in (overtakes - 1, overtakes, times[-1]):
        yield time, *_totals(train, 1, time)


FACTS = Facts(
    judges=["https://oj.uz/problem/view/APIO24_train", "https://qoj.ac/problem/8725"],
    sample_outputs=["40\n", "197\n"],
    smallest="2 0 0\n1 1\n",
    smallest_output="-1\n",
    smallest_with_answer="2 1 0\n1 1\n0 1 1 2 1\n",
    tiny_lines=_tiny_lines,
    longest_shape="chain",
    textbook_shape="hub",
    rows_used=lambda plan: set(plan["trains"]),
    best_after=_best_after,
    watched_values=("to_board", _watched),
    lesson_links={
        "start": ("keeps a queue", "queues[0].append"),
        "overtaken": ("overtook", "popleft"),
        "missed": ("queue is empty", "if not queue"),
        "boards": ("for the fare", "cost[i] ="),
        "trails": ("between the two arrivals", "alone buys"),
        "never_leads": ("does not join", "== NEVER"),
        "pushes_out": ("pushed out", "queue.pop()"),
        "joins": ("to overtake train 0 at", "queue.append(new)"),
        "finishes": ("The total is", "totals.append"),
        "answer": ("least total, 31", "min(totals"),
    },
    chapter_tables=[_table_1, _table_2, _table_3, _table_4],
    chapter_steps={1: lambda train: sum(cost != -1 for cost in _costs(train)) ** 2 // 2},
)
