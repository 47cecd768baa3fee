"""How fast search and the measures are, and what reports cost a live call.

python -m benchmarks.qa_speed [CALLS...]      (25000 and 250000, on SQLite and PostgreSQL)
"""

import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from itertools import count
from pathlib import Path
from statistics import median, quantiles
from typing import Any

import psutil
from pydantic_core import to_json

from benchmarks.qa_month import END, fill, templates
from config.prompts import load_prompts
from config.settings import Settings
from ivr.qa import exports
from ivr.qa.measures import measures
from ivr.qa.rehearsal import Rehearsal
from ivr.qa.search import Filter, search, worklist
from ivr.records.store import Store
from ivr.voice import Voice
from tests.rig.postgres import Postgres
from triage.audit.callers import load_cast
from triage.protocol import Protocol, load_protocol

RUNS, LIVE_CALLS = 5, 12
COMMON, PHRASE, RARE, ABSENT = "نفس", "نفس نمی کشه", "عقرب", "زرافه"
MONTH = {"since": "2026-01-01", "until": "2026-01-31"}
QUESTIONS: dict[str, tuple[Callable[..., Any], dict[str, str]]] = {
    "search: a word of every call": (search, {"text": COMMON}),
    "search: three words": (search, {"text": PHRASE}),
    "search: a rare word": (search, {"text": RARE}),
    "search: a word of no call": (search, {"text": ABSENT}),
    "search: word, nurse, card": (search, {"text": COMMON, "nurse": "nurse-7", "card": "burn"}),
    "search: word, number": (search, {"text": COMMON, "number": "09120000000"}),
    "search: word, one day": (
        search,
        {"text": PHRASE, "since": "1404/10/15", "until": "1404/10/15"},
    ),
    "search: part of a number": (search, {"number": "123456"}),
    "search: filters no call meets": (search, {"finding": "arrest", "priority": "no_dispatch"}),
    "worklist: a week": (worklist, {"since": "2026-01-24"}),
    "worklist: the month": (worklist, MONTH),
    "measures: by day": (partial(measures, by="day"), MONTH),
    "measures: by nurse": (partial(measures, by="nurse"), MONTH),
    "measures: by card": (partial(measures, by="card"), MONTH),
    "measures: a card by nurse": (partial(measures, by="nurse"), MONTH | {"card": "heart"}),
}


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - start)


def answer(store: Store, name: str) -> None:
    question, wanted = QUESTIONS[name]
    with store.engine.connect() as connection:
        to_json(question(connection, Filter.model_validate(wanted)))


def scan(store: Store) -> None:
    """The baseline: looking for a word with no index."""
    with store.engine.connect() as connection:
        like = f"SELECT count(*) FROM qa_audits WHERE CAST(said AS TEXT) LIKE '%%{ABSENT}%%'"
        connection.exec_driver_sql(like).scalar()


@contextmanager
def exporting(settings: Settings, since: str = "") -> Iterator[subprocess.Popen[bytes]]:
    job = exports.Job(what="calls", since=since, settings=settings, cards={})
    command = [sys.executable, "-m", exports.__name__]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdin
        process.stdin.write(job.model_dump_json().encode())
        process.stdin.close()
        yield process
        process.kill()


def export_three_days(settings: Settings) -> str:
    size = memory = 0
    with exporting(settings, "2026-01-28") as process:
        while process.stdout and (chunk := process.stdout.read(2**18)):
            size, memory = (
                size + len(chunk),
                max(memory, psutil.Process(process.pid).memory_info().rss),
            )
    return f"{size / 1e6:.0f} MB of CSV from a process of {memory / 1e6:.0f} MB"


def live_turns(store: Store, protocol: Protocol, voice: Voice, names: Iterator[int]) -> str:
    """From a question and its answer to the next step, and on to their being stored."""
    times = []
    for caller in (load_cast().callers * 2)[:LIVE_CALLS]:
        call, stored = Rehearsal(f"live-{next(names)}", caller, "", END, protocol, voice), 0
        while (step := call.call.assessment.next) and len(call.call.transcript) < 16:
            start = time.perf_counter()
            call.ask(step.ask.fa)
            store.append([(call.summary, entry) for entry in call.entries[stored:]])
            times.append(1000 * (time.perf_counter() - start))
            stored = len(call.entries)
            time.sleep(0.01)
    return f"median {median(times):.0f} ms, p95 {quantiles(times, n=20)[-1]:.0f} ms"


@contextmanager
def reporting(store: Store, settings: Settings) -> Iterator[None]:
    """An export of everything, and a reviewer who asks each question in turn without a pause."""
    done = threading.Event()

    def review() -> None:
        for turn in count():
            if done.is_set():
                return
            answer(store, list(QUESTIONS)[turn % len(QUESTIONS)])

    def drain() -> None:
        while process.stdout and process.stdout.read(2**18) and not done.is_set():
            pass

    with exporting(settings) as process:
        assert process.stdout and process.stdout.read(1)
        threads = [threading.Thread(target=work) for work in (review, drain)]
        for thread in threads:
            thread.start()
        yield
        done.set()
        for thread in threads:
            thread.join()


def measure(settings: Settings, store: Store, protocol: Protocol) -> None:
    for name in QUESTIONS:
        times = [milliseconds(partial(answer, store, name)) for _ in range(RUNS)]
        print(f"  {name:32} median {median(times):4.0f} ms, slowest {max(times):4.0f} ms")
    print(f"  {'baseline: a scan for a word':32} {milliseconds(partial(scan, store)):.0f} ms")
    print("  export of three days:", export_three_days(settings))
    turns = partial(live_turns, store, protocol, Voice(load_prompts(), settings.cache), count())
    print("  a live turn, alone:", turns())
    with reporting(store, settings):
        print("  a live turn, beside reports:", turns(), flush=True)


def main(sizes: list[int]) -> None:
    protocol = load_protocol()
    with tempfile.TemporaryDirectory() as scratch, Postgres() as server:
        digests = templates(Path(scratch), protocol)
        for size in sizes:
            for name, database in (("SQLite", None), ("PostgreSQL", server.new_database())):
                with tempfile.TemporaryDirectory() as folder:
                    settings = Settings(data=Path(folder), database=database)
                    with closing(Store(settings.records)) as store:
                        fill(store, size, digests, list(protocol.cards))
                        print(f"{size:,} calls on {name}, load {os.getloadavg()[0]:.1f}")
                        measure(settings, store, protocol)


if __name__ == "__main__":
    main([int(size) for size in sys.argv[1:]] or [25_000, 250_000])
