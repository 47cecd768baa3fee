"""A month of audited calls, written in bulk for benchmarks.qa_speed.

Each is the digest of one of the demo's simulated calls, under a nurse, card, number and time of its
own, and with the talk of a written call added, so that the index has common and rare words.
"""

import json
import random
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, insert

from config.settings import Settings
from ivr.qa import words
from ivr.qa.days import day_of, key_of
from ivr.qa.digests import Digest, digest_of
from ivr.qa.simulated_day import seed
from ivr.qa.tallies import Counts, add_into, cells
from ivr.records.qa import TallyRow
from ivr.records.store import Store
from triage.protocol.loading import Protocol

DAYS, NURSES, ON_DUTY = 30, 90, 60
WRITTEN = Path(__file__).with_name("data") / "blind_calls.jsonl"
END = datetime(2026, 1, 31, tzinfo=UTC)
CALL = "id, caller, started, end_reason, card, priority, cpr, call_back, protocol, model, due"
LISTING = "key, call_id, nurse, card, priority, cpr, number, simulated, broken, state, concern, lot"


def templates(folder: Path, protocol: Protocol) -> list[Digest]:
    settings = Settings(data=folder)
    seed(settings, sound=False)
    with closing(Store(settings.records)) as store:
        return [digest_of(store, call, protocol) for call in list(store.summaries())]


def fill(store: Store, count: int, digests: Sequence[Digest], cards: Sequence[str]) -> None:
    chance = random.Random(count)
    with store.engine.begin() as connection:
        talks = list(_talks(connection, digests))
        calls, listings, chosen = [], [], []
        sums: defaultdict[tuple[str, str, int], Counts] = defaultdict(dict)
        for n in range(count):
            chosen.append(chance.choice(talks))
            digest, started = chosen[-1][0], END - timedelta(DAYS) * (1 - n / count)
            day, kept = day_of(started).toordinal(), digest.listing
            nurse = f"nurse-{(7 * day + chance.randrange(ON_DUTY)) % NURSES}"
            name, card, number = (
                f"call-{n:07}",
                chance.choice(cards),
                f"0912{chance.randrange(10**7):07}",
            )
            priority, cpr = kept["priority"], kept["cpr"]
            calls.append(
                (name, number, str(started), "caller", card, priority, cpr, False, "", "", 0)
            )
            state, lot = "signed" if chance.random() < 0.02 else "new", chance.getrandbits(24)
            head = (key_of(started), name, nurse, card, priority, cpr, number, False)
            listings.append((*head, kept["broken"], state, kept["concern"], lot))
            add_into(sums[nurse, card, day], digest.audit["counts"])
        both = list(zip(listings, chosen, strict=True))
        _bulk(connection, f"calls ({CALL})", calls)
        _bulk(connection, f"qa_listings ({LISTING})", listings)
        audits = ((row[1], 0, "[]", said, figures, "{}") for row, (_, said, figures, _) in both)
        _bulk(connection, "qa_audits (call_id, note, findings, said, figures, counts)", audits)
        _index(connection, ((row[0], talk[-1]) for row, talk in both))
        _tally(connection, sums)
    if store.engine.dialect.name == "postgresql":
        # What autovacuum would have done over the month.
        with store.engine.execution_options(isolation_level="AUTOCOMMIT").connect() as connection:
            connection.exec_driver_sql(
                "VACUUM ANALYZE qa_listings, qa_words, qa_tallies, qa_audits"
            )


def _talks(
    connection: Connection, digests: Sequence[Digest]
) -> Iterator[tuple[Digest, str, str, str]]:
    for n, line in enumerate(WRITTEN.read_text(encoding="utf-8").splitlines()):
        digest, turns = digests[n % len(digests)], json.loads(line)["turns"]
        said = digest.audit["said"] + [[0, *t, t[1]] for turn in turns for t in turn.items()]
        document = words.document(connection.dialect, (text for _, _, text, _ in said))
        yield (
            digest,
            json.dumps(said, ensure_ascii=False),
            json.dumps(digest.audit["figures"]),
            document,
        )


def _bulk(connection: Connection, table: str, rows: Iterable[Sequence[Any]]) -> None:
    cursor: Any = connection.connection.cursor()
    if connection.dialect.name == "sqlite":
        cursor.executemany(f"INSERT INTO {table} VALUES (?{', ?' * table.count(',')})", rows)
        return
    with cursor.copy(f"COPY {table} FROM STDIN") as copy:
        for row in rows:
            copy.write_row(row)


def _index(connection: Connection, documents: Iterable[tuple[int, str]]) -> None:
    if connection.dialect.name == "sqlite":
        _bulk(connection, "qa_words (rowid, words)", documents)
        return
    connection.exec_driver_sql("DROP INDEX qa_words_index")
    _bulk(connection, "qa_words (key, words)", documents)
    connection.exec_driver_sql("CREATE INDEX qa_words_index ON qa_words USING GIN (words)")


def _tally(connection: Connection, sums: dict[tuple[str, str, int], Counts]) -> None:
    tallies: defaultdict[tuple[str, str, int], Counts] = defaultdict(dict)
    for (nurse, card, day), counts in sums.items():
        for cell in cells(nurse, card):
            add_into(tallies[*cell, day], counts)
    rows = [{"nurse": n, "card": c, "day": d, "counts": v} for (n, c, d), v in tallies.items()]
    connection.execute(insert(TallyRow), sorted(rows, key=lambda row: str(row["day"])))
