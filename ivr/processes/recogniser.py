"""The recogniser process: audio in from line workers, words out to the centre."""

import select
import socket
import time
from dataclasses import dataclass

import numpy as np

from config.audio import RATE
from config.folders import DataFolder
from ivr.centre.shedding import REVIEW_SECONDS, Shedder
from ivr.links.cpu_priority import take_turn
from ivr.links.link import CENTRE_SOCKET, Link, Reader, listen, recogniser_socket
from ivr.links.messages import (
    TO_RECOGNISER,
    Audio,
    Load,
    Questions,
    RecogniserHello,
    Speaker,
    ToRecogniser,
    Words,
)
from ivr.processes.child import Child, run_child
from ivr.processes.footprint import merge_at_once
from ivr.processes.plan import MAX_SPARE_STREAMS
from speech.answer_phrases import Kind
from speech.answers import AnswerListener
from speech.ear import Ear
from speech.models import model_folder
from speech.recognition import Model, Phrase, Stream

WORDS_BACKLOG = 2000
# A voice has left the call when its audio has stopped for this long.
IDLE_SECONDS = 0.65
GONE_SECONDS = 1.0
# Finished streams are kept for new voices to take over. So many are made ready at first.
WARMED = 2
# The most by which two hosts' clocks are taken to drift apart, in seconds a second.
DRIFT = 0.0005


@dataclass
class _Voice:
    ear: Ear
    fed: float = 0


