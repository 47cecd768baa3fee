"""What the call room needs to know of each call."""

revision = "4"
down_revision = "3"


def upgrade() -> None:
    pass
