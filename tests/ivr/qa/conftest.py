"""Calls made by the real centre on the bench, stored, and put through the clerk's chores."""

from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
import soundfile

from config.folders import DataFolder
from config.settings import Settings
from ivr.call.events import Rung
from ivr.qa.background import Chores
from ivr.qa.measures import measures
from ivr.qa.protocols import Protocols
from ivr.qa.reviews import add_note
from ivr.qa.search import Filter, search
from ivr.records.store import Store
from tests.rig.served import ServedConsole
from triage.events import Decided

CHEST_PAIN = (
    "اورژانس بفرمایید",
    "پدرم قفسه سینه‌اش درد گرفته",
    "چطور نفس می‌کشه",
    "طبیعی نفس می‌کشه",
    "از کی شروع شده عرق کرده سابقه قلبی داره",
    "نیم ساعته",
    "آدرس رو بگید",
    "خیابان نسترن پلاک دوازده",
    "نذارید راه بره",
)


class Office:
    def __init__(self, bench, settings):
        self.bench, self.settings = bench, settings
        self.folder = DataFolder(settings.data)
        self.folder.create()
        self.store = Store(settings.records)
        self.chores = Chores(settings, self.store)

    def take(self, name, talk=CHEST_PAIN, decision="dispatch", nurse="sara", number="", **more):
        """The nurse and the caller take turns in `talk`. `then` runs before the call ends."""
        bench = self.bench
        bench.arrive(name, number or f"0912000{len(bench.logs):04}")
        bench.time += more.get("wait", 3)
        if nurse:
            bench.centre.command(name, Rung(phone="sip:n@h", name=nurse))
            bench.nurse("joined", name)
        for turn, text in enumerate(talk):
            bench.say(text, name, "caller" if turn % 2 or not nurse else "nurse")
        if decision:
            bench.centre.command(name, Decided(priority=decision, reason="خوب بود"))
        more.get("then", lambda: None)()
        bench.end(call=name)
        if more.get("sound"):
            tone = np.sin(np.arange(round(bench.now(name) * 16000)) / 5) / 2
            soundfile.write(self.folder.recording(name), np.column_stack([tone, tone / 2]), 16000)
        self.file(name)

    def file(self, name):
        self.store.append([(self.bench.summaries[name], e) for e in self.bench.logs[name]])
        self.work()

    def work(self):
        while self.chores.catch_up():
            pass
        assert not self.chores.failed

    def note(self, call, note, by="mina"):
        add_note(self.store, call, note, by)
        self.work()

    def ask(self, question, *arguments, **wanted):
        with self.store.engine.connect() as connection:
            return question(connection, Filter(**wanted), *arguments)

    def found(self, **wanted):
        return sorted(call["call_id"] for call in self.ask(search, **wanted)["calls"])

    def total(self, **wanted):
        return self.ask(measures, "day", **wanted)["total"]

    def sql(self, statement):
        with self.store.engine.begin() as connection:
            connection.exec_driver_sql(statement)


@pytest.fixture(autouse=True)
def one_protocol(bench, monkeypatch):
    """Each load would cost a second."""
    monkeypatch.setattr(Protocols, "running", bench.centre.protocol)


@pytest.fixture
def office(bench, tmp_path, database):
    """On each database."""
    address = None if isinstance(database, Path) else database
    made = Office(bench, Settings(data=tmp_path / "data", database=address))
    with closing(made.store):
        yield made


@pytest.fixture
def desk(bench, tmp_path):
    """On SQLite alone, where the database makes no difference."""
    made = Office(bench, Settings(data=tmp_path / "data"))
    with closing(made.store):
        yield made


@pytest.fixture
def console(desk):
    with ServedConsole(desk.bench.centre, desk.folder.root) as served:
        yield served
