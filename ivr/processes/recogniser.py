"""The recogniser process: audio in from line workers, words out to the centre."""

import select
import socket
import time
from dataclasses import dataclass, field

import numpy as np

from config.audio import RATE
from config.folders import DataFolder
from ivr.processes.child import Child, run_child, take_turn
from ivr.processes.link import CENTRE_SOCKET, Link, Reader, listen, recogniser_socket
from ivr.processes.messages import (
    TO_RECOGNISER,
    Audio,
    Load,
    Ranks,
    RecogniserHello,
    Speaker,
    Words,
)
from ivr.shedding import REVIEW_SECONDS, Shedder
from speech.echo import Canceller
from speech.models import model_folder
from speech.recognition import Model, Phrase, Stream
from speech.silence import Gate

WORDS_BACKLOG = 2000
# A voice has left the call when its audio has stopped for this long.
IDLE_SECONDS = 0.5
GONE_SECONDS = 1.0
# The most by which two hosts' clocks are taken to drift apart, in seconds a second.
DRIFT = 0.0005


@dataclass
class _Voice:
    stream: Stream
    start: float
    fed: float = 0
    samples: int = 0
    mid_phrase: bool = False
    echo: Canceller = field(default_factory=Canceller)
    gate: Gate = field(default_factory=Gate)


class Recogniser:
    def __init__(self, model: Model, centre: Link) -> None:
        self._model = model
        self._centre = centre
        self._voices: dict[tuple[str, Speaker], _Voice] = {}
        self.ranks: dict[str, int] = {}
        self._shedder = Shedder()
        # When each call's audio last came, the oldest call first.
        self._calls: dict[str, float] = {}
        self._lag = 0.0

    def hear(self, audio: Audio, now: float) -> None:
        key = (audio.call, audio.speaker)
        self._calls[audio.call] = now
        self._lag = max(self._lag, now - audio.sent)
        if audio.call in self._shedder.shed:
            return
        voice = self._voices.get(key)
        # After lost audio a new stream keeps the words' times true to the recording.
        if voice and abs(voice.start + voice.samples / RATE - audio.at) > 0.01:
            self._finish(key)
        if key not in self._voices:
            self._voices[key] = _Voice(Stream(self._model, RATE), audio.at)
        voice = self._voices[key]
        voice.fed = now
        sound, played = (np.frombuffer(data, np.int16) for data in (audio.samples, audio.played))
        voice.samples += len(sound)
        sound = voice.gate.apply(voice.echo.apply(sound, played), voice.mid_phrase)
        if len(sound):
            self._tell(key, voice, voice.stream.feed(sound))

    def review(self, now: float) -> None:
        """Gives calls up, or takes them up again, and tells the centre."""
        lag, self._lag = self._lag, 0
        self._calls = {c: at for c, at in self._calls.items() if now - at < lag + GONE_SECONDS}
        self._shedder.review(lag, self._calls, self.ranks)
        if self._centre.connected:
            shed, is_full = frozenset(self._shedder.shed), self._shedder.is_full
            self._centre.send(
                Load(lag=round(lag, 3), calls=tuple(self._calls), shed=shed, is_full=is_full)
            )

    def finish_idle(self, now: float) -> None:
        for key in [key for key, voice in self._voices.items() if now - voice.fed > IDLE_SECONDS]:
            self._finish(key)

    def _finish(self, key: tuple[str, Speaker]) -> None:
        voice = self._voices.pop(key)
        self._tell(key, voice, voice.stream.finish())

    def _tell(self, key: tuple[str, Speaker], voice: _Voice, phrase: Phrase | None) -> None:
        if phrase:
            voice.mid_phrase = bool(phrase.text) and not phrase.final
            if phrase.final:
                voice.gate.phrase_ended()
            start = voice.start + voice.gate.skipped / RATE
            at, until = (round(start + time, 2) for time in (phrase.start, phrase.end))
            call, speaker = key
            self._centre.send(
                Words(
                    call=call,
                    speaker=speaker,
                    text=phrase.text,
                    final=phrase.final,
                    at=at,
                    until=until,
                    alternatives=phrase.alternatives,
                    continues=phrase.continues,
                    words=tuple((w.word, round(start + w.start, 2), w.conf) for w in phrase.words),
                )
            )


class FarClock:
    """Reads another host's monotonic clock as ours, taking the promptest message for instant."""

    def __init__(self) -> None:
        self._ahead, self._read_at = float("inf"), 0.0

    def ours(self, sent: float, now: float) -> float:
        self._ahead = min(self._ahead + DRIFT * (now - self._read_at), now - sent)
        self._read_at = now
        return sent + self._ahead


def work(child: Child) -> None:
    run = DataFolder(child.settings.data).run
    model = Model(model_folder(child.settings.model, child.settings.cache))
    server = listen(run, recogniser_socket(child.post.slot))
    hello = RecogniserHello(name=child.post.recogniser_name)
    centre = Link(run, CENTRE_SOCKET, WORDS_BACKLOG, hello)
    recogniser, far_clock = Recogniser(model, centre), FarClock()
    workers: dict[socket.socket, Reader] = {}
    centre.exchange()
    child.report()
    # Below the lines and the centre, and above the clerk.
    take_turn(2)
    reviewed = time.monotonic()
    while not child.stopping:
        waiting = select.poll()
        for source in filter(None, (server, centre.peer, *workers)):
            waiting.register(source, select.POLLIN)
        ready, began = dict(waiting.poll(100)), time.monotonic()
        if server.fileno() in ready:
            peer, _ = server.accept()
            workers[peer] = Reader(peer)
        for peer in [peer for peer in workers if peer.fileno() in ready]:
            try:
                for line in workers[peer].lines():
                    recogniser.hear(Audio.model_validate_json(line), time.monotonic())
            except ConnectionError:
                workers.pop(peer).socket.close()
        recogniser.finish_idle(began)
        if began - reviewed > REVIEW_SECONDS:
            if child.orphaned:
                break
            reviewed = began
            recogniser.review(began)
        if not centre.connected:
            far_clock = FarClock()
        for message in map(TO_RECOGNISER.validate_json, centre.exchange()):
            if isinstance(message, Ranks):
                recogniser.ranks = message.ranks
            else:
                message.sent = far_clock.ours(message.sent, now := time.monotonic())
                recogniser.hear(message, now)
    recogniser.finish_idle(float("inf"))
    centre.exchange()


if __name__ == "__main__":
    run_child(work)
