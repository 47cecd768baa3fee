"""How real people's short answers are understood after the question that calls for them.

    python -m benchmarks.real_answers SHARED [--model M] [--every N] [--digits SPEAKER…] [--misses]
        [--only REGEX]

Each clip passes through A-law, the live recogniser and the engine, with and without listening for
the answer. One that the engine doubts, and so asks for again, counts as not understood. Other
words and noises follow the same questions, and must answer neither.
"""

import re
from argparse import Namespace
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.voice_trials import arguments, load_model, on_the_line, recordings
from config.audio import RATE
from config.settings import load_settings
from ivr.evaluation.intervals import share
from ivr.evaluation.playback import callers_phrases, follow
from speech.answers import AnswerListener
from speech.manifest import Recording
from speech.recognition import Model
from triage.assessment import Value
from triage.engine import Triage
from triage.events import Prompted
from triage.protocol.loading import Protocol, load_protocol

# The clips' own labels, bale and kheyr.
ANSWERS = {"\u0628\u0644\u0647": "yes", "\u062e\u06cc\u0631": "no"}
YES_OR_NO, NUMBER = "responsive", "age"


class Case(NamedTuple):
    clip: Recording
    fact: str
    meant: Value | None


def noises(shared: Path) -> list[Recording]:
    """Everyday sounds and crying babies. The starter model was not trained on every fifth."""
    return [Recording(path) for path in sorted((shared / "speech/noise").glob("*/*.ogg"))]


def taken(
    protocol: Protocol, model: Model, answers: AnswerListener | None, case: Case
) -> tuple[Value | None, list[str]]:
    """The fact's value after the clip, and what was heard."""
    triage, ask = Triage(protocol), protocol.facts[case.fact].ask
    triage.apply(Prompted(at=-6, until=-2, prompt="", text=ask.fa if ask else "", asks=case.fact))
    sound = np.pad(on_the_line(case.clip), (RATE // 4, RATE // 2))
    heard = callers_phrases(follow(triage, model, sound, answers))
    return next((f.value for f in triage.assessment().facts if f.id == case.fact), None), heard


def groups(args: Namespace) -> dict[str, Sequence[Case]]:
    words = recordings(args.shared, "amirshahi_keywords")
    digits = [clip for clip in recordings(args.shared, "digits") if clip.speaker in args.digits]
    # The sentences are left out, since some of them hold a yes or a no.
    others = [clip for clip in words if clip.text not in ANSWERS and "sent" not in clip.speaker]
    sounds = noises(args.shared)[::5]
    return {
        "yes and no": [Case(c, YES_OR_NO, ANSWERS[c.text]) for c in words if c.text in ANSWERS],
        "digits": [Case(clip, NUMBER, float(clip.path.stem.split("_")[1])) for clip in digits],
        "other words, asked yes or no": [Case(clip, YES_OR_NO, None) for clip in others],
        "other words, asked a number": [Case(clip, NUMBER, None) for clip in others],
        "noises, asked yes or no": [Case(clip, YES_OR_NO, None) for clip in sounds],
        "noises, asked a number": [Case(clip, NUMBER, None) for clip in sounds],
    }


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--every", type=int, default=1, help="take only every Nth clip")
    parser.add_argument("--digits", nargs="+", default=["d5"], help="whose digits to take")
    parser.add_argument("--misses", action="store_true", help="print what each miss was heard as")
    parser.add_argument("--only", default="", metavar="REGEX", help="only the rows that match")
    args = parser.parse_args()
    model, protocol = load_model(args.model), load_protocol()
    ways = {"open": None, "listening": AnswerListener(model, load_settings().cache)}
    for name, cases in groups(args).items():
        for way, answers in ways.items():
            if not re.search(args.only, f"{name}, {way}"):
                continue
            outcomes = Counter[str]()
            for case in cases[:: args.every]:
                value, heard = taken(protocol, model, answers, case)
                is_wrong = value not in (case.meant, None, "unsure")
                outcomes["right" if value == case.meant else "wrong" if is_wrong else "unsure"] += 1
                if args.misses and answers and value != case.meant:
                    print("", case.clip.path.name, case.meant, value, *heard, sep="\t")
            right, low, high = share(outcomes["right"], outcomes.total())
            print(
                f"{name}, {way}: {outcomes['right']}/{outcomes.total()} right, {right:.0%}"
                f" ({low:.0%} to {high:.0%}); a wrong answer taken in {outcomes['wrong']}",
                flush=True,
            )


if __name__ == "__main__":
    main()
