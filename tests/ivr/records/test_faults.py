"""A database that fails in any way loses nothing, and says so."""

import sqlite3
import threading
from contextlib import closing
from dataclasses import replace

import pytest
from sqlalchemy.exc import OperationalError

from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Settings
from ivr.commands import doctor
from ivr.dispatch.desk import Desk
from ivr.qa.verifying import Verification
from ivr.records.backups import back_up
from ivr.records.incident_events import Opened
from ivr.records.journal import Journal
from ivr.records.losses import check_keys
from ivr.records.store import Store, open_store
from ivr.records.writer import Writer
from tests.rig.served import ServedConsole
from tests.rig.waiting import eventually


@pytest.fixture(autouse=True)
def quick_retries(monkeypatch):
    monkeypatch.setattr("ivr.records.writer.RETRY_SECONDS", 0.02)


@pytest.fixture
def settings(tmp_path):
    DataFolder(tmp_path / "data").create()
    return Settings(data=tmp_path / "data")


def take_call(bench, name="a"):
    bench.arrive(name)
    bench.say("بیهوش شده نفس نمیکشه", name)
    bench.end(call=name)
    return [(bench.summaries[name], entry) for entry in bench.logs[name]]


def spoil(path, table):
    """Overwrites the head of a table's first page. It returns what mends it."""
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        [page] = connection.execute(
            "SELECT rootpage FROM sqlite_master WHERE name = ?", [table]
        ).fetchone()

    def put(data):
        with path.open("r+b") as file:
            file.seek((page - 1) * 4096)
            file.write(data)

    sound = path.read_bytes()[(page - 1) * 4096 :][:64]
    put(b"\xff" * 64)
    return lambda: put(sound)


def read_only(store, is_on):
    with store.engine.begin() as connection:
        name = store.engine.url.database
        connection.exec_driver_sql("SET TRANSACTION READ WRITE")
        connection.exec_driver_sql(
            f"ALTER DATABASE {name} SET default_transaction_read_only = {is_on}"
        )


def test_all_waits_on_disk_while_postgresql_is_read_only_and_is_stored_once(
    bench, settings, postgres
):
    settings = settings.model_copy(update={"database": postgres.new_database()})
    spool = DataFolder(settings.data).spool

    def start():
        store = open_store(settings)
        return store, Journal(store, lambda _: None), Desk(store, settings, bench.wall_time)

    with closing(open_store(settings)) as admin:
        read_only(admin, True)
        store, journal, desk = start()
        bench.centre.followers.append(desk.note)
        log = take_call(bench)
        for summary, entry in log:
            journal.add(summary, entry)
        name = desk.incidents.open(Opened(intake={"place": "پل"}, declared=True), "omid").name
        eventually(lambda: len([*spool.iterdir()]) == 3, "three files of what waits")
        eventually(lambda: not store.backlog.storing, "the fault to show")
        with pytest.raises(SetupError, match=r"takes no writes.*read-only"):
            doctor._database(settings)
        for part in (journal, desk, store):
            part.close()

        store, journal, desk = start()
        assert not store.backlog.storing
        assert journal.entries("a") == [entry for _, entry in log]
        assert desk.get("a").details.priority == "urgent"
        assert [incident.name for incident in desk.incidents.in_hand()] == [name]
        read_only(admin, False)
    eventually(lambda: store.backlog.storing, "the fault to lift")
    assert (store.entries("a"), store.summary("a")) == ([entry for _, entry in log], log[-1][0])
    assert desk.stored.get("a") == desk.get("a") and len(desk.incidents.stored.log(name)) == 1
    assert not any(spool.iterdir())
    for part in (journal, desk, store):
        part.close()


