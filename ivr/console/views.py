"""What the live screen is told about one call."""

from config.prompts import Prompt, Prompts
from ivr.centre.centre import Centre
from ivr.centre.open_call import OpenCall
from ivr.console.room_views import state_of
from telephony.messages import Playing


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
        "state": state_of(call),
        "staff": [
            {
                "name": call.staff.name_at(leg.phone),
                "phone": leg.phone,
                "role": leg.role,
                "state": leg.state,
            }
            for leg in call.staff.legs.values()
        ],
        "earlier": [
            {"id": summary.id, "started": summary.started}
            for summary in map(centre.register.summary, call.linked.earlier if call.linked else ())
            if summary
        ],
        "was_nuisance": call.linked is not None and call.linked.nuisance,
        "nuisance": call.nuisance,
        "follows": call.follows,
        "call_back": call.needs_call_back,
        "has_address": call.has_address,
        "decided": call.decided,
        "may_hand_on": call.may_be_handed_on,
        "assessment": call.assessment,
        "transcript_from": transcript_from,
        "transcript": call.transcript[transcript_from:],
        "unheard": centre.recognising and not (call.hearing or call.ended),
        "partial": held.partial,
        "foreseen": held.foreseen,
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
