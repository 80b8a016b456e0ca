import base64
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers import TASKS, InputError
from solvers.inputs.limits import Bare, checked_instance
from solvers.speed.arrays import ints
from tests.instances import TRAIN, generated
from tests.pages import share, text_of
from webapp.sharing import links


def with_checksum(task, body):
    return body + links._checksum(task, body)


@given(st.lists(st.integers(0, 10**9), min_size=2, max_size=200))
def test_numbers_come_back_from_their_key(numbers):
    key = links.make_key("train", ints(numbers))
    assert links.read_key("train", key).numbers.tolist() == numbers


def test_the_boundary_between_the_two_kinds():
    longest = links.make_key("train", ints([1] * links.MAX_INLINE_BYTES))
    assert (len(longest), len(links.read_key("train", longest).numbers)) == (1510, 1125)
    assert links.is_stored(links.make_key("train", ints([1] * 1126)))


@pytest.mark.parametrize("size", ["small", "medium"])
def test_a_link_cut_short_or_altered_never_opens(client, size):
    link = share(client, "train", generated("train", size=size))
    key_begins = len("/train/1")
    cut = [link[:end] for end in range(key_begins, len(link))]
    altered = [f"{link[:i]}{'ab'[link[i] == 'a']}{link[i + 1 :]}" for i in range(8, len(link))]
    for damaged in [*cut, *altered, link + ")", link.replace("train", "lanterns")]:
        response = client.get(damaged)
        assert (response.status_code, "incomplete or damaged" in response.text) == (400, True)


@given(st.text() | st.from_regex(r"1[is][\w-]{0,60}", fullmatch=True))
def test_any_other_key_is_refused(key):
    with pytest.raises(InputError):
        links.read_key("train", key)


@given(
    st.sampled_from(list(TASKS)),
    st.binary(max_size=40) | st.lists(st.integers(0, 3), max_size=12).map(bytes),
    st.integers(0, 3),
)
def test_a_key_with_a_right_checksum_is_solved_or_refused(name, payload, cut):
    encoded = base64.urlsafe_b64encode(payload).decode().rstrip("=")
    with suppress(InputError):
        numbers, _ = links.read_key(name, with_checksum(name, "1i" + encoded[cut:]))
        assert len(numbers) <= len(payload), "no key unpacks to more than its length"
        assert TASKS[name].solve(checked_instance(TASKS[name].format, Bare(numbers))).answers


def test_a_link_that_declares_huge_counts_is_refused(client):
    response = client.get("/train/" + links.make_key("train", ints([100_000] * 3)))
    assert (response.status_code, "needed 800,003" in response.text) == (400, True)


def test_a_link_of_a_later_format_says_so(client):
    assert "newer version" in client.get("/train/2iAAAA").text


def test_which_links_open_on_another_server(make_client, tmp_path):
    here, elsewhere = make_client(), make_client(database_url=f"sqlite:///{tmp_path}/other")
    small, large = (share(here, "train", t) for t in (TRAIN, generated("train", size="medium")))
    assert "is inside the link" in here.get(small).text
    assert "stored on this server" in here.get(large).text
    assert text_of(elsewhere.get(small), "#answer") == "40"
    missing = elsewhere.get(large)
    assert (missing.status_code, "not stored here" in missing.text) == (404, True)
