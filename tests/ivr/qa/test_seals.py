"""Reviews, tickets, casualties and summaries are sealed, and retention leaves no trace."""

import asyncio
import os
import random
import secrets
import threading
from contextlib import closing
from datetime import timedelta

import pytest
from sqlalchemy import event

from config.errors import SetupError
from ivr.call.ticket import Step
from ivr.dispatch.desk import Desk
from ivr.qa.accesses import accesses, log_access
from ivr.qa.background import Chores
from ivr.qa.notes import Commented, Hold
from ivr.qa.retention import Retention
from ivr.qa.verifying import Verification
from ivr.records.incident_events import CallLinked, Entered, HelpAsked, Opened
from ivr.records.scribe import scribe_thread
from tests.ivr.qa.conftest import CHEST_PAIN
from tests.rig.traces import traces_in

TABLES = ("qa_notes", "tickets", "incident_events", "qa_audits")
TAMPERING = {
    "UPDATE qa_notes SET author = 'x'": "the review is not as",
    "DELETE FROM qa_notes": "the review is not as",
    "INSERT INTO qa_notes SELECT call_id, 9, written, author, kind, data FROM qa_notes": "added",
    "UPDATE tickets SET body = replace(body, 'dispatch', 'urgent')": "the ticket is not as",
    "UPDATE tickets SET revision = revision + 1": "the ticket is not as",
    "DELETE FROM tickets": "the ticket is missing",
    "UPDATE incident_events SET data = '{}' WHERE kind = 'entered'": "holds its casualties",
    "DELETE FROM incident_events WHERE number > 2": "holds its casualties",
    "UPDATE qa_audits SET said = '[]'": "the audit is not as",
    "UPDATE qa_audits SET mac = NULL": "the audit is not as",
}
COLUMNS = {
    ("calls", "number", "'1'", "'09121112233'"): "the summary is not as",
    ("calls", "nuisance", "true", "false"): "the summary is not as",
    ("calls", "call_back", "true", "false"): "the summary is not as",
    ("calls", "held", "true", "false"): "the hold is not as",
    ("qa_listings", "nurse", "'x'", "'sara'"): "the audit is not as",
    ("incidents", "place", "'x'", "'کوچه ارغوانستان'"): "the summary is not as",
}
PRIVATE = ("نسترن", "09121112233", "ارغوانستان", "بادامستان", "T-7781", "زعفرانیه", "یادداشتی")


def faults(office):
    return " ".join(f.fault for f in Verification(office.store, office.folder).faults())


def fill(office):
    """A reviewed call with a ticket, in an incident with a casualty."""
    with closing(Desk(office.store, office.settings, office.bench.wall_time)) as desk:
        office.bench.centre.followers.append(desk.note)
        office.take("a", number="09121112233", sound=True)
        office.bench.centre.followers.clear()
        intake = {"kind": "crash", "casualties": "6", "place": "کوچه ارغوانستان"}
        incident = desk.incidents.open(Opened(intake=intake, declared=False), "omid")
        values = {"name": "کاوه بادامستان", "tag": "T-7781", "field_triage": "minor"}
        for happening in (
            CallLinked(call="a", number="09121112233"),
            Entered(number=1, values=values, how="typed", own=False),
            HelpAsked(of="police", what="بستن زعفرانیه"),
        ):
            desk.incidents.record(incident, happening, "omid")
    office.note("a", Commented(at=1, text="یادداشتی"))
    return incident.name


def erase_all(office, days_later=10):
    now = office.bench.wall_time() + timedelta(days_later)
    rule = Retention(office.store, office.folder, 5, now)
    assert all(rule.make_anonymous(name, "omid") for name in rule.expired_incidents())
    assert all(rule.erase(name, "omid") for name in rule.expired())
    assert rule.scrub()
    return rule


