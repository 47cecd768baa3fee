"""Seals, retention, the access log, and the commands."""

import json
import sqlite3
from contextlib import closing
from datetime import timedelta
from pathlib import Path

import pytest
from sqlalchemy import func, select, text
from typer.testing import CliRunner

from config.errors import SetupError
from config.settings import Settings
from ivr.call.events import Flagged
from ivr.commands import qa as commands
from ivr.dispatch.desk import Desk
from ivr.qa.accesses import accesses
from ivr.qa.background import Chores
from ivr.qa.notes import Commented, Hold
from ivr.qa.retention import Retention
from ivr.qa.verifying import Verification
from ivr.records.schema import Base
from tests.ivr.qa.conftest import Office
from triage.protocol.sources import SHIPPED

EVENT_3 = "WHERE call_id = 'a' AND number = 3"
LAST_EVENT = "call_id = 'a' AND kind = 'ended'"
TAMPERING = {
    f"UPDATE events SET at = 9 {EVENT_3}": "event 3 was changed",
    f"UPDATE events SET data = '[]', checksum = NULL {EVENT_3}": "the log is not as it was sealed",
    f"DELETE FROM events {EVENT_3}": "event 3 is missing",
    f"DELETE FROM events WHERE {LAST_EVENT}": "the log is not as it was sealed",
    "UPDATE calls SET priority = 'urgent'": "the summary is not as it was sealed",
    "UPDATE seals SET recording = '' WHERE number = 1": "seal 1 was changed, or has another key",
    "DELETE FROM seals WHERE number = 1": "seals 1 to 1 are missing",
    "DELETE FROM seals WHERE number = 2": "seals 2 to 2 are missing",
    "INSERT INTO events (call_id, number, at, author, kind, data) SELECT call_id, number + 1, at,"
    f" author, kind, data FROM events WHERE {LAST_EVENT}": "events were added that no seal covers",
}


def faults(office):
    return [fault.fault for fault in Verification(office.store, office.folder).faults()]


@pytest.fixture
def run(desk, monkeypatch):
    monkeypatch.setattr("os.nice", lambda _: 0)

    def emdad(*arguments):
        given = [*map(str, arguments), "--data", str(desk.folder.root)]
        return CliRunner().invoke(commands.app, given, catch_exceptions=False)

    return emdad


def test_each_kind_of_tampering_is_found(office):
    office.take("a", sound=True)
    office.take("b")
    for table in ("events", "seals"):
        office.sql(f"CREATE TABLE true_{table} AS SELECT * FROM {table}")
    for statement, fault in TAMPERING.items():
        assert faults(office) == []
        office.sql(statement)
        assert fault in faults(office), statement
        office.sql("UPDATE calls SET priority = 'dispatch'")
        for table in ("events", "seals"):
            office.sql(f"DELETE FROM {table}")
            office.sql(f"INSERT INTO {table} SELECT * FROM true_{table}")
    for table in ("qa_listings", "qa_audits", "events"):
        office.sql(f"DELETE FROM {table} WHERE call_id = 'b'")
    office.sql("DELETE FROM calls WHERE id = 'b'")
    recording = office.folder.recording("a")
    recording.write_bytes(recording.read_bytes()[:-1] + b"x")
    assert faults(office) == ["the recording was changed", "the call is missing"]
    recording.unlink()
    assert "the recording is missing" in faults(office)


def test_a_later_seal_hides_no_earlier_change(desk):
    def add_an_event():
        desk.bench.centre.command("a", Flagged(nuisance=True))
        desk.file("a")

    desk.take("a")
    add_an_event()
    assert faults(desk) == []
    desk.sql("DELETE FROM seals WHERE number = 2")
    desk.sql(f"UPDATE events SET at = 9, checksum = NULL {EVENT_3}")
    add_an_event()
    assert faults(desk) == ["seals 2 to 2 are missing", "the log is not as it was sealed"]


def test_a_call_of_the_first_format_is_caught_up_on(bench, tmp_path):
    with closing(sqlite3.connect(tmp_path / "emdad.sqlite3")) as connection:
        connection.executescript((Path(__file__).parents[1] / "records/format_1.sql").read_text())
    office = Office(bench, Settings(data=tmp_path))
    office.work()
    assert len(office.found(text="نمیکشه", cpr="yes")) == 1
    assert (office.total()["compression_mean"], faults(office)) == (37.6, [])


def test_a_call_that_cannot_be_read_holds_up_no_other(desk, caplog):
    desk.take("a")
    desk.take("b")
    desk.sql(f"UPDATE events SET kind = 'nonsense' {EVENT_3}")
    chores = Chores(desk.settings, desk.store)
    chores.make_all_due()
    assert [chores.step(), chores.step()] == [True, False]
    assert (chores.audited, chores.failed) == (1, 1)
    assert "cannot seal and audit call a" in caplog.text


