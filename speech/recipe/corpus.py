"""The acoustic training set: speech down a bad line, with a phone label on every 30 ms frame."""

import logging
import random
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from speech.recipe import espeak, inflection, line, people, sources, voices
from speech.recipe.features import mfcc
from speech.starter.sounds import PHONES, SAMPLE_RATE, SILENCE, SUBSAMPLING

FRAME = 0.01 * SUBSAMPLING
SHARD_SECONDS = 1800
# espeak also marks the closure of some stops as a pause.
SHORTEST_PAUSE = 0.06
Starts = list[tuple[str, float]]
log = logging.getLogger(__name__)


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
        target[first:] = 2 * PHONES.index(phone) + 1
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
        for start in rng.integers(len(audio), size=1 + int(len(audio) / 160 * rng.uniform(0, 0.1))):
            audio[start : start + 160] = 0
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


def _write(
    path: Path, draw: Callable[[], tuple[line.Audio, Starts]], rng: np.random.Generator
) -> None:
    features, targets, seconds = [], [], 0.0
    while seconds < SHARD_SECONDS:
        audio, starts = draw()
        law = str(rng.choice(["ALAW", "ALAW", "ULAW", ""]))
        audio = line.g711(audio, law) if law else line.to_pcm(audio).astype(np.float32)
        rows = mfcc(audio, rng)
        frames = len(rows) // SUBSAMPLING
        features.append(rows[: frames * SUBSAMPLING].astype(np.float16))
        targets.append(labels(starts, frames))
        seconds += frames * FRAME
    partial = path.with_name("partial.npz")
    np.savez(partial, features=np.concatenate(features), targets=np.concatenate(targets))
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

    _write(path, draw, rng)


def write_real_shard(path: Path, timed: Sequence[tuple[people.Clip, Starts]], seed: int) -> None:
    """Half an hour of real people, each time with another pace, voice, microphone and line."""
    rng = np.random.default_rng(seed)

    def draw() -> tuple[line.Audio, Starts]:
        clip, starts = timed[int(rng.integers(len(timed)))]
        # Mostly slower: a word said alone is longer than in a story.
        rate = 100 * round(SAMPLE_RATE / 100 * rng.uniform(0.8, 1.16))
        audio = line.resample(clip.audio, rate, SAMPLE_RATE)
        audio = line.colour(audio * (2500 / line.rms(audio)), rng, 3, rng.uniform(-0.3, 0.3))
        return _degrade(audio, rng), [(phone, at * SAMPLE_RATE / rate) for phone, at in starts]

    _write(path, draw, rng)


def write_corpus(shared: Path, config: Path, work: Path, hours: int) -> None:
    """Write the shards that `work` lacks, so that an interrupted run goes on."""
    rng = random.Random(0)
    texts = [
        " ".join(sentence)
        for source in sources.read(shared, config)
        for sentence in rng.choices(source.sentences, k=int(source.share * 100_000))
    ]
    forms = inflection.generated(rare=False) + sources.dictionary(shared)
    texts += [" ".join(rng.choices(forms, k=5)) for _ in range(10_000)]
    work.mkdir(parents=True, exist_ok=True)
    for seed in range(hours * 3600 // SHARD_SECONDS):
        path = work / f"shard{seed:03}.npz"
        if not path.exists():
            write_shard(path, texts, seed)
