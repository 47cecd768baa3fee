"""All that the review page and the printed report show of one call."""

from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np
from sqlalchemy import select

from ivr.people.person import Person
from ivr.qa.masking import HIDDEN, Mask
from ivr.qa.messages import Declined
from ivr.qa.notes import Review, read_review
from ivr.qa.talk import spoken_in
from ivr.qa.timeline import timeline
from ivr.records.qa import AuditRow
from ivr.records.store import Store, Summary
from speech.audiofile import opened
from triage.protocol.loading import Protocol

REVIEWERS = ("qa", "supervisor")
PEAKS = 1000


def open_to(store: Store, name: str, person: Person) -> tuple[Summary, Review]:
    """A nurse has only her own calls' reviews, and those once they are signed."""
    if (call := store.summary(name)) is None:
        raise Declined("no_such_call", 404)
    with store.engine.connect() as connection:
        review = read_review(connection, name)
    if person.roles.isdisjoint(REVIEWERS) and not (call.nurse == person.name and review.is_signed):
        raise Declined("qa_not_yours", 403)
    return call, review


def dossier(
    store: Store, call: Summary, review: Review, protocol: Protocol, masked: bool = False
) -> dict[str, Any]:
    entries = store.entries(call.id)
    events, spoken = [entry.event for entry in entries], spoken_in(entries, review)
    with store.engine.connect() as connection:
        audit = connection.execute(select(AuditRow).filter_by(call_id=call.id)).first()
    findings = audit.findings if audit else []
    notes: list[dict[str, Any]] = [
        {"when": when, "by": by} | note.model_dump() for _, when, by, note in review.notes
    ]
    if masked:
        mask = Mask(events, spoken)
        call = replace(call, caller=HIDDEN, number=HIDDEN, nurse=HIDDEN)
        spoken = [replace(s, text=mask(s.text), words=[], original=None) for s in spoken]
        notes = [
            note | {"by": HIDDEN, "text": mask(note["text"])}
            for note in notes
            if note["kind"] in ("commented", "signed", "replied")
        ]
        for evidence in (evidence for finding in findings for evidence in finding["evidence"]):
            evidence["words"] = mask(evidence["words"])
    return {
        "call": call,
        "spoken": spoken,
        "timeline": [] if masked else [moment._asdict() for moment in timeline(events, protocol)],
        "auditing": audit is None or audit.note < review.last_news,
        "findings": findings,
        "figures": audit.figures if audit else None,
        "review": asdict(replace(review, notes=()))
        | {"notes": notes}
        | ({"reviewer": HIDDEN, "hold": ""} if masked else {}),
    }


def waveform(path: Path, key: Path | None = None) -> dict[str, Any]:
    """Each channel's peaks, from 0 to 100. Raises SetupError if the file cannot be read."""
    with opened(path, key) as file:
        size = max(1, -(-file.frames // PEAKS))
        blocks = file.blocks(size, dtype="float32", always_2d=True)
        peaks = np.array([[np.abs(side).max() for side in block.T] for block in blocks])
        return {
            "seconds": file.frames / file.samplerate,
            "peaks": np.rint(100 * peaks.T).astype(int).tolist(),
        }
