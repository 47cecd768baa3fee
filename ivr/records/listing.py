"""A stored call as `emdad calls --json` gives it."""

from dataclasses import asdict
from typing import Any

from ivr.records.store import Store, Summary


def call_record(store: Store, call: Summary) -> dict[str, Any]:
    said = [{"speaker": u.speaker, "text": u.text, "at": u.at} for u in store.transcript(call.id)]
    return asdict(call) | {"started": call.started.isoformat(), "transcript": said}
