"""The line workers' SIP addresses, a file each, for the proxy to send calls to."""

import os
from contextlib import suppress
from pathlib import Path

from config.folders import writable
from config.settings import Address


class Roster:
    def __init__(self, run: Path) -> None:
        self._folder = writable(run / "workers")

    def enter(self, name: str, address: Address) -> None:
        """A worker of this host enters itself. One of another is named SLOT@HOST, by the centre."""
        draft = self._folder / f".{name}"
        draft.write_text(f"{os.getpid()} {address}")
        draft.replace(self._folder / name)

    def clear(self) -> None:
        for name, _, _ in self._entries():
            (self._folder / name).unlink(missing_ok=True)

    def addresses(self) -> list[str]:
        """Other hosts' workers stay listed while the centre restarts, since their calls go on."""
        return [address for name, pid, address in self._entries() if "@" in name or _lives(pid)]

    def has_own_workers(self) -> bool:
        return any("@" not in name and _lives(pid) for name, pid, _ in self._entries())

    def _entries(self) -> list[tuple[str, int, str]]:
        entries = []
        for path in sorted(self._folder.glob("[!.]*")):
            with suppress(OSError, ValueError):
                pid, address = path.read_text().split()
                entries.append((path.name, int(pid), address))
        return entries


def _lives(pid: int) -> bool:
    try:
        return b"ivr.processes.line" in Path(f"/proc/{pid}/cmdline").read_bytes()
    except OSError:
        return False
