"""The protocol that a stored call ran under."""

from functools import cached_property, lru_cache

from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Settings
from ivr.records.snapshots import Snapshots
from triage.protocol.loading import Protocol, load_protocol

# Each takes a second to load, and tens of megabytes.
KEPT = 2


class Protocols:
    def __init__(self, settings: Settings) -> None:
        self._own = settings.protocol
        self._snapshots = Snapshots(DataFolder(settings.data).protocols)
        self.of_version = lru_cache(KEPT)(self._load)

    def _load(self, version: str) -> Protocol:
        """With no snapshot of that version, the one that runs now stands in."""
        return (self._snapshots.has(version) and self._snapshots.load(version)) or self.running

    @cached_property
    def running(self) -> Protocol:
        try:
            return self._snapshots.last() or load_protocol(self._own)
        except SetupError:
            return load_protocol()
