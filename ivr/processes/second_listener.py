"""The clerk's work of hearing stored calls again with Whisper.

Each call is heard in a process of its own, which has the clerk's low priority and gives the
model's gigabytes back when it ends.
"""

import logging
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import numpy as np
from pydantic import BaseModel, TypeAdapter
from sqlalchemy.exc import OperationalError

from config.audio import RATE, Samples
from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Settings
from ivr.links.messages import Speaker
from ivr.processes.child import die_with_supervisor
from ivr.qa.protocols import Protocols
from ivr.qa.second_hearing import Reheard, ask_for, asked_for, judged, save, undecided
from ivr.records.scribe import Scribe
from ivr.records.store import Store, Summary
from telephony.messages import Playing

log = logging.getLogger(__name__)

LOOK_EVERY_SECONDS = 5
# After a failure, as of a model that cannot be loaded, only reviewers' calls are tried for so long.
REST_SECONDS = 600
PIECE = 960
_PHRASES = TypeAdapter(list[Reheard])


class Order(BaseModel):
    model: str
    recording: Path
    key: Path | None
    # When Emdad spoke, which is on the nurse's channel.
    prompts: list[tuple[float, float]]


@dataclass
class _Job:
    call: str
    process: "subprocess.Popen[bytes]"
    output: bytes = b""


class SecondListener:
    def __init__(self, settings: Settings, store: Store, scribe: Scribe) -> None:
        self._settings, self._store, self._scribe = settings, store, scribe
        self._folder = DataFolder(settings.data)
        self._protocols = Protocols(settings)
        self._job: _Job | None = None
        self._look_at = self._rest_until = 0.0

    def step(self) -> bool:
        """Never waits for Whisper. True if it has just stored what was heard."""
        if self._job:
            return self._collect(self._job)
        if (model := self._settings.second_model) and time.monotonic() >= self._look_at:
            self._look_at = time.monotonic() + LOOK_EVERY_SECONDS
            if call := self._next_call():
                self._job = _Job(call, self._start(model, call))
        return False

    def _next_call(self) -> str | None:
        with self._store.engine.connect() as connection:
            if (call := asked_for(connection)) or time.monotonic() < self._rest_until:
                return call
            calls = undecided(connection, datetime.now(UTC))
        # Another host's recording comes a little after its call has ended.
        if call := next((name for name in calls if self._folder.recording(name).exists()), None):
            self._scribe.run(ask_for, call)
        return call

    def _start(self, model: str, call: str) -> "subprocess.Popen[bytes]":
        events = (entry.event for entry in self._store.entries(call))
        order = Order(
            model=model,
            recording=self._folder.recording(call),
            key=self._settings.encryption_key,
            prompts=[(event.at, event.until) for event in events if isinstance(event, Playing)],
        )
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"OMP_NUM_THREADS": "1"},
        )
        assert process.stdin and process.stdout
        with process.stdin:
            process.stdin.write(order.model_dump_json().encode())
        os.set_blocking(process.stdout.fileno(), False)
        return process

    def _collect(self, job: _Job) -> bool:
        assert job.process.stdout
        status = job.process.poll()
        job.output += job.process.stdout.read() or b""
        if status is None:
            return False
        call, result = self._store.summary(job.call), None
        if status:
            why = job.output.decode(errors="replace") or f"its process ended with status {status}"
            log.error("cannot hear call %s again: %s", job.call, why)
            self._rest_until = time.monotonic() + REST_SECONDS
        elif call:
            result = self._judged(call, job.output)
        self._scribe.run(save, job.call, Path(self._settings.second_model or "").name, result)
        job.process.stdout.close()
        self._job, self._look_at = None, 0
        return True

    def _judged(self, call: Summary, heard: bytes) -> dict[str, Any] | None:
        try:
            protocol = self._protocols.of_version(call.protocol)
            return judged(self._store, call, _PHRASES.validate_json(heard), protocol)
        except OperationalError:
            raise
        except Exception as error:
            # One call must not hold up the rest.
            log.error("cannot audit call %s's second hearing: %s", call.id, type(error).__name__)
            return None


def hear_again(order: Order) -> list[Reheard]:
    from speech.echo import Canceller
    from speech.whisper.hearing import Whisper, read_channels

    if not (channels := read_channels(order.recording, order.key)):
        return []
    whisper, echo, caller, nurse = Whisper(order.model), Canceller(), channels[0], channels[-1]
    pieces = (slice(at, at + PIECE) for at in range(0, len(caller), PIECE))
    caller = np.concatenate([echo.apply(caller[piece], nurse[piece]) for piece in pieces])
    for at, until in order.prompts:
        nurse[max(0, round(at * RATE)) : round(until * RATE)] = 0
    sides: dict[Speaker, Samples] = {"caller": caller, "nurse": nurse}
    phrases = [
        Reheard(speaker=side, at=p.start, until=p.end, text=p.text, confidence=p.words[0].conf)
        for side, sound in sides.items()
        for p in whisper.phrases(sound)
    ]
    return sorted(phrases, key=lambda phrase: phrase.at)


def _main() -> None:
    die_with_supervisor()
    # Whatever a library prints must not get into the answer.
    with os.fdopen(os.dup(1), "wb") as answer:
        os.dup2(2, 1)
        try:
            answer.write(_PHRASES.dump_json(hear_again(Order.model_validate_json(input()))))
        except SetupError as error:
            answer.write(str(error).encode())
            sys.exit(1)


if __name__ == "__main__":
    _main()
