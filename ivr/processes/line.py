"""The line worker. It does nothing but calls, because any other work here would bend the beat."""

import logging
import time
from collections import Counter
from math import inf

import numpy as np

from config.audio import Samples
from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Settings
from ivr.links.cpu_priority import take_turn
from ivr.links.link import CENTRE_SOCKET, HEADSET_SOCKET, Link
from ivr.links.messages import (
    PULSE_ANSWER,
    TO_WORKER,
    HeadsetAudio,
    LineHello,
    Ordered,
    Pulse,
    Reported,
    Speaker,
)
from ivr.links.ports import free_address
from ivr.processes.child import Child, run_child, try_lock
from ivr.processes.feeds import Feeds
from ivr.processes.footprint import collect_promptly
from ivr.processes.roster import Roster
from ivr.processes.spool import Spool
from telephony.messages import Ended, Report
from telephony.switchboard import Switchboard

log = logging.getLogger(__name__)

# Talk that is late is worth nothing.
HEADSET_BACKLOG = 40
# The spool holds what falls out of this.
REPORT_BACKLOG = 10_000
# With no centre for this long, a new call would meet silence: 503 sends the carrier elsewhere.
CENTRE_PATIENCE_SECONDS = 10
PULSE_SECONDS = 0.5
# A centre that was away this long may have been replaced, and a caller's BYE lost meanwhile. Its
# proxy knows of this worker as long again after its return.
ABSENCE_SECONDS = 4


class Worker:
    def __init__(self, child: Child) -> None:
        folder = DataFolder(child.settings.data)
        self._child = child
        self._spool = Spool(folder.spool)
        self._numbers: Counter[str] = Counter()
        self._has_answer = False
        self._seconds: dict[str, float] = {}
        post, settings = child.post, _own_settings(child)
        self._board = board = Switchboard(settings, self, post.front)
        hello = LineHello(
            worker=board.worker,
            nurse_legs=board.nurse_legs,
            lines=board.lines,
            recogniser=post.recogniser_name,
            address=settings.sip,
            slot=post.slot,
        )
        self._headsets = Link(folder.run, HEADSET_SOCKET, HEADSET_BACKLOG, hello)
        self._centre = Link(folder.run, CENTRE_SOCKET, REPORT_BACKLOG, hello)
        self._feeds = Feeds(folder.run, post.recogniser_name)
        if post.front and not post.host:
            Roster(folder.run).enter(post.name, settings.sip)

    def report(self, call: str, report: Report) -> None:
        self._numbers[call] += 1
        message = Reported(call=call, number=self._numbers[call], report=report)
        self._spool.add(message)
        self._centre.send(message)
        if isinstance(report, Ended):
            del self._numbers[call]
            self._seconds.pop(call, None)
            self._feeds.end(call)

    def audio(
        self,
        call: str,
        speaker: Speaker,
        at: float,
        samples: Samples,
        played: Samples | None = None,
    ) -> None:
        self._seconds[call] = at
        self._feeds.send(call, speaker, at, samples, played, time.monotonic())

    def earpiece(self, phone: str, samples: Samples) -> None:
        self._headsets.send(HeadsetAudio(phone=phone, samples=samples.tobytes()))

    def run(self) -> None:
        """Until told to stop or, if it drains or has no supervisor, until the last call ends."""
        child, board = self._child, self._board
        self._exchange()
        child.report()
        centre_seen = pulsed = time.monotonic()
        doubt_due = inf
        while not child.stopping:
            try:
                board.poll()
                self._exchange()
            except Exception:
                log.exception("fault on a line; the calls go on")
            now = time.monotonic()
            must_close = child.draining and board.taking_calls
            may_open = self._has_answer and not (child.draining or board.taking_calls)
            if now - pulsed < PULSE_SECONDS and not (must_close or may_open):
                continue
            pulsed = now
            if board.idle and (child.draining or child.orphaned):
                break
            if self._centre.is_clear:
                fed = self._feeds.recognisers
                self._centre.send(
                    Pulse(is_open=not child.draining, calls=self._seconds, recognisers=fed)
                )
            if self._has_answer:
                if now - centre_seen > ABSENCE_SECONDS and child.post.host:
                    doubt_due = now + ABSENCE_SECONDS
                centre_seen, self._has_answer = now, False
            if now > doubt_due:
                doubt_due = inf
                board.ask_after_silent_callers()
            board.taking_calls = not child.draining and now - centre_seen < CENTRE_PATIENCE_SECONDS
        board.close()
        self._exchange()

    def _exchange(self) -> None:
        self._feeds.exchange()
        for line in self._headsets.exchange():
            spoken = HeadsetAudio.model_validate_json(line)
            self._board.microphone(spoken.phone, np.frombuffer(spoken.samples, np.int16))
        for line in self._centre.exchange():
            self._has_answer = True
            if line == PULSE_ANSWER:
                continue
            order = TO_WORKER.validate_json(line)
            if isinstance(order, Ordered):
                self._board.obey(order.call, order.command)
            elif order.call in self._numbers:
                self._feeds.assign(order.call, order.recogniser)


def _own_settings(child: Child) -> Settings:
    settings, post = child.settings, child.post
    own: dict[str, object] = {"lines": post.lines}
    if post.front:
        own["sip"] = free_address(settings.sip.host)
    if post.slot or (post.host and not settings.standby_host):
        own["registrar"] = None
    return settings.model_copy(update=own)


def work(child: Child) -> None:
    lock = try_lock(DataFolder(child.settings.data).run / f"{child.post.name}.lock")
    if lock is None:
        raise SetupError(f"another line worker is using {child.settings.data}")
    take_turn(-10)
    # A full collection of everything imported would hold the audio clock up.
    collect_promptly()
    with lock:
        Worker(child).run()


if __name__ == "__main__":
    run_child(work)
