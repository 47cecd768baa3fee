"""Every prompt and bar as a file that the line can play, made before any call and cached."""

import hashlib
import os
import threading
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile

from config.audio import RATE
from config.errors import SetupError
from config.folders import writable
from config.prompts import Prompts
from speech.audiofile import Sound, read_speech, to_samples
from speech.cadence import compose, places
from speech.synthesis import USUAL_RATE, Utterance, render

# The voice stays under the click, which is what the hands follow.
VOICE_LEVEL = 0.55
PAUSE_AFTER_PROMPT = RATE // 2
ESPEAK = "fa"
RATES = (USUAL_RATE, 230, 300, 400, 550)
LINE = "line_"
RECORDING_KINDS = {".flac", ".mp3", ".ogg", ".wav"}


class TrackFile(NamedTuple):
    path: Path
    seconds: float


def prepare_tracks(
    prompts: Prompts, cache: Path, voice: Path | None, speaker: str = ESPEAK
) -> dict[str, TrackFile]:
    """Stereo WAV files by name. A recording in `voice` takes the place of a synthesised prompt.
    `speaker` is a voice as `Utterance` names it."""
    recorded = recordings_in(voice, prompts) if voice else {}
    texts = {name: prompt.fa for name, prompt in prompts.prompts.items() if name not in recorded}
    clips = _synthesised(texts, places(prompts.bars.values()), cache, speaker)
    clips |= {name: VOICE_LEVEL * read_speech(path) for name, path in recorded.items()}
    sounds = {name: _spoken(clip) for name, clip in clips.items()}
    sounds |= {name: compose(bar, clips) for name, bar in prompts.bars.items()}
    folder = writable(cache / "tracks")
    return {name: _store(sound, folder) for name, sound in sounds.items()}


def line_name(text: str) -> str:
    """A line of a card is named by its words, so that no recording outlives a rewording."""
    return LINE + hashlib.sha256(text.encode()).hexdigest()[:10]


def prepare_lines(texts: Sequence[str], cache: Path, speaker: str = ESPEAK) -> dict[str, TrackFile]:
    """There are hundreds, so a link from its words finds a line's track without reading it."""
    folder, index = writable(cache / "tracks"), writable(cache / "lines")
    links = {text: index / Utterance(text, speaker).digest for text in texts}
    new = [text for text, link in links.items() if not link.exists()]
    for text, path in zip(new, render([Utterance(t, speaker) for t in new], cache), strict=True):
        track = _store(_spoken(VOICE_LEVEL * read_speech(path)), folder)
        draft = links[text].with_suffix(f".{os.getpid()}.{threading.get_ident()}.part")
        draft.symlink_to(Path("..", folder.name, track.path.name))
        draft.replace(links[text])
    paths = {text: folder / link.readlink().name for text, link in links.items()}
    return {
        line_name(text): TrackFile(path, soundfile.info(path).duration)
        for text, path in paths.items()
    }


def _synthesised(
    texts: Mapping[str, str], room: Mapping[str, int], cache: Path, speaker: str
) -> dict[str, Sound]:
    """A word that is too long for its beat is spoken again, faster."""
    clips: dict[str, Sound] = {}
    names = list(texts)
    for rate in RATES:
        paths = render([Utterance(texts[name], speaker, rate) for name in names], cache)
        clips |= {n: VOICE_LEVEL * read_speech(p) for n, p in zip(names, paths, strict=True)}
        names = [name for name in names if name in room and len(clips[name]) > room[name]]
    return clips


def _spoken(clip: Sound) -> Sound:
    return np.pad(clip[:, np.newaxis], ((0, PAUSE_AFTER_PROMPT), (0, 1)))


def recordings_in(folder: Path, prompts: Prompts) -> dict[str, Path]:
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
