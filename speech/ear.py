"""One side of a call as it is heard live: without its echo or its long silences."""

from config.audio import RATE, Samples
from speech.echo import Canceller
from speech.recognition import Phrase, Stream
from speech.silence import Gate

# An official model that is unsure of a phrase waits up to 2 s for more. A quiet line says enough.
PAUSE_SECONDS = 0.5


class Ear:
    """Its phrases are timed by the call's clock, on which its first sample is at `start`."""

    def __init__(self, stream: Stream, start: float = 0) -> None:
        self.stream = stream
        self._start = start
        self._samples = 0
        self._echo, self._gate = Canceller(), Gate()
        self._mid_phrase = False

    @property
    def now(self) -> float:
        return self._start + self._samples / RATE

    def hear(self, sound: Samples, played: Samples) -> list[Phrase]:
        """`played` is what the speaker was sent meanwhile; empty stands for silence."""
        self._samples += len(sound)
        sound = self._gate.apply(self._echo.apply(sound, played), self._mid_phrase)
        phrases = self._timed(self.stream.feed(sound)) if len(sound) else []
        if self._mid_phrase and self._gate.quiet_seconds >= PAUSE_SECONDS:
            phrases += self._timed(self.stream.end_phrase())
        return phrases

    def finish(self) -> list[Phrase]:
        return self._timed(self.stream.finish())

    def _timed(self, phrase: Phrase | None) -> list[Phrase]:
        if phrase is None:
            return []
        self._mid_phrase = bool(phrase.text) and not phrase.final
        if phrase.final:
            self._gate.phrase_ended()
        since = self._start + self._gate.skipped / RATE
        words = tuple(
            word._replace(start=round(since + word.start, 2), end=round(since + word.end, 2))
            for word in phrase.words
        )
        start, end = (round(since + time, 2) for time in (phrase.start, phrase.end))
        return [phrase._replace(start=start, end=end, words=words)]
