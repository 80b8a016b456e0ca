from tests.pages import soup, text_of

JUDGES = {
    "train": ["https://oj.uz/problem/view/APIO24_train", "https://qoj.ac/problem/8725"],
    "invitation": ["https://qoj.ac/problem/12619"],
    "lanterns": ["https://codeforces.com/gym/103148/problem/D", "https://qoj.ac/problem/10396"],
}


def test_a_tasks_page_links_to_its_judges(client, task):
    page = client.get(f"/{task.name}")
    assert [link["href"] for link in soup(page).select("#judges a")] == JUDGES[task.name]
    assert ". Our tests may be stricter than theirs" in text_of(page, "#judges")
