"""The index of what was said: FTS5 in SQLite, and a tsvector in PostgreSQL."""

import json
from collections.abc import Iterable, Sequence
from typing import Any

from sqlalchemy import (
    BigInteger,
    ColumnElement,
    Connection,
    Row,
    Select,
    column,
    func,
    select,
    table,
    text,
)
from sqlalchemy.dialects.postgresql import ARRAY, TSQUERY
from sqlalchemy.engine import Dialect
from sqlalchemy.sql import cast

from ivr.qa.search_terms import Term, words_of
from ivr.records.qa import ListingRow, writing
from ivr.records.store import Store

# A tsvector's last position.
MAX_WORDS = 16_383
# How many calls are tried in turn before the index is asked.
WINDOW = 2500
MERGED_PAGES = 200

_WORDS = table("qa_words", column("key"), column("rowid"), column("words"))


def document(dialect: Dialect, utterances: Iterable[str]) -> str:
    """What the index holds for a call. Its words are letters or digits, so none needs escaping."""
    words = [word for said in utterances for word in words_of(said)][:MAX_WORDS]
    if dialect.name == "sqlite":
        return " ".join(words)
    return " ".join(f"{word}:{position}" for position, word in enumerate(words, 1))


def add(connection: Connection, key: int, words: str) -> None:
    statement = "INSERT INTO qa_words (key, words) VALUES (:key, CAST(:words AS tsvector))"
    if connection.dialect.name == "sqlite":
        statement = "INSERT INTO qa_words (rowid, words) VALUES (:key, :words)"
    connection.execute(text(statement), {"key": key, "words": words})


def remove(connection: Connection, key: int) -> None:
    name = "rowid" if connection.dialect.name == "sqlite" else "key"
    connection.execute(_WORDS.delete().where(_WORDS.c[name] == key))


def merge_some(store: Store, is_first: bool) -> bool:
    """A moment's work towards one merged index. False once there is none left.

    FTS5 only notes that a call's words are removed, and keeps them until they are merged away.
    """
    if store.engine.dialect.name != "sqlite":
        return False
    merge = text("INSERT INTO qa_words (qa_words, rank) VALUES ('merge', :pages)")
    with writing(store.engine) as connection:
        before: int = connection.execute(select(func.total_changes())).scalar_one()
        # Below zero, it begins a merge of everything, which the later steps carry on.
        connection.execute(merge, {"pages": -MERGED_PAGES if is_first else MERGED_PAGES})
        return bool(connection.execute(select(func.total_changes())).scalar_one() - before > 1)


def newest_with(
    connection: Connection, listings: Select[Any], terms: list[list[Term]], keys: range, limit: int
) -> Sequence[Row[Any]]:
    """The newest of the listings that hold the terms. They all lie within `keys`."""
    newest = listings.order_by(ListingRow.key.desc())
    window = connection.scalars(newest.with_only_columns(ListingRow.key).limit(WINDOW)).all()
    if not window:
        return []
    # Trying the newest in turn is quick for a common word or a narrow filter, and the index is
    # quick for a rare word. Neither database's planner can tell which it has.
    among = _fts5_among if connection.dialect.name == "sqlite" else _tsvectors_among
    found = connection.scalars(among(window, terms).limit(limit)).all()
    if len(found) == limit or len(window) < WINDOW:
        return connection.execute(newest.where(ListingRow.key.in_(found))).all()
    if connection.dialect.name == "sqlite":
        # The index gives keys newest first. Adding zero keeps it the outer loop of the join.
        query = listings.join(_WORDS, ListingRow.key == _WORDS.c.rowid + 0).where(
            *_fts5(terms, keys)
        )
        return connection.execute(query.order_by(_WORDS.c.rowid.desc()).limit(limit)).all()
    holding = select(_WORDS.c.key).where(_tsquery(terms)).cte().prefix_with("MATERIALIZED")
    query = listings.join(holding, holding.c.key == ListingRow.key)
    connection.exec_driver_sql("SET LOCAL enable_seqscan = off")
    return connection.execute(query.order_by((holding.c.key + 0).desc()).limit(limit)).all()


def _fts5_among(window: Sequence[int], terms: list[list[Term]]) -> Select[Any]:
    listed = select(func.json_each(json.dumps(window)).table_valued("value"))
    holds = _fts5(terms, range(window[-1], window[0] + 1))
    query = select(_WORDS.c.rowid).where(*holds, (_WORDS.c.rowid + 0).in_(listed))
    return query.order_by(_WORDS.c.rowid.desc())


def _tsvectors_among(window: Sequence[int], terms: list[list[Term]]) -> Select[Any]:
    listed = func.unnest(cast(window, ARRAY(BigInteger))).table_valued("key").render_derived()
    holds = select(_tsquery(terms)).where(_WORDS.c.key == listed.c.key).scalar_subquery()
    # An array is read in its order.
    return select(listed.c.key).where(holds)


def _fts5(terms: list[list[Term]], keys: range) -> list[ColumnElement[bool]]:
    def written(term: Term) -> str:
        return f'"{" ".join(term.words)}"{"*" if term.stem else ""}'

    query = " AND ".join(f"({' OR '.join(map(written, ways))})" for ways in terms)
    holds = _WORDS.c.words.bool_op("MATCH")(query)
    return [holds, _WORDS.c.rowid >= keys.start, _WORDS.c.rowid < keys.stop]


def _tsquery(terms: list[list[Term]]) -> ColumnElement[bool]:
    def written(term: Term) -> str:
        return " <-> ".join(term.words) + (":*" if term.stem else "")

    query = " & ".join(f"({' | '.join(map(written, ways))})" for ways in terms)
    return _WORDS.c.words.bool_op("@@")(cast(query, TSQUERY))
