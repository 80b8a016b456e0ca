"""tests/deployment installs the wheel, from a checkout's site and from an installed one."""

import io
import re
import shutil
import subprocess
import tomllib
import zipfile
from importlib.metadata import PathDistribution

import pytest
from flask import render_template

from tests.harness.site import ROOT
from webapp.sharing.wheel import pack_wheel


def line_of(client, base_url):
    with client.application.test_request_context(base_url=base_url):
        return re.search(r'id="install-line".*?>(.*?)<', render_template("parts/install.html"))[1]


@pytest.fixture
def wheel(client):
    address = line_of(client, "http://localhost").split('"')[1]
    return zipfile.ZipFile(io.BytesIO(client.get(address).data))


@pytest.mark.parametrize("site", ["http://192.0.2.7:8000", "https://example.org/club"])
def test_the_line_names_the_address_that_the_user_came_by(client, site):
    name = r"upsolve-[\d.]+\+g\w{7}-py3-none-any\.whl"
    assert re.fullmatch(rf'pip3 install "{site}/install/{name}"', line_of(client, site))


def test_the_wheel_holds_every_committed_file_of_the_product(wheel):
    listing = ["git", "ls-files", "solvers", "webapp", "templates", "static"]
    committed = subprocess.check_output(listing, cwd=ROOT, text=True).split()
    wanted = {re.sub("^(?=templates|static)", "webapp/", name) for name in committed}
    assert "solvers/train/grader/main.cpp" in wanted
    assert wanted - set(wheel.namelist()) == set()


def test_the_wheel_asks_for_the_projects_dependencies(wheel):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    (folder,) = (path for path in zipfile.Path(wheel).iterdir() if "dist-info" in path.name)
    assert PathDistribution(folder).requires == project["dependencies"]


def test_only_a_change_to_the_product_gives_another_version(tmp_path):
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    (tmp_path / "static").mkdir()
    first = pack_wheel(tmp_path)
    for stray in ("upsolve.sqlite3", "site.key", ".hidden.json"):
        (tmp_path / "static" / stray).write_text("private")
    assert pack_wheel(tmp_path) == first
    (tmp_path / "static/new.js").write_text("")
    assert pack_wheel(tmp_path).name != first.name


def test_the_address_of_another_version_is_not_found(client):
    response = client.get("/install/upsolve-0.1-py3-none-any.whl")
    assert (response.status_code, "another version" in response.text) == (404, True)
