"""What the live screen is told about the centre and about one call."""

from config.prompts import Prompt, Prompts
from ivr.centre import Centre, OpenCall
from ivr.stations import waiting
from telephony.messages import Playing

ENDED_ON_BOARD = 6


def board(centre: Centre) -> list[dict[str, object]]:
    """Calls with a nurse, then the waiting in their order, then the last few that ended."""
    calls = [held.call for held in centre.calls.values()]
    ended = [call for call in reversed(calls) if call.ended][:ENDED_ON_BOARD]
    return [
        {
            "id": call.name,
            "caller": call.arrived.caller,
            "state": "ended" if call.ended else "nurse" if call.with_nurse else "waiting",
            "priority": call.assessment.priority,
            "card": call.assessment.card_title,
            "cpr": call.coaching.running and not call.ended,
            "call_back": call.needs_call_back,
        }
        for call in (*(call for call in calls if call.with_nurse), *waiting(calls), *ended)
    ]


def _saying(prompts: Prompts, playing: Playing) -> Prompt | None:
    if playing.name in prompts.bars:
        return None
    return prompts.prompts.get(playing.name) or Prompt(fa=playing.text, en=playing.text)


def call_view(centre: Centre, held: OpenCall, transcript_from: int) -> dict[str, object]:
    call, coaching = held.call, held.call.coaching
    prompts, playing = centre.voice.prompts, call.playing
    bar = coaching.bar
    return {
        "id": call.name,
        "caller": call.arrived.caller,
        "now": call.ended.at if call.ended else centre.now(held),
        "ended": call.ended.reason if call.ended else None,
        "with_nurse": call.with_nurse,
        "decided": call.decided,
        "assessment": call.assessment,
        "transcript_from": transcript_from,
        "transcript": call.transcript[transcript_from:],
        "partial": held.partial,
        "playing": playing and {"name": playing.name, "at": playing.at, "until": playing.until},
        "bar": bar and {"at": bar.at, "clicks": prompts.bars[bar.name].clicks},
        "saying": _saying(prompts, playing) if playing else None,
        "cpr": {
            "phase": "off" if call.ended else coaching.phase,
            "variant": coaching.variant,
            "step": coaching.step,
            "steps": [{"name": name, "text": prompts.words(name)} for name in coaching.steps],
            "first_beat_at": coaching.first_beat_at,
        },
    }
