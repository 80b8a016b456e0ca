import solvers
from tests.pages import soup
from tests.tasks import FACTS
from webapp import charts
from webapp.charts.train import overtaking


def test_the_overtaking_figure_ends_on_the_cost_of_the_best_journey():
    captions = charts.idea(solvers.TASKS["train"]).captions
    assert captions[-1] == (
        "If you leave at time 19, you have paid 45 by train 0, or 32 by train 1. Train 1 is better."
    )
    solution = solvers.solve("train", overtaking.EXAMPLE)
    assert (solution.explain()["trains"], solution.output) == ([1, 2], f"{32 + 1}\n")


def test_the_tree_weighs_the_answer():
    assert charts.idea(solvers.TASKS["invitation"]).captions[-1].endswith("Weight so far: 280.")


def test_the_light_widens_to_the_whole_ridge():
    assert charts.idea(solvers.TASKS["lanterns"]).captions[-1].endswith("reach peaks 1 to 9.")


def test_each_step_links_to_the_solver_doing_it(client, task):
    steps = soup(client.get(f"/{task.name}/learn")).select(".recipe li")
    assert all(step.select(".watch a") for step in steps)
    links = {link["data-kind"]: link["href"] for step in steps for link in step.select(".watch a")}
    assert list(links) == list(FACTS[task.name].lesson_links)
    for kind, (words, code) in FACTS[task.name].lesson_links.items():
        page = soup(client.get(links[kind]))
        assert words in page.select_one("#sentence").text
        assert code in "".join(line.text for line in page.select(".lit"))
