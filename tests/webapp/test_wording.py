"""Pages use plain words, and keep a browser's translation away from code and input."""

import json

from tests.instances import generated
from tests.pages import share, soup
from tests.wording import HARD_WORD


def chart_words(page):
    for script in page.select("script.figure"):
        for trace in json.loads(script.string)["data"]:
            yield trace.get("name", "") if trace.get("showlegend", True) else ""
            yield from filter(None, trace.get("hovertext", []))


def test_every_page(client, task):
    link = share(client, task.name, generated(task.name))
    larger = share(client, task.name, generated(task.name, size="medium"))
    paths = ["/", f"/{task.name}", f"/{task.name}/learn", f"{larger}/try", f"{larger}/solver"]
    paths += [link + tail for tail in ("?output=1", "/solver", "/edit", "/try", "/values")]
    paths.append(f"/{task.name}/break/{task.challenges[0].mistake.name}")
    for path in paths:
        response = client.get(path, follow_redirects=True)
        assert response.status_code == 200, path
        page = soup(response)
        for code in page.select("code, var, textarea, pre:not(:has(code))"):
            assert code.css.closest('[translate="no"]'), (path, code)
        words = " ".join([*page.stripped_strings, *chart_words(page)])
        assert HARD_WORD.findall(words) == [], path
