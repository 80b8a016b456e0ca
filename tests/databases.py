"""The released database of schema 1, in SQLite or copied into PostgreSQL, and its links."""

import json
import shutil
import sqlite3
from contextlib import closing

from tests.release import RELEASED
from tests.tools import connected

_FIXTURE = RELEASED / "schema-1.sqlite3"
INPUTS = {
    case["link"]: case["input"]
    for case in json.loads((RELEASED / "links-1.json").read_text())["instances"]
    if "/1s" in case["link"]
}


def fill_as_released(url):
    if url.startswith("sqlite"):
        shutil.copy(_FIXTURE, url.removeprefix("sqlite:///"))
        return
    fixture = sqlite3.connect(f"file:{_FIXTURE}?immutable=1", uri=True)
    with closing(fixture), connected(url) as run:
        tables = fixture.execute("SELECT name, sql FROM sqlite_schema WHERE type = 'table'")
        for table, definition in tables.fetchall():
            run(definition.replace("BLOB", "BYTEA"))
            for row in fixture.execute(f"SELECT * FROM {table}"):
                run(f"INSERT INTO {table} VALUES ({', '.join(['%s'] * len(row))})", row)
