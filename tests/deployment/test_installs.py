"""Every install and start line of the manual, run as written, outside the checkout."""

import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from platformdirs import user_cache_path

import solvers
from tests import databases, tools
from tests.deployment.environments import (
    MANUAL,
    PINS,
    Environment,
    clone,
    declared,
    documented,
    needed_for,
    run,
)
from tests.harness.processes import LOOPBACK
from tests.harness.servers import open_folder, unprivileged
from tests.harness.site import BIN, ROOT, Site
from tests.instances import TRAIN, generated

LARGE = generated("train", size="medium", M=3000)


@pytest.fixture
def source(tmp_path):
    return clone(tmp_path / "upsolve")


def started(line, database, variables, cwd, **options):
    """On loopback and a free port, whatever the line says."""
    command = ["sh", "-c", f"export PORT={{port}}; exec {line.replace('0.0.0.0', LOOPBACK)}"]
    return Site(database, {"UPSOLVE_WORKERS": "1"} | variables, command, cwd, **options)


def assert_serves(site):
    for task in solvers.TASKS.values():
        page = site.get(site.share(task.name, task.examples[0].text))
        assert 'class="figure"' in page.text
        assert site.get(f"/{task.name}/learn").status_code == 200
    for address in re.findall(r'(?:src|href)="(/(?:assets|vendor|api)/.*?)"', page.text):
        assert site.get(address).status_code == 200
    link = site.share("train", LARGE)
    assert site.get(f"{link}/output.txt").text == solvers.solve("train", LARGE).output
    assert b"train/attachments/main.cpp" in site.get("/train/pack.zip?size=tiny").content
    assert "Traceback" not in site.log


def test_make_run(source, tmp_path):
    make = tools.program("make")
    run(make, ".venv/bin/python", f"PYTHON={sys.executable}", cwd=source)
    Environment(source / ".venv", PINS)
    line = documented("make run HOST=0.0.0.0")
    with started(line, tmp_path / "db", {"MAKEFLAGS": "", "PYTHONPATH": ""}, source) as site:
        assert_serves(site)
        assert f"http://{LOOPBACK}:{site.port}" in site.log
        student = Environment(tmp_path / "student", declared())
        student.install_from(site)
    serve = "upsolve serve --port $PORT"
    with started(serve, tmp_path / "db", student.variables, tmp_path) as site:
        assert_serves(site)


@pytest.mark.parametrize("line", ["pip install .", "pip install git+file://$PWD"])
def test_pip_installs_the_command(source, tmp_path, line):
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in (["init", "--quiet"], ["add", "."], [*identity, "commit", "--message=test"]):
        run(tools.program("git"), *words, cwd=source)
    environment = Environment(tmp_path / "venv", declared())
    environment.run(documented(line), source)
    shutil.rmtree(source)
    serve = documented("upsolve serve --host 0.0.0.0") + " --port $PORT"
    with started(serve, tmp_path / "db", environment.variables, tmp_path) as site:
        assert_serves(site)
        assert site.log.index("Compiling the solvers") < site.log.index("Starting gunicorn")
        assert f"http://{LOOPBACK}:{site.port}" in site.log
        assert "GET /train/<key> 200" in site.log
        assert "/train/1" not in site.log


@pytest.mark.ci_only
def test_the_readme_s_commands_for_windows(source, tmp_path):
    """With the libraries that Windows gets. No file may be opened in the default encoding."""
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    install, serve = re.search(r"```bat\n(.*?)```", readme, re.DOTALL)[1].splitlines()
    for_windows = [line.partition(";")[0] for line in declared() if "== 'win32'" in line]
    usual = [line for line in declared() if "win32" not in line]
    environment = Environment(tmp_path / "venv", usual + for_windows)
    (environment.bin / "py").write_text('#!/bin/sh\nexec python "$@"\n', encoding="utf-8")
    (environment.bin / "py").chmod(0o755)
    environment.run(f"{install} --no-deps", source)  # or pip, on Linux, would add gunicorn
    variables = environment.variables | {
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
        "PYTHONIOENCODING": "cp1252",
        "PYTHONWARNDEFAULTENCODING": "1",
    }
    with started(f"{serve} --port $PORT", tmp_path / "db", variables, source) as site:
        assert_serves(site)
        assert "(waitress)" in site.log
        assert re.findall(r"(?:solvers|webapp)/.*EncodingWarning", site.log) == []
    assert environment.run("py -m webapp solve train", tmp_path, TRAIN, **variables) == "40\n"


def test_a_read_only_wheel_serves_for_a_user_without_a_home(source):
    with open_folder() as folder:
        environment = Environment(folder / "venv", declared())
        environment.run(documented("pip wheel --no-deps -w dist ."), source)
        environment.run(f"pip install --no-deps --target {folder}/site dist/*.whl", source)
        cache = os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("upsolve")
        with suppress(shutil.Error):  # for a file that another test is writing just now
            shutil.copytree(Path(cache, "kernels"), folder / "site/kernels")
        run("chmod", "-R", "a+rX,a-w", folder / "site")
        variables = {
            "PYTHONPATH": f"{folder}/site{os.pathsep}{environment.libraries}",
            "NUMBA_CACHE_DIR": f"{folder}/site",
            "HOME": f"{folder}/site/home",
            "TMPDIR": str(folder),
        } | dict.fromkeys(["XDG_CACHE_HOME", "XDG_DATA_HOME"], "")
        serve = f"{public_python()} -S bin/{documented('upsolve serve')} --port $PORT"
        with started(serve, folder / "db", variables, folder / "site", **unprivileged()) as site:
            assert_serves(site)
            environment.install_from(site)
        assert environment.run("upsolve solve train", folder, input=TRAIN) == "40\n"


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


