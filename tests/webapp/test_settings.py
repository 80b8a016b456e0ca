import re
import sys
import traceback
from dataclasses import fields

import pytest

from solvers import InputError
from tests.harness.site import ROOT
from webapp.app import create_app
from webapp.settings import Settings

BAD = {
    "WORKERS": ["0", "-1", "9" * 5000],
    "CACHE_MB": ["lots"],
    "DAILY_SHARE_PERCENT": ["0", "10%"],
    "RATE_LIMIT": ["slow", ";", "0/minute", "10/second; 00/hour", "5 per 0 minutes"],
    "RATE_LIMIT_STORAGE": [
        "paper://",
        "async+memory://",
        ":hunter2@127.0.0.1",
        "rediz://:hunter2@127.0.0.1",
        "redis://:hunter2@127.0.0.1:port",
        "redis://:hunter2/x@127.0.0.1",
        "redis://:12/hunter2@127.0.0.1",
        "redis://:hunter2@127.0.0.1?colour=red",
    ],
    "DATABASE_URL": [
        "a file",
        "sqlite://",
        "sqlite+other:///db",
        "sqlite://user:hunter2@127.0.0.1/db",
        "sqlite:///db?timeout=long",
        "sqlite:///~no-such-user/db",
        "mysql://user:hunter2@127.0.0.1/db",
        "postgres://user:hunter2/db",
        "postgres://user:x@hunter2@127.0.0.1/db",
        "postgres://user:hunter2@127.0.0.1:99999/db",
        "postgres://user:hunter2@127.0.0.1/db?port=x",
        "postgres://user:hunter2@127.0.0.1/db?colour=red",
    ],
}


def app_with(**variables):
    return create_app(Settings.from_environment({f"UPSOLVE_{k}": v for k, v in variables.items()}))


def test_every_setting_is_documented_with_its_default():
    manual = (ROOT / "docs/deployment.md").read_text()
    rows = dict(re.findall(r"^\| `UPSOLVE_(\w+)` \| (?:`(.*?)`)?", manual, re.MULTILINE))
    assert rows == {field.name.upper(): str(field.default) for field in fields(Settings)}


@pytest.mark.parametrize(
    ("name", "value"), [(name, value) for name in BAD for value in BAD[name]], ids=lambda x: x[:50]
)
def test_a_bad_setting_gets_one_line_with_its_name_and_no_secret(name, value):
    with pytest.raises(InputError, match=rf"^UPSOLVE_{name} .*\Z") as refusal:
        app_with(**{name: value})
    assert "hunter2" not in "".join(traceback.format_exception(refusal.value))


@pytest.mark.parametrize("limit", ["100/minute", "10 per 10 seconds; 1000/day", "off"])
def test_a_good_rate_limit_is_taken(limit):
    assert app_with(RATE_LIMIT=limit).test_client().post("/train/generate").status_code == 303


def test_a_missing_driver_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "psycopg", None)
    with pytest.raises(InputError, match=r"^UPSOLVE_DATABASE_URL .*\[postgres\]"):
        app_with(DATABASE_URL="postgres://127.0.0.1/db")


def test_a_tilde_is_the_home_folder(monkeypatch, tmp_path):
    monkeypatch.setenv("HOME", str(tmp_path))
    store = app_with(DATABASE_URL="sqlite:///~/new/db").extensions["upsolve"].store
    assert (store.is_up(), (tmp_path / "new/db").exists()) == (True, True)
    store.disconnect()
