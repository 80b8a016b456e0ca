"""Large instances, kept under the digest of their content until the operator removes them."""

import hmac
import logging
import time
from collections.abc import Callable
from functools import partial
from typing import Any, Literal, NamedTuple, TypeVar

import sqlalchemy as sql
import zstandard
from sqlalchemy.exc import SQLAlchemyError

from solvers.speed.arrays import Ints
from webapp.settings import MEGABYTE, Settings
from webapp.sharing import links, schema
from webapp.sharing.database import Database, is_disk_full
from webapp.sharing.schema import SCHEMA_VERSION, arrivals, facts, instances, removals
from webapp.sharing.watchdog import Overdue

PATIENCE = 3  # seconds to wait for a lock
FULL_SIZE_BYTES = 3_250_000  # the longest instance of any task, if it did not compress at all
_LEAST_CHARGE = 4096  # of a daily share, so that the share also limits the number of rows
_NEARLY_FULL = 0.9
_DAY = 24 * 3600
_ROWS_AT_ONCE = 5000

T = TypeVar("T")
State = Literal["up", "nearly full", "full", "down"]

log = logging.getLogger("upsolve.store")


class StoreError(Exception):
    """The store cannot do this now. The text is fit to show to a user."""


class Usage(NamedTuple):
    state: State
    used_bytes: int


class StoredInstance(NamedTuple):
    task: str
    digest: str
    size: int
    stored_at: int | None  # in Unix time
    sender: str | None  # the same for all instances from one address


