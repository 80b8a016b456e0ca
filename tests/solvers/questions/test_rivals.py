"""What each best plan was chosen over, against brute force."""

import pytest

from solvers import solve
from solvers.lanterns.narrator import EXAMPLE
from tests import brute_force
from tests.brute_force import least
from tests.instances import INVITATION, LANTERNS, MISSED, TRAIN, generated, solutions


def test_every_train_s_best_journey_and_fate():
    for solution in solutions("train", 250):
        instance, routes = solution.instance, solution.rivals(solution.story())
        journeys = brute_force.journeys(instance)
        totals = [
            least(cost for trains, cost in journeys.items() if train in trains)
            for train in range(instance.trains)
        ]
        assert routes.total.tolist() == totals
        boardable = set()
        for train in sorted(range(instance.trains), key=instance.departure.__getitem__):
            arrivals = {(0, 0), *((instance.target[t], instance.arrival[t]) for t in boardable)}
            origin, departure = instance.origin[train], instance.departure[train]
            if any(planet == origin and time <= departure for planet, time in arrivals):
                boardable.add(train)
        assert set(routes.boardable.nonzero()[0]) == boardable
        assert set(routes.dead_end.nonzero()[0]) == {t for t in boardable if totals[t] == -1}
        others = {t for t in boardable if totals[t] != -1} - set(solution.explain()["trains"])
        assert routes.nearest(3).tolist() == sorted(others, key=lambda t: (totals[t], t))[:3]


def test_the_best_total_after_every_lantern_on_offer():
    choices = 0
    for solution in solutions("lanterns", 600):
        instance = solution.instance
        for start in solution.questions.rows:
            story = solution.story(start)
            options, owned = solution.rivals(story), [start]
            assert options.at(0) is options.at(1) is options.at(len(story) - 1) is None
            for chosen, step in list(story.bought.items())[1:]:
                offers, before = options.at(step), story.scenes[step - 1]
                peaks = brute_force.reach(instance, owned, before.peak)
                expected = {
                    lantern: least(brute_force.baskets(instance, [*owned, lantern], shop).values())
                    for lantern in solution.questions.rows
                    for shop, _, bottom, top in [instance.lantern(lantern)]
                    if shop in peaks and (bottom < before.low <= top or bottom <= before.high < top)
                }
                assert dict(zip(offers.lantern, offers.total, strict=True)) == expected
                assert (offers.step, offers.chosen) == (step, chosen)
                assert offers.total.tolist() == sorted(expected.values())
                owned.append(chosen)
                choices += len(expected) > 1
    assert choices > 50


def test_the_standing_offers_and_the_tie_at_every_step():
    for solution in solutions("invitation", 250):
        instance, story = solution.instance, solution.story()
        open_groups, invited = solution.rivals(story), {instance.host - 1}
        groups = {group: brute_force.members(instance, group) for group in solution.questions.rows}
        assert open_groups.at(0) is open_groups.at(len(story) - 1) is None
        for step in range(1, len(story) - 1):
            place, size, happiness, winner = story.runs.at(step - 1)
            run, offered = set(range(place, place + size)), open_groups.at(step)
            offers = {
                group: (-instance.level[group - 1], min(members - invited))
                for group, members in groups.items()
                if members & invited and members - invited
            }
            found = list(zip(-offered.level, offered.place, strict=True))
            assert dict(zip(offered.group, found, strict=True)) == offers
            assert (found, offered.group[0], offered.open) == (
                sorted(found),
                winner + 1,
                len(offers),
            )
            assert open_groups.at(step, most=2).group.tolist() == offered.group[:2].tolist()
            as_happy = (groups[g] - invited - run for g in offers if offers[g][0] == -happiness)
            assert offered.tied_with == min(set().union(*as_happy), default=None)
            invited |= run


@pytest.mark.parametrize(
    ("name", "text", "step", "words"),
    [
        ("train", TRAIN, None, "next best journey costs 5 more. It takes one of trains 0 and 1."),
        (
            "train",
            TRAIN,
            2,
            "also take train 0. With it, the journey costs at least 45, which is 5 more.",
        ),
        (
            "train",
            MISSED,
            None,
            "1 train that the family cannot get to in time and 3 trains with no way to the goal.",
        ),
        (
            "lanterns",
            LANTERNS,
            3,
            "Lantern 2 is the only one that John can reach and that adds light.",
        ),
        (
            "lanterns",
            EXAMPLE,
            None,
            "at step 5. If he chooses lantern 5 at that step, not lantern 3, the total is 14.",
        ),
        ("invitation", INVITATION, None, "4 groups invite someone."),
        ("invitation", INVITATION, 1, "Dog 4 is just as happy, but the lower number goes first."),
        (
            "invitation",
            INVITATION,
            2,
            "group 2 goes first. The next best is group 1, which would give happiness 20 to dog 4.",
        ),
        ("invitation", INVITATION, 2, "Cat 2 is just as happy, but dogs go first."),
    ],
)
def test_sentences(name, text, step, words):
    solution = solve(name, text)
    rivals = solution.rivals(solution.story())
    assert words in (rivals.summary() if step is None else rivals.sentence(step))


def test_every_step_can_be_told_and_every_click_answered(task):
    for solution in solutions(task.name, 120):
        story = solution.story()
        rivals = solution.rivals(story)
        told = [rivals.summary(), *map(rivals.sentence, range(len(story)))]
        assert all(sentence.endswith(".") for sentence in told if sentence)
        for row in solution.questions.rows:
            if kind := rivals.question(row):
                assert "already" not in solution.what_if(**{kind: row}).sentence


def test_at_full_size_a_rival_train_costs_what_its_journey_does():
    solution = solve("train", generated("train", size="max"))
    routes = solution.rivals(solution.story())
    for train in routes.nearest(10_000)[[0, 1, -1]]:
        plan = solution.what_if(using=train).explanation()
        assert solution.task.replay(solution.instance, plan) == routes.total[train]
