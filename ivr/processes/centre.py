"""The centre's process: its sockets, its records and its web server on one event loop."""

import asyncio
import logging
import socket
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

import uvicorn

from config.errors import SetupError
from config.folders import DataFolder
from config.prompts import load_prompts
from ivr.centre import Centre
from ivr.console.app import create_app
from ivr.console.feed import MAX_MESSAGE_BYTES
from ivr.dispatch.desk import Desk
from ivr.processes.child import Child, run_child
from ivr.processes.link import CENTRE_SOCKET, HEADSET_SOCKET, listen
from ivr.processes.messages import TO_CENTRE, LineHello, RecogniserHello, Reported, Words
from ivr.processes.spool import Spool
from ivr.protocol_edits import ProtocolEdits
from ivr.records.journal import Journal
from ivr.records.snapshots import Snapshots
from ivr.records.store import Store
from ivr.register import NUISANCE_LASTS, REPEAT_WITHIN, Register
from ivr.stations import Stations
from ivr.voice import Voice

log = logging.getLogger(__name__)

TICK_SECONDS = 0.1


class SystemClock:
    def monotonic(self) -> float:
        return time.monotonic()

    def now(self) -> datetime:
        return datetime.now(UTC)


class WebServer(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        """The process handles SIGTERM itself."""
        yield


@contextmanager
def _contained() -> Iterator[None]:
    try:
        yield
    except Exception:
        log.exception("fault in the centre; the calls go on")


class Peers:
    """The centre's end of its links with the line worker and the recogniser."""

    def __init__(self, centre: Centre, spool: Spool) -> None:
        self._centre = centre
        self._spool = spool
        self._line: asyncio.StreamWriter | None = None
        self._recogniser: asyncio.StreamWriter | None = None

    def catch_up(self) -> None:
        for message in self._spool.read():
            with _contained():
                self._centre.reported(message)

    async def serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        with suppress(ConnectionError, asyncio.CancelledError):
            async for line in reader:
                if line.endswith(b"\n"):
                    with _contained():
                        self._take(line, writer)
        if writer is self._line:
            self._centre.line_down()
        elif writer is self._recogniser:
            self._centre.set_recognising(False)
        writer.close()

    def _take(self, line: bytes, writer: asyncio.StreamWriter) -> None:
        match message := TO_CENTRE.validate_json(line):
            case LineHello():
                self._line = writer
                self.catch_up()
                self._centre.line_up(message, lambda order: writer.write(order.encode()))
            case RecogniserHello():
                self._recogniser = writer
                self._centre.set_recognising(True)
            case Reported():
                self._centre.reported(message)
            case Words():
                self._centre.heard(message)


async def _serve(
    child: Child, centre: Centre, store: Store, desk: Desk, spool: Spool, edits: ProtocolEdits
) -> None:
    settings, folder = child.settings, DataFolder(child.settings.data)
    app = create_app(centre, store, desk, settings)
    try:
        http = socket.create_server(settings.http)
    except OSError as error:
        raise SetupError(f"cannot listen on {settings.http}: {error.strerror}") from error
    http.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
    # No access log: the secret link would be in it.
    web = WebServer(
        uvicorn.Config(
            app,
            lifespan="off",
            log_config=None,
            log_level="warning",
            access_log=False,
            ws_max_size=MAX_MESSAGE_BYTES,
            timeout_graceful_shutdown=1,
        )
    )
    peers = Peers(centre, spool)
    # A call that ended just before a crash may have been stored without its ticket.
    for name in (*store.unended(), *centre.register.lately_sent(centre.clock.now())):
        with _contained():
            centre.recall(name)
    peers.catch_up()
    links = await asyncio.start_unix_server(peers.serve, sock=listen(folder.run, CENTRE_SOCKET))
    talk = await asyncio.start_unix_server(
        centre.headsets.serve, sock=listen(folder.run, HEADSET_SOCKET)
    )
    serving = asyncio.create_task(web.serve([http]))
    watching = asyncio.create_task(edits.watch(centre.set_protocol))
    child.report()
    while not (child.stopping or child.orphaned or serving.done()):
        with _contained():
            centre.tick()
        await asyncio.sleep(TICK_SECONDS)
    watching.cancel()
    links.close()
    talk.close()
    web.should_exit = True
    await serving
    peers.catch_up()


def work(child: Child) -> None:
    settings, folder = child.settings, DataFolder(child.settings.data)
    voice = Voice(load_prompts(), settings.cache, settings.voice)
    snapshots = Snapshots(folder.protocols)
    edits = ProtocolEdits(settings.protocol, snapshots)
    store, spool = Store(settings.records), Spool(folder.spool)
    journal = Journal(store, ended=spool.drop)
    model = Path(settings.model).name
    stations = Stations(settings.nurses, settings.wrap_up_seconds, folder.seats)
    clock, protocol_of = SystemClock(), partial(snapshots.of_call, store)
    register = Register(store.of_note(clock.now() - REPEAT_WITHIN, clock.now() - NUISANCE_LASTS))
    centre = Centre(edits.protocol, voice, stations, journal, clock, model, protocol_of, register)
    centre.protocol_fault = edits.fault
    desk = Desk(store, settings)
    centre.followers.append(desk.note)
    try:
        asyncio.run(_serve(child, centre, store, desk, spool, edits))
    finally:
        journal.close()
        desk.close()
        store.close()


if __name__ == "__main__":
    run_child("centre", work)
