"""The least that a call could cost: bare pjsua2 with native media, and bare Vosk."""

import subprocess
import sys
import time
from math import ceil
from pathlib import Path

import psutil
import soundfile
import soxr

from benchmarks.city.crowd import Crowd, Talk
from config.audio import RATE
from config.settings import STARTER, Settings
from speech.models import AS_PUBLISHED, model_folder, sample_rate
from tests.rig.waiting import free_port

CALLS, SECONDS = 4, 15
# Vosk hears so many callers, each for at least so long.
VOICES, HEARD_SECONDS = 3, 60


def line_floor(folder: Path, talks: list[Talk]) -> float:
    """In cores a call."""
    port, track = free_port(), folder / "track.wav"
    soundfile.write(track, talks[0].sound, RATE)
    command = [sys.executable, "-m", "benchmarks.bare_line", str(port), str(track), str(folder)]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as bare, Crowd(folder) as crowd:
        try:
            assert bare.stdout and bare.stdout.readline()
            crowd.call(f"127.0.0.1:{port}", CALLS, talks, seconds=60)
            time.sleep(2)
            crowd.connect()
            assert all(voice.far_port for voice in crowd.callers.values())
            process = psutil.Process(bare.pid)
            process.cpu_percent()
            time.sleep(SECONDS)
            return process.cpu_percent() / 100 / CALLS
        finally:
            bare.terminate()


def vosk_floor(model: str, talks: list[Talk]) -> float:
    """In cores a voice, fed a fifth of a second at a time, with no partial results, on
    the model as it was published."""
    # After `speech`, so that the floor has the same matrix routines as Emdad.
    import vosk

    folder = model_folder(model + AS_PUBLISHED * (model != STARTER), Settings().cache)
    vosk.SetLogLevel(-1)
    loaded, rate, spent = vosk.Model(str(folder)), sample_rate(folder), 0.0
    times = ceil(HEARD_SECONDS * RATE / len(talks[0].sound))
    for talk in talks[:VOICES]:
        sound = soxr.resample(talk.sound, RATE, rate).tobytes() * times
        recogniser, began = vosk.KaldiRecognizer(loaded, rate), time.thread_time()
        for at in range(0, len(sound), 2 * rate // 5):
            if recogniser.AcceptWaveform(sound[at : at + 2 * rate // 5]):
                recogniser.Result()
        spent += time.thread_time() - began
    return spent / (times * sum(len(talk.sound) for talk in talks[:VOICES]) / RATE)
