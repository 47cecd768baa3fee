"""Carries the talk between browsers' headsets and the line worker."""

import asyncio
from collections.abc import Callable
from contextlib import suppress

from ivr.processes.messages import HeadsetAudio

# About two seconds of one voice. Past it the line is stalled, and talk is dropped.
MAX_UNSENT_BYTES = 100_000


class Headsets:
    def __init__(self) -> None:
        self.earpieces: dict[str, Callable[[bytes], None]] = {}
        self._line: asyncio.StreamWriter | None = None

    def microphone(self, phone: str, samples: bytes) -> None:
        line = self._line
        if (
            line
            and not line.is_closing()
            and line.transport.get_write_buffer_size() < MAX_UNSENT_BYTES
        ):
            line.write(HeadsetAudio(phone=phone, samples=samples).encode())

    async def serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        self._line = writer
        with suppress(ConnectionError, asyncio.CancelledError):
            async for line in reader:
                if line.endswith(b"\n"):
                    heard = HeadsetAudio.model_validate_json(line)
                    if earpiece := self.earpieces.get(heard.phone):
                        earpiece(heard.samples)
        writer.close()
