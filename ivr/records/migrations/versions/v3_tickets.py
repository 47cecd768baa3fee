"""Tickets and the webhook's outbox."""

revision = "3"
down_revision = "2"


def upgrade() -> None:
    pass
