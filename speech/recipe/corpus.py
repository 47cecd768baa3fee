"""The acoustic training set: speech down a bad line, with a phone label on every 30 ms frame."""

import logging
import math
import random
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import count, pairwise
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from speech.recipe import espeak, inflection, line, people, sources, voices
from speech.recipe.ambiguous_phones import LABELS, UNKNOWN
from speech.recipe.features import mfcc
from speech.starter.sounds import SAMPLE_RATE, SILENCE, SUBSAMPLING

FRAME = 0.01 * SUBSAMPLING
SHARD_SECONDS = 1800
# espeak also marks the closure of some stops as a pause.
SHORTEST_PAUSE = 0.06
LONGEST_PHONE = 0.18
Starts = list[tuple[str, float]]
log = logging.getLogger(__name__)


class Example(NamedTuple):
    audio: line.Audio
    starts: Starts
    sources: Any = None
    """For each frame, its row in the teacher's tables, or -1."""


def labels(starts: Starts, frames: int) -> NDArray[np.int8]:
    """The network's target on each frame. A phone shorter than a frame still gets one."""
    kept: Starts = []
    for phone, start in starts:
        if kept and kept[-1][0] == SILENCE != phone and start - kept[-1][1] < SHORTEST_PAUSE:
            kept.pop()
        if not (kept and kept[-1][0] == phone == SILENCE):
            kept.append((phone, start))
    target = np.ones(frames, np.int8)
    first = -1
    for phone, start in kept:
        first = max(first + 1, round(start / FRAME))
        target[first:] = 2 * LABELS.index(phone) + 1
        if phone != SILENCE:
            target[first : first + 1] -= 1
    return target


def _phrase(sentences: Sequence[str], rng: np.random.Generator) -> str:
    words = sentences[int(rng.integers(len(sentences)))].split()
    length = int(rng.integers(1, 3) if rng.random() < 0.3 else rng.integers(3, 13))
    start = int(rng.integers(max(1, len(words) - length + 1)))
    marked = [word + ("," if rng.random() < 0.04 else "") for word in words[start : start + length]]
    return " ".join(marked) + str(rng.choice(["", "", ".", "?", "!"]))


def _speak(text: str, variant: str, rng: np.random.Generator) -> tuple[line.Audio, Starts]:
    engines = espeak.installed()
    pitch_range = 50 if rng.random() < 0.6 else int(rng.integers(10, 100))
    voice = espeak.Voice(
        variant, int(rng.integers(110, 240)), int(rng.integers(5, 96)), pitch_range
    )
    speech = engines[rng.integers(len(engines))].say(text, voice)
    # Playing it faster or slower moves the formants, which makes a new voice.
    rate = espeak.RATE if rng.random() < 0.5 else 50 * round(441 * rng.uniform(0.88, 1.14))
    lead = int(rng.uniform(0.08, 0.3) * SAMPLE_RATE)
    tail = int(rng.uniform(0.08, 0.4) * SAMPLE_RATE)
    audio = np.pad(line.resample(speech.samples, rate, SAMPLE_RATE), (lead, tail))
    starts = [*speech.phones, (SILENCE, len(speech.samples))]
    return audio, [(phone, sample / rate + lead / SAMPLE_RATE) for phone, sample in starts]


def _count(rng: np.random.Generator) -> tuple[line.Audio, Starts]:
    """Emdad's own count as it echoes back: a number and a click every half second."""
    beats, step = int(rng.integers(3, 9)), SAMPLE_RATE // 2
    audio = np.zeros((beats + 1) * step, np.float32)
    voice = espeak.Voice("", int(rng.integers(170, 230)))
    click = line.click(SAMPLE_RATE, rng) * rng.uniform(3000, 25000)
    starts: Starts = []
    for beat in range(beats):
        speech = espeak.bundled().say(str(rng.integers(1, 11)), voice)
        number, at = line.resample(speech.samples, espeak.RATE, SAMPLE_RATE), beat * step + 800
        for sound in number[:step], click:
            audio[at : at + len(sound)] += sound
        timed = [*speech.phones, (SILENCE, len(speech.samples))]
        starts += [(p, at / SAMPLE_RATE + min(sample / espeak.RATE, 0.5)) for p, sample in timed]
    return audio, starts


