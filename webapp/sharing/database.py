"""The connection to SQLite or PostgreSQL: a checked URL, and transactions that have a deadline."""

import shutil
import socket
import sqlite3
import threading
import time
import weakref
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import sqlalchemy as sql
from platformdirs import user_data_path
from sqlalchemy.exc import ArgumentError

from solvers import InputError
from webapp.sharing.watchdog import Watchdog

T = TypeVar("T")

_WORK_SECONDS = 2  # that a transaction may take beyond its wait for a lock
_GLANCE_SECONDS = 0.3
_BAD_URL = (
    "UPSOLVE_DATABASE_URL must be like sqlite:////srv/upsolve.sqlite3 or "
    "postgres://user:password@host:5432/name, with any @ in the password written as %40"
)


class Database:
    """Connects at first use. `patience` is how many seconds to wait for a lock."""

    def __init__(self, url: str, patience: int) -> None:
        self._patience, self._deadline = patience, patience + _WORK_SECONDS
        self._sockets = weakref.WeakSet[socket.socket]()
        self._lock = threading.Lock()
        try:
            self._url = _checked_url(url)
            self._start_afresh()
        except InputError:
            raise
        except (ArgumentError, ValueError, TypeError, RuntimeError):  # they may quote a password
            raise InputError(_BAD_URL) from None

    @property
    def file(self) -> Path | None:
        """Where SQLite keeps it."""
        return Path(str(self._url.database)) if self._url.drivername == "sqlite" else None

    def __str__(self) -> str:
        """Where it is, without a secret."""
        return str(self.file or self._url.set(drivername="postgres", query={}))

    def run(self, work: Callable[[sql.Connection], T]) -> T:
        """In one transaction. Raises SQLAlchemyError, OSError or Overdue."""

        def transact() -> T:
            with self._engine.begin() as connection:
                return work(connection)

        return self._watchdog.run(transact)

    def disk_has_room(self, size: int) -> bool:
        """Always true for PostgreSQL, whose disk cannot be seen from here."""
        return self.file is None or shutil.disk_usage(self.file.parent).free >= size

    def disconnect(self) -> None:
        self._engine.dispose()
        self._start_afresh()  # since an overdue call may still hold the old engine's locks

    def _start_afresh(self) -> None:
        options: dict[str, Any] = {"hide_parameters": True, "pool_timeout": self._patience}
        self._engine = self._sqlite(options) if self.file else self._postgresql(options)
        self._watchdog = Watchdog(self._deadline, _GLANCE_SECONDS, self._probe, self._hang_up)

    def _probe(self) -> None:
        with self._engine.begin() as connection:
            connection.execute(sql.select(1))

    def _sqlite(self, options: dict[str, Any]) -> sql.Engine:
        engine = sql.create_engine(self._url, connect_args={"timeout": self._patience}, **options)
        folder = Path(str(self.file)).parent
        sql.event.listen(engine, "do_connect", lambda *_: folder.mkdir(parents=True, exist_ok=True))
        sql.event.listen(engine, "connect", self._make_durable)
        return engine

    def _make_durable(self, connection: sqlite3.Connection, record: object) -> None:
        deadline = time.monotonic() + self._patience
        while True:  # of two that switch a new file to WAL, one fails without waiting for the lock
            try:
                connection.execute("PRAGMA journal_mode = WAL")
                break
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
                time.sleep(0.01)
        connection.execute("PRAGMA synchronous = FULL")

    def _postgresql(self, options: dict[str, Any]) -> sql.Engine:
        try:
            import psycopg
        except ImportError:
            advice = 'names PostgreSQL, which needs its driver: pip install ".[postgres]"'
            raise InputError(f"UPSOLVE_DATABASE_URL {advice}") from None
        try:
            psycopg.conninfo.make_conninfo("", **dict.fromkeys(self._url.query, ""))
        except psycopg.Error:
            raise InputError("UPSOLVE_DATABASE_URL has an option that PostgreSQL lacks") from None
        later = {"connect_timeout": self._deadline + 1}  # so that the watchdog notices a hang first
        engine = sql.create_engine(self._url, connect_args=later, pool_pre_ping=True, **options)
        sql.event.listen(engine, "connect", self._keep_socket, insert=True)
        sql.event.listen(engine, "begin", self._limit_waiting)
        return engine

    def _limit_waiting(self, connection: sql.Connection) -> None:
        """The second limit frees the locks of a worker that froze or lost its network."""
        connection.exec_driver_sql(
            f"SET LOCAL lock_timeout = '{self._patience}s'; "
            f"SET LOCAL idle_in_transaction_session_timeout = '{self._deadline}s'"
        )

    def _keep_socket(self, connection: Any, record: object) -> None:
        """A copy, since the driver may close its own at any time, and the number be used again."""
        copy = socket.socket(fileno=socket.dup(connection.fileno()))
        weakref.finalize(connection, copy.close)
        with self._lock:
            self._sockets.add(copy)

    def _hang_up(self) -> None:
        with self._lock:
            for each in self._sockets:
                with suppress(OSError):
                    each.shutdown(socket.SHUT_RDWR)


def is_disk_full(error: BaseException) -> bool:
    """Whether a driver's error says so."""
    in_sqlite = getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_FULL
    return in_sqlite or getattr(error, "sqlstate", None) == "53100"


def _checked_url(text: str) -> sql.URL:
    url = sql.make_url(text or f"sqlite:///{user_data_path('upsolve') / 'upsolve.sqlite3'}")
    names_a_file = url.database not in (None, "", ":memory:")
    if url.drivername in ("sqlite", "sqlite+pysqlite") and names_a_file:
        return url.set(drivername="sqlite", database=str(Path(str(url.database)).expanduser()))
    # What follows an @ in a password is read as the host or the name, and would be logged.
    has_stray_at = text.partition("?")[0].count("@") > 1 and "@" in f"{url.host}{url.database}"
    is_postgresql = url.get_backend_name() in ("postgres", "postgresql")
    if not is_postgresql or has_stray_at or not 0 <= (url.port or 0) < 2**16:
        raise InputError(_BAD_URL)
    return url.set(drivername="postgresql+psycopg")
