"""Keeps each call's ticket up to date."""

from config.settings import Settings
from ivr.call import Call
from ivr.records.store import Store


class Desk:
    def __init__(self, store: Store, settings: Settings) -> None:
        pass

    def note(self, call: Call) -> None:
        """Told of every event, and of every call taken up after a restart. It never waits."""

    def view(self, call: Call) -> dict[str, object]:
        """The ticket, for the nurse's screen."""
        return {}

    def close(self) -> None:
        pass
