"""The line worker. It does nothing but calls, because any other work here would bend the beat."""

import gc
import logging
import os
import time
from collections import Counter
from contextlib import suppress

import numpy as np

from config.audio import Samples
from config.errors import SetupError
from config.folders import DataFolder
from ivr.processes.child import LINE_LOCK, Child, run_child, try_lock
from ivr.processes.link import CENTRE_SOCKET, HEADSET_SOCKET, RECOGNISER_SOCKET, Link
from ivr.processes.messages import Audio, HeadsetAudio, LineHello, Ordered, Reported, Speaker
from ivr.processes.spool import Spool
from telephony.messages import Ended, Report
from telephony.switchboard import Switchboard

log = logging.getLogger(__name__)

# About 8 s of every side of a full worker, which a restarted recogniser catches up on.
AUDIO_BACKLOG = 600
# Talk that is late is worth nothing.
HEADSET_BACKLOG = 40
# The spool holds what falls out of this.
REPORT_BACKLOG = 10_000
# With no centre for this long, a new call would meet silence: 503 sends the carrier elsewhere.
CENTRE_PATIENCE_SECONDS = 10


class Worker:
    def __init__(self, child: Child) -> None:
        folder = DataFolder(child.settings.data)
        self._child = child
        self._spool = Spool(folder.spool)
        self._numbers: Counter[str] = Counter()
        self._board = Switchboard(child.settings, self)
        board = self._board
        hello = LineHello(worker=board.worker, nurse_legs=board.nurse_legs, lines=board.lines)
        self._headsets = Link(folder.run, HEADSET_SOCKET, HEADSET_BACKLOG)
        self._centre = Link(folder.run, CENTRE_SOCKET, REPORT_BACKLOG, hello)
        self._recogniser = Link(folder.run, RECOGNISER_SOCKET, AUDIO_BACKLOG)

    def report(self, call: str, report: Report) -> None:
        self._numbers[call] += 1
        message = Reported(call=call, number=self._numbers[call], report=report)
        self._spool.add(message)
        self._centre.send(message)
        if isinstance(report, Ended):
            del self._numbers[call]

    def audio(
        self,
        call: str,
        speaker: Speaker,
        at: float,
        samples: Samples,
        played: Samples | None = None,
    ) -> None:
        far = played.tobytes() if played is not None and played.any() else b""
        self._recogniser.send(
            Audio(call=call, speaker=speaker, at=at, samples=samples.tobytes(), played=far)
        )

    def earpiece(self, phone: str, samples: Samples) -> None:
        self._headsets.send(HeadsetAudio(phone=phone, samples=samples.tobytes()))

    def run(self) -> None:
        """Until told to stop or, if the supervisor was killed, until the last call has ended."""
        self._exchange()
        self._child.report()
        centre_seen = time.monotonic()
        while not (self._child.stopping or (self._board.idle and self._child.orphaned)):
            try:
                self._board.poll()
                self._exchange()
            except Exception:
                log.exception("fault on a line; the calls go on")
            if self._centre.connected:
                centre_seen = time.monotonic()
            self._board.taking_calls = time.monotonic() - centre_seen < CENTRE_PATIENCE_SECONDS
        self._board.close()
        self._exchange()

    def _exchange(self) -> None:
        self._recogniser.exchange()
        for line in self._headsets.exchange():
            spoken = HeadsetAudio.model_validate_json(line)
            self._board.microphone(spoken.phone, np.frombuffer(spoken.samples, np.int16))
        for line in self._centre.exchange():
            order = Ordered.model_validate_json(line)
            self._board.obey(order.call, order.command)


def work(child: Child) -> None:
    lock = try_lock(DataFolder(child.settings.data).run / LINE_LOCK)
    if lock is None:
        raise SetupError(f"another line worker is using {child.settings.data}")
    with suppress(PermissionError):
        os.nice(-10)
    # A full collection of everything imported would hold the audio clock up.
    gc.freeze()
    with lock:
        Worker(child).run()


if __name__ == "__main__":
    run_child("line", work)
