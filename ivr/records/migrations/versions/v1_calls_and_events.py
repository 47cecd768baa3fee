"""Calls and their event logs."""

import sqlalchemy as sa
from alembic import op

revision = "1"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "calls",
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("caller", sa.String, nullable=False),
        sa.Column("started", sa.DateTime(timezone=True), nullable=False, index=True),
        sa.Column("seconds", sa.Double),
        sa.Column("end_reason", sa.String, index=True),
        sa.Column("card", sa.String),
        sa.Column("priority", sa.String, nullable=False),
        sa.Column("cpr", sa.Boolean, nullable=False),
        sa.Column("call_back", sa.Boolean, nullable=False, index=True),
        sa.Column("protocol", sa.String, nullable=False),
        sa.Column("model", sa.String, nullable=False),
    )
    op.create_table(
        "events",
        sa.Column("call_id", sa.String, sa.ForeignKey("calls.id"), primary_key=True),
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("report", sa.Integer),
        sa.Column("at", sa.Double, nullable=False),
        sa.Column("author", sa.String, nullable=False),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("data", sa.JSON, nullable=False),
    )
