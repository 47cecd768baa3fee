"""A line worker's audio, on its way to the recogniser that the centre has named for each call."""

from pathlib import Path

from config.audio import RATE, Samples
from ivr.centre.recognisers import are_neighbours
from ivr.links.link import AUDIO_SOCKET, Link, recogniser_socket
from ivr.links.messages import Audio, Speaker

# At least 8 s of every side of a full worker, which the next recogniser catches up on.
AUDIO_BACKLOG = 600
# With no word from the centre this far into a call, the worker's own recogniser hears it.
PATIENCE_SECONDS = 1.0
# Sound that a stall has piled up is cut, since a link between hosts takes no line over 64 kB.
MAX_SAMPLES = RATE // 2


class Feeds:
    """Nothing here waits. Audio for another host's recogniser goes by way of the centre."""

    def __init__(self, run: Path, own: str) -> None:
        self._run, self._own = run, own
        self.recognisers: dict[str, str] = {}
        self._links: dict[str, Link] = {}
        self._of_call: dict[str, Link] = {}
        self._unassigned: dict[str, list[bytes]] = {}

    def assign(self, call: str, recogniser: str) -> None:
        """What the last recogniser has not taken goes to this one."""
        is_near = are_neighbours(recogniser, self._own)
        socket = recogniser_socket(int(recogniser.partition("@")[0])) if is_near else AUDIO_SOCKET
        if socket not in self._links:
            self._links[socket] = Link(self._run, socket, AUDIO_BACKLOG)
        waiting = self._unassigned.pop(call, [])
        if before := self._of_call.get(call):
            waiting = before.take_back(f'{{"call":"{call}",'.encode())
        self.recognisers[call], self._of_call[call] = recogniser, self._links[socket]
        for line in waiting:
            self._of_call[call].send_line(line)

    def send(
        self,
        call: str,
        speaker: Speaker,
        at: float,
        samples: Samples,
        played: Samples | None,
        now: float,
    ) -> None:
        if call not in self._of_call and at >= PATIENCE_SECONDS:
            self.assign(call, self._own)
        link = self._of_call.get(call)
        put = link.send_line if link else self._unassigned.setdefault(call, []).append
        far = played if played is not None and played.any() else samples[:0]
        for start in range(0, len(samples), MAX_SAMPLES):
            part = slice(start, start + MAX_SAMPLES)
            audio = Audio(
                call=call,
                speaker=speaker,
                at=at + start / RATE,
                samples=samples[part].tobytes(),
                played=far[part].tobytes(),
                sent=now,
            )
            put(audio.encode())

    def end(self, call: str) -> None:
        if call in self._unassigned:
            self.assign(call, self._own)
        self.recognisers.pop(call, None)
        self._of_call.pop(call, None)

    def exchange(self) -> None:
        for link in self._links.values():
            if link.has_unsent:
                link.exchange()
