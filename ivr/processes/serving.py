"""A centre run from a terminal or a service: it says where it is, and stops on a signal."""

import logging
import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property

from config.folders import DataFolder
from config.settings import Settings
from ivr.console.key import console_key, console_link
from ivr.links.logs import log_as
from ivr.processes.plan import Plan
from ivr.processes.supervisor import Supervisor

log = logging.getLogger(__name__)


class RunningCentre:
    def __init__(self, settings: Settings, plan: Plan | None = None) -> None:
        self.settings = settings
        self.supervisor = Supervisor(settings, plan)
        self.signals: list[int] = []

    @cached_property
    def key(self) -> str:
        return console_key(DataFolder(self.settings.data).console_key)

    @property
    def stopping(self) -> bool:
        return bool(self.signals)

    def tend(self, pause: float = 0) -> bool:
        """Call this often. It is false once a signal has asked the centre to stop."""
        time.sleep(pause)
        if not self.stopping:
            self.supervisor.tend()
        return not self.stopping

    def serve(self) -> None:
        """Until a signal. After SIGTERM the calls in hand may end first, unless another comes."""
        while self.tend(pause=0.1):
            pass
        if not self.supervisor.serving:
            return
        self.supervisor.drain()
        deadline = time.monotonic() + self.settings.drain_seconds
        while self.signals == [signal.SIGTERM] and time.monotonic() < deadline:
            self.supervisor.tend()
            if self.supervisor.drained:
                return
            time.sleep(0.05)


@contextmanager
def running_centre(settings: Settings, plan: Plan | None = None) -> Iterator[RunningCentre]:
    """With a `plan` it runs those processes, and has no console of its own."""
    log_as("emdad", settings.log_format)
    centre = RunningCentre(settings, plan)
    key = "" if plan else centre.key
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda number, _: centre.signals.append(number))
    try:
        while centre.tend(pause=0.05) and not centre.supervisor.serving:
            pass
        if centre.supervisor.serving and key:
            print(f"Console: {console_link(settings.http, key, bool(settings.tls_key))}")
            print(f"SIP:     sip:115@{settings.sip}", flush=True)
        yield centre
    finally:
        centre.supervisor.stop()
