"""Whether real talk and noise with no emergency in them start CPR.

    python -m benchmarks.real_talk SHARED [--model M] [--sets NAME…] [--part K N]

Each set's clips are joined into calls of about three minutes, speaker after speaker, and passed
through A-law. A call is played to the attendant, whose questions the talk may seem to answer, and
what was heard is also given to a silent nurse's screen. SIP and the wall clock are left out. It
fails if the attendant coaches CPR.
"""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from benchmarks.real_answers import noises
from benchmarks.voice_trials import arguments, load_model, on_the_line, recordings
from config.audio import RATE, Samples
from config.prompts import load_prompts
from config.settings import load_settings
from ivr.call.state import Call
from ivr.call.virtual_line import VirtualLine
from ivr.call.voice import Voice
from ivr.evaluation.playback import Delivered, cpr_proposals, recognise
from speech.answers import AnswerListener
from speech.manifest import Recording
from triage.engine import Awaited
from triage.protocol.loading import Protocol, load_protocol

CALL_SECONDS = 180
SETS = ("multicast", "noise", "commonvoice_other", "commonvoice_fa")
# Every tenth clip of the other languages brings the talk to three hours.
OTHER_LANGUAGES_STEP = 10


class Unattended:
    """A call with no nurse, up to the moment at which CPR is coached."""

    def __init__(self, protocol: Protocol, voice: Voice) -> None:
        self.line = VirtualLine(protocol, voice)
        self.heard: list[Delivered] = []

    def awaited_at(self, now: float) -> Awaited | None:
        while self.line.now < now and not self.line.call.coaching.running:
            self.line.tick()
        return self.line.call.awaited

    def hear(self, phrases: Iterable[Delivered], seconds: float) -> Call:
        call = self.line.call
        for phrase in phrases:
            self.awaited_at(phrase.at)
            if call.coaching.running:
                break
            if phrase.final:
                self.heard.append(phrase)
                self.line.apply(phrase.heard)
            else:
                call.speaking("caller", phrase.heard.until)
        self.awaited_at(seconds + 1)
        return call


def attended(protocol: Protocol, voice: Voice, phrases: list[Delivered], seconds: float) -> Call:
    return Unattended(protocol, voice).hear(phrases, seconds)


def calls_of(shared: Path, name: str, part: int, parts: int) -> Iterator[Samples]:
    clips: list[Recording] = noises(shared) if name == "noise" else recordings(shared, name)
    clips = clips[:: OTHER_LANGUAGES_STEP if name == "commonvoice_other" else 1]
    clips.sort(key=lambda clip: clip.speaker)
    joined: list[Samples] = []
    for clip in clips[len(clips) * (part - 1) // parts : len(clips) * part // parts]:
        joined.append(on_the_line(clip))
        if sum(map(len, joined)) > CALL_SECONDS * RATE:
            yield np.concatenate(joined)
            joined = []
    if joined:
        yield np.concatenate(joined)


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--sets", nargs="+", choices=SETS, default=SETS)
    parser.add_argument("--part", type=int, nargs=2, default=(1, 1), help="the Kth Nth of each set")
    args = parser.parse_args()
    model, protocol, cache = load_model(args.model), load_protocol(), load_settings().cache
    voice, answers, has_failed = Voice(load_prompts(), cache), AnswerListener(model, cache), False
    for name in args.sets:
        calls, seconds, on_screen, proposed, coached = 0, 0.0, 0, 0, 0
        for sound in calls_of(args.shared, name, *args.part):
            alone, calls, seconds = (
                Unattended(protocol, voice),
                calls + 1,
                seconds + len(sound) / RATE,
            )
            call = alone.hear(recognise(model, sound, answers, alone.awaited_at), len(sound) / RATE)
            moments = cpr_proposals(protocol, alone.heard)
            on_screen, proposed = on_screen + bool(moments), proposed + call.reached_cpr
            coached += call.coaching.running
            print(f"{name}: {seconds / 60:.1f} min played", file=sys.stderr)
            if moments or call.reached_cpr:
                facts = {f.id: (f.value, f.words) for f in call.assessment.facts if f.words}
                print(
                    f"  call {calls}: coached {call.coaching.running}; {moments}; {facts}",
                    flush=True,
                )
        print(
            f"{name}: {calls} calls, {seconds / 60:.1f} min. The attendant coached CPR in {coached}"
            f" and considered it in {proposed}. A nurse's screen proposed it in {on_screen}.",
            flush=True,
        )
        has_failed |= bool(coached)
    sys.exit(has_failed)


if __name__ == "__main__":
    main()
