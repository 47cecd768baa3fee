"""The index of what was said: FTS5 in SQLite, and a tsvector in PostgreSQL."""

from collections.abc import Iterable, Sequence
from typing import Any

from sqlalchemy import Connection, Row, Select, column, func, literal_column, select, table, text
from sqlalchemy.dialects.postgresql import TSQUERY
from sqlalchemy.sql import cast

from ivr.qa.spelling import Term, words_of
from ivr.records.qa import ListingRow

# A tsvector's last position.
MAX_WORDS = 16_383
# How many calls are tried in turn before the index is asked.
WINDOW = 2500

_WORDS = table("qa_words", column("key"), column("rowid"), column("words"))


def document(connection: Connection, utterances: Iterable[str]) -> str:
    """What the index holds for a call. Its words are letters or digits, so none needs escaping."""
    words = [word for said in utterances for word in words_of(said)][:MAX_WORDS]
    if connection.dialect.name == "sqlite":
        return " ".join(words)
    return " ".join(f"{word}:{position}" for position, word in enumerate(words, 1))


def add(connection: Connection, documents: Sequence[tuple[int, str]]) -> None:
    statement = "INSERT INTO qa_words (key, words) VALUES (:key, CAST(:words AS tsvector))"
    if connection.dialect.name == "sqlite":
        statement = "INSERT INTO qa_words (rowid, words) VALUES (:key, :words)"
    connection.execute(text(statement), [{"key": key, "words": words} for key, words in documents])


def remove(connection: Connection, key: int) -> None:
    name = "rowid" if connection.dialect.name == "sqlite" else "key"
    connection.execute(_WORDS.delete().where(_WORDS.c[name] == key))


def newest_with(
    connection: Connection, listings: Select[Any], terms: list[list[Term]], keys: range, limit: int
) -> Sequence[Row[Any]]:
    """The newest of the listings that hold the terms. They all lie within `keys`."""
    if connection.dialect.name == "sqlite":
        # The index gives keys newest first. Adding zero keeps it the outer loop of the join.
        query = listings.join(_WORDS, ListingRow.key == _WORDS.c.rowid + literal_column("0"))
        query = query.where(_WORDS.c.words.op("MATCH")(_fts5(terms)))
        query = query.where(_WORDS.c.rowid >= keys.start, _WORDS.c.rowid < keys.stop)
        return connection.execute(query.order_by(_WORDS.c.rowid.desc()).limit(limit)).all()
    # GIN is slow for a common word and a scan for a rare one, and the planner cannot tell which.
    holds = _WORDS.c.words.op("@@", is_comparison=True)(cast(_tsquery(terms), TSQUERY))
    newest = listings.order_by(ListingRow.key.desc())
    window = newest.limit(WINDOW).subquery()
    tried = select(holds).where(_WORDS.c.key == window.c.key).scalar_subquery()
    query = select(window).where(tried).order_by(window.c.key.desc()).limit(limit)
    rows = connection.execute(query).all()
    if len(rows) == limit or connection.scalar(select(func.count(window.c.key))) != WINDOW:
        return rows
    found = select(_WORDS.c.key).where(holds).cte().prefix_with("MATERIALIZED")
    query = listings.join(found, found.c.key == ListingRow.key)
    connection.exec_driver_sql("SET LOCAL enable_seqscan = off")
    return connection.execute(query.order_by((found.c.key + 0).desc()).limit(limit)).all()


def _fts5(terms: list[list[Term]]) -> str:
    def written(term: Term) -> str:
        return f'"{" ".join(term.words)}"{"*" if term.stem else ""}'

    return " AND ".join(f"({' OR '.join(map(written, ways))})" for ways in terms)


def _tsquery(terms: list[list[Term]]) -> str:
    def written(term: Term) -> str:
        return " <-> ".join(term.words) + (":*" if term.stem else "")

    return " & ".join(f"({' | '.join(map(written, ways))})" for ways in terms)
