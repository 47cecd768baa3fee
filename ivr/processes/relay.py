"""On another host, the process that stands in for the centre, and carries all to it and back."""

import asyncio
import json
import time
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Literal

from config.folders import DataFolder, writable
from ivr.links import hosts
from ivr.links.link import AUDIO_SOCKET, CENTRE_SOCKET, HEADSET_SOCKET, listen
from ivr.processes.child import Child, run_child
from ivr.processes.spool import Spool

RETRY_SECONDS = 0.5
# A recording that has not grown for this long is over, though its worker never said so.
ABANDONED_SECONDS = 120
LAST_WORDS_SECONDS = 4
Kind = Literal["centre", "headsets", "audio"]
KINDS: dict[str, Kind] = {
    CENTRE_SOCKET: "centre",
    HEADSET_SOCKET: "headsets",
    AUDIO_SOCKET: "audio",
}


class Relay:
    def __init__(self, child: Child) -> None:
        assert child.settings.links
        self._child = child
        self._folder = DataFolder(child.settings.data)
        self._tracks = writable(child.settings.cache / "tracks")
        self._spool = Spool(self._folder.spool)
        self._dial = partial(
            hosts.dial, child.settings.links, hosts.context(self._folder.links_key)
        )

    async def run(self) -> None:
        run = self._folder.run
        servers = [
            await asyncio.start_unix_server(partial(self._carry, kind), sock=listen(run, name))
            for name, kind in KINDS.items()
        ]
        self._child.report()
        sending = asyncio.create_task(self._keep_sending())
        while not (self._child.stopping or self._child.orphaned):
            await asyncio.sleep(0.1)
        deadline = time.monotonic() + LAST_WORDS_SECONDS
        while any(self._folder.recordings.glob("*.wav")) and time.monotonic() < deadline:
            await asyncio.sleep(0.1)
        sending.cancel()
        for server in servers:
            server.close()

    async def _carry(
        self,
        kind: Kind,
        near: asyncio.StreamReader,
        answer: asyncio.StreamWriter,
    ) -> None:
        """One link of a worker's or a recogniser's. When either half ends, both do."""
        with suppress(asyncio.CancelledError):
            try:
                hello = await near.readline()
                far, onward = await self._dial(hosts.Errand(kind=kind))
            except OSError:
                await asyncio.sleep(RETRY_SECONDS)
            else:
                if b'"line_hello"' in hello and kind == "centre":
                    onward.writelines(message.encode() for message in self._spool.read())
                onward.write(hello)
                halves = (_pipe(near, onward), _pipe(far, answer, self._localised))
                tasks = [asyncio.create_task(half) for half in halves]
                await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
                for task in tasks:
                    task.cancel()
                onward.close()
        answer.close()

    async def _localised(self, line: bytes) -> bytes:
        """An order names tracks by the centre's paths. Their names are hashes of their sound."""
        if line.startswith(b'{"kind":"kept"'):
            self._spool.drop(json.loads(line)["call"])
            return b""
        if b'"path"' not in line:
            return line
        order = json.loads(line)
        for part in ("once", "loop", "tracks"):
            for track in order.get("command", {}).get(part, ()):
                track["path"] = str(await self._fetch(Path(track["path"]).name))
        return json.dumps(order).encode() + b"\n"

    async def _fetch(self, name: str) -> Path:
        path = self._tracks / name
        if not path.exists():
            reader, writer = await self._dial(hosts.Errand(kind="track", name=name))
            sound = await reader.read()
            writer.close()
            if len(sound) != 8 + int.from_bytes(sound[4:8], "little"):
                raise ConnectionResetError
            draft = path.with_suffix(f".{id(reader)}.part")
            draft.write_bytes(sound)
            draft.replace(path)
        return path

    async def _keep_sending(self) -> None:
        while True:
            for path in sorted(self._folder.recordings.glob("*.wav")):
                with suppress(OSError):
                    is_abandoned = time.time() - path.stat().st_mtime > ABANDONED_SECONDS
                    if not self._spool.holds(path.stem) or is_abandoned:
                        await self._send(path)
            await asyncio.sleep(RETRY_SECONDS)

    async def _send(self, path: Path) -> None:
        size = path.stat().st_size
        reader, writer = await self._dial(hosts.Errand(kind="recording", name=path.name, size=size))
        try:
            with path.open("rb") as file:
                while block := file.read(1 << 16):
                    writer.write(block)
                    await writer.drain()
            # One that has grown meanwhile is still being written.
            if await reader.readline() == b"kept\n" and path.stat().st_size == size:
                path.unlink()
        finally:
            writer.close()


async def _pipe(
    source: asyncio.StreamReader,
    sink: asyncio.StreamWriter,
    change: Callable[[bytes], Awaitable[bytes]] | None = None,
) -> None:
    with suppress(OSError, ValueError):
        async for line in source:
            if line.endswith(b"\n"):
                sink.write(await change(line) if change else line)
                await sink.drain()


if __name__ == "__main__":
    run_child(lambda child: asyncio.run(Relay(child).run()))
