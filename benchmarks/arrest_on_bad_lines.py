"""Arrests recognised against noise, packet loss and codec. The voices are synthetic.

    python -m benchmarks.arrest_on_bad_lines SHARED [--model M] [--calls N] [--codecs PCMA,G722]

The calls are the shortest one-turn arrests in cases/calls.jsonl, each in an espeak voice that the
starter model was not trained on. White noise is added before the codec. A lost 20 ms packet is
silence: nothing conceals it. Near misses, which must start no CPR, are tried on the worst lines.
"""

import json
from itertools import product

import numpy as np

from benchmarks.voice_trials import arguments, load_model, through
from config.audio import RATE, Samples
from config.settings import load_settings
from config.textfile import read_text
from ivr.evaluation.playback import Delivered, cpr_proposals, recognise
from speech.audiofile import read_speech, to_samples
from speech.recipe.voices import TEST
from speech.synthesis import Utterance, render
from triage.events import Heard
from triage.protocol.loading import load_protocol

CODECS = ("PCMA", "PCMU", "G722", "GSM")
NOISES = (None, 20, 10, 5)
LOSSES = (0, 0.05, 0.1)
PACKET = RATE // 50


def spoken(texts: list[str]) -> list[Samples]:
    said = [Utterance(text, f"fa+{TEST[n % len(TEST)]}") for n, text in enumerate(texts)]
    return [to_samples(0.5 * read_speech(path)) for path in render(said, load_settings().cache)]


def damaged(speech: Samples, codec: str, decibels: int | None, loss: float, seed: int) -> Samples:
    """A call has the same noise in every cell, and a heavier loss includes the lighter one."""
    chance, sound = np.random.default_rng(seed), np.pad(speech, RATE // 4)
    level = 0 if decibels is None else speech.std() / 10 ** (decibels / 20)
    noisy = sound + level * chance.standard_normal(len(sound))
    sound = through(codec, np.clip(noisy, -32768, 32767).astype(np.int16))
    kept = (chance.random(len(sound) // PACKET + 1) >= loss).repeat(PACKET)[: len(sound)]
    return np.asarray(sound * kept, np.int16)


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--calls", type=int, default=10, help="in each cell")
    parser.add_argument("--codecs", default="PCMA,G722,GSM", help=f"any of {','.join(CODECS)}")
    args = parser.parse_args()
    if not set(codecs := args.codecs.split(",")) <= set(CODECS):
        parser.error(f"the codecs are {', '.join(CODECS)}")
    model, protocol = load_model(args.model), load_protocol()
    cases = list(map(json.loads, read_text(args.shared / "cases/calls.jsonl").splitlines()))

    def texts(kind: str, cpr: bool) -> list[str]:
        turns = [case["turns"] for case in cases if (case["kind"], case["cpr"]) == (kind, cpr)]
        return sorted((said[0]["caller"] for said in turns if len(said) == 1), key=len)[
            : args.calls
        ]

    def found(calls: list[Samples], codec: str, decibels: int | None, loss: float) -> str:
        sounds = (damaged(call, codec, decibels, loss, seed) for seed, call in enumerate(calls))
        count = sum(bool(cpr_proposals(protocol, recognise(model, sound))) for sound in sounds)
        return f"{count}/{len(calls)}"

    written = texts("arrest", True)
    arrests, near_misses = spoken(written), spoken(texts("near_miss", False))
    typed = ([Delivered(0, Heard(speaker="caller", text=text), True)] for text in written)
    in_writing = sum(bool(cpr_proposals(protocol, call)) for call in typed)
    print(f"Arrests recognised, in synthetic voices. As written: {in_writing}/{len(written)}.\n")
    print("| codec | loss |", *(f"{f'{n} dB' if n else 'clean'} |" for n in NOISES))
    print("|---" * (2 + len(NOISES)) + "|")
    for codec, loss in product(codecs, LOSSES):
        cells = (f"{found(arrests, codec, decibels, loss)} |" for decibels in NOISES)
        print(f"| {codec} | {loss:.0%} |", *cells, flush=True)
    false = (f"{codec} {found(near_misses, codec, NOISES[-1], LOSSES[-1])}" for codec in codecs)
    print(f"\nNear misses taken for arrests, on the worst line: {', '.join(false)}.")


if __name__ == "__main__":
    main()
