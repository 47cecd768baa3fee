"""The folders that Emdad writes to."""

import tempfile
from pathlib import Path

from config.errors import SetupError


def writable(folder: Path) -> Path:
    """Makes the folder if it is missing, for its owner alone, and proves that it takes a file."""
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        why = "it is not a folder" if isinstance(error, FileExistsError) else error.strerror
        raise SetupError(f"cannot write to {folder}: {why}") from error
    return folder


class DataFolder:
    """Where each thing lies in a centre's data folder."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.database = root / "emdad.sqlite3"
        # Made with the database, wherever that is, so that its loss can be told from a first start.
        self.database_mark = root / "database.made"
        self.seal_key = root / "seal.key"
        self.seal_head = root / "seal.head"
        self.console_key = root / "console.key"
        self.links_key = root / "links.key"
        self.recordings = root / "recordings"
        self.protocols = root / "protocols"
        self.spool = root / "spool"
        # With a standby, the data folder of this host's line workers.
        self.lines = root / "lines"
        self.run = root / "run"
        self.seats = self.run / "seats.json"

    def create(self) -> None:
        for folder in (self.root, self.recordings, self.spool, self.run):
            writable(folder)

    def recording(self, call: str) -> Path:
        return self.recordings / f"{call}.wav"
