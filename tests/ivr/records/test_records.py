import pkgutil
import sqlite3
from contextlib import closing
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from config.errors import SetupError
from ivr import records
from ivr.links.messages import Reported
from ivr.processes.spool import Spool
from ivr.records.database import open_database
from ivr.records.journal import Journal
from ivr.records.schema import Base
from ivr.records.store import Store
from telephony.messages import Keyed
from tests.rig.waiting import eventually


@pytest.fixture
def path(tmp_path):
    return tmp_path / "odd %s?#name.sqlite3"


@pytest.fixture
def log(bench):
    bench.arrive()
    bench.say("بیهوش شده '); DROP TABLE calls; -- نفس نمیکشه")
    bench.end()
    return [(bench.summaries["a"], entry) for entry in bench.logs["a"]]


def sql(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)


def change(store, statement):
    with store.engine.begin() as connection:
        connection.exec_driver_sql(statement)


def test_the_migrations_make_the_schema_that_the_code_expects(database):
    for module in pkgutil.iter_modules(records.__path__, "ivr.records."):
        import_module(module.name)
    # The index of words has no table in common between the databases.
    options = {"include_name": lambda name, *_: not (name or "").startswith("qa_words")}
    with open_database(database).connect() as connection:
        context = MigrationContext.configure(connection, opts=options)
        assert compare_metadata(context, Base.metadata) == []


def test_a_log_comes_back_as_it_was_stored(database, log):
    Store(database).append(log)
    store = Store(database)
    assert store.entries("a") == [entry for _, entry in log]
    assert store.page(0, 5, call_back=True) == [log[-1][0]]
    assert store.unended() == []
    assert store.summary("a\0") is None


def test_a_batch_that_is_sent_again_changes_nothing(database, log):
    store = Store(database)
    early = [(replace(summary, end_reason=None), entry) for summary, entry in log[:3]]
    for batch in (early, early, [log[1], *log], log, early):
        store.append(batch)
    assert store.entries("a") == [entry for _, entry in log]
    assert store.summary("a") == log[-1][0]


def test_a_database_of_the_first_format_opens_whole(path):
    sql(path, Path(__file__).with_name("format_1.sql").read_text())
    store = Store(path)
    [call] = store.summaries()
    assert (call.card, call.priority, call.cpr) == ("cardiac_arrest", "urgent", True)
    assert "نفس نمی‌کشه" in [said.text for said in store.transcript(call.id)]
    assert {entry.event.kind for entry in store.entries(call.id)} >= {"arrived", "coached", "ended"}


def test_a_later_database_is_refused(database):
    change(Store(database), "UPDATE alembic_version SET version_num = '999'")
    with pytest.raises(SetupError, match="later release"):
        Store(database)


def test_a_broken_database_is_refused_and_left_alone(path):
    broken = path.with_name("broken")
    broken.write_text("not a database" * 100)
    with pytest.raises(SetupError, match="not a database"):
        Store(broken)
    assert broken.read_text() == "not a database" * 100


def test_events_wait_for_a_database_that_is_away(database, log, caplog, request):
    store, ended = Store(database), []
    journal = Journal(store, ended.append)
    if isinstance(database, Path):
        away = partial(change, store, "ALTER TABLE events RENAME TO away")
        back = partial(change, store, "ALTER TABLE away RENAME TO events")
    else:
        server = request.getfixturevalue("postgres")
        away, back = server.stop, server.start
    away()
    try:
        for summary, entry in log:
            journal.add(summary, entry)
        eventually(lambda: "wait for the database" in caplog.text, "the failure")
        assert ended == []
    finally:
        back()
    eventually(lambda: journal.settled, "the retry")
    journal.close()
    assert (len(store.entries("a")), ended) == (len(log), ["a"])


def test_an_event_that_cannot_be_stored_takes_no_other_with_it(database, log, caplog):
    store = Store(database)
    journal = Journal(store, lambda _: None)
    nameless = replace(log[0][0], id="b", caller=None)
    for summary, entry in [log[0], (nameless, log[0][1]), *log[1:]]:
        journal.add(summary, entry)
    journal.close()
    assert "cannot store one of the events" in caplog.text
    assert (len(store.entries("a")), store.entries("b")) == (len(log), [])


def test_a_torn_line_in_the_spool_hides_no_other(tmp_path):
    spool, message = Spool(tmp_path), Reported(call="a", number=1, report=Keyed(at=0, digit="1"))
    spool.add(message)
    with (tmp_path / "a.jsonl").open("ab") as file:
        file.write(message.encode()[:20])
    assert list(spool.read()) == [message]
