"""Tells what Invitation's textbook program does: the blocks, the groups and the edges kept."""

from typing import NamedTuple

from solvers.invitation import textbook
from solvers.invitation.instance import FORMAT, Instance
from solvers.invitation.miniature import miniature
from solvers.invitation.textbook import Sets
from solvers.tracing.narrator import Seen, Told, after, before
from solvers.tracing.trace import Textbook
from solvers.words import count

LIMITS = {"groups": 20}
EXAMPLE = "6 6 3\n4\n2 4 1 2 40\n5 6 5 6 30\n1 4 1 3 25\n4 6 3 5 10\n"


class Scene(NamedTuple):
    cuts: tuple[int, ...] = ()  # block b holds the places from cuts[b] up to cuts[b + 1]
    components: tuple[int, ...] = ()  # for each block, one block that stands for its component
    group: int | None = None  # the one whose turn it is
    blocks: tuple[int, ...] = ()  # one, or the two ends of what the sentence is about
    edges: int = 0  # that this step keeps; at the end of a turn, that the whole group has kept
    tree_edges: int = 0  # so far
    total: int = 0


class Narrator:
    def __init__(self, instance: Instance, start: int) -> None:
        self.instance = instance
        self.scene = Scene()

    @before("ranges = (", lit=("Invitation (JOI", "Invitation (JOI"))
    def idea(self, seen: Seen) -> Told[Scene]:
        yield (
            "Each row is a group of dogs and cats, with a level. A waiting animal's happiness is "
            "the highest level of a group that it shares with someone invited.",
            self.scene,
        )
        yield (
            f"Dog {self.instance.host:,} is invited first. Then each turn invites the happiest "
            "waiting animal, and adds its happiness to the sum.",
            self.scene,
        )

    @before("ranges = (", lit=("Join every two animals", "invited set, which is Prim"))
    def prim(self, seen: Seen) -> Told[Scene]:
        yield (
            "Picture an edge between every two animals of a group, weighing its level. A waiting "
            "animal's happiness is then its heaviest edge to someone invited.",
            self.scene,
        )
        yield (
            "So each turn takes the heaviest edge out of the invited set. That is Prim's "
            "algorithm: like Dijkstra's, but comparing single edges instead of whole paths.",
            self.scene,
        )

    @before("ranges = (", lit=("invited set, which is Prim", "the same, so dog C and ties"))
    def weight(self, seen: Seen) -> Told[Scene]:
        yield (
            "Prim's edges form a heaviest tree that connects everyone, and the sum is its weight. "
            f"So the first dog, C = {self.instance.host:,}, and ties change the order, but never "
            "the sum.",
            self.scene,
        )

    @before("ranges = (", lit=("the same, so dog C and ties", "take edges from heavy to light"))
    def kruskal(self, seen: Seen) -> Told[Scene]:
        yield (
            "Any way to find such a tree will do. Call animals that the edges kept so far connect "
            f"a component. At first each of the {seen.animals:,} animals is a component by itself.",
            self.scene,
        )
        yield (
            "Kruskal's algorithm goes from heavy edges to light, and keeps each that merges two "
            f"components. It takes {count(seen.animals - 1, 'edge')} to leave only one: a "
            "heaviest tree.",
            self.scene,
        )

    @after("crossed = Sets", lit=("ranges = (", "crossed = Sets"))
    def cuts(self, seen: Seen) -> Told[Scene]:
        self.scene = Scene(tuple(seen.cuts), _roots(seen.components))
        yield (
            "There can be billions of animals, so cut their line at the ends of every range. "
            f"That makes {count(len(seen.unchained), 'block')}. The animals of a block are in the "
            "same groups, and can be dealt with at once.",
            self.scene,
        )

    @before("added = chain(group.dogs)", lit=("for group in sorted", "added += chain(group.cats)"))
    def turn(self, seen: Seen) -> Told[Scene]:
        group, name = seen.group, self.instance.name
        rank = "the highest level" + (" left" if self.scene.group else "")
        dogs, cats = (name(places.start, len(places)) for places in (group.dogs, group.cats))
        yield (
            f"Group {group.number} has {rank}, {group.level:,}. All its edges weigh the same, so "
            f"any that connect {dogs} and {cats} will do: chain the dogs, chain the cats, and "
            "tie the two.",
            self._next(seen),
        )

    @before("unchained[block] = 0", lit=("if unchained[block]", "unchained[block] = 0"))
    def chains(self, seen: Seen) -> Told[Scene]:
        edges = seen.unchained[seen.block]
        animals = self.instance.name(seen.cuts[seen.block], edges + 1)
        yield (
            f"No group has reached the block of {animals} before. "
            f"Chaining its {edges + 1:,} animals takes {count(edges, 'edge')}.",
            self._next(seen, (seen.block,), edges),
        )

    @before("skip what earlier groups chained")
    def skips(self, seen: Seen) -> Told[Scene]:
        end = min(_roots(seen.crossed)[seen.block], seen.last)
        if end > seen.block:
            first = seen.cuts[seen.block]
            animals = self.instance.name(first, seen.cuts[end + 1] - first)
            yield (
                f"Earlier groups have chained {animals} already, so jump over them. "
                "No border between blocks is crossed twice, which keeps the work small.",
                self._next(seen, (seen.block, end)),
            )

    @after("crossed.join(block", lit=("if components.join(block", "crossed.join(block"))
    def crosses(self, seen: Seen) -> Told[Scene]:
        border = seen.cuts[seen.block + 1]
        herd = "dogs" if border < self.instance.dogs else "cats"
        what = f"To chain the {herd}, try an edge between two blocks"
        yield self._edge(seen, what, (border - 1, border), (seen.block, seen.block + 1))

    @before("tree_edges += added", lit=("dog = bisect_left", "added += 1"))
    def bridges(self, seen: Seen) -> Told[Scene]:
        places = (seen.group.dogs.start, seen.group.cats.start)
        yield self._edge(seen, "One edge ties the dogs to the cats", places, (seen.dog, seen.cat))

    @after("total += added", lit=("tree_edges += added", "total += added"))
    def adds(self, seen: Seen) -> Told[Scene]:
        group, added = seen.group, seen.added
        self.scene = self.scene._replace(blocks=(), edges=added, total=seen.total)
        kept = (
            f"kept {count(added, 'edge')}, and adds {added:,} × {group.level:,} = "
            f"{added * group.level:,}"
        )
        yield (
            f"Group {group.number} {kept if added else 'connected nothing new, and adds nothing'}. "
            f"The sum is {seen.total:,}, with {seen.tree_edges:,} of the "
            f"{count(seen.animals - 1, 'edge')} needed.",
            self.scene,
        )

    @before("return total if")
    def answer(self, seen: Seen) -> Told[Scene]:
        sentence = (
            "All the animals are in one component, so the edges kept are the heaviest tree that "
            f"connects them. The answer is its weight, {seen.total:,}."
        )
        if (components := seen.animals - seen.tree_edges) > 1:
            sentence = (
                f"The groups are used up, and {components:,} components remain. Only those "
                f"connected to dog {self.instance.host:,} can be invited, so the answer is -1."
            )
        yield sentence, self.scene._replace(group=None, edges=0)

    def _edge(
        self, seen: Seen, what: str, places: tuple[int, int], blocks: tuple[int, int]
    ) -> tuple[str, Scene]:
        kept = _roots(seen.components) != self.scene.components
        one, other = map(self.instance.name, places)
        fate = "They are connected already, so this edge is not kept."
        if kept:
            fate = "They were not connected, so the edge is kept and their components merge."
        return f"{what}: {one} to {other}. {fate}", self._next(seen, blocks, int(kept))

    def _next(self, seen: Seen, blocks: tuple[int, ...] = (), edges: int = 0) -> Scene:
        self.scene = self.scene._replace(
            components=_roots(seen.components),
            group=seen.group.number,
            blocks=blocks,
            edges=edges,
            tree_edges=self.scene.tree_edges + edges,
        )
        return self.scene


def _roots(sets: Sets) -> tuple[int, ...]:
    """Unlike `find`, this changes nothing. A parent never comes before its child."""
    roots = list(sets.parent)
    for member in reversed(range(len(roots))):
        roots[member] = roots[roots[member]]
    return tuple(roots)


TEXTBOOK = Textbook(textbook, FORMAT, Narrator, LIMITS, miniature, EXAMPLE)
