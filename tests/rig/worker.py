"""Starts tests.rig.board, and stands where the centre would."""

import json
import subprocess
import sys
import time
from collections.abc import Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Any, NamedTuple, Self

import numpy as np
import soundfile

from config.audio import RATE, Samples
from speech.audiofile import to_samples
from speech.cadence import BEAT, CLICK
from telephony.messages import Command, HangUp, Play, Track
from tests.rig.rtp import Rtp
from tests.rig.sipp import STAY, Sipp, audio_port, call, sdp
from tests.rig.sound import tone, tone_level
from tests.rig.waiting import eventually, free_port


def write_count(path: Path) -> Track:
    """Ten seconds of clicks on the beat."""
    beat = np.pad(CLICK[:, np.newaxis], ((0, BEAT - len(CLICK)), (1, 0)))
    soundfile.write(path, to_samples(np.tile(beat, (20, 1))), RATE)
    return Track(name="count", path=str(path))


class Caller(NamedTuple):
    call: str
    sipp: Sipp
    rtp: Rtp


class Worker:
    def __init__(self, folder: Path, front: int | None = None, **settings: object) -> None:
        self.port = free_port()
        self.sip = f"127.0.0.1:{self.port}"
        self.data = folder / "data"
        self.log = folder / "line.log"
        self.stack = ExitStack()
        self._peers: list[Sipp] = []
        self._reports = folder / "reports.jsonl"
        self.count = write_count(folder / "count.wav")
        settings = {"sip": self.sip, "data": str(self.data), "trunks": "127.0.0.1"} | settings
        arguments = [json.dumps(settings), *([str(front)] if front else [])]
        with self.log.open("w") as log, self._reports.open("w") as reports:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "tests.rig.board", *arguments],
                stdin=subprocess.PIPE,
                stdout=reports,
                stderr=log,
                cwd=Path(__file__).parents[2],
            )
        self.until("", "ready")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stack.close()
        self.process.kill()
        self.process.wait()
        assert self.process.stdin
        self.process.stdin.close()
        assert "Traceback" not in self.log.read_text(), self.log.read_text()

    def rtp(self, codec: str = "PCMA", packet_seconds: float = 0.02) -> Rtp:
        return self.stack.enter_context(closing(Rtp(codec, packet_seconds)))

    def peer(self, steps: Sequence[str], **options: Any) -> Sipp:
        self._peers.append(self.stack.enter_context(closing(Sipp(steps, **options))))
        return self._peers[-1]

    def dial(self, number: str, steps: Sequence[str], **options: Any) -> Sipp:
        return self.peer(steps, target=self.sip, number=number, **options)

    def connect(self, number: str, rtp: Rtp, steps: Sequence[str] = (), **options: Any) -> Caller:
        """A call that hears the count. With no `steps`, a plain one that stays."""
        sipp = self.dial(number, steps or [*call(sdp(rtp)), *STAY], **options)
        rtp.start(audio_port(sipp.until("SIP/2.0 200")))
        name = self.call_from(number)
        self.tell(name, Play(loop=(self.count,)))
        return Caller(name, sipp, rtp)

    def clear(self) -> None:
        """Ends every call. A BYE that its peer did not live to answer would hold a leg for 32 s."""
        ended = {report["call"] for report in self.reports("ended")}
        for name in {report["call"] for report in self.reports("arrived")} - ended:
            self.tell(name, HangUp())
            self.until(name, "ended")
        while self._peers:
            self._peers.pop().close(patience=5)
        self.stack.close()

    def reports(self, kind: str, **fields: object) -> list[dict[str, Any]]:
        assert self.process.poll() is None, self.log.read_text()
        reports = map(json.loads, self._reports.read_text().split("\n")[:-1])
        return [r for r in reports if r["kind"] == kind and fields.items() <= r.items()]

    def until(self, call: str, kind: str, **fields: object) -> dict[str, Any]:
        return eventually(lambda: self.reports(kind, call=call, **fields), f"{kind} {fields}")[0]

    def call_from(self, number: str) -> str:
        [arrived] = eventually(lambda: self.reports("arrived", caller=number), f"{number}'s call")
        return str(arrived["call"])

    def tell(self, call: str, command: Command) -> None:
        assert self.process.stdin
        self.process.stdin.write(json.dumps([call, command.model_dump()]).encode() + b"\n")
        self.process.stdin.flush()

    def talks_both_ways(self, call: str, rtp: Rtp) -> None:
        """From now the phone hears the count, and the recording gains a tone that it sends."""
        since, start = time.time(), len(self.recorded(call))

        def is_recorded() -> bool:
            rtp.play(tone(700, 0.2))
            return tone_level(self.recorded(call)[start:], 700) > 0.2

        eventually(is_recorded, "the caller's tone")
        eventually(lambda: rtp.beats(since), "a click")

    def recorded(self, call: str) -> Samples:
        """The caller's side so far."""
        path = self.data / "recordings" / f"{call}.wav"
        if not path.exists() or path.read_bytes()[:4] != b"RIFF":
            return np.zeros(0, np.int16)
        return np.asarray(soundfile.read(path, dtype="int16")[0][:, 0], np.int16)
