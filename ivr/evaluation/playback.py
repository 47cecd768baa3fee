"""Playing recorded sound through the recogniser and the triage engine, as on a live call."""

from collections.abc import Callable, Iterable, Iterator
from typing import Literal, NamedTuple

import numpy as np
import soxr

from config.audio import RATE, Samples
from config.errors import SetupError
from speech.answers import AnswerListener
from speech.audiofile import blocks, to_samples
from speech.ear import Ear
from speech.manifest import Recording
from speech.recognition import Model, Phrase, Stream
from speech.whisper.hearing import Whisper
from triage.engine import Awaited, Triage
from triage.events import Heard
from triage.protocol.loading import Protocol

# As much as the line worker sends at a time.
CHUNK = 960
MAX_SECONDS = 2 * 3600
# Two channels whose loudness moves together like this carry the same voices.
SAME_SOUND = 0.95
SILENT = 0.001
_SILENCE: Samples = np.zeros(0, np.int16)
_SPEAKERS: tuple[Literal["caller", "nurse"], ...] = ("caller", "nurse")


class Delivered(NamedTuple):
    """A phrase, and how far into the sound the recogniser was when it gave it."""

    at: float
    heard: Heard
    final: bool


def read_call(recording: Recording) -> Samples:
    """At the line's rate: the caller in the first column, and the nurse, if apart, in a second."""
    caller, parts, levels = (recording.channel or 1) - 1, [], []
    resampler, seconds, path = None, 0.0, recording.path
    for block, rate in blocks(path, recording.start, recording.end):
        if caller >= block.shape[1]:
            raise SetupError(f"{path} has no channel {caller + 1}")
        if (seconds := seconds + len(block) / rate) > MAX_SECONDS:
            raise SetupError(f"{path} is over {MAX_SECONDS // 3600} hours: give a start and an end")
        sides = np.ascontiguousarray(
            block[:, [caller, 1 - caller] if block.shape[1] == 2 else [caller]]
        )
        resampler = resampler or soxr.ResampleStream(rate, RATE, sides.shape[1])
        parts.append(to_samples(resampler.resample_chunk(sides)))
        levels.append(sides.std(axis=0))
    if resampler is None:
        raise SetupError(f"{path} holds no sound")
    parts.append(to_samples(resampler.resample_chunk(sides[:0], last=True)))
    sound, loudness = np.concatenate(parts), np.transpose(levels)
    if len(loudness) == 1 or loudness[1].max() < SILENT:
        return sound[:, :1]
    if loudness[0].max() < SILENT:
        if recording.channel is None:
            raise SetupError(f"{path} has sound only on channel 2: give the caller's channel")
        return sound
    # Heard as a nurse, a copy of the caller would make all her words an echo.
    is_copy = not loudness.std(axis=1).all() or np.corrcoef(loudness)[0, 1] > SAME_SOUND
    return sound[:, :1] if is_copy else sound


def recognise(
    model: Model,
    sound: Samples,
    answers: AnswerListener | None = None,
    awaited: Callable[[float], Awaited | None] = lambda now: None,
) -> Iterator[Delivered]:
    """`sound` is one voice, or has the columns of `read_call`. As it plays, `awaited` is asked what
    kind of answer the caller owes."""
    sides = sound.reshape(len(sound), -1).T
    ears = [Ear(Stream(model, RATE), 0, answers) for _ in sides]
    for start in range(0, len(sound), CHUNK):
        ears[0].awaited = awaited(ears[0].now)
        chunks = [np.ascontiguousarray(side[start : start + CHUNK]) for side in sides]
        # The caller is played the nurse. The nurse's own echo is not sought.
        played = (*chunks[1:], _SILENCE, _SILENCE)
        phrases = list(map(Ear.hear, ears, chunks, played))
        yield from _delivered(ears[0].now, phrases)
    yield from _delivered(ears[0].now, [ear.finish() for ear in ears])


def follow(
    triage: Triage, model: Model, sound: Samples, answers: AnswerListener | None = None
) -> Iterator[Delivered]:
    """The final phrases, each given to `triage`, so that an answer is heard as one."""
    for phrase in recognise(model, sound, answers, lambda now: triage.awaited()):
        if phrase.final:
            triage.apply(phrase.heard)
            yield phrase


def whispered(whisper: Whisper, sound: Samples) -> list[Delivered]:
    """As `follow`, for a model that hears whole recordings. A phrase counts from its end."""
    phrases = [
        delivered
        for number, side in enumerate(sound.reshape(len(sound), -1).T)
        for phrase in whisper.phrases(np.ascontiguousarray(side))
        for delivered in _delivered(phrase.end, [[]] * number + [[phrase]])
    ]
    return sorted(phrases, key=lambda phrase: phrase.at)


def _delivered(now: float, sides: list[list[Phrase]]) -> Iterator[Delivered]:
    for speaker, phrases in zip(_SPEAKERS, sides, strict=False):
        for phrase in (phrase for phrase in phrases if phrase.text):
            heard = Heard(
                speaker=speaker,
                text=phrase.text,
                at=phrase.start,
                until=phrase.end,
                alternatives=phrase.alternatives,
                continues=phrase.continues,
                words=tuple((word.word, word.start, word.conf) for word in phrase.words),
            )
            yield Delivered(round(now, 2), heard, phrase.final)


def callers_phrases(delivered: Iterable[Delivered]) -> list[str]:
    return [heard.text for _, heard, final in delivered if final and heard.speaker == "caller"]


def cpr_proposals(protocol: Protocol, delivered: Iterable[Delivered]) -> list[float]:
    """Each moment at which CPR, or the check that leads to it, comes up on the nurse's screen."""
    triage, moments, proposed = Triage(protocol), [], False
    for at, heard, final in delivered:
        if final:
            triage.apply(heard)
            before, proposed = proposed, triage.assessment().cpr is not None
            moments += [at] if proposed and not before else []
    return moments
