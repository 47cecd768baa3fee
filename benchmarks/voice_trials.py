"""What the benchmarks on voices share: their arguments, the recordings, and the line."""

import argparse
import io
from pathlib import Path

import numpy as np
import soundfile
import soxr

from config.audio import RATE, Samples
from config.errors import SetupError
from config.settings import STARTER, load_settings
from ivr.evaluation.playback import read_call
from speech.manifest import Recording, read_manifest
from speech.models import model_folder
from speech.recognition import Model
from tests.rig.sound import decode, encoder


def arguments(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("shared", type=Path, help="the folder with speech/recordings and cases")
    parser.add_argument("--model", default=STARTER, help="a name or a folder")
    return parser


def load_model(name: str) -> Model:
    return Model(model_folder(name, load_settings().cache))


def recordings(shared: Path, name: str) -> list[Recording]:
    rows = []
    for row in read_manifest(shared / "speech/recordings" / name / "manifest.tsv"):
        if isinstance(row, SetupError):
            raise row
        rows.append(row)
    return rows


def through(codec: str, sound: Samples) -> Samples:
    if codec != "GSM":
        return decode(codec, encoder(codec)(sound))
    file = io.BytesIO()
    soundfile.write(file, soxr.resample(sound, RATE, 8000), 8000, "GSM610", format="WAV")
    file.seek(0)
    return np.asarray(soxr.resample(soundfile.read(file, dtype="int16")[0], 8000, RATE), np.int16)


def on_the_line(recording: Recording) -> Samples:
    """Through A-law, with a quarter of a second of silence at each end."""
    return through("PCMA", np.pad(read_call(recording)[:, 0], RATE // 4))