def test_a_corrupt_page_shows_everywhere_and_its_events_are_stored_when_it_is_mended(
    bench, settings, tmp_path
):
    folder = DataFolder(settings.data)
    open_store(settings).close()
    mend = spoil(folder.database, "events")
    with ServedConsole(bench.centre, settings.data) as console:
        store, client = console.store, console.client()
        journal, log = Journal(store, lambda _: None, folder.spool / "w"), take_call(bench)
        assert client.get("/healthz").json()["records"]
        for summary, entry in log:
            journal.add(summary, entry)
        eventually(lambda: not client.get("/healthz").json()["records"], "health to fail")
        metrics = client.get("/metrics", params={"key": console.key}).text
        assert 'emdad_up{part="records"} 0' in metrics
        assert f'emdad_unstored{{kind="events"}} {len(log)}' in metrics
        journal.close()
    for check in (doctor._database, lambda settings: back_up(settings, tmp_path / "copy")):
        with pytest.raises(SetupError, match="damaged"):
            check(settings)
    assert not any((tmp_path / "copy").iterdir())
    with closing(open_store(settings)) as store:
        assert "the database is damaged" in str([*Verification(store, folder).faults()])
    mend()
    with closing(open_store(settings)) as store:
        Journal(store, lambda _: None, folder.spool / "w").close()
        assert store.entries("a") == [entry for _, entry in log]
    assert not (folder.spool / "w").exists()


def test_a_refused_event_waits_alone_and_comes_late_without_undoing_the_summary(bench, settings):
    with closing(open_store(settings)) as store:
        with store.engine.begin() as connection:
            connection.exec_driver_sql(
                "CREATE TRIGGER picky BEFORE INSERT ON events WHEN new.number = 2"
                " BEGIN SELECT RAISE(ABORT, 'no'); END"
            )
        journal, (*early, last) = Journal(store, lambda _: None), take_call(bench)
        for summary, entry in [*((replace(s, end_reason=None), e) for s, e in early), last]:
            journal.add(summary, entry)
        eventually(lambda: journal.backlog == 1 and not store.backlog.storing, "the others")
        assert len(store.entries("a")) == len(early)
        with store.engine.execution_options(writes=True).begin() as connection:
            connection.exec_driver_sql("DROP TRIGGER picky")
        eventually(lambda: store.backlog.storing, "the late one")
        journal.close()
        assert (len(store.entries("a")), store.summary("a")) == (len(early) + 1, last[0])


def test_an_outage_keeps_the_order():
    saved, is_back = [], threading.Event()

    def save(batch):
        if not is_back.is_set():
            raise OperationalError(None, None, sqlite3.OperationalError("database is locked"))
        saved.extend(batch)

    writer = Writer("things", save, left_over=range(700))
    for number in range(700, 1200):
        writer.add(number)
    assert writer.failing
    is_back.set()
    eventually(lambda: writer.settled, "the retry")
    writer.close()
    assert (saved, writer.failing) == ([*range(1200)], False)


@pytest.mark.parametrize("loss", ["deleted", "emptied", "another database"])
def test_a_folder_that_has_lost_its_database_is_refused(settings, loss, request):
    folder = DataFolder(settings.data)
    open_store(settings).close()
    if loss == "another database":
        address = request.getfixturevalue("postgres").new_database()
        settings = settings.model_copy(update={"database": address})
    else:
        folder.database.unlink() if loss == "deleted" else folder.database.write_bytes(b"")
    for attempt in (open_store, lambda settings: back_up(settings, folder.root.with_name("b"))):
        with pytest.raises(SetupError, match=r"missing or empty, but .*database.made"):
            attempt(settings)
    assert folder.database.exists() == (loss != "deleted")


def test_a_folder_of_an_earlier_release_is_known_by_its_recordings(settings):
    folder = DataFolder(settings.data)
    folder.recording("a").touch()
    with pytest.raises(SetupError, match=r"a\.wav shows"):
        Store(folder.database)


def test_a_centre_does_not_start_without_its_keys(settings, tmp_path):
    check_keys(settings)
    with pytest.raises(SetupError, match=r"cannot read .*gone"):
        check_keys(settings.model_copy(update={"encryption_key": tmp_path / "gone"}))
    DataFolder(settings.data).seal_head.write_text("1 a\n")
    with pytest.raises(SetupError, match=r"seal\.key is missing"):
        check_keys(settings)
