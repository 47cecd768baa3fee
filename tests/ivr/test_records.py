import pkgutil
import sqlite3
from contextlib import closing
from importlib import import_module
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from config.errors import SetupError
from ivr import records
from ivr.processes.messages import Reported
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


def test_the_migrations_make_the_schema_that_the_code_expects(path):
    for module in pkgutil.iter_modules(records.__path__, "ivr.records."):
        import_module(module.name)
    with open_database(path).connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


def test_a_log_comes_back_as_it_was_stored(path, log):
    Store(path).append(log)
    store = Store(path)
    assert store.entries("a") == [entry for _, entry in log]
    assert store.page(0, 5, call_back=True) == [log[-1][0]]
    assert store.unended() == []


def test_a_database_of_the_first_format_opens_whole(path):
    sql(path, Path(__file__).with_name("format_1.sql").read_text())
    store = Store(path)
    [call] = store.summaries()
    assert (call.card, call.priority, call.cpr) == ("cardiac_arrest", "urgent", True)
    assert "نفس نمی‌کشه" in [said.text for said in store.transcript(call.id)]
    assert {entry.event.kind for entry in store.entries(call.id)} >= {"arrived", "coached", "ended"}


def test_a_later_or_broken_database_is_refused_and_left_alone(path):
    Store(path).close()
    sql(path, "UPDATE alembic_version SET version_num = '999'")
    with pytest.raises(SetupError, match="later release"):
        Store(path)
    broken = path.with_name("broken")
    broken.write_text("not a database" * 100)
    with pytest.raises(SetupError, match="not a database"):
        Store(broken)
    assert broken.read_text() == "not a database" * 100


def test_events_wait_for_a_database_that_is_away(path, log, caplog):
    store, ended = Store(path), []
    journal = Journal(store, ended.append)
    sql(path, "ALTER TABLE events RENAME TO away")
    for summary, entry in log:
        journal.add(summary, entry)
    eventually(lambda: "wait for the database" in caplog.text, "the failure")
    assert ended == []
    sql(path, "ALTER TABLE away RENAME TO events")
    eventually(lambda: journal.settled, "the retry")
    journal.close()
    assert (len(store.entries("a")), ended) == (len(log), ["a"])


def test_an_event_that_cannot_be_stored_takes_no_other_with_it(path, log):
    store = Store(path)
    journal = Journal(store, lambda _: None)
    for summary, entry in [log[0], *log]:
        journal.add(summary, entry)
    journal.close()
    assert len(store.entries("a")) == len(log)


def test_a_torn_line_in_the_spool_hides_no_other(tmp_path):
    spool, message = Spool(tmp_path), Reported(call="a", number=1, report=Keyed(at=0, digit="1"))
    spool.add(message)
    with (tmp_path / "a.jsonl").open("ab") as file:
        file.write(message.encode()[:20])
    assert list(spool.read()) == [message]
