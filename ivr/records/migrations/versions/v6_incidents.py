"""Incidents, their logs, and hospitals' daily capacity."""

import sqlalchemy as sa
from alembic import op

revision = "6"
down_revision = "5"


def upgrade() -> None:
    op.create_table(
        "incidents",
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("opened", sa.DateTime(timezone=True), nullable=False, index=True),
        sa.Column("changed", sa.DateTime(timezone=True), nullable=False),
        sa.Column("state", sa.String, nullable=False),
        sa.Column("busy", sa.Boolean, nullable=False),
        sa.Column("event", sa.String, nullable=False),
        sa.Column("place", sa.String, nullable=False),
    )
    op.create_table(
        "incident_events",
        sa.Column("incident", sa.String, sa.ForeignKey("incidents.id"), primary_key=True),
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("author", sa.String, nullable=False),
        sa.Column("kind", sa.String, nullable=False, index=True),
        sa.Column("data", sa.JSON, nullable=False),
    )
    op.create_table(
        "capacities",
        sa.Column("hospital", sa.String, primary_key=True),
        sa.Column("at", sa.DateTime(timezone=True), primary_key=True),
        sa.Column("author", sa.String, nullable=False),
        sa.Column("beds", sa.JSON, nullable=False),
    )
