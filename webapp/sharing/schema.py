"""The store's tables, and how an empty database or one of an earlier version gets them."""

import secrets

import sqlalchemy as sql

SCHEMA_VERSION = 2

_tables = sql.MetaData()
instances = sql.Table(
    "upsolve_instances",
    _tables,
    sql.Column("digest", sql.String(32), primary_key=True),
    sql.Column("task", sql.String(32), nullable=False),
    sql.Column("data", sql.LargeBinary, nullable=False),
)
facts = sql.Table(
    "upsolve_facts",
    _tables,
    sql.Column("name", sql.String(32), primary_key=True),
    sql.Column("value", sql.BigInteger, nullable=False),
)
arrivals = sql.Table(  # an instance stored under version 1 has no row here
    "upsolve_arrivals",
    _tables,
    sql.Column("digest", sql.String(32), primary_key=True),
    sql.Column("stored_at", sql.BigInteger, nullable=False),
    sql.Column("sender", sql.String(12)),
    sql.Column("charged_bytes", sql.BigInteger, nullable=False),
    sql.Index("upsolve_arrivals_by_sender", "sender", "stored_at", "charged_bytes"),
)
removals = sql.Table(
    "upsolve_removals",
    _tables,
    sql.Column("digest", sql.String(32), primary_key=True),
)


def read_facts(connection: sql.Connection) -> dict[str, int]:
    return {row.name: row.value for row in connection.execute(sql.select(facts))}


def set_fact(connection: sql.Connection, name: str, value: object) -> None:
    connection.execute(facts.update().where(facts.c.name == name).values(value=value))


def migrate(connection: sql.Connection) -> int:
    """Returns the version, which may be a later one. All of it is one transaction.

    Every version so far only adds tables and facts, so no instance is read or rewritten.
    """
    if _version(connection) < SCHEMA_VERSION:
        is_sqlite = connection.dialect.name == "sqlite"
        alone = (
            "BEGIN IMMEDIATE" if is_sqlite else "SELECT pg_advisory_xact_lock(hashtext('upsolve'))"
        )
        connection.exec_driver_sql(alone)
        if _version(connection) < SCHEMA_VERSION:  # another server may have come first
            _add_what_is_missing(connection)
    return _version(connection)


def _version(connection: sql.Connection) -> int:
    exists = sql.inspect(connection).has_table(facts.name)
    return read_facts(connection).get("schema_version", 0) if exists else 0


def _add_what_is_missing(connection: sql.Connection) -> None:
    _tables.create_all(connection)
    first = {"schema_version": 0, "used_bytes": 0, "refused_bytes": 0, "salt": secrets.randbits(63)}
    for name in sorted(first.keys() - read_facts(connection).keys()):
        connection.execute(facts.insert().values(name=name, value=first[name]))
    set_fact(connection, "schema_version", SCHEMA_VERSION)
