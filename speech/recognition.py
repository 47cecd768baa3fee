"""Sound to text with Vosk: one shared model, and one stream for each voice."""

import json
import os
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soxr
import vosk

from config.audio import Samples
from config.errors import SetupError
from speech.audiofile import opened, to_samples
from speech.models import sample_rate


class Word(NamedTuple):
    word: str
    start: float
    end: float
    conf: float


class Phrase(NamedTuple):
    """Only a final phrase has its words. Times are seconds from the start of the stream."""

    text: str
    final: bool
    start: float
    end: float
    words: tuple[Word, ...] = ()


class Model:
    def __init__(self, folder: Path) -> None:
        self.rate = sample_rate(folder)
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


class Stream:
    def __init__(self, model: Model, rate: int) -> None:
        self._recogniser = vosk.KaldiRecognizer(model.vosk, model.rate)
        self._recogniser.SetWords(True)
        self._resampler = soxr.ResampleStream(rate, model.rate, 1, dtype="int16")
        self._rate = rate
        self._partial = ""
        self._phrase_start = 0.0
        self.seconds = 0.0

    def feed(self, samples: Samples) -> Phrase | None:
        """The phrase so far, if this audio changed or ended it. An empty one withdraws the last."""
        self.seconds += len(samples) / self._rate
        if self._recogniser.AcceptWaveform(self._resampler.resample_chunk(samples).tobytes()):
            return self._final(self._recogniser.Result())
        text = json.loads(self._recogniser.PartialResult())["partial"]
        if text == self._partial:
            return None
        self._partial = text
        return Phrase(text, False, self._phrase_start, self.seconds)

    def finish(self) -> Phrase | None:
        tail = self._resampler.resample_chunk(np.zeros(0, np.int16), last=True)
        self._recogniser.AcceptWaveform(tail.tobytes())
        return self._final(self._recogniser.FinalResult())

    def _final(self, result: str) -> Phrase | None:
        parsed = json.loads(result)
        words = tuple(
            Word(w["word"], w["start"], w["end"], w["conf"]) for w in parsed.get("result", ())
        )
        start, end = (
            (words[0].start, words[-1].end) if words else (self._phrase_start, self.seconds)
        )
        pending, self._partial, self._phrase_start = self._partial, "", self.seconds
        return (
            Phrase(parsed["text"], True, start, end, words) if parsed["text"] or pending else None
        )


def transcribe(model: Model, path: Path) -> list[Word]:
    """A file's words in time order. Channels are heard apart, unless they carry the same sound."""
    with opened(path) as file:
        streams = [Stream(model, file.samplerate) for _ in range(min(file.channels, 8))]
        heard: list[list[Phrase | None]] = [[] for _ in streams]
        while len(block := file.read(file.samplerate // 5, dtype="float32", always_2d=True)):
            for channel, stream in enumerate(streams):
                heard[channel].append(stream.feed(to_samples(block[:, channel])))
    words: list[Word] = []
    for stream, phrases in zip(streams, heard, strict=True):
        known = {(word.word, round(word.start * 10)) for word in words}
        words += [
            word
            for phrase in (*phrases, stream.finish())
            for word in (phrase.words if phrase else ())
            if not any((word.word, round(word.start * 10) + near) in known for near in (-1, 0, 1))
        ]
    return sorted(words, key=lambda word: word.start)
