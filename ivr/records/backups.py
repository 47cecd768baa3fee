"""Copying a centre's records while it serves, and putting them back."""

import json
import os
import re
import shutil
import sqlite3
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path

from pydantic import TypeAdapter, ValidationError
from sqlalchemy import create_engine, inspect
from sqlalchemy.exc import DBAPIError

from config.encryption import is_encrypted, open_encrypted, read_keys, write_encrypted
from config.errors import SetupError
from config.folders import DataFolder, writable
from config.settings import Settings
from ivr.records.database import database_url
from ivr.records.files import file_digest
from ivr.records.losses import check_keys, refuse_lost_database

# Written last, so that a backup that has it is whole.
CHECKSUMS = "checksums.json"
SQLITE, DUMP = "emdad.sqlite3", "postgresql.dump"
# Added to the name of each file that the backup encrypted.
ENCRYPTED = ".encrypted"
_CHECKSUMS = TypeAdapter(dict[str, str])


def back_up(settings: Settings, target: Path, recordings: bool = True) -> int:
    """The number of files. The database goes first, so no stored call lacks its recording."""
    folder = DataFolder(settings.data)
    if not (settings.database or (folder.database.is_file() and folder.database.stat().st_size)):
        refuse_lost_database(folder, folder.database)
    if not (folder.root.is_dir() and (settings.database or folder.database.is_file())):
        raise SetupError(f"no records at {folder.root}")
    if target.resolve().is_relative_to(folder.root.resolve()):
        raise SetupError(f"{target} is inside the data folder")
    check_keys(settings)
    if any(writable(target).iterdir()):
        raise SetupError(f"{target} is not empty: give a new folder for each backup")
    try:
        _copy_records(settings, target, recordings)
    except BaseException:
        # Half a backup would never be pruned.
        for part in target.iterdir():
            shutil.rmtree(part) if part.is_dir() else part.unlink()
        raise
    files = (path for path in target.rglob("*") if path.is_file())
    checksums = {str(path.relative_to(target)): file_digest(path) for path in files}
    os.sync()
    (target / CHECKSUMS).write_text(json.dumps(checksums, indent=0))
    return len(checksums)


def prune(newest: Path, days: int) -> list[Path]:
    """Deletes the older backups beside `newest` whose names differ from its own in digits alone."""
    newest, long_ago = newest.resolve(), time.time() - days * 86_400
    series = re.sub(r"\d", "0", newest.name)
    expired = [
        folder
        for folder in sorted(newest.parent.iterdir())
        if folder != newest
        and re.sub(r"\d", "0", folder.name) == series
        and not folder.is_symlink()
        and (folder / CHECKSUMS).is_file()
        and (folder / CHECKSUMS).stat().st_mtime < long_ago
    ]
    for folder in expired:
        shutil.rmtree(folder)
    return expired


def restore(settings: Settings, source: Path) -> int:
    """The number of files. Nothing is written until all are checked, and nothing is replaced."""
    key, folder = settings.encryption_key, DataFolder(settings.data)
    files = {name.removesuffix(ENCRYPTED): source / name for name in _verified(source, key)}
    if (DUMP in files) != bool(settings.database):
        kind = "PostgreSQL: give the setting" if DUMP in files else "SQLite: leave out the setting"
        raise SetupError(f"{source} is a backup of {kind} database")
    if any(path.is_file() for path in writable(folder.root).rglob("*")):
        raise SetupError(f"{folder.root} is not empty: restore into a new data folder")
    if settings.database:
        if _has_tables(settings.database):
            raise SetupError("the database is not empty: restore into a new one")
        with _scratch(folder) as scratch:
            _take_out(files[DUMP], dump := Path(scratch, DUMP), key)
            flags = "--single-transaction", "--no-owner", "--no-privileges"
            _postgres(settings.database, "pg_restore", *flags, str(dump))
    for name in sorted(set(files) - {DUMP}, key=lambda name: name == SQLITE):
        _take_out(files[name], folder.root / name, key)
    return len(files)


def _copy_records(settings: Settings, target: Path, recordings: bool) -> None:
    folder = DataFolder(settings.data)
    key = read_keys(settings.encryption_key)[0] if settings.encryption_key else None
    if key is None:
        _copy_database(settings, target)
    else:
        # No plain byte ever reaches the backup's disk.
        with _scratch(folder) as scratch:
            copy = _copy_database(settings, Path(scratch))
            _put_in(copy, target / copy.name, key)
    for path in _files(folder, recordings):
        # One that has gone since the listing was a spool that has been stored, or has expired.
        with suppress(FileNotFoundError):
            _put_in(path, target / path.relative_to(folder.root), key)


def _scratch(folder: DataFolder) -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="backup-", dir=writable(folder.run))


def _put_in(path: Path, copy: Path, key: bytes | None) -> None:
    copy.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    if key is None or is_encrypted(path):
        shutil.copy2(path, copy)
        return
    with path.open("rb") as file:
        write_encrypted(file, copy.with_name(copy.name + ENCRYPTED), key)


def _take_out(copy: Path, path: Path, key: Path | None) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    if copy.suffix != ENCRYPTED:
        shutil.copy2(copy, path)
        return
    with open_encrypted(copy, key) as source, path.open("wb") as file:
        shutil.copyfileobj(source, file)


def _files(folder: DataFolder, recordings: bool) -> Iterator[Path]:
    for part in folder.root.iterdir():
        is_left_out = part == folder.run or (part == folder.recordings and not recordings)
        if not (is_left_out or part.name.startswith(SQLITE)):
            paths = part.rglob("*") if part.is_dir() else [part]
            yield from (p for p in paths if p.is_file() and p.suffix not in (".part", ".erased"))


def _verified(source: Path, key: Path | None) -> list[str]:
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
        if path.suffix == ENCRYPTED:
            open_encrypted(path, key).close()
    return list(checksums)


def _copy_database(settings: Settings, target: Path) -> Path:
    if settings.database:
        if not _has_tables(settings.database):
            refuse_lost_database(DataFolder(settings.data), "in PostgreSQL")
        _postgres(settings.database, "pg_dump", "--format=custom", f"--file={target / DUMP}")
        return target / DUMP
    source, path = DataFolder(settings.data).database, target / SQLITE
    try:
        with closing(sqlite3.connect(source)) as live, closing(sqlite3.connect(path)) as copy:
            live.backup(copy)
            # The pages are copied as they are, damaged or not.
            [found] = copy.execute("PRAGMA integrity_check(1)").fetchone()
    except sqlite3.OperationalError as error:
        raise SetupError(f"cannot copy {source}: {error}") from error
    except sqlite3.DatabaseError as error:
        found = str(error)
    if found != "ok":
        raise SetupError(f"{source} is damaged, so no backup was made: {found.splitlines()[-1]}")
    return path


def _has_tables(database: str) -> bool:
    engine = create_engine(database_url(database))
    try:
        return bool(inspect(engine).get_table_names())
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
