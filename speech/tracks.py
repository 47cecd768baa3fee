"""Every prompt and bar as a file that the line can play, made before any call and cached."""

import hashlib
import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile

from config.audio import RATE
from config.errors import SetupError
from config.folders import writable
from config.prompts import Prompts
from speech.audiofile import Sound, read_speech, to_samples
from speech.cadence import compose
from speech.synthesis import Utterance, render

# The voice stays under the click, which is what the hands follow.
VOICE_LEVEL = 0.55
PAUSE_AFTER_PROMPT = RATE // 2
LINE = "line_"
RECORDING_KINDS = {".flac", ".mp3", ".ogg", ".wav"}


class TrackFile(NamedTuple):
    path: Path
    seconds: float


def prepare_tracks(prompts: Prompts, cache: Path, voice: Path | None) -> dict[str, TrackFile]:
    """Stereo WAV files by name. A recording in `voice` takes the place of a synthesised prompt."""
    recorded = _recordings(voice, prompts) if voice else {}
    names = [name for name in prompts.prompts if name not in recorded]
    spoken = render([Utterance(prompts.prompts[name].fa) for name in names], cache)
    sources = dict(zip(names, spoken, strict=True)) | recorded
    clips = {name: VOICE_LEVEL * read_speech(path) for name, path in sources.items()}
    sounds = {name: _spoken(clip) for name, clip in clips.items()}
    sounds |= {name: compose(bar, clips) for name, bar in prompts.bars.items()}
    folder = writable(cache / "tracks")
    return {name: _store(sound, folder) for name, sound in sounds.items()}


def line_name(text: str) -> str:
    """A line of a card is named by its words, so that no recording outlives a rewording."""
    return LINE + hashlib.sha256(text.encode()).hexdigest()[:10]


def prepare_lines(texts: Sequence[str], cache: Path) -> dict[str, TrackFile]:
    paths, folder = render([Utterance(text) for text in texts], cache), writable(cache / "tracks")
    return {
        line_name(text): _store(_spoken(VOICE_LEVEL * read_speech(path)), folder)
        for text, path in zip(texts, paths, strict=True)
    }


def _spoken(clip: Sound) -> Sound:
    return np.pad(clip[:, np.newaxis], ((0, PAUSE_AFTER_PROMPT), (0, 1)))


def _recordings(folder: Path, prompts: Prompts) -> dict[str, Path]:
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        raise SetupError(f"cannot read the voice folder {folder}: {error.strerror}") from error
    found: dict[str, Path] = {}
    for path in paths:
        name = path.stem.lower()
        is_sound = path.suffix.lower() in RECORDING_KINDS
        if name.startswith(".") or not (is_sound or name in prompts.prompts):
            continue
        if name not in prompts.prompts and not name.startswith(LINE):
            raise SetupError(f"{path}: no prompt is named {path.stem}")
        if not is_sound:
            raise SetupError(f"{path}: save the recording as WAV, FLAC, Ogg or MP3")
        if name in found:
            raise SetupError(f"{path} and {found[name].name} both record the prompt {name}")
        found[name] = path
    return found


def _store(sound: Sound, folder: Path) -> TrackFile:
    """Named by content, so that a file never changes under a line that is playing it."""
    samples = to_samples(sound)
    path = folder / f"{hashlib.sha256(samples.tobytes()).hexdigest()[:24]}.wav"
    if not path.exists():
        draft = path.with_suffix(f".{os.getpid()}.part")
        soundfile.write(draft, samples, RATE, "PCM_16", format="WAV")
        draft.replace(path)
    return TrackFile(path, len(samples) / RATE)
