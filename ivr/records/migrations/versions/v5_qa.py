"""The tables of quality assurance."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "5"
down_revision = "4"

KEY = sa.BigInteger().with_variant(sa.Integer, "sqlite")
MOMENT = sa.DateTime(timezone=True)
LISTED_BY = {
    **{name: [name, "key"] for name in ("nurse", "card", "number", "state")},
    "concern": ["concern", "key", "state"],
    "lot": ["nurse", "lot", "key"],
}


def _required(kind: Any, *names: str, **options: Any) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False, **options) for name in names]


def _call(**options: Any) -> sa.Column[str]:
    return sa.Column("call_id", sa.String, sa.ForeignKey("calls.id"), nullable=False, **options)


def upgrade() -> None:
    for column in _required(sa.Boolean, "simulated", "held", server_default=sa.false()):
        op.add_column("calls", column)
    # So the clerk catches up on every call that is already stored.
    op.add_column("calls", sa.Column("due", sa.Integer, nullable=False, server_default="1"))
    op.create_index("ix_calls_due", "calls", ["due"])
    op.add_column("events", sa.Column("checksum", sa.String))
    op.create_table(
        "qa_listings",
        sa.Column("key", KEY, primary_key=True, autoincrement=False),
        _call(index=True, unique=True),
        *_required(sa.String, "nurse", "card", "priority", "number", "broken", "state", "concern"),
        *_required(sa.Boolean, "cpr", "simulated"),
        *_required(sa.Integer, "lot"),
    )
    for name, columns in LISTED_BY.items():
        op.create_index(f"ix_qa_listings_{name}", "qa_listings", columns)
    op.create_table(
        "qa_audits",
        _call(primary_key=True),
        *_required(sa.Integer, "note"),
        *_required(sa.JSON, "findings", "said", "figures", "counts"),
    )
    op.create_table(
        "qa_notes",
        _call(primary_key=True),
        sa.Column("number", sa.Integer, primary_key=True),
        *_required(MOMENT, "written"),
        *_required(sa.String, "author"),
        *_required(sa.String, "kind", index=True),
        *_required(sa.JSON, "data"),
    )
    op.create_table(
        "qa_tallies",
        *_required(sa.String, "nurse", "card", primary_key=True),
        sa.Column("day", sa.Integer, primary_key=True),
        *_required(sa.JSON, "counts"),
    )
    op.create_index("ix_qa_tallies_card", "qa_tallies", ["card", "day"])
    op.create_table(
        "seals",
        sa.Column("number", KEY, primary_key=True, autoincrement=False),
        *_required(sa.String, "call_id", index=True),
        sa.Column("events", sa.Integer),
        *_required(sa.String, "made", "log", "summary", "recording", "mac"),
    )
    op.create_table(
        "accesses",
        sa.Column("number", KEY, primary_key=True),
        *_required(MOMENT, "at"),
        *_required(sa.String, "who", "action", "detail"),
        *_required(sa.String, "call_id", index=True),
    )
    op.create_table(
        "practice",
        sa.Column("id", sa.String, primary_key=True),
        *_required(sa.String, "nurse", index=True),
        *_required(MOMENT, "started"),
        *_required(sa.String, "caller"),
        *_required(sa.Boolean, "ended"),
        *_required(sa.JSON, "moves"),
    )
    if op.get_bind().dialect.name == "sqlite":
        op.execute("CREATE VIRTUAL TABLE qa_words USING fts5(words, tokenize=ascii, columnsize=0)")
    else:
        op.execute("CREATE TABLE qa_words (key BIGINT PRIMARY KEY, words TSVECTOR NOT NULL)")
        op.execute("CREATE INDEX qa_words_index ON qa_words USING GIN (words)")
