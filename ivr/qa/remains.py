"""Clearing away what lingers of erased records: in files, and in the database's own pages."""

import shutil
import sqlite3
import time
from contextlib import closing
from glob import escape
from pathlib import Path

from config.folders import DataFolder
from ivr.records.store import Store

# A database of this size is rewritten in well under a second, which live calls can wait for.
QUICKLY_REWRITTEN_BYTES = 16_000_000
ABANDONED_SECONDS = 86_400
TRIES, PAUSE_SECONDS = 40, 0.05
_ASIDE = ".erased"


def set_aside(folder: DataFolder, call: str) -> list[Path]:
    """Renames a call's files, for the caller to unlink."""
    paths = [path for one in _with_lines(folder) for path in _files_of(one, call)]
    aside = [part for one in _with_lines(folder) for part in (one.recordings, one.spool)]
    found = (path for path in paths if path.parent in aside and path.exists())
    return [path.replace(path.with_name(path.name + _ASIDE)) for path in found]


def _with_lines(folder: DataFolder) -> tuple[DataFolder, DataFolder]:
    """In a centre with a standby, this host's line workers have a folder of their own."""
    return folder, DataFolder(folder.lines)


def _files_of(folder: DataFolder, call: str) -> list[Path]:
    return [folder.recording(call), *folder.spool.glob(f"{escape(call)}.*")]


def clear_folder(folder: DataFolder) -> None:
    """What a crash left of an erasure, a delivery or a backup."""
    long_ago = time.time() - ABANDONED_SECONDS
    for part in (part for one in _with_lines(folder) for part in (one.recordings, one.spool)):
        for path in part.glob(f"*{_ASIDE}"):
            path.unlink(missing_ok=True)
        for path in part.glob("*.part"):
            if path.stat().st_mtime < long_ago:
                path.unlink(missing_ok=True)
    for path in folder.run.glob("backup-*"):
        if path.stat().st_mtime < long_ago:
            shutil.rmtree(path)


def is_quickly_rewritten(store: Store) -> bool:
    """PostgreSQL's files are its server's to rewrite, so there is nothing to wait for."""
    if store.engine.dialect.name != "sqlite":
        return True
    return Path(store.engine.url.database or "").stat().st_size <= QUICKLY_REWRITTEN_BYTES


def clear_database(store: Store, may_rewrite: bool) -> bool:
    """False if a long read still needs SQLite's write-ahead log, which holds the old pages."""
    if store.engine.dialect.name != "sqlite":
        return True
    path = Path(store.engine.url.database or "")
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        try:
            connection.execute("PRAGMA secure_delete = ON")
            # When SQLite moves a row to another page, it can leave a copy in the unused space.
            if may_rewrite or is_quickly_rewritten(store):
                connection.execute("VACUUM")
            # Waiting for a reader with the write lock in hand would hold up live calls.
            connection.execute("PRAGMA busy_timeout = 0")
            for _ in range(TRIES):
                connection.execute("PRAGMA wal_checkpoint(PASSIVE)")
                if not connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]:
                    return True
                time.sleep(PAUSE_SECONDS)
        except sqlite3.DatabaseError:
            return False
    return False
