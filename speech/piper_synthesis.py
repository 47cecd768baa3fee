"""Text to sound with Piper, in a process of its own, which gives its memory back when it ends."""

import json
import os
import sys
import wave
from functools import cache
from pathlib import Path

from speech.synthesis import USUAL_RATE, Utterance


def _main() -> None:
    from piper import PiperVoice, SynthesisConfig

    # Lines are rendered while calls are live.
    os.nice(5)
    load = cache(PiperVoice.load)
    for name, job in json.load(sys.stdin).items():
        utterance, draft = Utterance(*job), Path(f"{name}.{os.getpid()}.part")
        voice = load(utterance.voice)
        pace = voice.config.length_scale * USUAL_RATE / utterance.rate
        with wave.open(str(draft), "wb") as file:
            voice.synthesize_wav(utterance.text, file, SynthesisConfig(length_scale=pace))
        draft.replace(name)


if __name__ == "__main__":
    _main()