def _degrade(audio: line.Audio, rng: np.random.Generator) -> line.Audio:
    if rng.random() < 0.2:
        audio = line.room(audio, SAMPLE_RATE, rng)
    if rng.random() < 0.4:
        audio = line.colour(audio, rng, 4, rng.uniform(-0.5, 0.2))
    audio = audio * 10 ** (rng.uniform(-32, 8) / 20 if rng.random() < 0.7 else 0)
    level = line.rms(audio)
    if rng.random() < 0.45:
        audio += line.noise(len(audio), rng) * level * 10 ** (-rng.uniform(2, 36) / 20)
    if rng.random() < 0.12:
        audio += line.clicks(len(audio), SAMPLE_RATE, rng) * level * rng.uniform(0.3, 6)
    if rng.random() < 0.15:
        line.lose_packets(audio, rng)
    return audio


def _no_speech(rng: np.random.Generator) -> line.Audio:
    length = int(rng.uniform(0.6, 2.5) * SAMPLE_RATE)
    audio = np.zeros(length, np.float32)
    if rng.random() < 0.6:
        audio += line.noise(length, rng) * 10 ** rng.uniform(0.3, 3.9)
    if rng.random() < 0.45:
        audio += line.clicks(length, SAMPLE_RATE, rng) * 10 ** rng.uniform(2.5, 4.5)
    elif rng.random() < 0.4:
        audio += line.tones(length, SAMPLE_RATE, rng) * 10 ** rng.uniform(2, 4.3)
    return audio


def write(path: Path, examples: Iterable[Example], rng: np.random.Generator) -> None:
    """A shard: the first half hour of `examples`, end to end."""
    features, targets, origins, seconds = [], [], [], 0.0
    for audio, starts, known in examples:
        law = str(rng.choice(["ALAW", "ALAW", "ULAW", ""]))
        audio = line.g711(audio, law) if law else line.to_pcm(audio).astype(np.float32)
        rows = mfcc(audio, rng)
        frames = len(rows) // SUBSAMPLING
        features.append(rows[: frames * SUBSAMPLING].astype(np.float16))
        targets.append(labels(starts, frames))
        origins.append(np.full(frames, -1) if known is None else known[:frames])
        if (seconds := seconds + frames * FRAME) >= SHARD_SECONDS:
            break
    partial = path.with_name(f"partial_{path.name}")
    np.savez(
        partial,
        features=np.concatenate(features),
        targets=np.concatenate(targets),
        sources=np.concatenate(origins).astype(np.int32),
    )
    partial.rename(path)
    log.info("wrote %s", path)


def write_shard(path: Path, sentences: Sequence[str], seed: int) -> None:
    """Half an hour of synthetic phrases and noises, end to end."""
    rng = np.random.default_rng(seed)
    variants = voices.for_training()

    def draw() -> tuple[line.Audio, Starts]:
        kind = rng.random()
        if kind < 0.17:
            return _no_speech(rng), []
        if kind < 0.18:
            audio, starts = _count(rng)
        else:
            audio, starts = _speak(_phrase(sentences, rng), str(rng.choice(variants)), rng)
        return _degrade(audio, rng), starts

    write(path, (Example(*draw()) for _ in count()), rng)


def levelled(audio: line.Audio) -> line.Audio:
    return audio * (2500 / line.rms(audio))


def without_drawls(starts: Starts) -> Starts:
    """A very long phone in free talk mostly hides a filler, a noise or words not written down."""
    kept: Starts = []
    for (phone, at), (_, end) in pairwise(starts):
        kept.append((phone, at))
        if phone != SILENCE and end - at > LONGEST_PHONE + FRAME:
            kept.append((UNKNOWN, at + LONGEST_PHONE - FRAME))
    return kept + starts[-1:]


