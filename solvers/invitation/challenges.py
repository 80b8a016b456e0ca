"""Invitation's "Break it" challenges, and why each wrong idea fails on a given instance."""

import math
from bisect import bisect_left
from collections import Counter

from solvers.invitation import mistakes
from solvers.invitation.instance import Instance
from solvers.invitation.mistakes import edges_kept, exact_sum, with_longer_ranges
from solvers.invitation.story import Party
from solvers.task import Challenge
from solvers.verdicts.wrapping import LARGEST_INT
from solvers.words import count


def _animal_too_many(party: Party) -> str:
    """Name a range that is too long. Lengthening never lowers the sum, so binary search works."""
    instance = party.instance

    def changes_the_sum(index: int) -> bool:
        return exact_sum(with_longer_ranges(instance, index + 1)) != [party.answer]

    index = bisect_left(range(2 * instance.groups), True, key=changes_the_sum)
    last = int(instance.ranges()[1][index])
    return (
        f"Group {index % instance.groups + 1} ends at {instance.name(last)}. The wrong program "
        f"connects it to {instance.name(last + 1)} too, but that animal is not in the group."
    )


def _animals_by_happiness(instance: Instance, *, by_level: bool) -> Counter[int]:
    animals: Counter[int] = Counter()
    for _, added, level in edges_kept(instance, by_level=by_level):
        animals[level] += added
    return animals


def _weak_group_first(party: Party) -> str:
    right = _animals_by_happiness(party.instance, by_level=True)
    extra = _animals_by_happiness(party.instance, by_level=False) - right
    level = min(extra)
    return (
        f"A group of level {level:,} is early in the input. So the wrong program gives happiness "
        f"{level:,} to {count(extra[level], 'animal')} that a later group makes happier."
    )


def _large_product(party: Party) -> str:
    group, added, level = max(edges_kept(party.instance), key=lambda each: each.added * each.level)
    return (
        f"Group {group} adds {added:,} × {level:,} to the sum. That is more than "
        f"{LARGEST_INT:,}, the largest int, so the product overflows."
    )


def _rounded_sum(party: Party) -> str:
    return (
        "The sum is more than 2^53. A double of this size can hold only multiples of "
        f"{math.ulp(party.answer):,.0f}, so the sum is rounded."
    )


CHALLENGES = (
    Challenge(
        mistakes.TOUCHING_JOINS,
        idea="For each animal i in a group's range, connect i to i + 1.",
        first="5 4 1\n2\n1 3 1 2 5\n3 5 3 4 7\n",
        smallest="2 1 1\n1\n1 1 1 1 1\n",
        why=_animal_too_many,
    ),
    Challenge(
        mistakes.INPUT_ORDER,
        idea="Take the groups in the order of the input. Each connects all that it still can.",
        first="5 4 1\n2\n1 3 1 2 3\n3 5 3 4 8\n",
        smallest="1 1 1\n2\n1 1 1 1 1\n1 1 1 1 2\n",
        why=_weak_group_first,
    ),
    Challenge(
        mistakes.INT_PRODUCT,
        idea="The sum is a long long, so it is safe to add animals × level, which are both int.",
        first="5 4 1\n2\n1 2 1 1 1000000000\n2 5 1 4 10\n",
        smallest="3 1 1\n1\n1 3 1 1 1000000000\n",
        why=_large_product,
    ),
    Challenge(
        mistakes.DOUBLE_SUM,
        idea="A double can hold huge numbers, so keep the sum in a double.",
        first="20000000 20000000 1\n2\n1 20000000 1 20000000 1\n1 4000000 1 4000000 999999999\n",
        smallest="9999999 1 1\n1\n1 9999999 1 1 999999999\n",
        why=_rounded_sum,
    ),
)
