"""The ways to install Upsolve, each tried outside the checkout."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import solvers
from tests import tools
from tests.harness.servers import open_folder, unprivileged
from tests.harness.site import ROOT, Site
from tests.instances import generated


def run(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """A repository with the working tree's files, committed or not."""
    git, folder = tools.program("git"), tmp_path_factory.mktemp("clone") / "upsolve"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__", "dist"))
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in (["init", "--quiet"], ["add", "."], [*identity, "commit", "--message=test"]):
        run(git, *words, cwd=folder)
    return folder


def assert_serves(site):
    for task in solvers.TASKS.values():
        page = site.get(site.share(task.name, task.examples[0].text))
        assert 'class="figure"' in page.text
        assert site.get(f"/{task.name}/learn").status_code == 200
    for address in re.findall(r'(?:src|href)="(/(?:static|vendor|api)/.*?)"', page.text):
        assert site.get(address).status_code == 200
    text = generated("train", size="max")
    link = site.share("train", text)
    assert site.get(f"{link}/output.txt").text == solvers.solve("train", text).output
    assert b"train/attachments/main.cpp" in site.get("/train/pack.zip?size=tiny").content


def test_pip_installs_from_git_with_every_dependency(clone, tmp_path):
    run(sys.executable, "-m", "venv", tmp_path / "venv")
    pins = ["--constraint", clone / "requirements.txt"]
    run(
        tmp_path / "venv/bin/pip",
        "install",
        "--quiet",
        "--no-compile",
        *pins,
        f"git+file://{clone}",
    )
    command = [tmp_path / "venv/bin/upsolve", "serve", "--port", "{port}"]
    with Site(tmp_path / "db", command=command, cwd=tmp_path) as site:
        assert_serves(site)


def test_a_read_only_wheel_serves_for_a_user_without_a_home(clone):
    with open_folder() as folder:
        pip = [sys.executable, "-m", "pip", "--quiet"]
        run(*pip, "wheel", "--no-deps", "--wheel-dir", folder, clone)
        run(*pip, "install", "--no-deps", "--target", folder / "site", *folder.glob("*.whl"))
        # The dependencies are this environment's, but not its link to the checkout.
        libraries = folder / "libraries"
        shutil.copytree(sysconfig.get_path("purelib"), libraries, copy_function=link_or_copy)
        run("chmod", "-R", "a+rX,a-w", folder / "site")
        env = {"PYTHONPATH": f"{folder}/site{os.pathsep}{libraries}", "HOME": f"{folder}/site/home"}
        env |= {"XDG_CACHE_HOME": "", "XDG_DATA_HOME": "", "NUMBA_CACHE_DIR": ""}
        command = [public_python(), "-S", folder / "site/bin/upsolve", "serve", "--port", "{port}"]
        with Site(folder / "db", env, command, folder / "site", **unprivileged()) as site:
            assert_serves(site)
            assert "Error" not in site.log


def link_or_copy(source, target):
    try:
        os.link(source, target)
    except OSError:
        shutil.copy2(source, target)


def public_python():
    """This version of Python, in a place where an unprivileged user may run it."""
    version = f"python{sys.version_info.major}.{sys.version_info.minor}"
    for candidate in (sys.executable, f"/usr/bin/{version}"):
        try:
            run(candidate, "-S", "-c", "import sqlite3", cwd="/", **unprivileged())
        except (OSError, subprocess.CalledProcessError):
            continue
        return candidate
    return pytest.skip(f"no {version} can be run by an unprivileged user")


def test_the_pins_cover_the_declared_dependencies():
    lines = (ROOT / "requirements.txt").read_text().splitlines()
    pins = {canonicalize_name(r.name): str(r.specifier) for r in map(Requirement, lines)}
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    for requirement in map(Requirement, declared):
        assert pins[canonicalize_name(requirement.name)].removeprefix("==") in requirement.specifier
