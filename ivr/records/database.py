"""Opening a centre's database, and bringing it up to this release's schema."""

import json
import sqlite3
from functools import partial
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Connection, Engine, create_engine, event
from sqlalchemy.exc import DBAPIError

from config.errors import SetupError


def open_database(path: Path) -> Engine:
    engine = create_engine(
        URL.create("sqlite", database=str(path)),
        json_serializer=partial(json.dumps, ensure_ascii=False),
        hide_parameters=True,
    )
    event.listen(engine, "connect", _configure)
    event.listen(engine, "begin", _begin)
    config = Config()
    config.set_main_option("script_location", f"{__package__}:migrations")
    try:
        with engine.begin() as connection:
            config.attributes["connection"] = connection
            command.upgrade(config, "head")
    except DBAPIError as error:
        raise SetupError(f"cannot open the database {path}: {error.orig}") from error
    except CommandError as error:
        raise SetupError(f"{path} is from a later release of Emdad: {error}") from error
    return engine


def _configure(connection: sqlite3.Connection, _: object) -> None:
    # Left to itself, sqlite3 keeps CREATE TABLE out of transactions, and a migration that is cut
    # short would leave half a schema.
    connection.isolation_level = None
    # With a write-ahead log, reading the records never holds up a live call's.
    connection.execute("PRAGMA journal_mode = WAL")
    connection.execute("PRAGMA foreign_keys = ON")


def _begin(connection: Connection) -> None:
    connection.exec_driver_sql("BEGIN")
