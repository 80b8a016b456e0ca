"""Invitation as the statement tells it: one animal at a time. O((A + B)^2 N)."""

from solvers.invitation.instance import Instance
from solvers.story import IMPOSSIBLE

Animal = tuple[str, int]


def answers(instance: Instance) -> list[int]:
    invited = order(instance)
    complete = len(invited) == instance.animals - 1
    return [sum(happiness for _, happiness in invited) if complete else IMPOSSIBLE]


def order(instance: Instance) -> list[tuple[Animal, int]]:
    """Each animal after dog C with its happiness, until all are invited or the process fails."""
    groups = [(_members(instance, g), int(instance.level[g])) for g in range(instance.groups)]
    waiting = [("dog", number) for number in range(1, instance.dogs + 1)]
    waiting += [("cat", number) for number in range(1, instance.cats + 1)]
    waiting.remove(("dog", instance.host))
    invited = {("dog", instance.host)}

    def happiness(animal: Animal) -> int:
        levels = (level for members, level in groups if animal in members and members & invited)
        return max(levels, default=0)

    steps = []
    while waiting:
        chosen = max(waiting, key=happiness)  # the first of the happiest: dogs, then low numbers
        if happiness(chosen) == 0:
            break
        steps.append((chosen, happiness(chosen)))
        waiting.remove(chosen)
        invited.add(chosen)
    return steps


def _members(instance: Instance, group: int) -> set[Animal]:
    dogs = range(instance.first_dog[group], instance.last_dog[group] + 1)
    cats = range(instance.first_cat[group], instance.last_cat[group] + 1)
    return {("dog", number) for number in dogs} | {("cat", number) for number in cats}
