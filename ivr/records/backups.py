"""Copying a centre's records while it serves, and putting them back."""

import json
import os
import shutil
import sqlite3
import subprocess
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path

from pydantic import TypeAdapter, ValidationError
from sqlalchemy import create_engine, inspect
from sqlalchemy.exc import DBAPIError

from config.errors import SetupError
from config.folders import DataFolder, writable
from config.settings import Settings
from ivr.records.database import database_url
from ivr.records.files import file_digest

# Written last, so that a backup that has it is whole.
CHECKSUMS = "checksums.json"
SQLITE, DUMP = "emdad.sqlite3", "postgresql.dump"
_CHECKSUMS = TypeAdapter(dict[str, str])


def back_up(settings: Settings, target: Path, recordings: bool = True) -> int:
    """The number of files. The database goes first, so no stored call lacks its recording."""
    folder = DataFolder(settings.data)
    if not (folder.root.is_dir() and (settings.database or folder.database.is_file())):
        raise SetupError(f"no records at {folder.root}")
    if target.resolve().is_relative_to(folder.root.resolve()):
        raise SetupError(f"{target} is inside the data folder")
    if any(writable(target).iterdir()):
        raise SetupError(f"{target} is not empty: give a new folder for each backup")
    if settings.database:
        _postgres(settings.database, "pg_dump", "--format=custom", f"--file={target / DUMP}")
    else:
        _copy_sqlite(folder.database, target / SQLITE)
    for path in _files(folder, recordings):
        copy = target / path.relative_to(folder.root)
        copy.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        # One that has gone since the listing was a spool that has been stored, or has expired.
        with suppress(FileNotFoundError):
            shutil.copy2(path, copy)
    files = (path for path in target.rglob("*") if path.is_file())
    checksums = {str(path.relative_to(target)): file_digest(path) for path in files}
    os.sync()
    (target / CHECKSUMS).write_text(json.dumps(checksums, indent=0))
    return len(checksums)


def restore(settings: Settings, source: Path) -> int:
    """The number of files. Nothing is written until all are checked, and nothing is replaced."""
    names = _verified(source)
    folder = DataFolder(settings.data)
    if (DUMP in names) != bool(settings.database):
        kind = "PostgreSQL: give the setting" if DUMP in names else "SQLite: leave out the setting"
        raise SetupError(f"{source} is a backup of {kind} database")
    if any(path.is_file() for path in writable(folder.root).rglob("*")):
        raise SetupError(f"{folder.root} is not empty: restore into a new data folder")
    if settings.database:
        _require_empty(settings.database)
        flags = "--single-transaction", "--no-owner", "--no-privileges"
        _postgres(settings.database, "pg_restore", *flags, str(source.absolute() / DUMP))
    for name in sorted(set(names) - {DUMP}, key=lambda name: name == SQLITE):
        (folder.root / name).parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        shutil.copy2(source / name, folder.root / name)
    return len(names)


def _files(folder: DataFolder, recordings: bool) -> Iterator[Path]:
    for part in folder.root.iterdir():
        is_left_out = part == folder.run or (part == folder.recordings and not recordings)
        if not (is_left_out or part.name.startswith(SQLITE)):
            paths = part.rglob("*") if part.is_dir() else [part]
            yield from (path for path in paths if path.is_file() and path.suffix != ".part")


def _verified(source: Path) -> list[str]:
    try:
        checksums = _CHECKSUMS.validate_json((source / CHECKSUMS).read_bytes())
    except (OSError, ValidationError) as error:
        raise SetupError(f"{source} is not a whole backup: cannot read its {CHECKSUMS}") from error
    for name, checksum in checksums.items():
        path = source / name
        if Path(name).is_absolute() or ".." in Path(name).parts:
            raise SetupError(f"{source} names a file outside itself: {name}")
        if not path.is_file() or file_digest(path) != checksum:
            raise SetupError(f"{path} is missing or damaged")
    return list(checksums)


def _copy_sqlite(source: Path, target: Path) -> None:
    try:
        with closing(sqlite3.connect(source)) as live, closing(sqlite3.connect(target)) as copy:
            live.backup(copy)
    except sqlite3.Error as error:
        raise SetupError(f"cannot copy {source}: {error}") from error


def _require_empty(database: str) -> None:
    engine = create_engine(database_url(database))
    try:
        if inspect(engine).get_table_names():
            raise SetupError("the database is not empty: restore into a new one")
    except DBAPIError as error:
        raise SetupError(f"cannot open the database: {error.orig}") from error
    finally:
        engine.dispose()


def _postgres(database: str, tool: str, *arguments: str) -> None:
    if not shutil.which(tool):
        raise SetupError(f"{tool} is missing. On Debian: sudo apt install postgresql-client")
    url = database_url(database)
    # On the command line, anybody on the host could read the password.
    address = url._replace(drivername="postgresql", password=None).render_as_string()
    secret = {"PGPASSWORD": url.password} if url.password else {}
    command = [tool, "--no-password", f"--dbname={address}", *arguments]
    done = subprocess.run(
        command, env=os.environ | secret, capture_output=True, text=True, check=False
    )
    if done.returncode:
        raise SetupError(f"{tool} failed: {done.stderr.strip().splitlines()[0]}")
