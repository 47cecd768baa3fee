"""Sound to text with Vosk: one shared model, and one stream for each voice."""

import json
import os
import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import soxr
import vosk

from config.audio import Samples
from config.errors import SetupError
from speech.audiofile import MAX_CHANNELS, blocks, to_samples
from speech.hypotheses import Alternative, read_hypotheses
from speech.hypotheses import Word as Word
from speech.layout import sample_rate
from speech.level import Level

READINGS = 6
# A caller who never pauses is cut after this long, so that nothing waits for the end of a speech.
MAX_PHRASE_SECONDS = 6.0
# A word that ends this near to a cut may be only part of one, so it is heard again.
UNSAFE_SECONDS = 0.4
MAX_HEARD_AGAIN_SECONDS = 2.0
# More than an official model's network looks ahead, and than it waits to fill a chunk.
LOOK_AHEAD_SECONDS, PAUSE_PIECE_SECONDS = 0.8, 0.2
# Vosk counts time in single precision, so a stream that has run this long should have no heir.
WORN_SECONDS = 3600


class Phrase(NamedTuple):
    """Only a final phrase has its words. Times are seconds from the start of the stream."""

    text: str
    final: bool
    start: float
    end: float
    words: tuple[Word, ...] = ()
    alternatives: tuple[Alternative, ...] = ()
    # The phrase before this one was cut, and not ended by a pause.
    continues: bool = False


class Model:
    def __init__(self, folder: Path) -> None:
        self.folder, self.rate = folder, sample_rate(folder)
        vosk.SetLogLevel(-2)
        # Kaldi writes its reasons straight to standard error, over many lines.
        with tempfile.TemporaryFile() as reasons:
            stderr = os.dup(sys.stderr.fileno())
            os.dup2(reasons.fileno(), sys.stderr.fileno())
            try:
                self.vosk = vosk.Model(str(folder))
            except Exception as error:  # Vosk raises nothing narrower
                reasons.seek(0)
                why = reasons.readline(300).decode(errors="replace").strip() or str(error)
                raise SetupError(f"cannot load the model in {folder}: {why}") from error
            finally:
                os.dup2(stderr, sys.stderr.fileno())
                os.close(stderr)


def new_recogniser(model: Model, readings: int = READINGS) -> Any:
    recogniser = vosk.KaldiRecognizer(model.vosk, model.rate)
    recogniser.SetWords(True)
    recogniser.SetMaxAlternatives(readings)
    return recogniser


