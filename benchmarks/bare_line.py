"""The floor for a line's cost: pjsua2 with its own media, and no Python on the audio clock.

    python -m benchmarks.bare_line PORT TRACK FOLDER

It answers calls on 127.0.0.1:PORT, as many as pjsua2 holds, plays each the WAV file TRACK in a
loop, and records each caller to a WAV file in FOLDER. It prints "ready", and ends on SIGTERM.
Its rate and codecs are a worker's, and its resampler is pjsua2's own.
"""

import argparse
import signal
import time
from pathlib import Path
from typing import Any

import pjsua2 as pj
from pjsua2 import _pjsua2  # noqa: F401  (before `telephony` can offer it another resampler)

from config.settings import Address
from telephony.endpoint import Endpoint, guarded
from telephony.request_hook import Request

# To destroy a player or a recorder before the bridge has let it go crashes the process.
LET_GO_SECONDS = 0.5


class BareCall(pj.Call):  # type: ignore[misc]
    def __init__(self, line: "BareLine", call_id: int, track: Path, recording: Path) -> None:
        super().__init__(line.endpoint.account, call_id)
        self._line = line
        self._player, self._recorder = pj.AudioMediaPlayer(), pj.AudioMediaRecorder()
        self._player.createPlayer(str(track))
        self._recorder.createRecorder(str(recording))

    @guarded
    def onCallMediaState(self, _: Any) -> None:
        audio = self.getAudioMedia(-1)
        self._player.startTransmit(audio)
        audio.startTransmit(self._recorder)

    @guarded
    def onCallState(self, _: Any) -> None:
        info = self.getInfo()
        if info.state == pj.PJSIP_INV_STATE_DISCONNECTED:
            self._line.spent.append((time.monotonic(), self._player, self._recorder))
            self._line.calls.remove(self)


class BareLine:
    def __init__(self, port: int, track: Path, folder: Path) -> None:
        self.calls: list[BareCall] = []
        self.spent: list[tuple[float, Any, Any]] = []
        self.stopping = False
        self._track, self._folder = track, folder
        self.endpoint = Endpoint(Address("127.0.0.1", port), "115", self)

    def incoming(self, call_id: int, invite: Request) -> None:
        self.calls.append(
            BareCall(self, call_id, self._track, self._folder / f"{time.time_ns()}.wav")
        )
        answer = pj.CallOpParam(True)
        answer.statusCode = 200
        self.calls[-1].answer(answer)

    def turned_away(self, invite: Request) -> None:
        """The caller has had its 486."""

    def run(self) -> None:
        while not self.stopping:
            self.endpoint.poll(100)
            self.spent = [s for s in self.spent if time.monotonic() - s[0] < LET_GO_SECONDS]
        while self.calls:
            self.calls[-1].hangup(pj.CallOpParam())
        time.sleep(LET_GO_SECONDS)
        self.spent.clear()
        time.sleep(LET_GO_SECONDS)
        self.endpoint.close()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("port", type=int)
    parser.add_argument("track", type=Path)
    parser.add_argument("folder", type=Path)
    args = parser.parse_args()
    if not args.track.is_file():
        parser.error(f"{args.track} is not a file")
    args.folder.mkdir(parents=True, exist_ok=True)
    line = BareLine(args.port, args.track, args.folder)
    signal.signal(signal.SIGTERM, lambda *_: setattr(line, "stopping", True))
    print("ready", flush=True)
    line.run()


if __name__ == "__main__":
    main()
