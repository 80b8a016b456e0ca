from itertools import combinations

import numpy as np

from solvers.lanterns import TASK, naive
from solvers.lanterns.instance import Instance
from solvers.lanterns.textbook import NEVER
from tests.brute_force import hikes, least
from tests.tasks import Facts, span


def _tiny_lines(rng):
    peaks, lanterns = rng.randint(1, 6), rng.randint(1, 6)
    yield peaks, lanterns
    yield rng.sample(range(1, peaks + 1), peaks)
    for _ in range(lanterns):
        ends = sorted(min(peaks, max(1, rng.randint(0, peaks + 1))) for _ in range(2))
        yield rng.randint(1, peaks), rng.randint(1, 3), *ends


def _best_after(instance, start, codes):
    owned = {int(code[1:]) for code in codes if code[0] == "b"}
    return least(cost for basket, cost in hikes(instance, start).items() if owned <= basket)


def _watched(kind, scene):
    return scene.value is not None and (scene.cell, -1 if scene.value == NEVER else scene.value)


def _listed(numbers):
    return ", ".join(map(str, numbers)) or "none"


def _stretch(ridge, peak, low, high):
    def is_reached(other):
        between = ridge.height[min(peak, other) - 1 : max(peak, other)]
        return low <= between.min() and between.max() <= high

    return [other for other in range(1, ridge.peaks + 1) if is_reached(other)]


def _lanterns(ridge):
    return {j: ridge.lantern(j) for j in range(1, ridge.lanterns + 1)}


def _state(ridge, peak, low, high):
    """The light, the stretch, the lanterns to use, and what the naive solver still pays."""
    stretch = _stretch(ridge, peak, low, high)
    usable = [
        j
        for j, (shop, _, bottom, top) in _lanterns(ridge).items()
        if shop in stretch and bottom <= high and top >= low and (bottom < low or top > high)
    ]
    given = Instance(ridge.height, *np.array([(peak, 0, low, high), *_lanterns(ridge).values()]).T)
    return span([low, high]), span(stretch), _listed(usable), naive.answers(given)[0]


def _pair(ridge, u, v):
    lower, upper = ridge.lantern(u), ridge.lantern(v)
    return _listed([u, v]), *_state(ridge, lower.shop, lower.bottom, upper.top)


def _table_1(ridge):
    """In this example, every lantern on sale touches the light."""
    lanterns, can_get = _lanterns(ridge), {(1,)}
    for owned in (each for size in lanterns for each in combinations(lanterns, size)):
        if owned in can_get:
            _, prices, bottoms, tops = zip(*map(lanterns.get, owned), strict=True)
            stretch = _stretch(ridge, lanterns[1].shop, min(bottoms), max(tops))
            can_get |= {tuple(sorted({*owned, j})) for j in lanterns if lanterns[j].shop in stretch}
            yield _listed(owned), sum(prices), span(stretch)


def _table_2(ridge):
    return [_state(ridge, 2, 1, high) for high in (4, 3, 2)]


def _table_3(ridge):
    return [_state(ridge, 2, low, high) for low in (1, 2) for high in (4, 3)]


def _table_4(ridge):
    return [_pair(ridge, u, v) for u, v in [(1, 3), (1, 1), (2, 4), (2, 2)]]


def _table_5(ridge):
    for v in sorted(_lanterns(ridge), key=lambda j: -ridge.lantern(j).top):
        *cells, _, f = _pair(ridge, 1, v)
        yield *cells, f, f"lantern {v} for {ridge.lantern(v).price + f}"


FACTS = Facts(
    judges=["https://codeforces.com/gym/103148/problem/D", "https://qoj.ac/problem/10396"],
    sample_outputs=["7\n-1\n4\n10\n30\n-1\n-1\n-1\n"],
    smallest="1 1\n1\n1 1 1 1\n",
    smallest_output="1\n",
    smallest_with_answer="1 1\n1\n1 1 1 1\n",
    tiny_lines=_tiny_lines,
    longest_shape="zigzag",
    textbook_shape="rough",
    rows_used=lambda plan: {step["buy"] for step in plan["steps"] if "buy" in step},
    best_after=_best_after,
    watched_values=("f", _watched),
    lesson_links={
        "looks": ("can reach peaks", "stretch ="),
        "never": ("never in state", "not in stretch"),
        "order": ("lowest bottom", "rows = sorted"),
        "whole": ("nothing is left", "f[u, v] = 0"),
        "lapses": ("has expired", "heappop"),
        "takes": ("its price + f", "min(down, up)"),
        "offers": ("to its right", "heappush(self.row_offers"),
        "covers": ("every column", "Both ends"),
        "takes_cover": ("widens both ends", "min(down, up)"),
        "answer": ("2 + 7 = 9", "costs ="),
    },
    chapter_tables=[_table_1, _table_2, _table_3, _table_4, _table_5],
    chapter_steps={
        1: lambda ridge: 2**ridge.lanterns,
        2: lambda ridge: ridge.peaks**3 // 2 * ridge.lanterns,
        4: lambda ridge: len(TASK.solve(ridge).values()) * ridge.lanterns,
    },
)
