"""Using the site through Flask's test client."""

import io
from functools import lru_cache

from bs4 import BeautifulSoup


@lru_cache(maxsize=4)
def soup(response):
    return BeautifulSoup(response.text, "lxml")


def text_of(response, selector):
    return " ".join(soup(response).select_one(selector).get_text().split())


def upload(client, name, data, file_name="input.txt", **options):
    data = data.encode() if isinstance(data, str) else data
    return client.post(f"/{name}", data={"file": (io.BytesIO(data), file_name)}, **options)


def share(client, name, text):
    response = upload(client, name, text)
    assert response.status_code == 303
    return response.location


def traces(figure):
    """A figure's traces by their names."""
    return {trace["uid"]: trace for trace in figure["data"]}


def segments(trace):
    """The (x0, y0, x1, y1) of each line that shows."""
    x, y = trace["x"], trace["y"]
    return [(x[i], y[i], x[i + 1], y[i + 1]) for i in range(0, len(x), 3) if y[i] is not None]
