"""Lanterns as the statement tells it: Dijkstra over where John is, has been, and what he owns.

Exponential in the number of lanterns, so tiny inputs only.
"""

import heapq

from solvers.lanterns.instance import Instance
from solvers.story import IMPOSSIBLE


def answers(instance: Instance) -> list[int]:
    return [_cheapest(instance, start) for start in range(instance.lanterns)]


def _cheapest(instance: Instance, start: int) -> int:
    peak, owned = int(instance.shop[start]), frozenset([start])
    if not _shines(instance, owned, instance.height[peak - 1]):
        return IMPOSSIBLE
    queue = [(int(instance.price[start]), peak, owned, frozenset([peak]))]
    seen = set()
    while queue:
        cost, peak, owned, visited = heapq.heappop(queue)
        if len(visited) == instance.peaks:
            return cost
        if (peak, owned, visited) in seen:
            continue
        seen.add((peak, owned, visited))
        for lantern in set(range(instance.lanterns)) - owned:
            if instance.shop[lantern] == peak:
                price = int(instance.price[lantern])
                heapq.heappush(queue, (cost + price, peak, owned | {lantern}, visited))
        for neighbour in (peak - 1, peak + 1):
            if 1 <= neighbour <= instance.peaks and _can_walk(instance, owned, peak, neighbour):
                heapq.heappush(queue, (cost, neighbour, owned, visited | {neighbour}))
    return IMPOSSIBLE


def _can_walk(instance: Instance, owned: frozenset[int], peak: int, neighbour: int) -> bool:
    """Lanterns end at whole heights, so the halves stand for all fractions."""
    low, high = sorted((instance.height[peak - 1], instance.height[neighbour - 1]))
    return all(_shines(instance, owned, half / 2) for half in range(2 * low, 2 * high + 1))


def _shines(instance: Instance, owned: frozenset[int], height: float) -> bool:
    bottom, top = instance.bottom.tolist(), instance.top.tolist()
    return any(bottom[lantern] <= height <= top[lantern] for lantern in owned)
