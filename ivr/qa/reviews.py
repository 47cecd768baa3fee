"""Adding a note to a call's review, if the review stands where it may be added."""

from datetime import UTC, datetime

from sqlalchemy import Connection, insert, select, update

from ivr.people.person import GUEST
from ivr.qa.messages import Declined
from ivr.qa.notes import (
    Added,
    Corrected,
    Hold,
    Judged,
    Note,
    Reopened,
    Replied,
    Review,
    Signed,
    Written,
    read_review,
    review_of,
)
from ivr.records.qa import AuditRow, ListingRow, NoteRow, writing
from ivr.records.schema import CallRow, EventRow
from ivr.records.store import Store, Summary, one_more_due

MAX_NOTES = 2000


def add_note(store: Store, call: str, note: Note, by: str) -> None:
    """Raises Declined with nothing changed."""
    with writing(store.engine) as connection:
        summary = store.summary(call)
        if summary is None:
            raise Declined("no_such_call", 404)
        review = read_review(connection, call)
        _check_standing(summary, review, note, by)
        _check_subject(connection, call, review, note)
        written = Written(len(review.notes) + 1, datetime.now(UTC), by, note)
        after = review_of([*review.notes, written])
        row = {"call_id": call, "number": written.number, "written": written.when, "author": by}
        connection.execute(insert(NoteRow), row | {"kind": note.kind, "data": note.model_dump()})
        connection.execute(
            update(CallRow)
            .where(CallRow.id == call)
            .values(due=one_more_due(), held=bool(after.hold))
        )
        connection.execute(
            update(ListingRow).where(ListingRow.call_id == call).values(state=after.state)
        )


def _check_standing(call: Summary, review: Review, note: Note, by: str) -> None:
    if isinstance(note, Hold):
        return
    if len(review.notes) >= MAX_NOTES:
        raise Declined("qa_too_many_notes")
    if call.end_reason is None:
        raise Declined("qa_call_is_live")
    if isinstance(note, Replied):
        if by != call.nurse:
            raise Declined("qa_not_yours", 403)
    elif by == call.nurse != GUEST.name:
        raise Declined("qa_own_call", 403)
    if isinstance(note, Replied | Reopened) and not review.is_signed:
        raise Declined("qa_not_signed")
    if isinstance(note, Corrected | Added | Judged | Signed) and review.is_signed:
        raise Declined("qa_is_signed")


def _check_subject(connection: Connection, call: str, review: Review, note: Note) -> None:
    if isinstance(note, Corrected):
        spoken = select(EventRow.number).where(
            EventRow.call_id == call, EventRow.kind.in_(["heard", "transcribed"])
        )
        added = [-written.number for written in review.notes if isinstance(written.note, Added)]
        if note.utterance not in (*connection.scalars(spoken), *added):
            raise Declined("qa_no_such_utterance", 404)
    if isinstance(note, Judged | Signed):
        audit = connection.execute(select(AuditRow).where(AuditRow.call_id == call)).first()
        if audit is None or (isinstance(note, Signed) and audit.note < review.last_news):
            raise Declined("qa_auditing")
        verdicts = {finding["rule"]: finding["verdict"] for finding in audit.findings}
        if isinstance(note, Judged) and note.rule not in verdicts:
            raise Declined("qa_no_such_finding", 404)
        broken = {rule for rule, verdict in verdicts.items() if verdict == "broken"}
        if isinstance(note, Signed) and broken - review.upheld.keys():
            raise Declined("qa_judge_first")
