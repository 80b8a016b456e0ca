import solvers
from tests.pages import soup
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


# What the sentence behind each of a lesson's links says, and what its lit lines hold.
WATCHED = {
    "train": {
        "start": ("keeps a queue", "queues[0].append"),
        "overtaken": ("overtook", "popleft"),
        "missed": ("queue is empty", "if not queue"),
        "boards": ("With the fare", "cost[i] ="),
        "trails": ("between the two arrivals", "alone buys"),
        "never_leads": ("does not join", "== NEVER"),
        "pushes_out": ("pushed out", "queue.pop()"),
        "joins": ("to overtake train 0 at", "queue.append(new)"),
        "finishes": ("The total is", "totals.append"),
        "answer": ("least total, 31", "min(totals"),
    },
    "invitation": {
        "cuts": ("9 blocks", "Blocks(sorted"),
        "turn": ("highest level", "chain(group.dogs)"),
        "chains": ("A chain along its", "unchained[block] = 0"),
        "crosses": ("components merge", "components.join(block"),
        "skips": ("jump over", "crossed.find"),
        "bridges": ("dogs to the cats", "components.join(dog"),
        "adds": ("4 × 40 = 160", "total +="),
        "answer": ("its weight, 320", "return total"),
    },
    "lanterns": {
        "looks": ("can reach peaks", "stretch ="),
        "never": ("never in state", "not in stretch"),
        "order": ("lowest bottom", "rows = sorted"),
        "whole": ("nothing is left", "f[u, v] = 0"),
        "lapses": ("has expired", "heappop"),
        "takes": ("its price + f", "min(down, up)"),
        "offers": ("Along its row", "heappush(self.row_offers"),
        "covers": ("every column", "Both ends"),
        "takes_cover": ("widens both ends", "min(down, up)"),
        "answer": ("2 + 7 = 9", "costs ="),
    },
}


def test_each_step_links_to_the_solver_doing_it(client, task):
    steps = soup(client.get(f"/{task.name}/learn")).select(".recipe li")
    assert all(step.select(".watch a") for step in steps)
    links = {link["data-kind"]: link["href"] for step in steps for link in step.select(".watch a")}
    assert list(links) == list(WATCHED[task.name])
    for kind, (words, code) in WATCHED[task.name].items():
        page = soup(client.get(links[kind]))
        assert words in page.select_one("#sentence").text
        assert code in "".join(line.text for line in page.select(".lit"))
