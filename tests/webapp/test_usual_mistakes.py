"""The lesson's list of usual mistakes."""

import solvers
from tests.pages import soup, text_of


def test_each_has_an_anchor_and_its_title(client, task):
    cards = soup(client.get(f"/{task.name}/learn")).select(".mistakes > li")
    assert [(card["id"], card.h3.text) for card in cards] == [each[:2] for each in task.mistakes]


def test_each_prints_what_the_lesson_says(client, task):
    lesson = soup(client.get(f"/{task.name}/learn"))
    for mistake in task.mistakes:
        card = lesson.find(id=mistake.name)
        if mistake in task.large_mistakes:
            fields = {field["name"]: field["value"] for field in card.select("input")}
            link = client.post(card.form["action"], data=fields).location
        else:
            link = card.find("a", string="this input")["href"]
        path, _, start = link.partition("?start=")
        instance, _ = solvers.read(task.name, client.get(f"{path}/input.txt").text)
        assert str(mistake.answers(instance)[int(start or 1) - 1]) == card.select_one(".wrong").text
        assert text_of(client.get(link), "#answer") == card.select_one(".right").text


def test_each_that_has_a_challenge_links_to_it(client, task):
    links = soup(client.get(f"/{task.name}/learn")).select(".mistakes a.button")
    names = [challenge.mistake.name for challenge in task.challenges]
    assert [link["href"] for link in links] == [f"/{task.name}/break/{name}" for name in names]
