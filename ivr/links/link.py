"""Unix sockets between the processes, in the data folder, where only its owner reaches them."""

import os
import socket
from collections import deque
from contextlib import suppress
from functools import cache
from pathlib import Path

from ivr.links.messages import Message

CENTRE_SOCKET = "centre.sock"
HEADSET_SOCKET = "headsets.sock"
AUDIO_SOCKET = "audio.sock"


def numbered(name: str, slot: int) -> str:
    return f"{name}-{slot}" if slot else name


def recogniser_socket(slot: int) -> str:
    return f"{numbered('recogniser', slot)}.sock"


@cache
def short_name(folder: Path) -> str:
    """A socket's path may have 107 bytes, which a deep data folder would pass."""
    return f"/proc/self/fd/{os.open(folder, os.O_PATH)}"


def listen(folder: Path, name: str) -> socket.socket:
    (folder / name).unlink(missing_ok=True)
    server = socket.socket(socket.AF_UNIX)
    server.bind(f"{short_name(folder)}/{name}")
    server.listen(256)
    server.setblocking(False)
    return server


class Reader:
    """Whole lines from a socket that does not block."""

    def __init__(self, peer: socket.socket) -> None:
        self.socket = peer
        self._rest = b""
        peer.setblocking(False)

    def lines(self) -> list[bytes]:
        """Raises ConnectionError once the peer is gone."""
        try:
            data = self.socket.recv(1 << 16)
        except BlockingIOError:
            return []
        if not data:
            raise ConnectionResetError
        *lines, self._rest = (self._rest + data).split(b"\n")
        return lines


class Link:
    """The dialling end. It never waits and it reconnects by itself; while the peer is away or
    slow it keeps the newest `backlog` messages."""

    def __init__(self, folder: Path, name: str, backlog: int, hello: Message | None = None) -> None:
        self._address = f"{short_name(folder)}/{name}"
        self._hello = hello
        self._queue: deque[bytes] = deque(maxlen=backlog)
        self._unsent = b""
        self._reader: Reader | None = None

    @property
    def connected(self) -> bool:
        return self._reader is not None

    @property
    def peer(self) -> socket.socket | None:
        """For waiting on. It is another after each reconnection."""
        return self._reader.socket if self._reader else None

    @property
    def has_unsent(self) -> bool:
        return bool(self._queue or self._unsent)

    @property
    def is_clear(self) -> bool:
        """Nothing waits to be sent, so what is sent now will not be stale."""
        return self.connected and not self.has_unsent

    def send(self, message: Message) -> None:
        self.send_line(message.encode())

    def send_line(self, line: bytes) -> None:
        self._queue.append(line)

    def take_back(self, start: bytes) -> list[bytes]:
        """The waiting lines that begin so, which will then not be sent."""
        waiting = list(self._queue)
        self._queue.clear()
        self._queue.extend(line for line in waiting if not line.startswith(start))
        return [line for line in waiting if line.startswith(start)]

    def exchange(self) -> list[bytes]:
        """Writes what the peer will take, and returns the lines that it has sent."""
        reader = self._reader or self._connect()
        if reader is None:
            return []
        try:
            lines = reader.lines()
            self._write(reader.socket)
        except OSError:
            reader.socket.close()
            self._reader = None
            return []
        return lines

    def flush(self) -> None:
        """Writes without reading. A peer that has gone is left for `exchange` to find."""
        if self._reader:
            with suppress(OSError):
                self._write(self._reader.socket)

    def _connect(self) -> Reader | None:
        reader = Reader(socket.socket(socket.AF_UNIX))
        if reader.socket.connect_ex(self._address):
            reader.socket.close()
            return None
        self._reader = reader
        self._unsent = self._hello.encode() if self._hello else b""
        return reader

    def _write(self, peer: socket.socket) -> None:
        try:
            while self._unsent or self._queue:
                self._unsent = self._unsent or self._queue.popleft()
                self._unsent = self._unsent[peer.send(self._unsent) :]
        except BlockingIOError:
            return
