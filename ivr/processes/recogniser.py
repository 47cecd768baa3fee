"""The recogniser process: audio in from the line worker, words out to the centre."""

import select
import time
from dataclasses import dataclass, field

import numpy as np

from config.audio import RATE
from config.folders import DataFolder
from ivr.processes.child import Child, run_child
from ivr.processes.link import CENTRE_SOCKET, RECOGNISER_SOCKET, Link, Reader, listen
from ivr.processes.messages import Audio, RecogniserHello, Speaker, Words
from speech.echo import Canceller
from speech.models import model_folder
from speech.recognition import Model, Phrase, Stream

WORDS_BACKLOG = 2000
# A voice has left the call when its audio has stopped for this long.
IDLE_SECONDS = 0.5


@dataclass
class _Voice:
    stream: Stream
    start: float
    fed: float = 0
    echo: Canceller = field(default_factory=Canceller)


class Recogniser:
    def __init__(self, model: Model, centre: Link) -> None:
        self._model = model
        self._centre = centre
        self._voices: dict[tuple[str, Speaker], _Voice] = {}

    def hear(self, audio: Audio, now: float) -> None:
        key = (audio.call, audio.speaker)
        voice = self._voices.get(key)
        # After lost audio a new stream keeps the words' times true to the recording.
        if voice and abs(voice.start + voice.stream.seconds - audio.at) > 0.01:
            self._finish(key)
        if key not in self._voices:
            self._voices[key] = _Voice(Stream(self._model, RATE), audio.at)
        voice = self._voices[key]
        voice.fed = now
        sound, played = (np.frombuffer(data, np.int16) for data in (audio.samples, audio.played))
        self._tell(key, voice, voice.stream.feed(voice.echo.apply(sound, played)))

    def finish_idle(self, now: float) -> None:
        for key in [key for key, voice in self._voices.items() if now - voice.fed > IDLE_SECONDS]:
            self._finish(key)

    def _finish(self, key: tuple[str, Speaker]) -> None:
        voice = self._voices.pop(key)
        self._tell(key, voice, voice.stream.finish())

    def _tell(self, key: tuple[str, Speaker], voice: _Voice, phrase: Phrase | None) -> None:
        if phrase:
            at, until = (round(voice.start + time, 2) for time in (phrase.start, phrase.end))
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
                )
            )


def work(child: Child) -> None:
    run = DataFolder(child.settings.data).run
    model = Model(model_folder(child.settings.model, child.settings.cache))
    server = listen(run, RECOGNISER_SOCKET)
    centre = Link(run, CENTRE_SOCKET, WORDS_BACKLOG, RecogniserHello())
    recogniser = Recogniser(model, centre)
    lines: dict[object, Reader] = {}
    centre.exchange()
    child.report()
    while not (child.stopping or child.orphaned):
        sockets = [server, *(reader.socket for reader in lines.values())]
        ready, _, _ = select.select(sockets, [], [], 0.1)
        now = time.monotonic()
        for source in ready:
            if source is server:
                peer, _ = server.accept()
                lines[peer] = Reader(peer)
                continue
            try:
                for line in lines[source].lines():
                    recogniser.hear(Audio.model_validate_json(line), now)
            except ConnectionError:
                lines.pop(source).socket.close()
        recogniser.finish_idle(now)
        centre.exchange()
    recogniser.finish_idle(float("inf"))
    centre.exchange()


if __name__ == "__main__":
    run_child("recogniser", work)
