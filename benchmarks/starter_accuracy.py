"""Word errors of a Vosk model on espeak voices that the starter model was not trained on.

    python -m benchmarks.starter_accuracy [--sentences FILE] [--channels pcma,g722] [--errors]

Each sentence is streamed in 20 ms packets between stretches of silence, as on a call.
"""

import argparse
import json
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import jiwer
import numpy as np
import vosk

from speech.recipe import espeak, line, voices
from speech.recipe.normalization import GRAMMAR, PREFIXES, ZWNJ

SENTENCES = Path(__file__).parent / "data" / "emergency_sentences.txt"
RATE = 16000
PACKET = RATE // 50


@dataclass(frozen=True)
class Trial:
    said: str
    heard: list[str]
    delay: float | None
    """Seconds of audio from the end of the speech to the last final result."""
    cpu: float
    seconds: float


def as_written(text: str) -> str:
    """Only punctuation goes."""
    return " ".join(re.sub(rf"[^\w{ZWNJ}{GRAMMAR['marks']}]", " ", text).split())


def folded(text: str) -> str:
    """Also one form of yeh and kaf, no vowel marks, no non-joiner, and verb prefixes joined."""
    text = as_written(text).translate(
        str.maketrans(GRAMMAR["fold"] | dict.fromkeys(GRAMMAR["marks"]))
    )
    return re.sub(rf"\b({'|'.join(PREFIXES[:2])}) ", r"\1", text.replace(ZWNJ, ""))


def run_trial(model: vosk.Model, text: str, speech: espeak.Speech, audio: line.Audio) -> Trial:
    """`audio` is `speech` after half a second of silence, as it came off the line."""
    end = 0.5 + np.flatnonzero(np.abs(speech.samples) > 100)[-1] / espeak.RATE
    recogniser = vosk.KaldiRecognizer(model, RATE)
    pcm, heard, delay = line.to_pcm(audio), [], None
    started = time.process_time()
    for at in range(0, len(pcm), PACKET):
        final = recogniser.AcceptWaveform(pcm[at : at + PACKET].tobytes())
        if final and (phrase := json.loads(recogniser.Result())["text"]):
            heard.append(phrase)
            delay = (at + PACKET) / RATE - end
    if phrase := json.loads(recogniser.FinalResult())["text"]:
        heard.append(phrase)
        delay = None
    return Trial(text, heard, delay, time.process_time() - started, len(pcm) / RATE)


def run_channel(
    model: vosk.Model, texts: list[str], channel: str, args: argparse.Namespace
) -> list[Trial]:
    rng = np.random.default_rng(0)
    variants = voices.DEVELOPMENT if args.development else voices.TEST
    engines, trials = espeak.installed(), []
    for number, text in enumerate(texts * args.repeats):
        voice = voices.draw(str(rng.choice(variants)), rng)
        speech = engines[number % len(engines)].say(text, voice)
        audio = speech.samples * 10 ** (rng.uniform(-20, 0) / 20)
        level = line.rms(audio)
        audio = np.pad(audio, (espeak.RATE // 2, espeak.RATE))
        audio = line.resample(audio, espeak.RATE, RATE)
        if args.snr is not None:
            audio += rng.standard_normal(len(audio)) * level * 10 ** (-args.snr / 20)
        trials.append(run_trial(model, text, speech, line.transmit(audio, RATE, channel, RATE)))
    return trials


def error_rate(trials: list[Trial], form: Callable[[str], str]) -> float:
    return jiwer.wer([form(t.said) for t in trials], [form(" ".join(t.heard)) for t in trials])


def letters(text: str) -> str:
    """Each letter as a word, so that a different word break is no error."""
    return " ".join(folded(text).replace(" ", ""))


def flips_a_negation(trial: Trial) -> bool:
    """Whether a word gained or lost the negative prefix."""
    said, heard = (Counter(folded(text).split()) for text in (trial.said, " ".join(trial.heard)))
    lost, gained, no = said - heard, heard - said, GRAMMAR["verbs"]["negative"]
    return any(no + word in lost for word in gained) or any(no + word in gained for word in lost)


def report(channel: str, trials: list[Trial]) -> None:
    delays = [trial.delay for trial in trials if trial.delay is not None]
    median, p95 = np.percentile(delays or [np.nan], [50, 95])
    unmarked = [trial for trial in trials if as_written(trial.said[:-1]) == trial.said[:-1]]
    print(
        f"{channel}: word errors {error_rate(trials, folded):.1%} folded,"
        f" {error_rate(trials, as_written):.1%} as written"
        f" ({len(trials)} utterances, {sum(len(folded(t.said).split()) for t in trials)} words);"
        f" letter errors {error_rate(trials, letters):.1%};"
        f" negations flipped {sum(map(flips_a_negation, trials))};"
        f" endpoint median {median:.2f} s, p95 {p95:.2f} s, missing {len(trials) - len(delays)};"
        f" {sum(len(t.heard) > 1 for t in unmarked)} of {len(unmarked)} unpunctuated phrases cut;"
        f" CPU {sum(t.cpu for t in trials) / sum(t.seconds for t in trials):.3f} s a second"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", type=Path, help="default: build the starter model")
    parser.add_argument("--sentences", type=Path, default=SENTENCES, help="one a line")
    parser.add_argument("--channels", default="pcma", help=f"any of {','.join(line.CHANNELS)}")
    parser.add_argument("--repeats", type=int, default=2, help="voices for each sentence")
    parser.add_argument("--snr", type=float, help="add white noise this many dB below the speech")
    parser.add_argument("--development", action="store_true", help="use the development voices")
    parser.add_argument("--errors", action="store_true", help="print each wrong transcript")
    args = parser.parse_args()
    channels = args.channels.split(",")
    if not set(channels) <= set(line.CHANNELS):
        parser.error(f"the channels are {', '.join(line.CHANNELS)}")
    lines = map(str.strip, args.sentences.read_text(encoding="utf-8").splitlines())
    texts = [text for text in lines if text and not text.startswith("#")]

    vosk.SetLogLevel(-1)
    with tempfile.TemporaryDirectory() as built:
        if not args.model:
            subprocess.run([sys.executable, "-m", "speech.starter", built], check=True)
        model = vosk.Model(str(args.model or built))
    for channel in channels:
        trials = run_channel(model, texts, channel, args)
        for trial in trials:
            if args.errors and folded(trial.said) != folded(" ".join(trial.heard)):
                print(f"said  {trial.said}\nheard {' / '.join(trial.heard)}")
        report(channel, trials)


if __name__ == "__main__":
    main()
