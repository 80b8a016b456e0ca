import gzip
import mimetypes

import pytest

from tests.harness.site import ROOT
from tests.pages import soup

SCRIPT = (ROOT / "static/js/player.js").read_bytes()
ADDRESSES = ["/assets/any/js/player.js", "/static/js/player.js", "/api/v1/openapi.json"]


def test_only_the_current_edition_of_a_file_may_be_kept(client):
    address = soup(client.get("/")).select_one("[data-module=site]")["src"]
    current = client.get(address)
    assert "immutable" in current.headers["Cache-Control"]
    for other in ("/assets/0123456789ab/js/site.js", "/static/js/site.js"):
        response = client.get(other)
        assert (response.text, response.headers["Cache-Control"]) == (current.text, "no-cache")


def test_no_file_outside_static_is_served(client):
    assert client.get("/assets/any/..%2Fpyproject.toml").status_code == 404


@pytest.mark.parametrize("folder", ["/assets/any", "/static"])
def test_a_files_type_does_not_depend_on_the_machine(client, monkeypatch, folder):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_: ("text/plain", None))
    static = ROOT / "static"
    names = {path.suffix: path.relative_to(static) for path in static.rglob("*.*")}
    assert {suffix: client.get(f"{folder}/{name}").mimetype for suffix, name in names.items()} == {
        ".css": "text/css",
        ".js": "text/javascript",
        ".json": "application/json",
        ".svg": "image/svg+xml",
        ".ts": "text/plain",
    }


@pytest.mark.parametrize("address", ADDRESSES)
@pytest.mark.parametrize("encoding", ["gzip", "deflate", "br", "zstd"])
def test_a_file_is_compressed_and_its_tag_gives_304(client, address, encoding):
    asked = {"Accept-Encoding": encoding}
    first = client.get(address, headers=asked, buffered=True)
    again = client.get(address, headers=asked | {"If-None-Match": first.headers["ETag"]})
    assert (first.content_encoding, again.status_code, again.data) == (encoding, 304, b"")


def test_a_range_is_of_the_file_itself(client):
    whole = client.get(ADDRESSES[0], headers={"Accept-Encoding": "gzip"})
    assert gzip.decompress(whole.data) == SCRIPT
    part = client.get(ADDRESSES[0], headers={"Accept-Encoding": "br", "Range": "bytes=9-999"})
    assert (part.status_code, part.content_encoding, part.data) == (206, None, SCRIPT[9:1000])
