"""The browser tests draw every chart with the lean script."""

import gzip
import hashlib

import pytest
from plotly.offline import get_plotlyjs, get_plotlyjs_version

from tests.pages import soup
from webapp.charts.plotly_bundle import lean

ADDRESS = f"/vendor/plotly-{get_plotlyjs_version()}"


def test_the_lean_script_is_a_third_at_most_and_keeps_its_licences(client):
    response = client.get(f"{ADDRESS}.lean.js", headers={"Accept-Encoding": "gzip"})
    script = gzip.decompress(response.data).decode()
    assert len(script) < len(get_plotlyjs()) / 3
    assert "window.plotlyParts=[" in script
    assert "Licensed under the MIT license" in script
    assert "Bundled license information" in script


def test_the_whole_bundle_keeps_its_address(client):
    assert client.get(f"{ADDRESS}.min.js").text == get_plotlyjs()


def test_a_bundle_of_another_build_is_left_whole():
    bundle = "var Plotly=(()=>{return {}})();window.Plotly = Plotly;"
    assert lean(bundle) == bundle


def test_the_lean_script_is_kept_only_at_an_address_that_names_its_bytes(client):
    address = soup(client.get("/")).select_one("#plotly")["href"]
    current = client.get(address)
    assert f"/{hashlib.sha256(current.data).hexdigest()[:12]}/" in address
    assert current.cache_control.immutable
    assert client.get(f"{ADDRESS}.lean.js").cache_control.no_cache


@pytest.mark.parametrize("kind", ["lean", "min"])
def test_no_script_is_compressed_for_one_client(client, kind):
    response = client.get(f"{ADDRESS}.{kind}.js", headers={"Accept-Encoding": "br, deflate"})
    assert (response.status_code, response.content_encoding) == (200, None)
