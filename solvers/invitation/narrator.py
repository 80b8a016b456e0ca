"""Tells what Invitation's textbook program does: the blocks, the groups and the edges kept."""

from typing import NamedTuple

from solvers.invitation import textbook
from solvers.invitation.instance import FORMAT, Instance
from solvers.invitation.miniature import miniature
from solvers.invitation.textbook import Sets
from solvers.tracing.narrator import Seen, Sentences, after_end_of, before_end_of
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

    @before_end_of("Cut", lit="Task")
    def idea(self, seen: Seen) -> Sentences[Scene]:
        yield (
            "Each row is a group of dogs and cats, with a level. A waiting animal's happiness is "
            "the highest level of a group that it shares with someone invited.",
            self.scene,
        )
        yield (
            f"Dog {self.instance.host} is invited first. Then each turn invites the happiest "
            "waiting animal, and adds its happiness to the sum.",
            self.scene,
        )

    @before_end_of("Cut", lit="Prim")
    def prim(self, seen: Seen) -> Sentences[Scene]:
        yield (
            "Draw an edge between every two animals of a group, with the group's level as its "
            "weight. A waiting animal's happiness is then its heaviest edge to someone invited.",
            self.scene,
        )
        yield (
            "So each turn takes the heaviest edge from an invited animal to a waiting one. That is "
            "Prim's algorithm. It is like Dijkstra's, but it compares single edges, not paths.",
            self.scene,
        )

    @before_end_of("Cut", lit="Weight")
    def weight(self, seen: Seen) -> Sentences[Scene]:
        yield (
            "These edges form a tree, and the sum is its weight. Each turn took the best edge, so "
            "no swap of edges gives a heavier tree. The first dog and ties never change the sum.",
            self.scene,
        )

    @before_end_of("Cut", lit="Kruskal")
    def kruskal(self, seen: Seen) -> Sentences[Scene]:
        yield (
            "We may find that tree in any way. A component is a set of animals that the edges kept "
            f"so far connect. At first each of the {seen.animals:,} animals is alone.",
            self.scene,
        )
        yield (
            "Kruskal's algorithm goes from heavy edges to light, and keeps an edge if it joins "
            f"two components. After {count(seen.animals - 1, 'edge')}, everyone is connected.",
            self.scene,
        )

    @after_end_of("Cut")
    def cuts(self, seen: Seen) -> Sentences[Scene]:
        self.scene = Scene(tuple(seen.blocks.cuts), _roots(seen.blocks.components))
        yield (
            "There can be billions of animals, so we cut their line at the ends of every range. "
            f"That makes {count(len(seen.blocks.unchained), 'block')}. The animals of a block are "
            "all in the same groups.",
            self.scene,
        )

    @before_end_of("Next group")
    def turn(self, seen: Seen) -> Sentences[Scene]:
        group, name = seen.group, self.instance.name
        rank = "the highest level" + (" left" if self.scene.group else "")
        dogs, cats = (name(places.start, len(places)) for places in (group.dogs, group.cats))
        yield (
            f"Group {group.number} has {rank}, {group.level:,}. All its edges weigh the same, so "
            f"we need only a chain of edges along {dogs}, one along {cats}, and an edge between "
            "them.",
            self._next(seen),
        )

    @before_end_of("Inside a block")
    def chains(self, seen: Seen) -> Sentences[Scene]:
        edges = seen.blocks.unchained[seen.block]
        animals = self.instance.name(seen.blocks.cuts[seen.block], edges + 1)
        yield (
            f"No group has reached the block of {animals} before. "
            f"A chain along its {edges + 1:,} animals takes {count(edges, 'edge')}.",
            self._next(seen, (seen.block,), edges),
        )

    @before_end_of("Skip")
    def skips(self, seen: Seen) -> Sentences[Scene]:
        end = min(_roots(seen.blocks.crossed)[seen.block], seen.last)
        if end > seen.block:
            first = seen.blocks.cuts[seen.block]
            animals = self.instance.name(first, seen.blocks.cuts[end + 1] - first)
            yield (
                f"Earlier groups have made a chain along {animals}, so we jump over them. "
                "No edge between two blocks is tried twice, so the program is fast.",
                self._next(seen, (seen.block, end)),
            )

    @after_end_of("Between blocks")
    def crosses(self, seen: Seen) -> Sentences[Scene]:
        border = seen.blocks.cuts[seen.block + 1]
        species = "dogs" if border < self.instance.dogs else "cats"
        what = f"The next edge in the chain of {species} goes to another block"
        yield self._edge(seen, what, (border - 1, border), (seen.block, seen.block + 1))

    @after_end_of("Dog to cat")
    def bridges(self, seen: Seen) -> Sentences[Scene]:
        places = (seen.group.dogs.start, seen.group.cats.start)
        yield self._edge(
            seen, "One edge goes from the dogs to the cats", places, (seen.dog, seen.cat)
        )

    @after_end_of("Add")
    def adds(self, seen: Seen) -> Sentences[Scene]:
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

    @before_end_of("Answer")
    def answer(self, seen: Seen) -> Sentences[Scene]:
        sentence = (
            "All the animals are in one component, so the edges kept are the heaviest tree that "
            f"connects them. The answer is its weight, {seen.total:,}."
        )
        if (components := seen.animals - seen.tree_edges) > 1:
            sentence = (
                f"No group is left, and there are still {components:,} components. Only animals "
                f"connected to dog {self.instance.host} can be invited, so the answer is -1."
            )
        yield sentence, self.scene._replace(group=None, edges=0)

    def _edge(
        self, seen: Seen, what: str, places: tuple[int, int], blocks: tuple[int, int]
    ) -> tuple[str, Scene]:
        kept = _roots(seen.blocks.components) != self.scene.components
        one, other = map(self.instance.name, places)
        fate = "They are connected already, so this edge is not kept."
        if kept:
            fate = "They were not connected, so the edge is kept and their components merge."
        return f"{what}. It joins {one} and {other}. {fate}", self._next(seen, blocks, int(kept))

    def _next(self, seen: Seen, blocks: tuple[int, ...] = (), edges: int = 0) -> Scene:
        self.scene = self.scene._replace(
            components=_roots(seen.blocks.components),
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
