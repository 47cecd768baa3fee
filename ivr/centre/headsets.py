"""Carries the talk between browsers' headsets and the line workers."""

import asyncio
from collections.abc import Callable
from contextlib import suppress

from ivr.links.messages import HeadsetAudio, LineHello

# About two seconds of one voice. Past it the line is stalled, and talk is dropped.
MAX_UNSENT_BYTES = 100_000


class Headsets:
    def __init__(self) -> None:
        self.earpieces: dict[str, Callable[[bytes], None]] = {}
        # The worker at which each headset was last rung or heard.
        self.places: dict[str, str] = {}
        self._lines: dict[str, asyncio.StreamWriter] = {}

    def microphone(self, phone: str, samples: bytes) -> None:
        line = self._lines.get(self.places.get(phone, ""))
        if (
            line
            and not line.is_closing()
            and line.transport.get_write_buffer_size() < MAX_UNSENT_BYTES
        ):
            line.write(HeadsetAudio(phone=phone, samples=samples).encode())

    async def serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        worker = ""
        with suppress(OSError, ValueError, asyncio.CancelledError):
            worker = LineHello.model_validate_json(await reader.readline()).worker
            self._lines[worker] = writer
            async for line in reader:
                heard = HeadsetAudio.model_validate_json(line)
                if earpiece := self.earpieces.get(heard.phone):
                    self.places[heard.phone] = worker
                    earpiece(heard.samples)
        if self._lines.get(worker) is writer:
            del self._lines[worker]
        writer.close()