def test_a_procfile_host_and_another_machine_share_postgresql_and_redis(
    source, tmp_path, new_postgresql
):
    """Both start at once, on a database of the last release."""
    host = Environment(tmp_path / "host", PINS)
    host.run(documented("pip install -r requirements.txt"), source)
    other = Environment(tmp_path / "other", declared("postgres", "redis"))
    other.run(documented('pip install ".[postgres,redis]"'), source)
    web = (ROOT / "Procfile").read_text().removeprefix("web:").strip()
    assert web.startswith(documented("gunicorn webapp.wsgi:app"))
    databases.fill_as_released(url := new_postgresql())

    with tools.redis() as (_, redis), ExitStack() as running, ThreadPoolExecutor() as pool:
        shared = {"UPSOLVE_RATE_LIMIT_STORAGE": redis, "UPSOLVE_RATE_LIMIT": "30/hour"}

        def start(line, environment, cwd):
            return running.enter_context(started(line, url, environment.variables | shared, cwd))

        lines = [web, "upsolve serve --port $PORT"]
        one, two = pool.map(start, lines, [host, other], [source, tmp_path])
        assert_serves(one)
        for seed, (maker, opener) in enumerate([(one, two), (two, one)], 2):
            text = generated("train", size="medium", seed=seed)
            assert opener.get(f"{maker.share('train', text)}/input.txt").text == text
            for link, text in databases.INPUTS.items():
                assert opener.get(f"{link}/input.txt").text == text
        statuses = [one.post("/api/v1/train/solve", data=TRAIN).status_code for _ in range(20)]
        assert (statuses[0], statuses[-1], two.post("/train").status_code) == (200, 429, 429)


def test_a_bad_setting_stops_gunicorn_with_one_line():
    command = [sys.executable, "-m", "gunicorn", "webapp.wsgi:app", "--bind", f"{LOOPBACK}:0"]
    variables = os.environ | {"UPSOLVE_WORKERS": "0"}
    ended = subprocess.run(command, cwd=ROOT, env=variables, capture_output=True, text=True)
    assert ended.returncode == 1
    assert re.fullmatch(r"Error: UPSOLVE_WORKERS .*\n", ended.stderr)


def test_no_install_or_start_line_of_the_manual_goes_untried():
    lines = set(re.findall(r"`((?:pip \w+ |make run|upsolve serve|gunicorn )[^`]*)`", MANUAL))
    tried = Path(__file__).read_text()
    assert len(lines) > 8
    assert [line for line in lines if line not in tried] == []


def test_the_pins_cover_the_declared_dependencies_and_the_drivers():
    def for_this_machine(lines):
        return [r for r in map(Requirement, lines) if not r.marker or r.marker.evaluate()]

    pins = {canonicalize_name(r.name): str(r.specifier) for r in for_this_machine(PINS)}
    wanted = declared("postgres", "redis")
    for requirement in for_this_machine(wanted):
        assert pins[canonicalize_name(requirement.name)].removeprefix("==") in requirement.specifier
    assert {canonicalize_name(library.name) for library in needed_for(wanted)} <= pins.keys()


def test_the_pins_are_only_names_and_versions():
    assert [line for line in PINS if not re.fullmatch(r"[\w-]+==[\w.]+( ; [^/]+)?", line)] == []


@pytest.mark.ci_only
@pytest.mark.parametrize(
    ("platform", "pythons"),
    [
        ("x86_64-manylinux_2_28", ["3.11", "3.14"]),
        ("aarch64-manylinux_2_28", ["3.11", "3.14"]),
        ("x86_64-pc-windows-msvc", ["3.11", "3.14"]),
        ("aarch64-apple-darwin", ["3.11", "3.14"]),
        ("x86_64-apple-darwin", ["3.11", "3.13"]),
    ],
)
def test_the_pins_fit_the_declared_versions_and_have_wheels(platform, pythons):
    """Students have no compiler that could build Numba."""
    for python in pythons:
        chosen = wheels_for(platform, python, PINS + declared("postgres", "redis"))
        assert ("gunicorn" in chosen, "waitress" in chosen) == (
            "windows" not in platform,
            "windows" in platform,
        )


@pytest.mark.ci_only
def test_windows_on_arm_has_wheels_for_the_newest_python():
    assert "numba" in wheels_for("aarch64-pc-windows-msvc", "3.14", declared())


def wheels_for(platform, python, requirements):
    options = f"--only-binary :all: --python-platform {platform} --python-version {python}"
    command = [BIN / "uv", "pip", "compile", "--no-header", *options.split(), "-"]
    return run(*command, input="\n".join(requirements))
