"""A program that is handed in as an instance leads to "Find my bug"."""

from pathlib import Path

import pytest

from tests import programs
from tests.pages import soup, text_of, upload

LANGUAGES = sorted((Path(programs.__file__).parent / "languages").glob("train.*"))
PROGRAMS = {
    **{path.name: path.read_bytes() for path in [*programs.SOURCES.values(), *LANGUAGES]},
    "gbk": '// 火车 1 2 3\r\n#include"train.h"\r\n'.encode("gbk"),
    "utf-16": "#include <bits/stdc++.h>\n".encode("utf-16"),
    "function": b"long long solve(int N, int M, int W, std::vector<int> T) {\n  return -1;\n}",
    "script": b"n, m, w = map(int, input().split())\nprint(-1)\n",
}


@pytest.mark.parametrize("name", PROGRAMS)
def test_an_uploaded_program_leads_to_the_download(client, name):
    page = upload(client, "train", PROGRAMS[name])
    assert (page.status_code, "is a program" in text_of(page, "#refusal")) == (400, True)
    section = soup(page).select_one(soup(page).select_one("#refusal a")["href"])
    assert section.select_one("a[download]")["href"] == "/train/check.h"


@pytest.mark.parametrize("path", ["/lanterns", "/lanterns/edit/preview"])
def test_a_pasted_program_is_named_as_one(client, path):
    form = {"instance": programs.SOURCES["lanterns"].read_text()}
    reply = client.post(path, data=form, headers={"Accept": "application/json"})
    assert "Find my bug" in reply.json["error"]["message"]


@pytest.mark.parametrize("text", ["3 3 1\n20 30", "solve(3, 3, 1, {20, 30});", "Sample input"])
def test_a_faulty_instance_keeps_its_own_message(client, text):
    page = upload(client, "train", text)
    assert (page.status_code, "program" in text_of(page, "#refusal")) == (400, False)