def test_a_change_to_a_review_ticket_casualty_or_summary_is_found(office):
    fill(office)
    for table in TABLES:
        office.sql(f"CREATE TABLE true_{table} AS SELECT * FROM {table}")
    for statement, fault in TAMPERING.items():
        assert faults(office) == ""
        office.sql(statement)
        assert fault in faults(office), statement
        for table in TABLES:
            office.sql(f"DELETE FROM {table}")
            office.sql(f"INSERT INTO {table} SELECT * FROM true_{table}")
    for (table, column, false, true), fault in COLUMNS.items():
        office.sql(f"UPDATE {table} SET {column} = {false}")
        assert fault in faults(office), column
        office.sql(f"UPDATE {table} SET {column} = {true}")
        assert faults(office) == ""


def test_later_work_is_sealed_and_hides_no_change(desk):
    fill(desk)
    with closing(Desk(desk.store, desk.settings, desk.bench.wall_time)) as tickets:
        tickets.advance("a", Step(stage="acknowledged"), "omid")
    assert faults(desk) == ""
    desk.work()
    assert faults(desk) == ""
    desk.sql("UPDATE tickets SET closed = true")
    desk.sql("UPDATE calls SET number = '1'")
    desk.sql("UPDATE qa_notes SET author = 'x'")
    desk.note("a", Commented(at=2, text="more"))
    assert all(f"the {part} is not as" in faults(desk) for part in ("ticket", "summary", "review"))


def test_a_log_with_an_event_still_waiting_is_sealed_only_once_it_is_whole(office):
    bench = office.bench
    bench.arrive()
    bench.say("کمرم درد میکنه")
    bench.end()
    first, late, *rest = ((bench.summaries["a"], entry) for entry in bench.logs["a"])
    (office.folder.spool / "events.waiting").touch()
    office.store.append([first, *rest])
    assert not office.chores.catch_up()
    office.store.append([late])
    office.work()
    assert (faults(office), office.found()) == ("", ["a"])


def test_an_incident_that_lost_an_event_for_good_is_sealed_once(desk):
    fill(desk)
    for statement in (
        "DELETE FROM incident_events WHERE number = 2",
        "UPDATE incidents SET sealed = 0",
    ):
        desk.sql(statement)
    assert [desk.chores.catch_up(), desk.chores.catch_up()] == [True, False]
    assert "holds its casualties" in faults(desk)


@pytest.mark.parametrize("lost", [["seal.key"], ["seal.key", "seal.head"]])
def test_a_lost_key_is_not_replaced_and_the_calls_wait_for_it(desk, lost):
    desk.take("a")
    kept = {name: (desk.folder.root / name).read_bytes() for name in lost}
    for name in lost:
        (desk.folder.root / name).unlink()
    with pytest.raises(SetupError, match=r"seal\.key is missing"):
        desk.take("b")
    assert not desk.folder.seal_key.exists()
    for name, data in kept.items():
        (desk.folder.root / name).write_bytes(data)
    desk.work()
    assert (faults(desk), desk.found()) == ("", ["a", "b"])


def test_after_retention_nothing_private_is_in_the_folder_and_the_counts_stay(office):
    name = fill(office)
    log_access(office.store.engine, "mina", "export", detail="calls.csv text=نسترن a%3Db mask=True")
    (office.folder.spool / "a.jsonl").write_text("09121112233")
    (office.folder.lines / "spool").mkdir(parents=True)
    (office.folder.lines / "spool/a.jsonl").write_text("09121112233")
    if not office.settings.database:
        assert traces_in(office.folder.root, PRIVATE) == set(PRIVATE)
    rule = erase_all(office)
    assert traces_in(office.folder.root, PRIVATE) == set()
    assert (faults(office), rule.expired_incidents()) == ("", [])
    assert "calls.csv text=… mask=True" in [
        r["detail"] for r in accesses(office.store.engine, "", None, 9)
    ]
    with closing(Desk(office.store, office.settings)) as desk:
        incident = asyncio.run(desk.incidents.recall(name))
    assert incident.intake == {"kind": "crash", "casualties": "6"}
    assert [dict(one.values) for one in incident.casualties] == [{"field_triage": "minor"}]
    assert not any(word in str(incident.log) for word in PRIVATE)


