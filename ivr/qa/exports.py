"""Exports. For the console they run in a process of their own, which gives way to live calls."""

import os
import signal
import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from itertools import count
from typing import IO, Any, Literal

from pydantic import Field
from sqlalchemy import Row, select

from config.folders import DataFolder, writable
from config.settings import Settings
from ivr.links.cpu_priority import end_when_unread, give_way
from ivr.qa.corpus import write_corpus
from ivr.qa.days import TEHRAN, jalali, moment_of
from ivr.qa.masking import HIDDEN
from ivr.qa.measures import Grouping, figures, measures
from ivr.qa.messages import Declined, message
from ivr.qa.search import Filter, newest
from ivr.qa.sheets import Cell, write_csv, write_xlsx
from ivr.qa.tallies import TARGETS
from ivr.records.qa import AuditRow, NoteRow
from ivr.records.store import Store
from triage.assessment import Text
from triage.audit.rules import load_rulebook

# Each batch is a read of its own, so that no transaction lasts as long as the export.
BATCH = 1000
CALL_COLUMNS = (
    "id", "jalali", "gregorian", "clock", "number", "nurse", "card", "priority", "cpr", "seconds",
    *(f"to_{time}" for time in TARGETS), "pauses", "broken", "state", "score", "outcome",
    "simulated", "transcript",
)  # fmt: skip


class Export(Filter):
    what: Literal["calls", "measures", "corpus"]
    format: Literal["csv", "xlsx", "zip"] = "csv"
    by: Grouping = "day"
    mask: bool = False
    language: Literal["fa", "en"] = "fa"

    def check(self) -> None:
        """Raises Declined before anything is written."""
        self.listings()
        self.days()
        if (self.what == "corpus") != (self.format == "zip"):
            raise Declined("qa_bad_format", 422)

    @property
    def described(self) -> str:
        return f"{self.what}.{self.format} {self.without_terms}".strip()


class Job(Export):
    settings: Settings = Field(repr=False)
    cards: dict[str, Text]


def write_export(job: Job, store: Store, out: IO[bytes]) -> None:
    folder = DataFolder(job.settings.data)
    if job.what == "corpus":
        write_corpus(
            out, store, folder, _corrected(job, store), job.mask, job.settings.encryption_key
        )
        return
    names = CALL_COLUMNS if job.what == "calls" else (job.by, *figures({}))
    heading = [message(f"qa_of_{name}", job.language) for name in names]
    rows = _calls(job, store) if job.what == "calls" else _measures(job, store)
    if job.format == "csv":
        write_csv(out, heading, rows)
    else:
        write_xlsx(out, heading, rows, job.language == "fa", writable(folder.run))


def _batches(wanted: Filter, store: Store) -> Iterator[Sequence[Row[Any]]]:
    before = None
    while True:
        with store.engine.connect() as connection:
            rows = newest(connection, wanted, before, BATCH)
        yield rows
        if len(rows) < BATCH:
            return
        before = rows[-1].key


def _corrected(job: Job, store: Store) -> Iterator[str]:
    query = select(NoteRow.call_id).where(NoteRow.kind.in_(["corrected", "added"]))
    with store.engine.connect() as connection:
        corrected = set(connection.scalars(query))
    for rows in _batches(job, store):
        yield from (row.call_id for row in rows if row.call_id in corrected)


class _Words:
    """Names as the export's reader should see them."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._aliases: defaultdict[str, int] = defaultdict(count(1).__next__)
        self.rules = {rule.id: self._pick(rule.title) for rule in load_rulebook().rules}

    def _pick(self, text: Text) -> str:
        return text.fa if self._job.language == "fa" else text.en

    def __call__(self, name: str) -> str:
        return message(name, self._job.language)

    def card(self, name: str) -> str:
        return self._pick(self._job.cards[name]) if name in self._job.cards else name

    def nurse(self, name: str) -> str:
        return f"{self('nurse')} {self._aliases[name]}" if name and self._job.mask else name

    def number(self, number: str) -> str:
        """In groups, as Excel takes bare digits for a number and drops their zero."""
        if number and self._job.mask:
            return HIDDEN
        return f"{number[:-7]} {number[-7:-4]} {number[-4:]}".strip()


def _calls(job: Job, store: Store) -> Iterator[Sequence[Cell]]:
    say = _Words(job)
    for rows in _batches(job, store):
        query = select(AuditRow.call_id, AuditRow.said, AuditRow.figures)
        query = query.where(AuditRow.call_id.in_([row.call_id for row in rows]))
        with store.engine.connect() as connection:
            audits = {audit.call_id: audit for audit in connection.execute(query)}
        for row in rows:
            if audit := audits.get(row.call_id):
                yield _call(row, audit, say, job.mask)


def _call(row: Row[Any], audit: Row[Any], say: _Words, mask: bool) -> Sequence[Cell]:
    started, figures = moment_of(row.key).astimezone(TEHRAN), audit.figures
    lines = (f"{say(who)}: {masked if mask else text}" for _, who, text, masked in audit.said)
    return (
        row.call_id,
        jalali(started.date()),
        started.date().isoformat(),
        started.strftime("%H:%M:%S"),
        say.number(row.number),
        say.nurse(row.nurse),
        say.card(row.card),
        say(row.priority),
        say("qa_yes" if row.cpr else "qa_no"),
        *(figures[name] for name in ("seconds", *TARGETS)),
        len(figures["pauses"]),
        " | ".join(say.rules.get(rule, rule) for rule in row.broken.split()),
        say(f"qa_state_{row.state}"),
        figures["score"],
        figures["need"] and say(f"qa_need_{figures['need']}"),
        say("qa_yes" if row.simulated else "qa_no"),
        "\n".join(lines),
    )


def _measures(job: Job, store: Store) -> Iterator[Sequence[Cell]]:
    say = _Words(job)
    with store.engine.connect() as connection:
        found = measures(connection, job, job.by)
    for group in found["groups"]:
        name = group.pop("name")
        named = say.nurse(name) if job.by == "nurse" else say.card(name)
        yield (named or say("qa_none"), *group.values())
    yield (say("qa_total"), *found["total"].values())


def _main() -> None:
    # Told to stop, it still clears away its scratch files.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    end_when_unread(sys.stdout.fileno())
    job = Job.model_validate_json(sys.stdin.read())
    status = 1
    with suppress(SystemExit), closing(Store(job.settings.records)) as store:
        give_way()
        write_export(job, store, sys.stdout.buffer)
        sys.stdout.flush()
        status = 0
    # The download waits for this, and a busy machine would drag out Python's own tidying up.
    os._exit(status)


if __name__ == "__main__":
    _main()