class Recogniser:
    def __init__(
        self,
        model: Model,
        centre: Link,
        answers: AnswerListener | None = None,
        most_spare: int = MAX_SPARE_STREAMS,
    ) -> None:
        self._model, self._answers = model, answers
        self._most_spare = most_spare
        self._awaited: dict[str, Kind] = {}
        self._centre = centre
        self._voices: dict[tuple[str, Speaker], _Voice] = {}
        self.ranks: dict[str, int] = {}
        self._shedder = Shedder()
        # When each call's audio last came, the oldest call first.
        self._calls: dict[str, float] = {}
        self._lag = 0.0
        self._spare: list[Stream] = []

    def hear(self, audio: Audio, now: float) -> None:
        key = (audio.call, audio.speaker)
        self._calls[audio.call] = now
        self._lag = max(self._lag, now - audio.sent)
        if audio.call in self._shedder.shed:
            return
        voice = self._voices.get(key)
        # After lost audio a new stream keeps the words' times true to the recording.
        if voice and abs(voice.ear.now - audio.at) > 0.01:
            self._finish(key)
        if key not in self._voices:
            after = self._spare.pop() if self._spare else None
            answers = self._answers if audio.speaker == "caller" else None
            self._voices[key] = _Voice(Ear(Stream(self._model, RATE, after), audio.at, answers))
        voice = self._voices[key]
        voice.fed, voice.ear.awaited = now, self._awaited.get(audio.call)
        sound, played = (np.frombuffer(data, np.int16) for data in (audio.samples, audio.played))
        self._tell(key, voice.ear.hear(sound, played))

    def expect(self, awaited: dict[str, Kind]) -> None:
        self._awaited = awaited
        if self._answers:
            for kind in {*awaited.values()}:
                self._answers.get_ready(kind)

    def warm_up(self) -> None:
        """While it hears nobody, it does a new stream's first work on a second of hiss."""
        if not self._calls and len(self._spare) < min(WARMED, self._most_spare):
            stream = Stream(self._model, RATE)
            stream.feed(np.random.default_rng(0).integers(-30, 30, RATE, np.int16))
            stream.finish()
            self._spare.append(stream)

    def review(self, now: float, idle: float = 0) -> None:
        """Gives calls up, or takes them up again, and tells the centre."""
        lag, self._lag = self._lag, 0
        self._calls = {c: at for c, at in self._calls.items() if now - at < lag + GONE_SECONDS}
        self._shedder.review(lag, self._calls, self.ranks, idle)
        if self._centre.connected:
            shed, is_full = frozenset(self._shedder.shed), self._shedder.is_full
            self._centre.send(
                Load(lag=round(lag, 3), calls=tuple(self._calls), shed=shed, is_full=is_full)
            )

    def finish_idle(self, now: float) -> None:
        for key in [key for key, voice in self._voices.items() if now - voice.fed > IDLE_SECONDS]:
            self._finish(key)

    def _finish(self, key: tuple[str, Speaker]) -> None:
        ear = self._voices.pop(key).ear
        self._tell(key, ear.finish())
        if len(self._spare) < self._most_spare and not ear.stream.is_worn:
            self._spare.append(ear.stream)

    def _tell(self, key: tuple[str, Speaker], phrases: list[Phrase]) -> None:
        call, speaker = key
        for phrase in phrases:
            self._centre.send(
                Words(
                    call=call,
                    speaker=speaker,
                    text=phrase.text,
                    final=phrase.final,
                    at=phrase.start,
                    until=phrase.end,
                    alternatives=phrase.alternatives,
                    continues=phrase.continues,
                    words=tuple((word.word, word.start, word.conf) for word in phrase.words),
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


class _Inbox:
    """Audio from this host's workers, and from the centre for those of other hosts."""

    def __init__(self, server: socket.socket, centre: Link) -> None:
        self._server, self._centre = server, centre
        self._workers: dict[socket.socket, Reader] = {}
        self._far_clock = FarClock()

    def wait(self) -> list[ToRecogniser]:
        waiting = select.poll()
        for source in filter(None, (self._server, self._centre.peer, *self._workers)):
            waiting.register(source, select.POLLIN)
        ready = dict(waiting.poll(100))
        centre = self._centre.peer
        if centre is None:
            self._far_clock = FarClock()
        lines = self._centre.exchange() if centre is None or centre.fileno() in ready else []
        messages = [TO_RECOGNISER.validate_json(line) for line in lines]
        for audio in (message for message in messages if isinstance(message, Audio)):
            audio.sent = self._far_clock.ours(audio.sent, time.monotonic())
        for peer in [peer for peer in self._workers if peer.fileno() in ready]:
            try:
                messages += map(Audio.model_validate_json, self._workers[peer].lines())
            except ConnectionError:
                self._workers.pop(peer).socket.close()
        if self._server.fileno() in ready:
            peer, _ = self._server.accept()
            self._workers[peer] = Reader(peer)
        return messages


def work(child: Child) -> None:
    merge_at_once()
    run = DataFolder(child.settings.data).run
    model = Model(model_folder(child.settings.model, child.settings.cache))
    answers = AnswerListener(model, child.settings.cache)
    server = listen(run, recogniser_socket(child.post.slot))
    hello = RecogniserHello(name=child.post.recogniser_name)
    centre = Link(run, CENTRE_SOCKET, WORDS_BACKLOG, hello)
    recogniser = Recogniser(model, centre, answers, child.post.spare_streams)
    inbox = _Inbox(server, centre)
    centre.exchange()
    child.report()
    # Below the lines and the centre, and if it may be, above the machine's other programs.
    take_turn(-3, otherwise=2)
    reviewed, waited = time.monotonic(), 0.0
    while not child.stopping:
        asked, messages, began = time.monotonic(), inbox.wait(), time.monotonic()
        waited += began - asked
        if not messages:
            recogniser.warm_up()
        # Under overload a batch takes seconds, which neither words nor shedding can wait for.
        for message in (*messages, None):
            if isinstance(message, Audio):
                recogniser.hear(message, time.monotonic())
            elif isinstance(message, Questions):
                recogniser.expect(message.awaited)
            elif message:
                recogniser.ranks = message.ranks
            else:
                recogniser.finish_idle(began)
            if (now := time.monotonic()) - reviewed > REVIEW_SECONDS:
                child.stopping |= child.orphaned
                recogniser.review(now, idle=waited / (now - reviewed))
                reviewed, waited = now, 0
            centre.flush()
    recogniser.finish_idle(float("inf"))
    centre.exchange()


if __name__ == "__main__":
    run_child(work)
