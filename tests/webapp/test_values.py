"""The page of debug values, and its CSV."""

import pytest

from solvers import solve
from tests.instances import LANTERNS, PAST_2_TO_53, TRAIN, generated
from tests.pages import share, soup, text_of


def shown(response, selector="tbody tr"):
    rows = soup(response).select(selector)
    return [[cell.get_text() for cell in row.select("th, td")] for row in rows]


def test_the_page_explains_its_columns_and_shows_every_digit(client):
    page = client.get(share(client, "train", TRAIN) + "/values")
    assert shown(page) == [["0", "10", "35", "45"], ["1", "45", "0", "45"], ["2", "40", "0", "40"]]
    assert "to_board The least that the family has paid" in text_of(page, "dl")
    page = client.get(share(client, "invitation", PAST_2_TO_53) + "/values")
    assert shown(page)[0][-1] == "1999999997000000001"


def test_following_later_shows_the_rows_of_the_csv(client):
    link = share(client, "train", generated("train", size="medium"))
    rows, later = [], [f"{link}/values"]
    while later:
        page = client.get(later[0])
        rows += shown(page)
        later = [a["href"] for a in soup(page).find_all("a", string="Later")]
    download = client.get(f"{link}/values.csv")
    assert download.is_streamed
    assert [line.split(",") for line in download.text.splitlines()[1:]] == rows
    assert len(rows) == 250


def test_a_row_is_found_by_its_own_numbers(client, task):
    text = generated(task.name, size="medium")
    values = solve(task.name, text).values()
    (last,) = values.rows(len(values) - 1, len(values)).tolist()
    query = {column.name: cell for column, cell in zip(values.columns, last, strict=True)}
    page = client.get(share(client, task.name, text) + "/values", query_string=query)
    assert shown(page, "#found") == [list(map(str, last))]


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("page=2", "Page must be from 1 to 1"),
        ("u=9", "There is no lantern 9"),
        ("u=1&v=2", "(1, 2) is not a state"),
        ("v=2", "Type u as well"),
        ("u=<b>", 'must be a whole number, not "<b>"'),
    ],
)
def test_refusals(client, query, words):
    page = client.get(f"{share(client, 'lanterns', LANTERNS)}/values?{query}")
    assert (page.status_code, words in text_of(page, "main")) == (400, True)


@pytest.mark.parametrize(
    ("name", "text"), [("train", "2 0 0\n1 1\n"), ("lanterns", "2 1\n1 2\n1 1 2 2\n")]
)
def test_an_empty_table(client, name, text):
    link = share(client, name, text)
    assert "the table is empty" in text_of(client.get(f"{link}/values"), "#rows")
    assert len(client.get(f"{link}/values.csv").text.splitlines()) == 1
