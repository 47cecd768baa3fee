"""Text to sound with pyttsx3, in a process of its own: espeak starts once a process, and prints."""

import ctypes
import hashlib
import json
import multiprocessing
import os
import sys
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from config.folders import writable
from speech.subprocesses import run_module

USUAL_RATE = 175


class Utterance(NamedTuple):
    text: str
    # One of espeak's, or the path of a Piper model.
    voice: str = "fa"
    rate: int = USUAL_RATE

    @property
    def digest(self) -> str:
        return hashlib.sha256(repr(self).encode()).hexdigest()[:24]


def render(utterances: Sequence[Utterance], cache: Path) -> list[Path]:
    """A WAV file for each utterance. Only those that the cache lacks are synthesised."""
    folder = writable(cache / "speech")
    paths = [folder / f"{utterance.digest}.wav" for utterance in utterances]
    missing = {str(path): u for path, u in zip(paths, utterances, strict=True) if not path.exists()}
    for module, is_piper in ((__name__, False), ("speech.piper_synthesis", True)):
        if jobs := {
            path: u for path, u in missing.items() if u.voice.endswith(".onnx") == is_piper
        }:
            run_module(module, feed=json.dumps(jobs), purpose="synthesise speech")
    return paths


def _synthesise(name: str, utterance: Utterance) -> None:
    import pyttsx3
    from pyttsx3.drivers import _espeak

    engine = pyttsx3.init("espeak")
    finished = threading.Event()
    engine.connect("finished-utterance", lambda **_: finished.set())
    draft = Path(f"{name}.{os.getpid()}.part")
    # espeak takes settings on a thread of its own, and runAndWait cancels any that are still
    # queued there. So they are passed on now, and each is waited for.
    engine.proxy.setBusy(False)
    for setting, value in (("voice", utterance.voice), ("rate", utterance.rate)):
        _espeak.Synchronize()
        engine.setProperty(setting, value)
    _espeak.Synchronize()
    engine.save_to_file(utterance.text, str(draft))
    engine.runAndWait()
    if not finished.wait(60):
        raise TimeoutError(f"espeak did not finish {utterance.text!r}")
    draft.replace(name)


def _main() -> None:
    import espeakng_loader

    # Lines are rendered while calls are live.
    os.nice(5)
    # Loaded first, this library is the one that pyttsx3 finds, with or without a system espeak.
    os.environ["ESPEAK_DATA_PATH"] = espeakng_loader.get_data_path()
    ctypes.CDLL(espeakng_loader.get_library_path())
    import pyttsx3.drivers.espeak  # noqa: F401 (once here, and not in every fork)

    jobs = [(name, Utterance(*job)) for name, job in json.load(sys.stdin).items()]
    # A process for each: on a busy machine, an engine that is used again can cancel the new
    # utterance along with the last, and save silence.
    with multiprocessing.get_context("fork").Pool(2, maxtasksperchild=1) as pool:
        pool.starmap_async(_synthesise, jobs, chunksize=1).get(timeout=60 + len(jobs))


if __name__ == "__main__":
    _main()
