"""The centre's door for other hosts."""

import asyncio
import os
from contextlib import suppress

from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Address, Settings
from ivr.centre.centre import Centre
from ivr.links import hosts
from ivr.processes.peers import Peers


class Gateway:
    def __init__(self, settings: Settings, peers: Peers, centre: Centre) -> None:
        self._settings, self._peers, self._centre = settings, peers, centre
        self._folder = DataFolder(settings.data)

    async def listen(self, address: Address) -> asyncio.Server:
        hosts.make_key(self._folder.links_key)
        tls = hosts.context(self._folder.links_key, is_centre=True)
        try:
            return await asyncio.start_server(
                self._serve, *address, ssl=tls, ssl_handshake_timeout=hosts.ANSWER_SECONDS
            )
        except OSError as error:
            raise SetupError(f"cannot listen on {address}: {error.strerror}") from error

    async def _serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        with suppress(OSError, ValueError, EOFError, asyncio.CancelledError):
            hosts.give_up_when_cut(writer)
            errand = hosts.Errand.model_validate_json(await reader.readline())
            match errand.kind:
                case "centre":
                    await self._peers.serve(reader, writer, is_remote=True)
                case "headsets":
                    await self._centre.headsets.serve(reader, writer)
                case "audio":
                    await self._peers.pass_audio(reader, writer)
                case "settings":
                    writer.write(self._settings.model_dump_json(include={*hosts.SHARED}).encode())
                case "seats":
                    writer.write(self._folder.seats.read_bytes())
                case "track":
                    writer.write((self._settings.cache / "tracks" / errand.name).read_bytes())
                case "recording":
                    await self._take_recording(errand, reader)
                    self._centre.delivered(errand.name.removesuffix(".wav"))
                    writer.write(b"kept\n")
        writer.close()

    async def _take_recording(self, errand: hosts.Errand, reader: asyncio.StreamReader) -> None:
        path = self._folder.recordings / errand.name
        draft = path.with_suffix(f".{id(reader)}.part")
        try:
            with draft.open("wb") as file:
                for start in range(0, errand.size, 1 << 16):
                    file.write(await reader.readexactly(min(1 << 16, errand.size - start)))
                file.flush()
                await asyncio.to_thread(os.fsync, file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
