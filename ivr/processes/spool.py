"""The line's reports on disk, until the centre has stored them. A call that comes and goes while
the centre is dead is found here."""

import logging
from collections.abc import Iterator
from pathlib import Path

from pydantic import ValidationError

from ivr.links.messages import Reported

log = logging.getLogger(__name__)


class Spool:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def add(self, message: Reported) -> None:
        try:
            with self._file(message.call).open("ab") as file:
                file.write(message.encode())
        except OSError as error:
            log.error("cannot write to %s: %s", self._folder, error.strerror)

    def read(self) -> Iterator[Reported]:
        for path in sorted(self._folder.glob("*.jsonl")):
            try:
                lines = path.read_bytes().splitlines()
            except FileNotFoundError:  # stored and dropped since the listing
                continue
            for line in lines:
                try:
                    yield Reported.model_validate_json(line)
                except ValidationError:
                    log.warning("passed over a torn line in %s", path)

    def holds(self, call: str) -> bool:
        return self._file(call).exists()

    def drop(self, call: str) -> None:
        self._file(call).unlink(missing_ok=True)

    def _file(self, call: str) -> Path:
        return self._folder / f"{call}.jsonl"
