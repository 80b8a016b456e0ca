import subprocess

import solvers
from tests.pages import soup, text_of
from tests.programs import MISTAKES
from webapp import charts
from webapp.charts.train import overtaking


def test_each_mistake_prints_what_the_lesson_says(client, task, build):
    listed = soup(client.get(f"/{task.name}/learn")).select("[data-mistake]")
    assert [item["data-mistake"] for item in listed] == MISTAKES[task.name]
    for item in listed:
        link, program = item.select_one("a")["href"], build(task.name, item["data-mistake"])
        path, _, start = link.partition("?start=")
        text = client.get(f"{path}/input.txt").text
        printed = subprocess.check_output(program, input=text, text=True).split()
        assert printed[int(start or 1) - 1] == item.select_one(".wrong").text
        assert text_of(client.get(link), "#answer") == item.select_one(".right").text


def test_the_overtaking_figure_ends_on_the_cost_of_the_best_journey():
    captions = charts.idea(solvers.TASKS["train"]).captions
    assert captions[-1] == "Leaving at 19: 45 by train 0, 32 by train 1. Train 1 is the better."
    solution = solvers.solve("train", overtaking.EXAMPLE)
    assert (solution.explain()["trains"], solution.output) == ([1, 2], f"{32 + 1}\n")


def test_the_tree_weighs_the_answer():
    assert charts.idea(solvers.TASKS["invitation"]).captions[-1].endswith("Weight so far: 280.")


def test_the_light_widens_to_the_whole_ridge():
    assert charts.idea(solvers.TASKS["lanterns"]).captions[-1].endswith("reach peaks 1 to 9.")