class Store:
    """Connects at first use, so that a database that is down does not keep the site down."""

    def __init__(self, settings: Settings) -> None:
        self.quota = settings.store_quota_mb * MEGABYTE
        self.daily_share = max(self.quota * settings.daily_share_percent // 100, FULL_SIZE_BYTES)
        self.database = Database(settings.database_url, PATIENCE)
        self._prepared = False
        self._logged: State = "up"

    def share(self, task: str, numbers: Ints, address: str | None = None) -> str:
        """The instance's key, which opens by the time that it is returned.

        A new instance counts against the daily share of `address`, if there is one.
        """
        key, digest = links.key_and_digest(task, numbers)
        if digest is not None and not self.holds(task, digest):
            data = zstandard.compress(links.to_words(numbers), level=1)
            refusal, usage = self._run(partial(self._save, task, digest, data, address))
            self._log_change(usage)
            if refusal:
                raise StoreError(refusal)
        return key

    def holds(self, task: str, digest: str) -> bool:
        return bool(self._scalar(sql.select(1).where(_is(task, digest))))

    def has_removed(self, digest: str) -> bool:
        return bool(self._scalar(sql.select(1).where(removals.c.digest == digest)))

    def load(self, task: str, digest: str) -> Ints | None:
        data = self._scalar(sql.select(instances.c.data).where(_is(task, digest)))
        if data is None:
            return None
        try:
            words = zstandard.decompress(data)
        except zstandard.ZstdError:
            words = b""
        if links.digest(task, words) != digest:
            raise StoreError("the server's copy of this input is damaged")
        return links.from_words(words)

    def remove(self, task: str, digest: str) -> int | None:
        """Returns the bytes that this frees, or None if there was no such instance."""
        return self._run(partial(_remove, task, digest))

    def entries(self) -> list[StoredInstance]:
        """The oldest first. They are fetched in batches, so that no query passes the deadline."""
        size = sql.func.length(instances.c.data)
        every = (
            sql.select(instances.c.task, instances.c.digest, size)
            .add_columns(arrivals.c.stored_at, arrivals.c.sender)
            .outerjoin(arrivals, arrivals.c.digest == instances.c.digest)
            .order_by(instances.c.digest)
            .limit(_ROWS_AT_ONCE)
        )

        def batch_after(digest: str, connection: sql.Connection) -> list[StoredInstance]:
            return [
                StoredInstance(*row)
                for row in connection.execute(every.where(instances.c.digest > digest))
            ]

        found: list[StoredInstance] = []
        while batch := self._run(partial(batch_after, found[-1].digest if found else "")):
            found += batch
        return sorted(found, key=lambda entry: entry.stored_at or 0)

    def count(self) -> int:
        return self._scalar(sql.select(sql.func.count()).select_from(instances))

    def usage(self) -> Usage:
        return self._run(self._usage)

    def health(self) -> State:
        """Never raises, and logs when the store gets full or has room again."""
        try:
            usage = self.usage()
        except StoreError:
            return "down"
        self._log_change(usage)
        return usage.state

    def is_up(self) -> bool:
        return self.health() != "down"

    def disconnect(self) -> None:
        """No connection may cross a fork. The store connects again when it is next used."""
        self.database.disconnect()

    def _save(
        self, task: str, digest: str, data: bytes, address: str | None, connection: sql.Connection
    ) -> tuple[str | None, Usage]:
        """Returns why the instance is refused, if it is."""
        known, refusal = _lock_facts(connection), None
        now, charge = int(time.time()), max(len(data), _LEAST_CHARGE)
        sender = address and _pseudonym(address, known["salt"])
        if connection.scalar(sql.select(1).where(_is(task, digest))):
            pass  # somebody else was quicker
        elif known["used_bytes"] + len(data) > self.quota:
            schema.set_fact(connection, "refused_bytes", len(data))
            refusal = "the server's store is full"
        elif sender and _charged_since(now - _DAY, sender, connection) + charge > self.daily_share:
            refusal = "your address has used up its daily share of the server's store"
        else:
            arrival = {"stored_at": now, "sender": sender, "charged_bytes": charge}
            _forget(digest, connection)
            connection.execute(instances.insert().values(digest=digest, task=task, data=data))
            connection.execute(arrivals.insert().values(digest=digest, **arrival))
            schema.set_fact(connection, "used_bytes", known["used_bytes"] + len(data))
        return refusal, self._usage(connection)

    def _usage(self, connection: sql.Connection) -> Usage:
        """The store is full as long as the last instance that it refused would not fit."""
        known = schema.read_facts(connection)
        used = known["used_bytes"]
        fits = used + max(known["refused_bytes"], 1) <= self.quota
        if not (fits and self.database.disk_has_room(2 * FULL_SIZE_BYTES)):
            return Usage("full", used)
        return Usage("nearly full" if used >= _NEARLY_FULL * self.quota else "up", used)

    def _log_change(self, usage: Usage) -> None:
        if usage.state != self._logged:
            self._logged = usage.state
            news = "has room again" if usage.state == "up" else f"is {usage.state}"
            used, quota = usage.used_bytes / MEGABYTE, self.quota // MEGABYTE
            log.warning("The store %s: %.1f of %d MB. See `upsolve store`.", news, used, quota)

    def _scalar(self, query: sql.Select[Any]) -> Any:
        return self._run(lambda connection: connection.scalar(query))

    def _run(self, work: Callable[[sql.Connection], T]) -> T:
        try:
            if not self._prepared and self.database.run(schema.migrate) > SCHEMA_VERSION:
                raise StoreError("the server's store was made by a newer version of Upsolve")
            self._prepared = True
            return self.database.run(work)
        except (SQLAlchemyError, OSError, Overdue) as error:
            cause = getattr(error, "orig", error)
            log.warning("The store failed: %s", str(cause).partition("\n")[0])
            if is_disk_full(cause):
                raise StoreError("the disk of the server's store is full") from error
            raise StoreError("the server's store is busy or does not answer") from error


def _is(task: str, digest: str) -> sql.ColumnElement[bool]:
    return (instances.c.digest == digest) & (instances.c.task == task)


def _lock_facts(connection: sql.Connection) -> dict[str, int]:
    """Every change begins with this write, so changes take turns and their sums stay right."""
    schema.set_fact(connection, "used_bytes", facts.c.value)
    return schema.read_facts(connection)


def _pseudonym(address: str, salt: int) -> str:
    return hmac.digest(str(salt).encode(), address.encode(), "sha256").hex()[:12]


def _charged_since(then: int, sender: str, connection: sql.Connection) -> int:
    recent = (arrivals.c.sender == sender) & (arrivals.c.stored_at > then)
    return connection.scalar(sql.select(sql.func.sum(arrivals.c.charged_bytes)).where(recent)) or 0


def _remove(task: str, digest: str, connection: sql.Connection) -> int | None:
    used = _lock_facts(connection)["used_bytes"]
    size = connection.scalar(sql.select(sql.func.length(instances.c.data)).where(_is(task, digest)))
    if size is not None:
        _forget(digest, connection)
        connection.execute(removals.insert().values(digest=digest))
        schema.set_fact(connection, "used_bytes", used - size)
    return size


def _forget(digest: str, connection: sql.Connection) -> None:
    for table in (instances, arrivals, removals):
        connection.execute(table.delete().where(table.c.digest == digest))
