"""Invitation (JOI 2012 spring camp): a maximum spanning tree.

Join every two animals of a group by an edge that weighs its level. To
invite the happiest animal is then to take the heaviest edge out of the
invited set, which is Prim's algorithm. Every maximum spanning tree weighs
the same, so dog C and ties do not matter, and Kruskal's will do as well:
take edges from heavy to light, and keep those that connect something new.

A group needs few of its edges: a chain along its dogs, a chain along its
cats, and one edge between the two. And animals that are in the same groups
form a block, which is chained all at once.

O(N log N). Run: python textbook.py < input.txt
"""

import re
import sys
from bisect import bisect_left
from collections import namedtuple
from itertools import islice, pairwise

# Dogs and then cats stand in one line. Each range is of places in it.
Group = namedtuple("Group", "number dogs cats level")


def solve(animals: int, groups: list[Group], first_cat: int = 0) -> int:
    ranges = (places for g in groups for places in (g.dogs, g.cats))
    ends = (end for places in ranges for end in (places.start, places.stop))
    # Block b is cuts[b] to cuts[b + 1] - 1. No block holds both dogs and cats.
    cuts = sorted({0, first_cat, animals, *ends})
    unchained = [end - start - 1 for start, end in pairwise(cuts)]
    components = Sets(len(unchained))
    crossed = Sets(len(unchained))  # neighbours that a chain has passed

    def chain(places: range) -> int:
        """Connect a range of animals, and count the new edges."""
        block = bisect_left(cuts, places.start)
        last = bisect_left(cuts, places.stop) - 1
        edges = 0
        while True:
            if unchained[block]:
                edges += unchained[block]  # from each animal to the next
                unchained[block] = 0
            block = crossed.find(block)  # skip what earlier groups chained
            if block >= last:
                return edges
            if components.join(block, block + 1):
                edges += 1
            crossed.join(block, block + 1)
            block += 1

    total = tree_edges = 0
    for group in sorted(groups, key=lambda group: -group.level):
        added = chain(group.dogs)
        added += chain(group.cats)
        dog = bisect_left(cuts, group.dogs.start)
        cat = bisect_left(cuts, group.cats.start)
        if components.join(dog, cat):
            added += 1
        tree_edges += added
        total += added * group.level
    return total if tree_edges == animals - 1 else -1


class Sets:
    """Union-find. A set is named after its last member."""

    def __init__(self, size: int) -> None:
        self.parent = list(range(size))

    def find(self, member: int) -> int:
        while self.parent[member] != member:
            self.parent[member] = self.parent[self.parent[member]]
            member = self.parent[member]
        return member

    def join(self, one: int, other: int) -> bool:
        """Merge their sets, and tell whether those were two."""
        first, last = sorted((self.find(one), self.find(other)))
        self.parent[first] = last
        return first != last


def main(text: str) -> str:
    numbers = (int(word[0]) for word in re.finditer(r"\d+", text))
    a, b, _, n = islice(numbers, 4)
    groups = []
    for number in range(1, n + 1):
        p, q, r, s, level = islice(numbers, 5)
        dogs, cats = range(p - 1, q), range(a + r - 1, a + s)
        groups.append(Group(number, dogs, cats, level))
    return str(solve(a + b, groups, first_cat=a))


if __name__ == "__main__":
    print(main(sys.stdin.read()))