class Stream:
    def __init__(self, model: Model, rate: int, after: "Stream | None" = None) -> None:
        """A small official model builds its graph as it listens, which costs a new stream seconds.
        One made `after` a finished stream takes over that graph, and nothing that was said."""
        self._recogniser: Any = after._recogniser if after else new_recogniser(model)
        # Samples that Vosk has been given, by this stream and those before it.
        self._given: int = after._given if after else 0
        self._resampler = soxr.ResampleStream(rate, model.rate, 1, dtype="int16")
        self._level = Level(model.rate)
        self._rate, self._model_rate = rate, model.rate
        self._recent = np.zeros(0, np.int16)
        # Behind `seconds` by what the resampler still holds.
        self._decoded = 0.0
        # Vosk's clock runs ahead of ours by all that it has heard twice, or heard before.
        self._repeated = self._given / model.rate
        self._partial = ""
        self._phrase_start = 0.0
        self._talk_start = 0.0
        self._was_cut = False
        self.seconds = 0.0

    @property
    def is_worn(self) -> bool:
        return self._given > WORN_SECONDS * self._model_rate

    def feed(self, samples: Samples) -> Phrase | None:
        """The phrase so far, if this audio changed or ended it. An empty one withdraws the last."""
        self.seconds += len(samples) / self._rate
        sound = self._level.apply(self._resampler.resample_chunk(samples))
        self._decoded += len(sound) / self._model_rate
        kept = round(MAX_HEARD_AGAIN_SECONDS * self._model_rate)
        self._recent = np.concatenate([self._recent, sound])[-kept:]
        if self._give(sound):
            return self._final(*self._read(self._recogniser.Result()))
        if not self._partial:
            self._talk_start = self.seconds
        elif self.seconds - self._talk_start > MAX_PHRASE_SECONDS:
            return self._cut()
        text = json.loads(self._recogniser.PartialResult())["partial"]
        if text == self._partial:
            return None
        self._partial = text
        return Phrase(text, False, self._phrase_start, self.seconds)

    def end_phrase(self) -> Phrase | None:
        """Only in a pause. Its last moment is heard over again, until the model has seen all that
        came before. Unlike a cut, this keeps what the model has learned of the voice."""
        piece = self._recent[-round(PAUSE_PIECE_SECONDS * self._model_rate) :]
        offset = -self._repeated
        for _ in range(round(LOOK_AHEAD_SECONDS / PAUSE_PIECE_SECONDS)):
            self._repeated += len(piece) / self._model_rate
            if self._give(piece):
                break
        return self._final(*read_hypotheses(json.loads(self._recogniser.Result()), offset))

    def finish(self) -> Phrase | None:
        tail = self._resampler.resample_chunk(np.zeros(0, np.int16), last=True)
        self._give(self._level.apply(tail))
        return self._final(*self._read(self._recogniser.FinalResult()))

    def _give(self, sound: Samples) -> bool:
        self._given += len(sound)
        return bool(self._recogniser.AcceptWaveform(sound.tobytes()))

    def _read(self, result: str) -> tuple[tuple[Word, ...], tuple[Alternative, ...]]:
        return read_hypotheses(json.loads(result), -self._repeated)

    def _cut(self) -> Phrase | None:
        heard, alternatives = self._read(self._recogniser.FinalResult())
        safe_until = self._decoded - UNSAFE_SECONDS
        unsafe = [word for word in heard if word.end > safe_until]
        words = heard[: len(heard) - len(unsafe)]
        resume = max(words[-1].end if words else 0, self._decoded - MAX_HEARD_AGAIN_SECONDS)
        again = self._recent[-round((self._decoded - resume) * self._model_rate) :]
        self._repeated += len(again) / self._model_rate
        self._give(again)
        shortened = (
            other._replace(text=" ".join(other.text.split()[: -len(unsafe) or None]))
            for other in alternatives
        )
        phrase = self._final(words, tuple(shortened))
        self._was_cut = True
        return phrase

    def _final(self, words: tuple[Word, ...], others: tuple[Alternative, ...]) -> Phrase | None:
        start, end = (
            (words[0].start, words[-1].end) if words else (self._phrase_start, self.seconds)
        )
        text = " ".join(word.word for word in words)
        phrase = Phrase(text, True, start, end, words, others if words else (), self._was_cut)
        pending, self._partial, self._phrase_start = self._partial, "", self.seconds
        self._was_cut = False
        return phrase if text or pending else None


def transcribe(model: Model, path: Path) -> list[Word]:
    """A file's words in time order. Channels are heard apart, unless they carry the same sound."""
    streams: list[Stream] = []
    heard: list[list[Phrase | None]] = [[] for _ in range(MAX_CHANNELS)]
    for block, rate in blocks(path):
        streams = streams or [Stream(model, rate) for _ in block.T[:MAX_CHANNELS]]
        for channel, stream in enumerate(streams):
            heard[channel].append(stream.feed(to_samples(block[:, channel])))
    words: list[Word] = []
    for stream, phrases in zip(streams, heard, strict=False):
        known = {(word.word, round(word.start * 10)) for word in words}
        words += [
            word
            for phrase in (*phrases, stream.finish())
            for word in (phrase.words if phrase else ())
            if not any((word.word, round(word.start * 10) + near) in known for near in (-1, 0, 1))
        ]
    return sorted(words, key=lambda word: word.start)