def test_retention_erases_all_of_an_old_call_and_spares_the_rest(office):
    bench, store = office.bench, office.store
    with closing(Desk(store, office.settings, bench.wall_time)) as tickets:
        bench.centre.followers.append(tickets.note)
        for name in ("held", "old", "older"):
            office.take(name, sound=True)
    bench.centre.followers.clear()
    office.take("unanswered", [], None, None)
    bench.time += 10 * 86_400
    office.take("new")
    office.note("old", Commented(at=1, text="x"))
    office.note("held", Hold(reason="inquiry"))
    assert not office.chores.step()
    rule = Retention(store, office.folder, 5, bench.wall_time())
    assert (rule.expired(), rule.spared()) == (["old", "older"], 2)
    assert [rule.erase(name, "omid") for name in ("old", "older", "held")] == [True, True, False]
    assert office.found(text="نسترن") == ["held", "new"]
    assert [path.stem for path in office.folder.recordings.iterdir()] == ["held"]
    with store.engine.connect() as connection:
        for table in Base.metadata.tables.values():
            if "call_id" in table.c and table.name not in ("seals", "accesses"):
                assert not connection.scalar(select(func.count()).where(table.c.call_id == "old"))
        assert connection.scalar(text("SELECT count(*) FROM qa_words")) == 3
    assert tickets.stored.get("old") is None
    assert tickets.stored.get("older").details.address == ""
    assert (faults(office), office.total()["calls"]) == ([], 5)
    assert [row["call_id"] for row in accesses(store.engine, "", None, 9)] == ["older", "old"]
    assert Retention(store, office.folder, 11, bench.wall_time() - timedelta(1)).spared() == 0


def test_the_clerk_erases_only_when_the_setting_is_on(desk, monkeypatch):
    desk.take("a")
    desk.sql("UPDATE calls SET started = '2001-01-01 00:00:00.000000'")
    desk.chores.step()
    assert desk.store.summary("a")
    Chores(desk.settings.model_copy(update={"retention_days": 30}), desk.store).step()
    assert desk.store.summary("a") is None


def test_every_listen_is_logged_once(desk, console):
    desk.take("a", sound=True)
    sara = console.signed_in("sara", "nurse", "admin")
    for piece in ("bytes=0-99", "bytes=100-"):
        assert sara.get("/api/calls/a/audio", headers={"range": piece}).status_code == 206
    [row] = sara.get("/api/qa/accesses?call=a").json()["rows"]
    assert (row["who"], row["action"]) == ("sara", "listen")


def test_the_commands_of_trust(desk, run, tmp_path):
    desk.take("a")
    desk.take("b")
    assert (run("verify").exit_code, run("audit", "--again").exit_code) == (0, 0)
    desk.sql("UPDATE calls SET started = '2001-01-01 00:00:00.000000'")
    checked = run("verify", "--json")
    assert (checked.exit_code, json.loads(checked.stdout.splitlines()[0])["call"]) == (1, "a")
    assert "Retention is off" in run("retention", "--erase").stderr
    run("hold", "b", "inquiry")
    assert (run("retention", "--days", 30).stdout, desk.found()) == ("a\n", ["a", "b"])
    assert (run("retention", "--days", 30, "--erase").stdout, desk.found()) == ("a\n", ["b"])
    with pytest.raises(SetupError, match="retention_days"):
        run("retention", "--days", 0)
    with pytest.raises(SetupError, match="no records in"):
        commands.verify(str(tmp_path / "mistyped"))


def test_replay_lists_what_an_edit_would_change_and_changes_nothing(desk, run, tmp_path):
    desk.take("chest")
    desk.take("back", ["اورژانس بفرمایید", "کمرم درد میکنه"], "no_dispatch")
    before = desk.store.entries("back")
    card = (SHIPPED / "cards" / "back_pain.yaml").read_text()
    rule = "\ndispatch:\n  - because: {fa: هر کمردرد, en: Any back pain}\n"
    edited = tmp_path / "edited" / "cards" / "back_pain.yaml"
    edited.parent.mkdir(parents=True)
    edited.write_text(card.replace("\ndispatch:\n", rule))
    done = run("replay", "--protocol", tmp_path / "edited", "--json")
    assert json.loads(done.stdout) == {
        "id": "back",
        "disposition": "no_dispatch",
        "decision": "priority",
        "before": "undecided",
        "after": "dispatch",
        "because": "Any back pain",
    }
    assert "would change 1 of 2 calls" in done.stderr
    assert desk.store.entries("back") == before
    with pytest.raises(SetupError, match="missing"):
        run("replay", "--protocol", tmp_path / "missing")
