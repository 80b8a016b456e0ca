"""A small Invitation instance that looks like a large one: neighbours merged, groups sampled."""

import numpy as np

from solvers.invitation.instance import Instance
from solvers.invitation.story import Party
from solvers.speed.arrays import ints
from solvers.story import IMPOSSIBLE
from solvers.tracing.sampling import evenly, onto

DOGS, CATS = 6, 7
SPARE_GROUPS = 2  # that connect nothing new


def miniature(instance: Instance, story: Party) -> Instance:
    """The miniature's answer is -1 if and only if the instance's is."""
    dogs, cats = min(instance.dogs, DOGS), min(instance.cats, CATS)
    dog_ends = (onto(end, instance.dogs, dogs) for end in (instance.first_dog, instance.last_dog))
    cat_ends = (onto(end, instance.cats, cats) for end in (instance.first_cat, instance.last_cat))
    rows = np.column_stack([*dog_ends, *cat_ends, instance.level])
    by_level = np.argsort(-instance.level, kind="stable")
    distinct = by_level[np.sort(np.unique(rows[by_level, :4], axis=0, return_index=True)[1])]
    component, needed = np.arange(dogs + cats), []
    for group in distinct.tolist():
        first_dog, last_dog, first_cat, last_cat, _ = rows[group]
        met = {*component[first_dog - 1 : last_dog], *component[dogs:][first_cat - 1 : last_cat]}
        if len(met) > 1:
            needed.append(group)
            component[np.isin(component, list(met))] = min(met)
    spare = evenly(np.setdiff1d(distinct, needed), SPARE_GROUPS)
    if story.answer == IMPOSSIBLE and not component.any():
        cats += 1  # merging has connected everyone, so add a cat that is in no group
    host = int(onto(ints([instance.host]), instance.dogs, dogs)[0])
    kept = rows[np.union1d(needed, spare)]
    kept[:, 4] = 10 * (np.unique(kept[:, 4], return_inverse=True)[1] + 1)  # 10, 20, 30 and so on
    return Instance(dogs, cats, host, *np.ascontiguousarray(kept.T))
