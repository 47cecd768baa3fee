"""Writing and reading calls and their logs."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, fields
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from ivr.events import EVENT, Event, author
from ivr.records.database import open_database
from ivr.records.schema import CallRow, EventRow
from ivr.transcript import Utterance, transcript_of


@dataclass(frozen=True)
class Summary:
    id: str
    caller: str
    started: datetime
    seconds: float | None
    end_reason: str | None
    card: str | None
    priority: str
    cpr: bool
    call_back: bool
    protocol: str
    model: str
    number: str = ""
    nurse: str = ""
    # Seconds until a nurse was on the line.
    answered_at: float | None = None
    nuisance: bool = False
    follows: str | None = None


class Entry(NamedTuple):
    number: int
    event: Event
    report: int | None = None


class Store:
    def __init__(self, database: Path | str) -> None:
        self.engine = open_database(database)

    def append(self, batch: Sequence[tuple[Summary, Entry]]) -> None:
        """All of the batch or none of it."""
        with Session(self.engine.execution_options(writes=True)) as session, session.begin():
            for summary in {summary.id: summary for summary, _ in batch}.values():
                session.merge(CallRow(**asdict(summary)))
            session.flush()
            session.add_all(
                EventRow(
                    call_id=summary.id,
                    number=number,
                    report=report,
                    at=event.at,
                    author=author(event),
                    kind=event.kind,
                    data=event.model_dump(mode="json", exclude={"at", "kind"}),
                )
                for summary, (number, event, report) in batch
            )

    def entries(self, call: str) -> list[Entry]:
        query = select(EventRow).where(EventRow.call_id == call).order_by(EventRow.number)
        with Session(self.engine) as session:
            return [
                Entry(
                    r.number, EVENT.validate_python(r.data | {"at": r.at, "kind": r.kind}), r.report
                )
                for r in session.scalars(query)
            ]

    def transcript(self, call: str) -> list[Utterance]:
        return transcript_of(entry.event for entry in self.entries(call))

    def summary(self, call: str) -> Summary | None:
        with Session(self.engine) as session:
            row = session.get(CallRow, call)
            return _summary(row) if row else None

    def summaries(self) -> Iterator[Summary]:
        """Every call, oldest first."""
        query = select(CallRow).order_by(CallRow.started).execution_options(yield_per=500)
        with Session(self.engine) as session:
            yield from map(_summary, session.scalars(query))

    def page(self, skip: int, limit: int, call_back: bool = False) -> list[Summary]:
        """Newest first; with `call_back`, only the calls on the call-back list."""
        query = select(CallRow).order_by(CallRow.started.desc()).offset(skip).limit(limit)
        with Session(self.engine) as session:
            rows = session.scalars(query.where(CallRow.call_back) if call_back else query)
            return [_summary(row) for row in rows]

    def of_note(self, since: datetime, nuisances_since: datetime) -> list[Summary]:
        """Oldest first: the latest calls, those marked as nuisances, and the call-back list."""
        marked = CallRow.nuisance & (CallRow.started >= nuisances_since)
        query = select(CallRow).where((CallRow.started >= since) | marked | CallRow.call_back)
        with Session(self.engine) as session:
            return [_summary(row) for row in session.scalars(query.order_by(CallRow.started))]

    def unended(self) -> list[str]:
        with Session(self.engine) as session:
            return list(session.scalars(select(CallRow.id).where(CallRow.end_reason.is_(None))))

    def close(self) -> None:
        self.engine.dispose()


def _summary(row: CallRow) -> Summary:
    values = {field.name: getattr(row, field.name) for field in fields(Summary)}
    # SQLite keeps no time zone.
    return Summary(**values | {"started": row.started.replace(tzinfo=row.started.tzinfo or UTC)})
