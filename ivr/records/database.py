"""Opening a centre's database, and bringing it up to this release's schema."""

import json
import sqlite3
from functools import partial
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError

from config.errors import SetupError

# A server that has gone silent must fail like one that is down, so that its writes are retried.
_POSTGRES = {"connect_timeout": 3, "tcp_user_timeout": 10_000, "keepalives_idle": 10}


def database_url(place: Path | str) -> URL:
    """`place` is an SQLite file, or a PostgreSQL address."""
    if not str(place).startswith(("postgresql://", "postgres://")):
        return URL.create("sqlite", database=str(place))
    try:
        return make_url(str(place)).set(drivername="postgresql+psycopg")
    except (ArgumentError, ValueError):
        raise SetupError("bad setting: database is not postgresql://USER@HOST:PORT/NAME") from None


def open_database(path: Path | str) -> Engine:
    url = database_url(path)
    is_file = url.drivername == "sqlite"
    name = path if is_file else url.set(drivername="postgresql", query={})
    engine = create_engine(
        url,
        json_serializer=partial(json.dumps, ensure_ascii=False),
        hide_parameters=True,
        pool_pre_ping=not is_file,
        connect_args={} if is_file else _POSTGRES,
    )
    if is_file:
        event.listen(engine, "connect", _configure)
        event.listen(engine, "begin", _begin)
    config = Config()
    config.set_main_option("script_location", f"{__package__}:migrations")
    try:
        with engine.begin() as connection:
            if not is_file:
                # Two processes may start at once.
                connection.exec_driver_sql("SELECT pg_advisory_xact_lock(115)")
            config.attributes["connection"] = connection
            command.upgrade(config, "head")
    except DBAPIError as error:
        why = str(error.orig).splitlines()[0]
        raise SetupError(f"cannot open the database {name}: {why}") from error
    except CommandError as error:
        raise SetupError(f"{name} is from a later release of Emdad: {error}") from error
    return engine


def _configure(connection: sqlite3.Connection, _: object) -> None:
    # Left to itself, sqlite3 keeps CREATE TABLE out of transactions, and a migration that is cut
    # short would leave half a schema.
    connection.isolation_level = None
    # With a write-ahead log, reading the records never holds up a live call's.
    connection.execute("PRAGMA journal_mode = WAL")
    connection.execute("PRAGMA foreign_keys = ON")


def _begin(connection: Connection) -> None:
    """An SQLite transaction that began by reading cannot wait for the write lock. One that will
    read and then write asks for it first, with `engine.execution_options(writes=True)`."""
    writes = connection.get_execution_options().get("writes")
    connection.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")