def _shuffled(
    audio: line.Audio, starts: Starts, rng: np.random.Generator
) -> tuple[line.Audio, Starts]:
    """Runs of a clip's phones in a new order, so that the few words it has cannot be learnt."""
    parts: list[line.Audio] = []
    moved: Starts = []
    edges = [*(round(at * SAMPLE_RATE) for _, at in starts), len(audio)]
    for first in rng.integers(len(starts), size=rng.integers(1, 5)):
        last = min(first + rng.integers(3, 9), len(starts))
        part = audio[edges[first] : edges[last]]
        shift = (sum(map(len, parts)) - edges[first]) / SAMPLE_RATE
        moved += [(phone, at + shift) for phone, at in starts[first:last]]
        fade = np.minimum(np.arange(len(part)), np.arange(len(part))[::-1]).clip(0, 40) / 40
        parts.append(part * fade.astype(np.float32))
    return np.concatenate(parts), moved


def shares(speakers: Sequence[str], lengths: Sequence[int]) -> list[float]:
    """How often to draw each clip. Voices matter more than minutes: one with four times the
    speech is heard twice as much."""
    spoken = Counter[str]()
    for speaker, length in zip(speakers, lengths, strict=True):
        spoken[speaker] += length
    return [spoken[speaker] ** -0.5 for speaker in speakers]


def write_real_shard(path: Path, timed: Sequence[tuple[people.Clip, Starts]], seed: int) -> None:
    """Half an hour of real people, each time with another pace, voice, microphone and line."""
    rng = np.random.default_rng(seed)
    weights = np.cumsum(shares([c.speaker for c, _ in timed], [len(c.audio) for c, _ in timed]))

    def draw() -> tuple[line.Audio, Starts]:
        clip, starts = timed[int(weights.searchsorted(rng.uniform(0, weights[-1])))]
        audio = levelled(clip.audio)
        if clip.persian and rng.random() < 0.6:
            audio, starts = _shuffled(audio, starts, rng)
        starts = [*starts, (SILENCE, len(audio) / SAMPLE_RATE)]
        if clip.persian:
            starts = without_drawls(starts)
        rate = 100 * round(SAMPLE_RATE / 100 * rng.uniform(0.84, 1.18))
        lead, tail = rng.integers(SAMPLE_RATE * 2 // 5, size=2)
        audio = np.pad(line.resample(audio, rate, SAMPLE_RATE), (lead, tail))
        if rng.random() < 0.4:
            # A room's sound that starts and stops with the line's gate is not speech.
            room = audio[rng.integers(lead // 3 + 1) : len(audio) - rng.integers(tail // 3 + 1)]
            room += line.noise(len(room), rng) * 2500 * 10 ** (-rng.uniform(12, 40) / 20)
        audio = line.colour(audio, rng, 3, rng.uniform(-0.3, 0.3))
        moved = [(phone, at * SAMPLE_RATE / rate + lead / SAMPLE_RATE) for phone, at in starts]
        return _degrade(audio, rng), moved

    write(path, (Example(*draw()) for _ in count()), rng)


def missing(work: Path, kind: str, hours: float) -> list[tuple[int, Path]]:
    """The shards that `work` lacks, each with its seed, so that an interrupted run goes on."""
    work.mkdir(parents=True, exist_ok=True)
    paths = (work / f"{kind}{n:03}.npz" for n in range(math.ceil(hours * 3600 / SHARD_SECONDS)))
    return [(seed, path) for seed, path in enumerate(paths) if not path.exists()]


def write_corpus(shared: Path, config: Path, work: Path, hours: float) -> None:
    rng = random.Random(0)
    texts = [
        " ".join(sentence)
        for source in sources.read(shared, config)
        for sentence in rng.choices(source.sentences, k=int(source.share * 100_000))
    ]
    forms = inflection.generated(rare=False) + sources.dictionary(shared)
    texts += [" ".join(rng.choices(forms, k=5)) for _ in range(10_000)]
    for seed, path in missing(work, "shard", hours):
        write_shard(path, texts, seed)
