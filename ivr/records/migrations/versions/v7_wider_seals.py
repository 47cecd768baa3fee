"""Seals that cover reviews, tickets, audits and incidents; and second hearings."""

import sqlalchemy as sa
from alembic import op

revision = "7"
down_revision = "6"


def upgrade() -> None:
    # So the clerk widens the seal of every call that is already stored.
    op.add_column("calls", sa.Column("unsealed", sa.Integer, nullable=False, server_default="1"))
    op.create_index("ix_calls_unsealed", "calls", ["unsealed"])
    op.add_column("seals", sa.Column("more", sa.String))
    op.add_column("qa_audits", sa.Column("mac", sa.String))
    for name in ("sealed", "anonymous"):
        op.add_column("incidents", sa.Column(name, sa.Integer, nullable=False, server_default="0"))
    op.create_table(
        "second_hearings",
        sa.Column("call_id", sa.String, sa.ForeignKey("calls.id"), primary_key=True),
        sa.Column("state", sa.String, nullable=False, index=True),
        sa.Column("asked_by", sa.String, nullable=False),
        sa.Column("asked", sa.DateTime(timezone=True), nullable=False),
        sa.Column("model", sa.String, nullable=False),
        *(sa.Column(name, sa.JSON, nullable=False) for name in ("phrases", "findings", "missed")),
    )
