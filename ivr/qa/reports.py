"""The questions that the console puts to the reader's process."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Annotated

from pydantic import Field
from sqlalchemy import Connection

from config.errors import SetupError
from config.folders import DataFolder
from config.prompts import load_prompts
from config.settings import Settings
from ivr.call.voice import Voice
from ivr.people.person import Person
from ivr.qa.accesses import accesses
from ivr.qa.dossier import dossier, open_to, waveform
from ivr.qa.measures import Grouping, measures
from ivr.qa.practice import Move, Practice
from ivr.qa.search import PAGE, Filter, nurses, search, worklist
from ivr.records.scribe import Scribe
from ivr.records.store import Store
from triage.audit.rules import load_rulebook
from triage.protocol.loading import Protocol

LIMIT_SECONDS = 30

Key = Annotated[int | None, Field(ge=0, lt=2**62)]


class Paged(Filter):
    before: Key = None


class Grouped(Filter):
    by: Grouping = "day"


class Reports:
    def __init__(
        self,
        settings: Settings,
        store: Store,
        protocol: Callable[[], Protocol],
        scribe: Scribe | None = None,
    ) -> None:
        self._scribe = scribe
        self._settings, self._store, self._protocol = settings, store, protocol

    def rules(self) -> object:
        return {rule.id: rule.title for rule in load_rulebook().rules}

    def nurses(self) -> object:
        with self._connected() as connection:
            return nurses(connection)

    def search(self, wanted: Paged) -> object:
        with self._connected() as connection:
            return search(connection, wanted, wanted.before)

    def worklist(self, wanted: Filter) -> object:
        with self._connected() as connection:
            return worklist(connection, wanted)

    def measures(self, wanted: Grouped) -> object:
        with self._connected() as connection:
            return measures(connection, wanted, wanted.by)

    def accesses(self, call: str, before: int | None) -> object:
        rows = accesses(self._store.engine, call, before, PAGE + 1)
        return {"rows": rows[:PAGE], "next": rows[PAGE - 1]["number"] if rows[PAGE:] else None}

    def dossier(self, call: str, person: Person, masked: bool = False) -> object:
        return dossier(self._store, *open_to(self._store, call, person), self._protocol(), masked)

    def waveform(self, call: str, person: Person) -> object:
        summary, _ = open_to(self._store, call, person)
        try:
            path = DataFolder(self._settings.data).recording(summary.id)
            return waveform(path, self._settings.encryption_key)
        except SetupError:
            return None

    def start_practice(self, nurse: str, caller: str) -> object:
        return self._practice.start(nurse, caller)

    def practise(self, nurse: str, name: str, move: Move | None = None) -> object:
        return self._practice.play(nurse, name, move)

    @cached_property
    def _practice(self) -> Practice:
        voice = Voice(load_prompts(), self._settings.cache, self._settings.voice)
        return Practice(self._store.engine, self._protocol, voice, self._scribe)

    @contextmanager
    def _connected(self) -> Iterator[Connection]:
        with self._store.engine.connect() as connection:
            if connection.dialect.name == "postgresql":
                # Its server would go on with the query of a reader that has been ended.
                connection.exec_driver_sql(f"SET LOCAL statement_timeout = '{LIMIT_SECONDS + 1}s'")
            yield connection
