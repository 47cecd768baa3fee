"""The reader: a process that answers QA's questions, so that none takes the centre's GIL.

A ProcessPoolExecutor would import all of the centre again, and cannot end a question that overruns.
"""

import asyncio
import logging
import os
import pickle
import struct
import sys
from asyncio.subprocess import Process
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from functools import partial
from typing import IO, Any, Concatenate, ParamSpec

from pydantic_core import to_json
from sqlalchemy.exc import OperationalError

from config.errors import SetupError
from config.settings import Settings
from ivr.links.cpu_priority import end_when_unread, give_way, start_apart
from ivr.links.logs import log_as
from ivr.people.denied import Denied
from ivr.qa.messages import Declined
from ivr.qa.protocols import Protocols
from ivr.qa.reports import LIMIT_SECONDS, Reports
from ivr.records.scribe import scribe_process
from ivr.records.store import open_store
from triage.events import Refused
from triage.protocol.loading import Protocol

log = logging.getLogger(__name__)

MAX_WAITING = 32
IDLE_SECONDS = 15 * 60
_LENGTH = struct.Struct("!I")

P = ParamSpec("P")
# The JSON, or what makes the error to raise: these errors cannot be pickled themselves.
Outcome = bytes | Callable[[], Exception]


class Reader:
    """The centre's end, for its event loop. The process starts when it is wanted, and ends when
    it has long been idle."""

    def __init__(self, settings: Settings, version: Callable[[], str]) -> None:
        """`version` gives that of the protocol that new calls get."""
        self._settings, self._version = settings, version
        self._places = asyncio.Semaphore(MAX_WAITING)
        self._waiting: asyncio.Queue[tuple[bytes, asyncio.Future[Outcome]]] = asyncio.Queue()
        self._keeper: asyncio.Task[None] | None = None
        self._process: Process | None = None

    def wake(self) -> None:
        """Starts the process ahead of a question."""
        if self._keeper is None or self._keeper.done():
            self._keeper = asyncio.create_task(self._keep())

    async def ask(
        self, question: Callable[Concatenate[Reports, P], object], *args: P.args, **more: P.kwargs
    ) -> bytes:
        """The answer as JSON. Raises what the question raises, or Declined past a limit."""
        return await self.ask_after(None, question, *args, **more)

    async def ask_after(
        self,
        write: Callable[[], object] | None,
        question: Callable[Concatenate[Reports, P], object],
        *args: P.args,
        **more: P.kwargs,
    ) -> bytes:
        """`write` runs first, in the centre, and only if the question has a place."""
        if self._places.locked():
            raise Declined("qa_busy", 429)
        async with self._places:
            if write:
                await asyncio.to_thread(write)
            answer = asyncio.get_running_loop().create_future()
            self._waiting.put_nowait((_framed((self._version(), question, args, more)), answer))
            self.wake()
            try:
                outcome: Outcome = await asyncio.wait_for(answer, LIMIT_SECONDS)
            except TimeoutError:
                raise Declined("qa_too_slow", 503) from None
        if isinstance(outcome, bytes):
            return outcome
        raise outcome()

    async def _keep(self) -> None:
        try:
            with suppress(OSError):
                await self._running()
            while True:
                try:
                    async with asyncio.timeout(IDLE_SECONDS):
                        question, answer = await self._waiting.get()
                except TimeoutError:
                    await self._end()
                    if self._waiting.empty():
                        return
                    continue
                if not answer.done():
                    outcome = await self._put(question)
                    if not answer.done():
                        answer.set_result(outcome)
        finally:
            await self._end()

    async def _put(self, question: bytes) -> Outcome:
        try:
            async with asyncio.timeout(LIMIT_SECONDS):
                process = await self._running()
                assert process.stdin and process.stdout
                process.stdin.write(question)
                [length] = _LENGTH.unpack(await process.stdout.readexactly(_LENGTH.size))
                outcome: Outcome = pickle.loads(await process.stdout.readexactly(length))
                return outcome
        except (OSError, EOFError) as error:
            is_late = isinstance(error, TimeoutError)
            log.error("QA's reader %s", "took too long" if is_late else "gave no answer")
            await self._end()
            return partial(Declined, "qa_too_slow" if is_late else "qa_interrupted", 503)

    async def _running(self) -> Process:
        if self._process is None or self._process.returncode is not None:
            self._process = await start_apart(__name__)
            assert self._process.stdin
            self._process.stdin.write(_framed((self._settings, self._version())))
        return self._process

    async def _end(self) -> None:
        if self._process:
            with suppress(ProcessLookupError):
                self._process.kill()
            await self._process.communicate()
            self._process = None


def _framed(content: object) -> bytes:
    pickled = pickle.dumps(content)
    return _LENGTH.pack(len(pickled)) + pickled


def _next(source: IO[bytes]) -> Any:
    if not (head := source.read(_LENGTH.size)):
        sys.exit()
    return pickle.loads(source.read(*_LENGTH.unpack(head)))


def _outcome(work: Callable[[], object]) -> Outcome:
    try:
        return to_json(work())
    except Declined as error:
        return partial(Declined, error.reason, error.status)
    except Refused as error:
        return partial(Refused, error.text)
    except OperationalError as error:
        log.warning("a request failed for want of the database: %s", error.orig)
        return partial(Denied, "database_away")
    except Exception as error:
        log.exception("a question failed")
        return partial(RuntimeError, f"QA's reader met {type(error).__name__}")


def _main() -> None:
    # Whatever a library prints must not get among the answers.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    settings, version = _next(sys.stdin.buffer)
    scribe = scribe_process(settings)
    end_when_unread(answers.fileno())
    log_as("reader", settings.log_format)
    protocols = Protocols(settings)
    # Only reviews and practice need the protocol, so a first search does not wait for it.
    sys.setswitchinterval(0.0001)
    loading = ThreadPoolExecutor(1).submit(protocols.of_version, version)
    # Not sooner, or on a busy machine it might never be ready.
    loading.add_done_callback(lambda _: give_way())

    def protocol() -> Protocol:
        wait([loading])
        return protocols.of_version(version)

    reports = None
    while True:
        version, question, args, more = _next(sys.stdin.buffer)
        try:
            reports = reports or Reports(settings, open_store(settings), protocol, scribe)
        except SetupError as error:
            log.warning("%s", error)
            outcome: Outcome = partial(Denied, "database_away")
        else:
            outcome = _outcome(partial(question, reports, *args, **more))
        answers.write(_framed(outcome))
        answers.flush()


if __name__ == "__main__":
    _main()
