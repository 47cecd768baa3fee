"""One browser's headset: 16-bit samples at the line's rate, both ways over a WebSocket."""

import asyncio
import time
from collections import deque
from contextlib import suppress

from starlette.websockets import WebSocket, WebSocketDisconnect

from ivr.centre.headsets import Headsets

FRAME_BYTES = 640
# A microphone makes 50. The rest is for catching up after a stall.
MAX_FRAMES_A_SECOND = 200
# A browser that falls further behind than this loses the oldest sound.
MAX_UNSENT = 25
BAD_AUDIO, REPLACED = 1003, 4000


class Talk:
    def __init__(self, headsets: Headsets, phone: str, socket: WebSocket) -> None:
        self._headsets = headsets
        self._phone = phone
        self._socket = socket
        self._unsent: deque[bytes] = deque(maxlen=MAX_UNSENT)
        self._wake = asyncio.Event()
        self._recent: deque[float] = deque(maxlen=MAX_FRAMES_A_SECOND)

    @property
    def _is_current(self) -> bool:
        """The same headset opened in another tab takes this one's place."""
        return self._headsets.earpieces.get(self._phone) == self._hear

    async def run(self) -> None:
        await self._socket.accept()
        replaced = self._headsets.earpieces.get(self._phone)
        self._headsets.earpieces[self._phone] = self._hear
        if replaced:
            replaced(b"")
        sender = asyncio.create_task(self._send())
        try:
            while (message := await self._socket.receive())["type"] == "websocket.receive":
                frame = message.get("bytes") or b""
                if len(frame) != FRAME_BYTES:
                    await self._socket.close(BAD_AUDIO, f"a frame has {FRAME_BYTES} bytes")
                    break
                if self._is_current and self._keeps_pace():
                    self._headsets.microphone(self._phone, frame)
        finally:
            if self._is_current:
                del self._headsets.earpieces[self._phone]
            sender.cancel()

    def _keeps_pace(self) -> bool:
        now = time.monotonic()
        if len(self._recent) == MAX_FRAMES_A_SECOND and now - self._recent[0] < 1:
            return False
        self._recent.append(now)
        return True

    def _hear(self, samples: bytes) -> None:
        self._unsent.append(samples)
        self._wake.set()

    async def _send(self) -> None:
        # Starlette raises RuntimeError for a socket that has just closed.
        with suppress(WebSocketDisconnect, RuntimeError):
            while self._is_current:
                while self._unsent:
                    await self._socket.send_bytes(self._unsent.popleft())
                await self._wake.wait()
                self._wake.clear()
            await self._socket.close(REPLACED)
