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
from ivr.links.logs import log_as
from ivr.links.parent import die_with_parent
from ivr.processes.plan import Post

log = logging.getLogger(__name__)

SETUP_FAILED = 2
DRAIN = signal.SIGUSR1


def try_lock(path: Path) -> IO[str] | None:
    """Held until the returned file is closed or the process dies; None if another holds it."""
    file = path.open("w")
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        file.close()
        return None
    return file


def die_with_supervisor() -> None:
    die_with_parent()


class Child:
    """The supervisor writes the settings and the post to standard input, and keeps it open while
    it lives. The child answers on its report pipe with one line: empty when ready, or else what
    is wrong."""

    def __init__(self) -> None:
        self.stopping = self.draining = False
        signal.signal(signal.SIGTERM, lambda *_: setattr(self, "stopping", True))
        signal.signal(DRAIN, lambda *_: setattr(self, "draining", True))
        self.settings = Settings.model_validate_json(sys.stdin.readline())
        self.post = Post.model_validate_json(sys.stdin.readline())
        self._report = int(sys.argv[1])
        self._is_ready = False

    @property
    def orphaned(self) -> bool:
        return bool(select.select([sys.stdin], [], [], 0)[0])

    def report(self, fault: str = "") -> None:
        """That it is ready is said once, however often this is called."""
        if (fault or not self._is_ready) and not self.orphaned:
            self._is_ready = True
            os.write(self._report, " ".join(fault.splitlines()).encode()[:4000] + b"\n")


def run_child(work: Callable[[Child], None]) -> None:
    child = Child()
    log_as(child.post.name, child.settings.log_format)
    try:
        work(child)
    except SetupError as error:
        child.report(str(error))
        sys.exit(SETUP_FAILED)
    except Exception:
        log.exception("this process cannot go on")
        sys.exit(1)
