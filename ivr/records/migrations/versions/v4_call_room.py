"""What the call room needs to know of each call."""

import sqlalchemy as sa
from alembic import op

from ivr.call.numbers import normal_number

revision = "4"
down_revision = "3"


def upgrade() -> None:
    op.add_column("calls", sa.Column("number", sa.String, nullable=False, server_default=""))
    op.add_column("calls", sa.Column("nurse", sa.String, nullable=False, server_default=""))
    op.add_column("calls", sa.Column("answered_at", sa.Double))
    op.add_column(
        "calls", sa.Column("nuisance", sa.Boolean, nullable=False, server_default=sa.false())
    )
    op.add_column("calls", sa.Column("follows", sa.String))
    connection = op.get_bind()
    for call, caller in connection.execute(sa.text("SELECT id, caller FROM calls")).all():
        connection.execute(
            sa.text("UPDATE calls SET number = :number WHERE id = :call"),
            {"number": normal_number(caller), "call": call},
        )
    op.create_index("ix_calls_number", "calls", ["number"])
