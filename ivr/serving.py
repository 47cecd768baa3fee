"""A centre run from a terminal or a service: it says where it is, and stops on a signal."""

import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager

from config.folders import DataFolder
from config.settings import Settings
from ivr.console.key import console_key, console_link
from ivr.processes.supervisor import Supervisor


class RunningCentre:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.supervisor = Supervisor(settings)
        self.key = console_key(DataFolder(settings.data).console_key)
        self.stopping = False

    def tend(self, pause: float = 0) -> bool:
        """Call this often. It is false once a signal has asked the centre to stop."""
        time.sleep(pause)
        if not self.stopping:
            self.supervisor.tend()
        return not self.stopping


@contextmanager
def running_centre(settings: Settings) -> Iterator[RunningCentre]:
    centre = RunningCentre(settings)
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda *_: setattr(centre, "stopping", True))
    try:
        while centre.tend(pause=0.05) and not centre.supervisor.serving:
            pass
        if centre.supervisor.serving:
            print(f"Console: {console_link(settings.http, centre.key)}")
            print(f"SIP:     sip:115@{settings.sip}", flush=True)
        yield centre
    finally:
        centre.supervisor.stop()
