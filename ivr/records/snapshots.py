"""The files of every protocol version that has run, so that a call can be rebuilt under its own."""

import json
import logging
from pathlib import Path
from weakref import WeakValueDictionary

from pydantic import TypeAdapter, ValidationError

from config.errors import SetupError
from config.folders import writable
from ivr.records.files import write_whole
from ivr.records.store import Store
from triage.protocol.loading import Protocol, protocol_from
from triage.protocol.sources import Source, Sources

log = logging.getLogger(__name__)

_TEXTS = TypeAdapter(dict[str, str])


class Snapshots:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._last = folder / "last"
        self._loaded: WeakValueDictionary[str, Protocol] = WeakValueDictionary()

    def has(self, version: str) -> bool:
        return self._path(version).exists()

    def keep(self, sources: Sources, protocol: Protocol) -> None:
        """Notes the version that new calls get. A failing disk is logged, and stops no call."""
        self._loaded[protocol.version] = protocol
        texts = {name: source.text for name, source in sources.files.items()}
        try:
            writable(self._folder)
            write_whole(self._path(protocol.version), json.dumps(texts, ensure_ascii=False))
            write_whole(self._last, protocol.version)
        except (OSError, SetupError) as error:
            log.error("cannot keep a snapshot of protocol %s: %s", protocol.version, error)

    def last(self) -> Protocol | None:
        try:
            return self.load(self._last.read_text(encoding="ascii", errors="replace").strip())
        except OSError:
            return None

    def of_call(self, store: Store, call: str) -> Protocol | None:
        summary = store.summary(call)
        return self.load(summary.protocol) if summary else None

    def load(self, version: str) -> Protocol | None:
        """None, with a line in the log, if the snapshot is gone or this release cannot read it."""
        if protocol := self._loaded.get(version):
            return protocol
        try:
            texts = _TEXTS.validate_json(self._path(version).read_bytes())
            sources = Sources({name: Source(Path(name), text) for name, text in texts.items()})
            protocol = self._loaded[version] = protocol_from(sources)
        except (OSError, SetupError, ValidationError) as error:
            cause = "it is damaged" if isinstance(error, ValidationError) else error
            log.error("cannot load the snapshot of protocol %s: %s", version, cause)
        return protocol

    def _path(self, version: str) -> Path:
        return self._folder / f"{version}.json"
