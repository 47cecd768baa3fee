"""All that QA keeps of a call, worked out from its log and its notes."""

import hashlib
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import timedelta
from typing import Any, Literal, get_args

from sqlalchemy import Connection, delete, insert, select, update

from ivr.call.numbers import can_be_dialled
from ivr.call.queue import REPEAT_WITHIN
from ivr.qa import words
from ivr.qa.cases import case_of, times_of
from ivr.qa.days import day_of, key_of
from ivr.qa.masking import Mask
from ivr.qa.notes import read_review
from ivr.qa.talk import spoken_in
from ivr.qa.tallies import NEEDS, counts_of, standing, tally
from ivr.records.qa import AuditRow, ListingRow, SecondHearingRow
from ivr.records.schema import CallRow
from ivr.records.store import Store, Summary, one_more_due
from triage.audit.case import Finding
from triage.audit.checks import audit
from triage.audit.rules import load_rulebook
from triage.protocol.loading import Protocol

# Why a call heads the worklist, gravest first.
Concern = Literal["no_dispatch", "arrest", "misheard", "alert", "graver"]
CONCERNS: tuple[Concern, ...] = get_args(Concern)


@dataclass(frozen=True)
class Digest:
    call: Summary
    listing: dict[str, Any]
    audit: dict[str, Any]
    words: str


def digest_of(store: Store, call: Summary, protocol: Protocol) -> Digest:
    entries = store.entries(call.id)
    with store.engine.connect() as connection:
        review = read_review(connection, call.id)
        graver = _came_back_graver(connection, call)
        missed = connection.scalar(select(SecondHearingRow.missed).filter_by(call_id=call.id))
    events, spoken = [entry.event for entry in entries], spoken_in(entries, review)
    case, times = case_of(call, entries, spoken, review), times_of(call, events)
    findings = audit(case, protocol, load_rulebook())
    is_attended = call.answered_at is not None
    if not is_attended:
        # There is no conduct to judge, but an arrest must not go unseen.
        findings = [finding for finding in findings if finding.rule == "arrest"]
    broken = [finding.rule for finding in findings if standing(finding, review) == "broken"]
    mask = Mask(events, spoken)
    listing = {
        "call_id": call.id,
        "nurse": call.nurse,
        "card": call.card or "",
        "priority": call.priority,
        "cpr": call.cpr,
        "number": call.number,
        "simulated": call.simulated,
        "broken": f" {' '.join(broken)} " if broken else "",
        "state": review.state,
        "concern": _concern(call, findings, is_attended and graver is not None, bool(missed)),
        "lot": int.from_bytes(hashlib.sha256(call.id.encode()).digest()[:3]),
    }
    more = {"seconds": call.seconds, "need": review.need, "score": review.score, "graver": graver}
    stored = {
        "call_id": call.id,
        "note": len(review.notes),
        "findings": [finding.model_dump() for finding in findings],
        "said": [[s.at, s.speaker, s.text, mask(s.text)] for s in spoken if s.text],
        "figures": asdict(times) | more,
        "counts": counts_of(call, times, findings, len(case.alerts) * is_attended, review),
    }
    return Digest(
        call, listing, stored, words.document(store.engine.dialect, (s.text for s in spoken))
    )


def _concern(call: Summary, findings: Sequence[Finding], graver: bool, misheard: bool) -> str:
    verdicts = {finding.rule: finding.verdict for finding in findings}
    holds: dict[Concern, bool] = {
        "no_dispatch": call.priority == "no_dispatch" and verdicts.get("disposition") == "broken",
        # An arrest that could not be told about needs a listener all the more.
        "arrest": verdicts.get("arrest", "kept") != "kept",
        "misheard": misheard,
        "alert": verdicts.get("alerts") == "broken",
        "graver": graver,
    }
    return next((concern for concern in CONCERNS if holds[concern]), "")


def _gravity(priority: str, cpr: bool) -> int:
    return NEEDS[priority] + (cpr and priority == "urgent")


def _neighbours(connection: Connection, call: Summary, within: timedelta) -> Sequence[Any]:
    """The number's other calls in so long after this one or, below zero, before it."""
    if not can_be_dialled(call.number):
        return []
    first, last = sorted([call.started, call.started + within])
    query = select(CallRow.id, CallRow.priority, CallRow.cpr).where(
        CallRow.number == call.number,
        CallRow.started.between(first, last),
        CallRow.id != call.id,
        CallRow.simulated == call.simulated,
        CallRow.end_reason.is_not(None),
    )
    return connection.execute(query.order_by(CallRow.started)).all()


def _came_back_graver(connection: Connection, call: Summary) -> str | None:
    later = _neighbours(connection, call, REPEAT_WITHIN)
    own = _gravity(call.priority, call.cpr)
    return next((name for name, priority, cpr in later if _gravity(priority, cpr) > own), None)


def save(connection: Connection, digest: Digest) -> None:
    call, day = digest.call, day_of(digest.call.started)
    listed = select(ListingRow.key, ListingRow.nurse, ListingRow.card, AuditRow.counts)
    listed = listed.join(AuditRow, AuditRow.call_id == ListingRow.call_id)
    if old := connection.execute(listed.where(ListingRow.call_id == call.id)).first():
        tally(connection, day, old.nurse, old.card, old.counts, -1)
        words.remove(connection, old.key)
        for table in (ListingRow, AuditRow):
            connection.execute(delete(table).where(table.call_id == call.id))
    key = key_of(call.started)
    while connection.scalar(select(ListingRow.key).where(ListingRow.key == key)) is not None:
        key += 1
    connection.execute(insert(ListingRow), digest.listing | {"key": key})
    connection.execute(insert(AuditRow), digest.audit)
    words.add(connection, key, digest.words)
    tally(connection, day, call.nurse, call.card or "", digest.audit["counts"], 1)
    own = _gravity(call.priority, call.cpr)
    earlier = _neighbours(connection, call, -REPEAT_WITHIN)
    if lighter := [name for name, priority, cpr in earlier if _gravity(priority, cpr) < own]:
        connection.execute(
            update(CallRow).where(CallRow.id.in_(lighter)).values(due=one_more_due())
        )
