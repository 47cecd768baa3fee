"""What the teacher hands on: for each clip, its phones in Persian sounds, and what it thought."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from pathlib import Path
from typing import Any

import torch

from speech.recipe import corpus, line, people
from speech.recipe.ambiguous_phones import ALLOWED, LABELS, UNKNOWN
from speech.recipe.teacher import Head, Timed
from speech.starter.sounds import PHONES, SILENCE

FILE = "lessons.pt"
# The teacher overrules a transcript only where it is SURE, and gives that under DOUBTED.
SURE, DOUBTED = 0.6, 0.03
_MEMBERS = ALLOWED[1::2, 1::2]


@dataclass(frozen=True)
class Lesson:
    audio: line.Audio
    starts: corpus.Starts
    speaker: str
    group: str
    """The shards that it goes into: taught (Persian), foreign_taught, or tuning."""
    first: int
    """The row of its first frame in the tables of Lessons."""


@dataclass(frozen=True)
class Lessons:
    clips: list[Lesson]
    thoughts: Any
    """The teacher's last layer, a row for each frame."""
    chances: Any
    """The chance that it gives each phone, a row for each frame."""


def settled(starts: corpus.Starts, chances: Any) -> corpus.Starts:
    """A transcript's labels, narrowed or corrected by the phone that the teacher hears there."""
    kept = []
    for (label, at), (_, end) in pairwise([*starts, (SILENCE, len(chances) * corpus.FRAME)]):
        heard = chances[round(at / corpus.FRAME) : round(end / corpus.FRAME)].mean(0)
        allowed = heard * _MEMBERS[LABELS.index(label)]
        if allowed.sum() < DOUBTED:
            label = PHONES[heard.argmax()] if heard.max() > SURE else UNKNOWN
        elif allowed.max() > SURE * allowed.sum():
            label = PHONES[allowed.argmax()]
        kept.append((label, at))
    return kept


def unaided(chances: Any) -> corpus.Starts:
    """The phones of a clip that has no transcript to go by."""
    starts, frame = [], 0
    for best, run in groupby(chances.argmax(1)):
        length = len(list(run))
        is_sure = chances[frame : frame + length, best].max() > SURE
        starts.append((PHONES[best] if is_sure else UNKNOWN, frame * corpus.FRAME))
        frame += length
    return starts


def write(head: Head, clips: Sequence[Timed], path: Path) -> None:
    lessons, thoughts, chances, first = [], [], [], 0
    for clip in clips:
        hidden, outputs = head.hear(clip.heard)
        phones = outputs.exp().unflatten(1, (-1, 2)).sum(2)
        starts = settled(clip.starts, phones.numpy()) if clip.starts else unaided(phones.numpy())
        if clip.heard.row.latin:
            starts = corpus.without_drawls(starts)
        speaker = clip.heard.row.speaker
        group = (
            "tuning" if speaker in people.TUNING else "taught" if clip.persian else "foreign_taught"
        )
        lessons.append(Lesson(clip.heard.audio, starts, speaker, group, first))
        thoughts.append(hidden.half())
        chances.append(phones.half())
        first += len(hidden)
    torch.save(Lessons(lessons, torch.cat(thoughts), torch.cat(chances)), path)


def read(path: Path) -> Lessons:
    lessons: Lessons = torch.load(path, weights_only=False, mmap=True)
    return lessons
