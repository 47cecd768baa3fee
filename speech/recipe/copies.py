"""Altered copies of the teacher's clips, and real noises. Every frame of a copy names the frame
that it was made from, so the teacher need hear only the original."""

from collections.abc import Iterator, Sequence
from itertools import cycle
from pathlib import Path

import numpy as np

from speech.recipe import corpus, line, people
from speech.recipe.corpus import FRAME, Example
from speech.recipe.lessons import Lesson
from speech.recipe.whisper import FRAME_SAMPLES
from speech.starter.sounds import SAMPLE_RATE, SILENCE

# Of Persian clips, and of the others, so many give only a few sounds, like a word said alone.
LONE_SHARE = {"taught": 0.45, "foreign_taught": 0.3}


def _stretch(lesson: Lesson, rng: np.random.Generator) -> tuple[int, int]:
    """The first frame and the end: the whole clip, or a few phones, often those before a pause."""
    edges = [*(round(at / FRAME) for _, at in lesson.starts), len(lesson.audio) // FRAME_SAMPLES]
    if len(edges) < 12 or rng.random() > LONE_SHARE[lesson.group]:
        return 0, edges[-1]
    pauses = [n for n, (label, _) in enumerate(lesson.starts) if label == SILENCE and n > 2]
    last = rng.choice(pauses) + 1 if pauses and rng.random() < 0.5 else rng.integers(4, len(edges))
    return edges[max(0, last - rng.integers(4, 9))], edges[last]


def _altered(lesson: Lesson, rng: np.random.Generator) -> Example:
    first, end = _stretch(lesson, rng)
    audio = lesson.audio[first * FRAME_SAMPLES : end * FRAME_SAMPLES]
    rising = np.minimum(np.arange(len(audio), dtype=np.float32) / 80, 1)
    audio = audio * rising * rising[::-1]
    # Playing it faster or slower moves pitch and formants, which makes a new voice.
    speed = round(rng.uniform(0.85, 1.17), 2)
    lead, tail = rng.integers(SAMPLE_RATE // 4, size=2) + FRAME_SAMPLES
    audio = np.pad(line.resample(audio, SAMPLE_RATE * speed, SAMPLE_RATE), (lead, tail))
    if rng.random() < 0.3:
        # A room's sound that starts and stops with the line's gate is not speech.
        room = audio[rng.integers(lead // 2) : len(audio) - rng.integers(tail // 2)]
        room += line.noise(len(room), rng) * 2500 * 10 ** (-rng.uniform(15, 45) / 20)
    if rng.random() < 0.2:
        audio = line.room(audio, SAMPLE_RATE, rng)
    if rng.random() < 0.2:
        audio = line.handset(audio, SAMPLE_RATE)
    audio = audio * np.float32(10 ** (rng.uniform(-22, 8) / 20))
    if rng.random() < 0.06:
        audio += line.clicks(len(audio), SAMPLE_RATE, rng) * line.rms(audio) * rng.uniform(0.3, 6)
    if rng.random() < 0.1:
        line.lose_packets(audio, rng)

    within = [(label, at) for label, at in lesson.starts if first <= round(at / FRAME) < end]
    moved = [
        (label, (at - first * FRAME) / speed + lead / SAMPLE_RATE)
        for label, at in [*within, (SILENCE, end * FRAME)]
    ]
    was = np.rint((np.arange(len(audio) // FRAME_SAMPLES) - lead / FRAME_SAMPLES) * speed) + first
    return Example(audio, moved, np.where((first <= was) & (was < end), was + lesson.first, -1))


def altered(lessons: Sequence[Lesson], rng: np.random.Generator) -> Iterator[Example]:
    lengths = [len(lesson.audio) for lesson in lessons]
    weights = np.cumsum(corpus.shares([lesson.speaker for lesson in lessons], lengths))
    while True:
        yield _altered(lessons[int(weights.searchsorted(rng.uniform(0, weights[-1])))], rng)


def noises(paths: Sequence[Path], rng: np.random.Generator) -> Iterator[Example]:
    """Dogs, engines, sneezes and crying babies, at any pitch and level: none of it is a word."""
    for index in cycle(rng.permutation(len(paths))):
        audio = people.read_audio(paths[index])
        loud = np.flatnonzero(np.abs(audio) >= np.abs(audio).max() / 100)
        speed = round(rng.uniform(0.8, 1.2), 2)
        audio = np.pad(audio[loud[0] : loud[-1] + 1], 2 * FRAME_SAMPLES)
        audio = line.resample(audio, SAMPLE_RATE * speed, SAMPLE_RATE)
        yield Example(corpus.levelled(audio) * np.float32(10 ** (rng.uniform(-25, 6) / 20)), [])


def write(taught: Sequence[Lesson], sounds: Sequence[Path], work: Path, hours: float) -> None:
    """So many hours of Persian, as many of the other languages, and a fifth as many of noise."""
    for seed, path in corpus.missing(work, "noise", hours / 5 if sounds else 0):
        rng = np.random.default_rng(seed)
        corpus.write(path, noises(sounds, rng), rng)
    for group in dict.fromkeys(lesson.group for lesson in taught):
        chosen = [lesson for lesson in taught if lesson.group == group]
        for seed, path in corpus.missing(work, group, hours if group in LONE_SHARE else 0.1):
            rng = np.random.default_rng(seed)
            plain = (Example(lesson.audio, lesson.starts) for lesson in chosen)
            corpus.write(path, altered(chosen, rng) if group in LONE_SHARE else plain, rng)
