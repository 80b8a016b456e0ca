from tests.pages import soup


def test_only_the_current_edition_of_a_file_may_be_kept(client):
    address = soup(client.get("/")).select_one("[data-module=site]")["src"]
    current = client.get(address)
    assert "immutable" in current.headers["Cache-Control"]
    for other in ("/assets/0123456789ab/js/site.js", "/static/js/site.js"):
        response = client.get(other)
        assert (response.text, response.headers["Cache-Control"]) == (current.text, "no-cache")


def test_no_file_outside_static_is_served(client):
    assert client.get("/assets/any/..%2Fpyproject.toml").status_code == 404
