"""The centre's end of its links with line workers, recognisers and the front."""

import asyncio
import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

from ivr.call.queue import need_to_be_heard
from ivr.centre.centre import Centre
from ivr.links.messages import (
    PULSE_ANSWER,
    TO_CENTRE,
    Audio,
    FrontHello,
    Kept,
    LineHello,
    Load,
    Message,
    Pulse,
    Questions,
    Ranks,
    RecogniserHello,
    Reported,
    Words,
    Written,
)
from ivr.processes.roster import Roster
from ivr.processes.spool import Spool
from telephony.messages import Ended

log = logging.getLogger(__name__)

# Workers and recognisers speak twice a second. Counted in the centre's own ticks, so that a stall
# of the centre is not taken for theirs.
SILENT_SECONDS: dict[type, float] = {LineHello: 2.5, RecogniserHello: 10.0}
# A peer that reads nothing is cut off, and says all again when it comes back.
MAX_UNSENT_BYTES = 4_000_000
# Past this, audio for a recogniser is dropped. It has shed calls long before.
MAX_UNSENT_AUDIO_BYTES = 2_000_000


@contextmanager
def contained() -> Iterator[None]:
    try:
        yield
    except Exception:
        log.exception("fault in the centre; the calls go on")


@dataclass(eq=False)
class _Peer:
    writer: asyncio.StreamWriter
    is_remote: bool
    hello: LineHello | RecogniserHello | FrontHello | None = None
    silence: float = 0
    ranks: dict[str, int] = field(default_factory=dict)
    questions: Questions | None = None
    # Its calls that have ended, and whose reports it still keeps.
    ended: set[str] = field(default_factory=set)

    def send(self, message: Message) -> None:
        self.write(message.encode())

    def write(self, line: bytes) -> None:
        if self.writer.transport.get_write_buffer_size() > MAX_UNSENT_BYTES:
            self.writer.transport.abort()
        elif not self.writer.is_closing():
            self.writer.write(line)


class Peers:
    def __init__(
        self, centre: Centre, spool: Spool, roster: Roster, has_standby: bool = False
    ) -> None:
        self._has_standby = has_standby
        self._centre = centre
        self._spool = spool
        self._roster = roster
        self._peers: set[_Peer] = set()
        self._recognisers: dict[str | None, _Peer] = {}

    def catch_up(self) -> None:
        for message in self._spool.read():
            with contained():
                if self._centre.is_news(message):
                    self._centre.reported(message)
                elif isinstance(message.report, Ended) and not self._centre.unstored:
                    # A centre died between storing the call and dropping its spool.
                    self._spool.drop(message.call)

    def tick(self, seconds: float) -> None:
        for peer in self._peers:
            self._let_go(peer)
            peer.silence += seconds
            if peer.silence > SILENT_SECONDS.get(type(peer.hello), float("inf")):
                peer.writer.transport.abort()
        for name, peer in self._recognisers.items():
            if (questions := self._centre.routing.questions(name)) != peer.questions:
                peer.questions = questions
                peer.send(questions)

    async def serve(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter, is_remote: bool = False
    ) -> None:
        peer = _Peer(writer, is_remote)
        self._peers.add(peer)
        with suppress(OSError, ValueError, asyncio.CancelledError):
            async for line in reader:
                if line.endswith(b"\n"):
                    with contained():
                        self._take(line, peer)
                # Reading what is buffered never waits, so a backlog would hold up all else.
                await asyncio.sleep(0)
        self._peers.discard(peer)
        writer.close()
        # It may have come back already, on a new link.
        if not any(other.hello == peer.hello for other in self._peers):
            with contained():
                self._gone(peer)

    async def pass_audio(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        """From a line worker to recognisers that are not on its host."""
        with suppress(OSError, ValueError, asyncio.CancelledError):
            async for line in reader:
                audio = Audio.model_validate_json(line)
                peer = self._recognisers.get(self._centre.recognisers.of_call.get(audio.call))
                if peer and peer.writer.transport.get_write_buffer_size() < MAX_UNSENT_AUDIO_BYTES:
                    audio.sent = self._centre.clock.monotonic()
                    peer.send(audio)
        writer.close()

    def _gone(self, peer: _Peer) -> None:
        match peer.hello:
            case LineHello():
                self.catch_up()
                self._centre.line_down(peer.hello.worker)
            case RecogniserHello():
                self._recognisers.pop(peer.hello.name, None)
                self._centre.set_recognising(False, peer.hello.name)
            case FrontHello():
                self._centre.workers.front_is_up = False

    def _take(self, line: bytes, peer: _Peer) -> None:
        centre, peer.silence = self._centre, 0
        match message := TO_CENTRE.validate_json(line):
            case LineHello():
                peer.hello = message
                # One that has been long without a centre refuses calls until it hears from one.
                peer.write(PULSE_ANSWER + b"\n")
                self.catch_up()
                centre.line_up(message, peer.send, peer.send)
                if peer.is_remote and message.address:
                    self._roster.enter(f"{message.slot}@{message.address.host}", message.address)
            case RecogniserHello():
                peer.hello, self._recognisers[message.name] = message, peer
                centre.set_recognising(True, message.name)
            case FrontHello():
                peer.hello, centre.workers.front_is_up = message, True
                self.catch_up()
            case Reported():
                self._report(message, peer)
            case Words():
                centre.heard(message)
            case Written():
                centre.written(message)
            case Pulse() if isinstance(peer.hello, LineHello):
                peer.write(PULSE_ANSWER + b"\n")
                centre.pulse(peer.hello.worker, message)
            case Load() if isinstance(peer.hello, RecogniserHello):
                centre.recognisers.note(peer.hello.name, message, centre.clock.monotonic())
                self._rank(message, peer)

    def _report(self, message: Reported, peer: _Peer) -> None:
        """Another host's report is spooled here too, and then its own spool may let go."""
        if peer.is_remote and self._centre.is_news(message):
            self._spool.add(message)
        self._centre.reported(message)
        if peer.is_remote and isinstance(message.report, Ended):
            peer.ended.add(message.call)
            self._let_go(peer)

    def _let_go(self, peer: _Peer) -> None:
        """A standby cannot read this host's spool, so with one, a call must be stored first."""
        for call in list(peer.ended):
            if not (self._has_standby and self._spool.holds(call)):
                peer.ended.remove(call)
                peer.send(Kept(call=call))

    def _rank(self, load: Load, peer: _Peer) -> None:
        calls = self._centre.calls
        ranks = {name: need_to_be_heard(calls[name].call) for name in load.calls if name in calls}
        if ranks != peer.ranks:
            peer.ranks = ranks
            peer.send(Ranks(ranks=ranks))
