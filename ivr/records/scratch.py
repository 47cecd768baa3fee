"""An SQLite database that one process keeps for itself, and that ends with it."""

import logging
import sqlite3
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

log = logging.getLogger(__name__)

# Nothing is locked or synced, so a statement costs no more than a write to the kernel's cache.
_PRAGMAS = """
PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; PRAGMA locking_mode = EXCLUSIVE;
PRAGMA cache_size = -256;
"""


class Scratch:
    """It lies in a nameless file in `folder`. With no folder or no room there, it is in memory."""

    def __init__(self, schema: str, folder: Path | None) -> None:
        self._folder = folder
        self._database = _connect(":memory:")
        self._database.executescript(schema)
        self.is_on_disk = False
        self.return_to_disk()

    def read(self, query: str, *values: object) -> list[Any]:
        return self._database.execute(query, values).fetchall()

    def write(self, statement: str, *values: object) -> None:
        try:
            self._database.execute(statement, values)
        except sqlite3.OperationalError as error:
            if not self.is_on_disk:
                raise
            log.error("the register of calls is in memory until %s works: %s", self._folder, error)
            self._move(":memory:")
            self._database.execute(statement, values)

    def return_to_disk(self) -> None:
        if self._folder and not self.is_on_disk:
            with (
                suppress(OSError, sqlite3.OperationalError),
                tempfile.NamedTemporaryFile(dir=self._folder) as file,
            ):
                self._move(file.name)

    def _move(self, place: str) -> None:
        target = _connect(place)
        try:
            self._database.backup(target)
        except sqlite3.Error:
            target.close()
            raise
        self._database.close()
        self._database, self.is_on_disk = target, place != ":memory:"


def _connect(place: str) -> sqlite3.Connection:
    # Its owner may be made on one thread and run on another.
    database = sqlite3.connect(place, isolation_level=None, check_same_thread=False)
    database.executescript(_PRAGMAS)
    return database
