"""Links and databases of every released format. The files in tests/released never change."""

import json
import shutil
from pathlib import Path

import pytest

from tests.pages import share, text_of
from webapp.sharing import links, store

RELEASED = Path(__file__).parent.parent / "released"


def test_the_current_formats_have_their_fixtures():
    assert (RELEASED / f"links-{links.VERSION}.json").exists()
    assert (RELEASED / f"schema-{store.SCHEMA_VERSION}.sqlite3").exists()


@pytest.mark.parametrize("database", sorted(RELEASED.glob("schema-*")), ids=lambda path: path.name)
def test_released_links_open_whole(make_client, tmp_path, database):
    shutil.copy(database, tmp_path / "db")
    client = make_client()
    for path in RELEASED.glob("links-*.json"):
        released = json.loads(path.read_text())
        for case in released["instances"]:
            assert client.get(case["link"] + "/input.txt").text == case["input"]
            assert client.get(case["link"] + "/output.txt").text == case["output"]
        for view in released["views"]:
            assert text_of(client.get(view["link"]), view["element"]) == view["text"]


def test_an_instance_still_gets_its_released_link(client):
    released = json.loads((RELEASED / f"links-{links.VERSION}.json").read_text())
    for case in released["instances"]:
        assert share(client, case["link"].split("/")[1], case["input"]) == case["link"]
