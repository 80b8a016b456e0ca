"""The download, and the links that headers on students' computers go on printing."""

import hashlib

import pytest

from solvers.speed.arrays import ints
from solvers.testing.progressions import Block, between, describe, fixed
from tests.pages import soup, text_of
from webapp.guards.throttle import PACK, Throttle
from webapp.sharing import links
from webapp.sharing.store import Store, StoreError
from webapp.views import check_header

# Never change these: each stands for links that a released header prints.
RELEASED = [
    (
        "/lanterns/1iBQIBAgMEBQEDAQICBAMFe85f1d98?start=1&output=7%0A-1",
        "889d4c912d4a0274",
        "You print 7, but the answer on line 1",
    ),
    (
        "/train/large/1iAQToBwoEoI0GwZoMAADAmgwA6AcABAAAAwAABAEAAgEB4AcAAN8HAACAgICACAEAB"
        "wMBwJoMAAC_mgwACgHYBwAA1wcAAICAgIAIAAAQAQ0cc53808?output=5",
        "9e1417a1cf8a1f6e",
        "You print 5, but the answer is 370217",
    ),
    (
        "/invitation/large/1iAYCU69wDgJTr3APVhvmeAdAPzg8BgICAgAgAoMIeAAAAgICAgAigwh4AkKEP"
        "AQCAgICACMGPrtwD4L3h_wcAAACAgICACJ_CHgAAAwGAlOvcAwAA_5Pr3AMAAgEBAAAAAICU69wDAQAA"
        "AAABAQAAAACAlOvcAwEAAAAAAQkAAAgA273c1163?output=5",
        "c3495af9e0422deb",
        "You print 5, but the answer is 996285469081396635",
    ),
    (
        "/lanterns/large/1iAawCrAKWAQCAgICACKsC_v___wcAAJYBAoCAgIAIAAIAAPABAawCAACrAgAB5w"
        "cAAOYHAAHIAQAAxwEAAICAgIAIAABkAx4BrAIAAKsCAAHnBwAA5gcAAQEAAAAAAWQAAGMAHgGsAgAAqw"
        "IAAecHAADmBwDIAWUAAGQArAIBAAAAAA68bf439b?start=40&line=40&output=5",
        "2446de2b6a676188",
        "line 40, starting with lantern 40, is 998",
    ),
]


@pytest.mark.parametrize(("link", "digest", "words"), RELEASED, ids=range(len(RELEASED)))
def test_a_released_link_opens_the_same_input_with_the_output_compared(client, link, digest, words):
    page = client.get(link, follow_redirects=True)
    assert words in text_of(page, "#comparison")
    text = client.get(f"{page.request.path}/input.txt").data
    assert hashlib.sha256(text).hexdigest()[:16] == digest


def large_link(description):
    return f"/invitation/large/{links.make_key('invitation', ints(description))}"


def party(groups=900, rows=900, level=None):
    everyone = fixed(1), fixed(5), fixed(1), fixed(5)
    return describe(1, (5, 5, 1, groups), Block(rows, *everyone, level or between(7, 7)))


def test_a_large_test_is_shown_even_if_the_store_is_full(client, monkeypatch):
    def refuse(*arguments):
        raise StoreError("the store is full")

    monkeypatch.setattr(Store, "share", refuse)
    page = client.get(f"{large_link(party())}?output=62")
    assert "You print 62, but the answer is 63" in text_of(page, "#comparison")


@pytest.mark.parametrize(
    "description",
    [
        [1, 5],
        party()[:-1],
        [*party(), 0],
        party(rows=899),
        party(rows=901),
        party(groups=2**31, rows=2**31),
        party(level=fixed(0)),
        party(level=fixed(2**33)),
        party(level=fixed(1)._replace(period=0)),
        party(level=fixed(1)._replace(follows=5)),
        [1] * 2000,
    ],
)
def test_a_faulty_description_is_refused(client, description):
    assert client.get(large_link(description)).status_code == 400


@pytest.fixture
def builds(monkeypatch):
    names = []
    monkeypatch.setattr(check_header, "_data", {})
    monkeypatch.setattr(check_header, "data_of", lambda task: names.append(task.name) or "")
    return names


def test_a_header_is_built_once_as_a_pack_is_and_holds_each_address(client, builds, monkeypatch):
    lanes = []
    monkeypatch.setattr(Throttle, "enter", lambda self, lane: lanes.append(lane))
    plain = client.get("/train/check.h", base_url="https://club.example/upsolve/")
    with_main = client.get("/train/check.h?main=1")
    assert (builds, lanes) == (["train"], [PACK])
    assert 'site = "https://club.example/upsolve";' in plain.text
    assert 'site = "http://localhost";' in with_main.text
    assert ("int main() {" in plain.text, "int main() {" in with_main.text) == (False, True)
    assert plain.headers["Content-Disposition"] == "attachment; filename=check.h"


@pytest.mark.parametrize("path", ["/lanterns/check.h?main=1", "/train/check.h?main=yes"])
def test_a_main_that_does_not_exist_is_refused(client, builds, path):
    assert (client.get(path).status_code, builds) == (400, [])


@pytest.mark.parametrize(
    ("path", "offered"),
    [
        (
            "/",
            ["/train/check.h", "/invitation/check.h", "/lanterns/check.h", "/train/check.h?main=1"],
        ),
        ("/train", ["/train/check.h", "/train/check.h?main=1"]),
        ("/lanterns", ["/lanterns/check.h"]),
    ],
)
def test_the_pages_offer_three_steps_the_download_and_the_install_line(client, path, offered):
    section = soup(client.get(path)).select_one("#find-bug")
    assert [link["href"] for link in section.select("a[href*='check.h']")] == offered
    assert (len(section.select("li")), len(section.select("#install-line"))) == (3, 1)
