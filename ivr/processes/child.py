"""How a supervised process starts, says that it is ready, and learns that it should stop."""

import fcntl
import logging
import os
import select
import signal
import sys
from collections.abc import Callable
from pathlib import Path
from typing import IO

from config.errors import SetupError
from config.settings import Settings

SETUP_FAILED = 2
LINE_LOCK = "line.lock"


def log_as(name: str) -> None:
    logging.basicConfig(
        level=logging.INFO, format=f"%(asctime)s %(levelname)s {name}: %(message)s", datefmt="%X"
    )
    logging.getLogger("alembic").setLevel(logging.WARNING)
    logging.getLogger("transitions").setLevel(logging.WARNING)


def try_lock(path: Path) -> IO[str] | None:
    """Held until the returned file is closed or the process dies; None if another holds it."""
    file = path.open("w")
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        file.close()
        return None
    return file


class Child:
    """The supervisor writes the settings to standard input and keeps it open while it lives. The
    child answers on its report pipe with one line: empty when ready, or else what is wrong."""

    def __init__(self) -> None:
        self.settings = Settings.model_validate_json(sys.stdin.readline())
        self.stopping = False
        self._report = int(sys.argv[1])
        signal.signal(signal.SIGTERM, lambda *_: setattr(self, "stopping", True))

    @property
    def orphaned(self) -> bool:
        return bool(select.select([sys.stdin], [], [], 0)[0])

    def report(self, fault: str = "") -> None:
        if not self.orphaned:
            os.write(self._report, " ".join(fault.splitlines()).encode()[:4000] + b"\n")


def run_child(name: str, work: Callable[[Child], None]) -> None:
    log_as(name)
    child = Child()
    try:
        work(child)
    except SetupError as error:
        child.report(str(error))
        sys.exit(SETUP_FAILED)
