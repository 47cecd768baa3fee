"""The front, with its Kamailio, before workers that the test provides. No centre runs."""

from pathlib import Path
from typing import Any, Self

from config.folders import DataFolder
from config.settings import Address, Settings
from ivr.processes.plan import Post
from ivr.processes.roster import Roster
from ivr.processes.spool import Spool
from ivr.processes.supervisor import Process
from tests.rig.waiting import eventually


class Proxy:
    def __init__(self, folder: Path, port: int, workers: list[int], **settings: Any) -> None:
        self.sip = f"127.0.0.1:{port}"
        self.folder = DataFolder(folder / "front")
        self.folder.create()
        for slot, worker in enumerate(workers):
            Roster(self.folder.run).enter(f"{slot}@test", Address("127.0.0.1", worker))
        own = Settings(data=self.folder.root, sip=self.sip, trunks="127.0.0.1", **settings)
        self._process = Process(Post(trade="front"), own)
        try:
            eventually(self._is_ready, "the proxy", 60)
        except AssertionError:
            self._process.stop()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._process.stop()

    def reports(self, kind: str, **fields: object) -> list[dict[str, Any]]:
        """As a Worker gives them."""
        spooled = Spool(self.folder.spool).read()
        reports = ({"call": one.call} | one.report.model_dump(mode="json") for one in spooled)
        return [r for r in reports if r["kind"] == kind and fields.items() <= r.items()]

    def _is_ready(self) -> bool:
        assert not (fault := self._process.fault()), fault
        return self._process.ready
