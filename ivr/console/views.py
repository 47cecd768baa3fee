"""What the live screen is told about one of the centre's calls."""

from ivr.call.view import screen_view
from ivr.centre.centre import Centre
from ivr.centre.open_call import OpenCall


def call_view(centre: Centre, held: OpenCall, transcript_from: int) -> dict[str, object]:
    call = held.call
    return screen_view(call, centre.voice.prompts, centre.now(held)) | {
        "earlier": [
            {"id": summary.id, "started": summary.started}
            for summary in map(centre.register.summary, call.linked.earlier if call.linked else ())
            if summary
        ],
        "transcript_from": transcript_from,
        "transcript": call.transcript[transcript_from:],
        "unheard": centre.recognising and not (call.hearing or call.ended),
        "partial": held.partial,
        "foreseen": held.foreseen,
    }
