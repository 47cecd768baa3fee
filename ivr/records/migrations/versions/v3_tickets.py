"""Tickets and the webhook's outbox."""

import sqlalchemy as sa
from alembic import op

revision = "3"
down_revision = "2"


def upgrade() -> None:
    op.create_table(
        "tickets",
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("revision", sa.BigInteger, nullable=False, index=True),
        sa.Column("opened", sa.DateTime(timezone=True), nullable=False, index=True),
        sa.Column("closed", sa.Boolean, nullable=False, index=True),
        sa.Column("body", sa.String, nullable=False),
    )
    op.create_table(
        "outbox",
        sa.Column("revision", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("ticket", sa.String, nullable=False, index=True),
        sa.Column("body", sa.String, nullable=False),
    )
