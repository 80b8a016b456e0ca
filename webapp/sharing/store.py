"""Large instances, kept for ever in SQLite or PostgreSQL under the digest of their content."""

import logging
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import sqlalchemy as sql
import zstandard
from platformdirs import user_data_path
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError, SQLAlchemyError
from sqlalchemy.schema import CreateTable

from solvers import InputError
from solvers.speed.arrays import Ints
from webapp.settings import MEGABYTE, Settings
from webapp.sharing import links

SCHEMA_VERSION = 1
PATIENCE = 5  # seconds to wait for a lock or a connection

log = logging.getLogger("upsolve.store")
_schema = sql.MetaData()
_instances = sql.Table(
    "upsolve_instances",
    _schema,
    sql.Column("digest", sql.String(32), primary_key=True),
    sql.Column("task", sql.String(32), nullable=False),
    sql.Column("data", sql.LargeBinary, nullable=False),
)
_facts = sql.Table(
    "upsolve_facts",
    _schema,
    sql.Column("name", sql.String(32), primary_key=True),
    sql.Column("value", sql.BigInteger, nullable=False),
)


class StoreError(Exception):
    """The store cannot do this now. The text is fit to show to a user."""


class Store:
    """Connects at first use, so that a database that is down does not keep the site down."""

    def __init__(self, settings: Settings) -> None:
        self._quota = settings.store_quota_mb * MEGABYTE
        self._engine = _create_engine(settings.database_url)
        self._prepared = False

    def share(self, task: str, numbers: Ints) -> str:
        """The instance's key. By the time that it is returned, it will open for ever."""
        key, digest = links.key_and_digest(task, numbers)
        if digest is not None:
            self._save(task, digest, numbers)
        return key

    def load(self, task: str, digest: str) -> Ints | None:
        with self._transaction() as connection:
            chosen = (_instances.c.digest == digest) & (_instances.c.task == task)
            data = connection.scalar(sql.select(_instances.c.data).where(chosen))
        if data is None:
            return None
        try:
            words = zstandard.decompress(data)
        except zstandard.ZstdError:
            words = b""
        if links.digest(task, words) != digest:
            raise StoreError("the server's copy of this instance is damaged")
        return links.from_words(words)

    def is_up(self) -> bool:
        try:
            with self._transaction() as connection:
                connection.execute(sql.select(_facts))
        except StoreError:
            return False
        return True

    def disconnect(self) -> None:
        """No connection may cross a fork. The store connects again when it is next used."""
        self._engine.dispose()

    def _save(self, task: str, digest: str, numbers: Ints) -> None:
        with self._transaction() as connection:
            if connection.scalar(sql.select(1).where(_instances.c.digest == digest)):
                return
        data = zstandard.compress(links.to_words(numbers), level=1)
        used = _facts.c.value + len(data)
        reserve = _facts.update().where(_facts.c.name == "used_bytes", used <= self._quota)
        with self._transaction() as connection:
            is_new = self._insert_if_new(
                connection, _instances, digest=digest, task=task, data=data
            )
            if is_new and not connection.execute(reserve.values(value=used)).rowcount:
                raise StoreError("the server's store is full")

    @contextmanager
    def _transaction(self) -> Iterator[sql.Connection]:
        try:
            if not self._prepared:
                self._prepare()
            with self._engine.begin() as connection:
                yield connection
        except (SQLAlchemyError, OSError) as error:
            cause = getattr(error, "orig", error)
            log.warning("The store failed: %s", str(cause).partition("\n")[0])
            raise StoreError("the server's store is busy or out of reach") from error

    def _prepare(self) -> None:
        url = self._engine.url
        if url.get_backend_name() == "sqlite":
            Path(str(url.database)).parent.mkdir(parents=True, exist_ok=True)
        with self._engine.begin() as connection:
            version = sql.select(_facts.c.value).where(_facts.c.name == "schema_version")
            exists = sql.inspect(connection).has_table(_facts.name)
            if not exists or connection.scalar(version) is None:
                self._create_schema(connection)
            if connection.scalar(version) != SCHEMA_VERSION:
                raise StoreError("the server's store was made by a newer version of Upsolve")
        self._prepared = True

    def _create_schema(self, connection: sql.Connection) -> None:
        if connection.dialect.name == "postgresql":  # where IF NOT EXISTS can lose a race
            connection.execute(sql.text("SELECT pg_advisory_xact_lock(hashtext('upsolve'))"))
        for table in (_instances, _facts):
            connection.execute(CreateTable(table, if_not_exists=True))
        self._insert_if_new(connection, _facts, name="used_bytes", value=0)
        self._insert_if_new(connection, _facts, name="schema_version", value=SCHEMA_VERSION)

    @staticmethod
    def _insert_if_new(connection: sql.Connection, table: sql.Table, **row: object) -> bool:
        dialect: Any = sqlite if connection.dialect.name == "sqlite" else postgresql
        insert = dialect.insert(table).values(row).on_conflict_do_nothing()
        return bool(connection.execute(insert.execution_options(preserve_rowcount=True)).rowcount)


def _create_engine(text: str) -> sql.Engine:
    options: dict[str, Any] = {"hide_parameters": True, "pool_timeout": PATIENCE}
    try:
        url = sql.make_url(text or f"sqlite:///{user_data_path('upsolve') / 'upsolve.sqlite3'}")
    except (ArgumentError, ValueError):
        raise InputError("UPSOLVE_DATABASE_URL is not a database URL") from None
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        engine = sql.create_engine(url, connect_args={"timeout": PATIENCE}, **options)
        sql.event.listen(engine, "connect", _make_durable)
        return engine
    if url.get_backend_name() not in ("postgres", "postgresql"):
        raise InputError("UPSOLVE_DATABASE_URL must name an SQLite file or a PostgreSQL database")
    url = url.set(drivername="postgresql+psycopg")
    try:
        engine = sql.create_engine(
            url, connect_args={"connect_timeout": PATIENCE}, pool_pre_ping=True, **options
        )
    except ImportError:
        raise InputError('PostgreSQL needs its driver: pip install ".[postgres]"') from None
    sql.event.listen(engine, "begin", _limit_waiting)
    return engine


def _make_durable(connection: sqlite3.Connection, record: object) -> None:
    deadline = time.monotonic() + PATIENCE
    while True:  # of two that switch a new file to WAL, one fails without waiting for the lock
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            break
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.01)
    connection.execute("PRAGMA synchronous = FULL")


def _limit_waiting(connection: sql.Connection) -> None:
    connection.exec_driver_sql(f"SET LOCAL lock_timeout = '{PATIENCE}s'")
