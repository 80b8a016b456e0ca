"""The debug values mean what their columns say."""

import csv
import io
import sys
from itertools import product

import pytest

from solvers import InputError, solve
from solvers.invitation import textbook as invitation_textbook
from solvers.lanterns import textbook as lanterns_textbook
from solvers.train import textbook as train_textbook
from tests import brute_force
from tests.brute_force import least
from tests.instances import LANTERNS, TRAIN, generated, solutions


def all_rows(values):
    return values.rows(0, len(values)).tolist()


def test_a_train_s_halves():
    def paid(instance, trains, since, until):
        """Their fares, and the meals that lie strictly between the two times."""
        meals = (instance.opens > since) & (instance.closes < until)
        part = instance._replace(opens=instance.opens[meals], closes=instance.closes[meals])
        return brute_force.train_naive._cost(part, trains)

    for solution in solutions("train", 250):
        instance = solution.instance
        journeys = brute_force.journeys(instance)
        for train, to_board, to_finish, total in all_rows(solution.values()):
            ways = [(way, way.index(train)) for way in journeys if train in way]
            assert total == least(journeys[way] for way, _ in ways)
            if not ways:
                assert -1 in (to_board, to_finish)
                continue
            departure, arrival = instance.departure[train], instance.arrival[train]
            assert to_board == min(paid(instance, way[: i + 1], 0, departure) for way, i in ways)
            onwards = min(paid(instance, way[i:], arrival, 99) for way, i in ways)
            assert to_finish == onwards - instance.fare[train]


def test_f_is_the_least_still_to_pay_in_every_state():
    for solution in solutions("lanterns", 300):
        instance, expected = solution.instance, []
        for u, v in product(solution.questions.rows, repeat=2):
            floor, roof = instance.lantern(u), instance.lantern(v)
            left, right = sorted((floor.shop, roof.shop))
            lit = all(floor.bottom <= h <= roof.top for h in instance.height[left - 1 : right])
            if lit and (u == v or (floor.bottom < roof.bottom and floor.top < roof.top)):
                widened = instance._replace(top=instance.top.copy(), price=instance.price.copy())
                widened.top[u - 1], widened.price[u - 1] = roof.top, 0
                rest = least(brute_force.baskets(widened, [u], floor.shop).values())
                expected.append([u, v, floor.bottom, roof.top, rest])
        assert all_rows(solution.values()) == expected


def test_a_group_s_edges_are_the_components_that_it_merges():
    for solution in solutions("invitation", 250):
        instance, expected, edges, weight = solution.instance, [], 0, 0
        components = [{place} for place in range(instance.animals)]
        for group in sorted(solution.questions.rows, key=lambda g: -instance.level[g - 1]):
            members, level = brute_force.members(instance, group), instance.level[group - 1]
            met = [each for each in components if each & members]
            components = [each for each in components if each not in met] + [set().union(*met)]
            added = len(met) - 1
            edges, weight = edges + added, weight + added * level
            expected.append([group, level, added, added * level, edges, weight])
        assert all_rows(solution.values()) == expected


def test_pages_the_csv_and_the_search_agree(task):
    values = solve(task.name, generated(task.name)).values()
    rows = all_rows(values)
    assert [
        row for at in range(0, len(rows), 3) for row in values.rows(at, at + 3).tolist()
    ] == rows
    header, *lines = csv.reader(io.StringIO("".join(values.csv())))
    assert header == [column.name for column in values.columns]
    assert [list(map(int, line)) for line in lines] == rows
    assert [values.find(row[: values.keys]) for row in rows] == list(range(len(rows)))


@pytest.mark.parametrize(
    ("name", "text", "key", "words"),
    [
        ("train", TRAIN, [3], "there is no train 3; this input has trains 0 to 2"),
        ("lanterns", LANTERNS, [1, 9], "there is no lantern 9"),
        ("lanterns", LANTERNS, [1, 3], "lantern 3 gives all of their light, so see f(3, 3)"),
        ("lanterns", LANTERNS, [3, 1], "lantern 3 gives all of their light, so see f(3, 3)"),
        ("lanterns", LANTERNS, [1, 2], "lantern 2 is the lower one, so see f(2, 1)"),
        ("lanterns", LANTERNS, [2, 2], "heights 1 to 3 leave peak 1 dark"),
        ("lanterns", "2 1\n1 2\n1 1 2 2\n", [1], "no state has u = 1"),
    ],
)
def test_a_row_that_is_not_there_is_explained(name, text, key, words):
    with pytest.raises(InputError) as refusal:
        solve(name, text).values().find(key)
    assert words in refusal.value.message


def textbook_variables(textbook, text):
    """What its `solve` holds on returning."""
    variables = {}

    def watch(frame, event, argument):
        if event == "return" and frame.f_code is textbook.solve.__code__:
            variables.update(frame.f_locals)

    sys.setprofile(watch)
    try:
        textbook.main(text)
    finally:
        sys.setprofile(None)
    return variables


def test_the_tables_hold_the_textbook_s_own_values():
    def both(name, textbook, shape=None):
        text = generated(name, shape, size="medium")
        return all_rows(solve(name, text).values()), textbook_variables(textbook, text)

    rows, found = both("train", train_textbook)
    assert {train: cost for train, cost, _, _ in rows if cost != -1} == found["cost"]
    rows, found = both("lanterns", lanterns_textbook)
    never = lanterns_textbook.NEVER
    assert {(u, v): never if f == -1 else f for u, v, _, _, f in rows} == found["table"].f
    rows, found = both("invitation", invitation_textbook, "left-out")
    assert rows[-1][-2:] == [found["tree_edges"], found["total"]]
