"""Whether real talk with no emergency in it starts CPR.

    python -m benchmarks.real_talk SHARED [--model M] [--speakers N]

Each Multi-CAST speaker's clips are joined into one call and passed through A-law. What is
recognised is given to a call with a silent nurse, and to one with the attendant, whose questions
the talk may seem to answer. SIP and the wall clock are left out. It fails if CPR comes up.
"""

import sys
from collections import deque
from datetime import UTC, datetime

import numpy as np

from benchmarks.voice_trials import arguments, load_model, on_the_line, recordings
from config.audio import RATE
from config.prompts import load_prompts
from config.settings import load_settings
from ivr.call.events import Event
from ivr.call.state import Call
from ivr.call.voice import Voice
from ivr.evaluation.playback import Delivered, cpr_proposals, recognise
from speech.recipe.people import UNHEARD
from telephony.messages import Arrived, Play, Playing
from triage.protocol.loading import Protocol, load_protocol

TICKS_A_SECOND = 10


def attended(protocol: Protocol, voice: Voice, phrases: list[Delivered], seconds: float) -> Call:
    """The call with no nurse, up to its end or to the moment at which CPR is coached."""
    call = Call("", Arrived(caller="", started=datetime.now(UTC), worker=""), protocol, voice)
    coming, prompts = deque(phrases), deque[Playing]()

    def apply(event: Event, now: float) -> None:
        outcome = call.apply(event)
        for play in (command for command in outcome.commands if isinstance(command, Play)):
            prompts.clear()
            for track in play.once:
                at = prompts[-1].until if prompts else now
                until = at + voice.seconds([track.name])
                prompts.append(
                    Playing(at=at, until=until, name=track.name, text=track.text, part="once")
                )
        for following in outcome.events:
            apply(following, now)

    for tick in range(round((seconds + 1) * TICKS_A_SECOND)):
        now = tick / TICKS_A_SECOND
        while prompts and prompts[0].at <= now:
            apply(prompts.popleft(), now)
        while coming and coming[0].at <= now:
            _, heard, final = coming.popleft()
            if final:
                apply(heard, now)
            else:
                call.attendant.caller_active(heard.until)
        if move := call.attendant_move(now):
            apply(move, now)
        if call.coaching.running:
            break
    return call


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--speakers", type=int, help="only the first so many")
    args = parser.parse_args()
    model, protocol = load_model(args.model), load_protocol()
    voice = Voice(load_prompts(), load_settings().cache)
    clips = recordings(args.shared, "multicast")
    # The starter model has heard the others, so those whom it has not come first.
    speakers = sorted({clip.speaker for clip in clips}, key=lambda s: (s not in UNHEARD, s))
    calls, total, proposed, suggested, coached = speakers[: args.speakers], 0.0, 0, 0, 0
    for speaker in calls:
        sound = np.concatenate([on_the_line(clip) for clip in clips if clip.speaker == speaker])
        phrases, seconds = list(recognise(model, sound)), len(sound) / RATE
        moments = cpr_proposals(protocol, phrases)
        call = attended(protocol, voice, phrases, seconds)
        total, proposed = total + seconds, proposed + bool(moments)
        suggested, coached = suggested + call.reached_cpr, coached + call.coaching.running
        if moments or call.reached_cpr:
            facts = {f.id: (f.value, f.words) for f in call.assessment.facts if f.words}
            print(f"{speaker}: with a nurse at {moments}; coached {call.coaching.running}; {facts}")
    print(
        f"{len(calls)} calls, {total / 60:.1f} min. With a nurse, CPR proposed in {proposed}."
        f" With the attendant, proposed in {suggested} and coached in {coached}."
    )
    sys.exit(bool(proposed or suggested))


if __name__ == "__main__":
    main()
