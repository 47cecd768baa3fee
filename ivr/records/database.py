"""Opening a centre's database, and bringing it up to this release's schema."""

import json
import sqlite3
from contextlib import suppress
from functools import partial
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from alembic.util import CommandError
from sqlalchemy import URL, Connection, Engine, create_engine, event, inspect, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError, OperationalError

from config.errors import SetupError
from config.folders import DataFolder
from ivr.records.faults import as_operational, cause_of
from ivr.records.losses import refuse_lost_database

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


def open_database(path: Path | str, folder: DataFolder | None = None) -> Engine:
    """It makes a new one, unless the data folder shows that there was one before."""
    url = database_url(path)
    is_file = url.drivername == "sqlite"
    name = path if is_file else url.set(drivername="postgresql", query={})
    if is_file and (beside := DataFolder(Path(path).parent)).database == Path(path):
        folder = beside
        if not (folder.database.exists() and folder.database.stat().st_size):
            refuse_lost_database(folder, name)
    engine = create_engine(
        url,
        json_serializer=partial(json.dumps, ensure_ascii=False),
        hide_parameters=True,
        pool_pre_ping=not is_file,
        connect_args={} if is_file else _POSTGRES,
    )
    event.listen(engine, "handle_error", as_operational)
    if is_file:
        event.listen(engine, "connect", _configure)
        event.listen(engine, "begin", _begin)
    try:
        _upgrade(engine, folder, name)
    except DBAPIError as error:
        why = str(error.orig).splitlines()[0]
        raise SetupError(f"cannot open the database {name}: {why}") from error
    except CommandError as error:
        raise SetupError(f"{name} is from a later release of Emdad: {error}") from error
    if folder and not folder.database_mark.exists():
        with suppress(OSError):
            folder.database_mark.touch()
    return engine


def _upgrade(engine: Engine, folder: DataFolder | None, name: object) -> None:
    config = Config()
    config.set_main_option("script_location", f"{__package__}:migrations")
    with engine.connect() as connection:
        version = MigrationContext.configure(connection).get_current_revision()
    if version is None and folder:
        refuse_lost_database(folder, name)
    if version == ScriptDirectory.from_config(config).get_current_head():
        return
    # Two processes may start at once.
    with engine.execution_options(writes=True).begin() as connection:
        if connection.dialect.name == "postgresql":
            connection.exec_driver_sql("SELECT pg_advisory_xact_lock(115)")
        config.attributes["connection"] = connection
        command.upgrade(config, "head")


def damage_in(engine: Engine) -> str | None:
    """What is wrong with the database's pages, if anything. It reads them all."""
    try:
        with engine.connect() as connection:
            if connection.dialect.name == "sqlite":
                found = connection.exec_driver_sql("PRAGMA integrity_check(1)").scalar_one()
                return None if found == "ok" else str(found).splitlines()[-1]
            quote = connection.dialect.identifier_preparer.quote
            for table in map(quote, inspect(connection).get_table_names()):
                connection.exec_driver_sql(f"SELECT sum(length(t::text)) FROM {table} AS t")
    except OperationalError as error:
        return cause_of(error)
    return None


def _configure(connection: sqlite3.Connection, _: object) -> None:
    # Left to itself, sqlite3 keeps CREATE TABLE out of transactions, and a migration that is cut
    # short would leave half a schema.
    connection.isolation_level = None
    # With a write-ahead log, reading the records never holds up a live call's.
    connection.execute("PRAGMA journal_mode = WAL")
    connection.execute("PRAGMA foreign_keys = ON")
    # What retention erases is overwritten, and does not linger in a free page.
    connection.execute("PRAGMA secure_delete = ON")


def _begin(connection: Connection) -> None:
    """An SQLite transaction that began by reading cannot wait for the write lock. One that will
    read and then write asks for it first, with `engine.execution_options(writes=True)`."""
    writes = connection.get_execution_options().get("writes")
    connection.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")
