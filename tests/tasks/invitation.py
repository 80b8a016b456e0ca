from itertools import pairwise

import numpy as np

from solvers.invitation import naive
from tests.tasks import Facts, debug_values, random_range, span


def _tiny_lines(rng):
    dogs, cats, groups = rng.randint(1, 7), rng.randint(1, 7), rng.randint(1, 8)
    yield dogs, cats, rng.randint(1, dogs)
    yield [groups]
    for _ in range(groups):
        reach = rng.choice([1, 4, 9])
        first, last = random_range(rng, dogs, reach), random_range(rng, cats, reach)
        from_start = rng.random() < 0.3
        yield *((1, first[1], 1, last[1]) if from_start else first + last), rng.randint(1, 3)


def _watched(kind, scene):
    return kind == "adds" and ((scene.group,), scene.edges)


def _guests(party):
    """The rules, animal by animal: each guest and its happiness. Cats come after dogs."""
    groups = [
        {*range(p, q + 1), *range(party.dogs + r, party.dogs + s + 1)}
        for p, q, r, s in zip(
            party.first_dog, party.last_dog, party.first_cat, party.last_cat, strict=True
        )
    ]
    guests, everyone = {party.host: 0}, range(1, party.animals + 1)

    def happiness(animal):
        levels = zip(groups, party.level, strict=True)
        return max(
            level * (animal in group and not group.isdisjoint(guests)) for group, level in levels
        )

    for _ in everyone[1:]:
        guest = max((animal for animal in everyone if animal not in guests), key=happiness)
        guests[guest] = happiness(guest)
    return guests


def _table_1(party):
    guests = _guests(party)
    for guest, total in list(zip(guests, np.cumsum(list(guests.values())), strict=True))[1:]:
        yield "{} {}".format(*party.animal(guest - 1)), guests[guest], total


def _table_2(party):
    guests = _guests(party)
    blocks = {first + 1: range(first + 1, end + 1) for first, end in pairwise(_cuts(party))}
    for block in (blocks[guest] for guest in guests if guest in blocks):
        species, number = party.animal(block[0] - 1)
        levels = [guests[animal] for animal in block]
        yield f"{species}s {span(range(number, number + len(block)))}", *levels[:2], sum(levels)


def _cuts(party):
    dogs = [*party.first_dog - 1, *party.last_dog]
    cats = [*party.first_cat - 1, *party.last_cat]
    return sorted({0, party.animals, *dogs, *(party.dogs + cut for cut in cats)})


def _table_3(party):
    return [row[:4] for row in debug_values("invitation", party)]


FACTS = Facts(
    judges=["https://qoj.ac/problem/12619"],
    sample_outputs=["280\n", "-1\n"],
    smallest="1 1 1\n1\n1 1 1 1 1\n",
    smallest_output="1\n",
    smallest_with_answer="1 1 1\n1\n1 1 1 1 1\n",
    tiny_lines=_tiny_lines,
    longest_shape="connected",
    textbook_shape="huge",
    rows_used=lambda plan: {run["group"] for run in plan["runs"]},
    best_after=lambda party, start, codes: naive.answers(party)[0],  # the rules leave no choice
    watched_values=("edges", _watched),
    lesson_links={
        "cuts": ("9 blocks", "Blocks(sorted"),
        "turn": ("highest level", "chain(group.dogs)"),
        "chains": ("A chain along its", "unchained[block] = 0"),
        "crosses": ("components merge", "components.join(block"),
        "skips": ("jump over", "crossed.find"),
        "bridges": ("dogs to the cats", "components.join(dog"),
        "adds": ("4 × 40 = 160", "total +="),
        "answer": ("its weight, 320", "return total"),
    },
    chapter_tables=[_table_1, _table_2, _table_3],
    chapter_steps={
        1: lambda party: party.animals**2,
        2: lambda party: (len(_cuts(party)) - 1) ** 2,
    },
)
