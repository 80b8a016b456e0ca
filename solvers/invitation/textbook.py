"""Invitation (JOI 2012 spring camp): a maximum spanning tree.

Task: a group holds a range of dogs and a range of cats, and has a level.
An animal's happiness is the highest level of a group that it shares with
someone invited. Starting from dog C, always invite the happiest animal.
Print the sum of their happiness, or -1 if someone is never invited.

Prim: join every two animals of a group by an edge. Its weight is the
group's level. Each turn then chooses the heaviest edge from an invited
animal to a waiting one. That is Prim's algorithm.

Weight: the sum is the weight of a maximum spanning tree. All such trees
weigh the same, so dog C and ties do not matter.

Kruskal: his algorithm finds such a tree too. Take the edges from heavy to
light, and keep those that connect something new.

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
    # Cut: the ends of all ranges cut the line of animals into blocks.
    # No block holds both dogs and cats.
    ranges = (places for g in groups for places in (g.dogs, g.cats))
    ends = (end for places in ranges for end in (places.start, places.stop))
    blocks = Blocks(sorted({0, first_cat, animals, *ends}))

    total = tree_edges = 0
    # Next group: take them from the highest level to the lowest.
    for group in sorted(groups, key=lambda group: -group.level):
        added = blocks.chain(group.dogs) + blocks.chain(group.cats)
        # Dog to cat: one edge joins the two chains.
        dog, cat = blocks.at(group.dogs.start), blocks.at(group.cats.start)
        added += int(blocks.components.join(dog, cat))
        # Add: each edge that the group keeps weighs its level.
        tree_edges += added
        total += added * group.level
    # Answer: a tree has one edge fewer than it has animals.
    return total if tree_edges == animals - 1 else -1


class Blocks:
    """Block b holds the places from cuts[b] to cuts[b + 1] - 1."""

    def __init__(self, cuts: list[int]) -> None:
        self.cuts = cuts
        self.unchained = [end - start - 1 for start, end in pairwise(cuts)]
        self.components = Sets(len(self.unchained))
        self.crossed = Sets(len(self.unchained))  # neighbours on one chain

    def at(self, cut: int) -> int:
        """The block that begins at this cut."""
        return bisect_left(self.cuts, cut)

    def chain(self, places: range) -> int:
        """Connect a range of animals, and count the new edges."""
        block, last = self.at(places.start), self.at(places.stop) - 1
        edges = 0
        while True:
            # Inside a block: an edge from each animal to the next.
            if self.unchained[block]:
                edges += self.unchained[block]
                self.unchained[block] = 0
            # Skip: jump over what earlier groups have chained.
            block = self.crossed.find(block)

            if block >= last:
                return edges
            # Between blocks: keep the edge if it connects something new.
            edges += int(self.components.join(block, block + 1))
            self.crossed.join(block, block + 1)

            block += 1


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
