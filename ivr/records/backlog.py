"""What waits to be stored: on the disk, for the next process, and in the centre's health."""

import logging
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, Generic, TypeVar

from pydantic import TypeAdapter, ValidationError

from ivr.records.files import write_whole
from ivr.records.writer import Writer

log = logging.getLogger(__name__)

T = TypeVar("T")


class WaitingFile(Generic[T]):
    """A JSON line for each item that a writer has failed to store."""

    def __init__(self, path: Path, shape: TypeAdapter[T]) -> None:
        self._path, self._shape = path, shape
        # By identity. Holding each item keeps its identity from passing to another.
        self._kept: dict[int, T] = {}

    def read(self) -> list[T]:
        found = []
        with suppress(FileNotFoundError):
            for line in dict.fromkeys(filter(None, self._path.read_bytes().splitlines())):
                try:
                    found.append(self._shape.validate_json(line))
                except ValidationError:
                    log.warning("passed over a torn line in %s", self._path)
            if not found:
                self.keep([])
        self._kept = {id(item): item for item in found}
        return found

    def keep(self, waiting: list[T]) -> None:
        """On a full disk they wait in memory alone, until a later try."""
        now = {id(item): item for item in waiting}
        with suppress(OSError):
            if not waiting:
                self._path.unlink(missing_ok=True)
            elif self._kept.keys() - now.keys():
                write_whole(self._path, "".join(map(self._line, waiting)))
            elif new := [item for key, item in now.items() if key not in self._kept]:
                with self._path.open("a", encoding="utf-8") as file:
                    file.writelines(map(self._line, new))
                    file.flush()
                    os.fsync(file.fileno())
            self._kept = now

    def _line(self, item: T) -> str:
        """The line end comes first, in case a full disk tore the last line."""
        try:
            return "\n" + self._shape.dump_json(item, warnings=False).decode()
        except ValueError:
            log.error("one item cannot be written to %s, and waits in memory", self._path)
            return ""


class Backlog:
    """The writers of one process. With no folder, what they cannot store waits in memory."""

    def __init__(self, folder: Path | None = None) -> None:
        self._folder = folder
        self._writers: dict[str, Writer[Any]] = {}

    @property
    def storing(self) -> bool:
        return not any(writer.failing for writer in self._writers.values())

    @property
    def waiting(self) -> dict[str, int]:
        return {what: writer.backlog for what, writer in self._writers.items()}

    def writer(
        self,
        what: str,
        save: Callable[[list[T]], None],
        shape: TypeAdapter[T],
        path: Path | None = None,
    ) -> Writer[T]:
        """What an earlier process left is stored first, if it can be."""
        path = path or (self._folder and self._folder / f"{what.replace(' ', '-')}.waiting")
        if path is None:
            writer = Writer(what, save)
        else:
            file = WaitingFile(path, shape)
            writer = Writer(what, save, file.keep, file.read())
        self._writers[what] = writer
        return writer
