"""A lesson's chapters: their order, their folds, and every number that they state."""

import math
import re

import pytest

import solvers
from tests.pages import soup, text_of
from tests.programs import output_of
from tests.tasks import FACTS

RELEASED_MISTAKES = {
    "train": ["no-instant-change", "pays-at-arrival", "one-arrival", "int-total"],
    "invitation": ["touching-joins", "input-order", "int-product", "double-sum"],
    "lanterns": ["whole-heights", "drops-dark", "cheapest-first", "int-infinity"],
}


def test_a_tasks_page_links_to_its_judges(client, task):
    page = client.get(f"/{task.name}")
    assert [link["href"] for link in soup(page).select("#judges a")] == FACTS[task.name].judges
    assert ". Our tests may be harder than theirs" in text_of(page, "#judges")


@pytest.fixture(scope="module")
def lessons():
    return {}


@pytest.fixture
def lesson(lessons, client, task):
    if task.name not in lessons:
        lessons[task.name] = soup(client.get(f"/{task.name}/learn"))
    return lessons[task.name]


def solved(client, task, link):
    return solvers.solve(task.name, client.get(f"{link}/input.txt").text)


def test_each_subtask_has_a_chapter_with_its_parts_folded_and_in_order(lesson, client, task):
    for subtask, chapter in zip(task.subtasks, lesson.select(".chapter"), strict=True):
        number = subtask.number
        *hints, idea, program, following = chapter.select("details:not(.menu)")
        assert chapter.h2.text == f"Subtask {number} {subtask.points} points"
        assert [hint.summary.text for hint in hints] == [f"Hint {i + 1}" for i in range(len(hints))]
        assert len(hints) >= 2
        parts = [heading.text for heading in idea.select("h3")]
        assert parts == ["The idea", "The rule", "An example", "How long it takes"]
        assert idea.select(".formula") and "O(" in idea.select("p")[-1].text
        address = program.select_one("a[download]")["href"]
        assert address == f"/{task.name}/subtask{number}.cpp"
        assert program.select_one(".program").text == client.get(address).text
        assert program.select_one(".program .k").text == "using"
        assert following.select(".wrong-on, .too-slow" if subtask != task.subtasks[-1] else "li")
    assert lesson.select("details[open], details details:not(.menu), details .mistakes") == []


def test_released_anchors_still_lead_somewhere(lesson, task):
    ids = [element["id"] for element in lesson.select("[id]")]
    assert len(ids) == len(set(ids))
    released = RELEASED_MISTAKES.get(task.name, ())
    assert {"solution", "idea", "caption", "program", *released} <= set(ids)
    assert {link["href"][1:] for link in lesson.select("a[href^='#']")} <= set(ids)


def test_each_examples_numbers_are_right(lesson, client, task, build_subtask):
    examples = zip(lesson.select(".example"), FACTS[task.name].chapter_tables, strict=True)
    for number, (example, work_out) in enumerate(examples, 1):
        text, answer = example.pre.text, int(example.select_one(".right").text)
        solution = solved(client, task, example.select("a")[-1]["href"])
        assert task.format.write(solution.instance) == text
        assert (solution.answers[0], number in solution.subtasks) == (answer, True)
        assert output_of(build_subtask(task.name, number), text) == solution.output
        shown = [[cell.text for cell in row.select("th, td")] for row in example.select("tbody tr")]
        assert shown == [list(map(str, row)) for row in work_out(solution.instance)]


def test_the_sums_in_the_examples_add_up(lesson):
    prose = " ".join(part.text for part in lesson.select(".example p"))
    prose = prose.replace("\N{MINUS SIGN} ", "+ -").replace("\N{MINUS SIGN}", "-")
    sums = re.findall(r"(\d+(?: [+×] -?\d+)+) = (-?\d+)", prose)
    assert len(sums) >= 4
    for terms, total in sums:
        products = (math.prod(map(int, term.split("×"))) for term in terms.split("+"))
        assert sum(products) == int(total), terms


@pytest.mark.parametrize("task", [solvers.TASKS["train"]], ids=["train"])
def test_trains_pictures_show_a_count_and_a_kth_smallest(lesson):
    pictures = lesson.select(".meal-points")
    assert [[point.text.strip() for point in each.select(".chosen")] for each in pictures] == [
        ["[3, 14]", "[4, 6]", "[8, 11]"],
        ["[3, 14]", "[4, 6]", "[6, 17]", "[8, 11]"],
    ]
    assert "from 2 to 15 has the meals of the 3 filled points" in pictures[0].figcaption.text
    assert "overtakes just after 11." in pictures[1].figcaption.text


def test_each_program_fails_on_the_instance_for_the_next_subtask(
    lesson, client, task, build_subtask
):
    for number in range(1, len(task.subtasks)):
        fold = lesson.select_one(f"#subtask-{number}-next")
        if fold.form:
            fields = {field["name"]: field["value"] for field in fold.select("input")}
            solution = solved(client, task, client.post(fold.form["action"], data=fields).location)
            steps = FACTS[task.name].chapter_steps[number](solution.instance)
            assert max(solution.answers) > 0 and steps > 10 ** int(fold.form.sup.text) >= 10**9
        else:
            solution = solved(client, task, fold.a["href"])
            printed = output_of(
                build_subtask(task.name, number), task.format.write(solution.instance)
            )
            right, wrong = (fold.select_one(kind).text for kind in (".right", ".wrong"))
            assert solution.output.split()[0] == right != wrong == printed.split()[0]
        assert number + 1 in solution.subtasks
