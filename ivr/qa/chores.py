"""What QA does in the background, in the clerk's process."""

from config.settings import Settings
from ivr.records.store import Store


class Chores:
    def __init__(self, settings: Settings, store: Store) -> None:
        self._settings, self._store = settings, store

    def step(self) -> bool:
        """Does a second's work at most. False if there was none."""
        return False