def test_a_hold_keeps_the_incident_and_a_newer_incident_keeps_its_call(desk):
    name = fill(desk)
    desk.note("a", Hold(reason="inquiry"))
    erase_all(desk)
    assert traces_in(desk.folder.root, PRIVATE) == set(PRIVATE)
    desk.note("a", Hold(reason=""))
    later = desk.bench.wall_time() + timedelta(8)
    with closing(Desk(desk.store, desk.settings, lambda: later)) as tickets:
        incident = asyncio.run(tickets.incidents.recall(name))
        tickets.incidents.record(incident, HelpAsked(of="fire", what="x"), "omid")
    assert erase_all(desk).spared() == 1
    assert erase_all(desk, 20).spared() == 0
    assert traces_in(desk.folder.root, PRIVATE) == set()


def test_the_index_forgets_erased_words_among_many_that_stay(desk, monkeypatch):
    """With no rewrite of the database, as in a large one."""
    monkeypatch.setattr("ivr.qa.remains.QUICKLY_REWRITTEN_BYTES", 0)
    monkeypatch.setattr("ivr.qa.words.MERGED_PAGES", 2)
    monkeypatch.setattr("ivr.qa.retention.PAUSE_SECONDS", 0)
    draw = random.Random(1)
    desk.take("old", [*CHEST_PAIN, "ژپچگژپچگ"])
    for key in range(60):
        words = " ".join(f"w{draw.getrandbits(40):x}" for _ in range(200))
        desk.sql(f"INSERT INTO qa_words (rowid, words) VALUES ({key}, '{words}')")
    erase_all(desk)
    # The index keeps only the end of a word that begins like the one before it.
    assert traces_in(desk.folder.root, ["چگژپچگ"]) == set()


def test_reading_and_searching_are_logged_without_what_was_typed(desk, console):
    desk.take("a")
    mina = console.signed_in("mina", "qa")
    for path in ("/api/calls/a", "/api/calls/a", "/api/qa/search?text=نسترن&number=0912"):
        mina.get(path).raise_for_status()
    console.signed_in("omid", "supervisor").get("/api/qa/calls/a").raise_for_status()
    logged = accesses(desk.store.engine, "", None, 9)
    assert [(row["who"], row["action"], row["call_id"], row["detail"]) for row in logged] == [
        ("omid", "read", "a", ""),
        ("mina", "search", "", "text=… number=…"),
        ("mina", "read", "a", ""),
    ]


def test_work_at_a_low_priority_never_holds_the_write_lock(desk, tmp_path):
    fill(desk)
    (tmp_path / "key").write_text(secrets.token_hex(32))
    desk.sql("UPDATE calls SET started = '2001-01-01 00:00:00.000000', due = 1")
    desk.sql("UPDATE incidents SET changed = '2001-01-01 00:00:00.000000', sealed = 0")
    settings = desk.settings.model_copy(
        update={"retention_days": 5, "encryption_key": tmp_path / "key"}
    )
    priorities = set()

    @event.listens_for(desk.store.engine, "before_cursor_execute")
    def note(connection, cursor, statement, *_):
        if not statement.startswith("SELECT") and statement != "BEGIN":
            priorities.add(os.nice(0))

    def clerk():
        chores = Chores(settings, desk.store, scribe_thread(desk.store))
        os.nice(19)
        while chores.step():
            pass

    thread = threading.Thread(target=clerk)
    thread.start()
    thread.join()
    assert (desk.store.summary("a"), priorities) == (None, {os.nice(0)})
    assert traces_in(desk.folder.root, PRIVATE) == set()
