"""A phone's RTP: it sends silence or speech in real time, and keeps what comes with its time."""

import os
import socket
import struct
import threading
import time
from collections import deque
from contextlib import suppress

import numpy as np

from config.audio import RATE, Samples
from tests.rig.sound import PAYLOADS, clicks, decode, encoder

PACKET_SECONDS = 0.02
PACKET_BYTES = 160
SAMPLES_A_BYTE = 2
KEY_PAYLOAD = 101
MAX_SECONDS = 900
# A packet sent this late misses the centre's jitter buffer.
STALL_SECONDS = 0.04
# Linux stamps each packet as it arrives, so a delay in this process is not taken for the centre's.
SO_TIMESTAMP = 29


class Rtp:
    def __init__(
        self, codec: str, packet_seconds: float = PACKET_SECONDS, host: str = "127.0.0.1"
    ) -> None:
        self.codec = codec
        self._seconds = packet_seconds
        self._samples = round(RATE * packet_seconds)
        self._bytes = self._samples // SAMPLES_A_BYTE
        self.sending = True
        # As a speakerphone with no echo canceller, it sends back what it heard this long ago.
        self.echo_seconds = 0.0
        self.spoke_until = 0.0
        self.stalls = 0
        self.far_host, self.far_port = "127.0.0.1", 0
        self._socket = socket.socket(type=socket.SOCK_DGRAM)
        self._socket.setsockopt(socket.SOL_SOCKET, SO_TIMESTAMP, 1)
        self._socket.bind((host, 0))
        self._socket.setblocking(False)
        self.port: int = self._socket.getsockname()[1]
        self._outgoing: deque[tuple[int, bytes]] = deque()
        self._received: list[tuple[float, bytes]] = []
        self._closing = threading.Event()
        self._thread: threading.Thread | None = None

    def start(self, port: int) -> None:
        self.far_port = port
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._thread.start()

    def close(self) -> None:
        self._closing.set()
        if self._thread:
            self._thread.join()
        self._socket.close()

    def play(self, samples: Samples, wait: bool = True) -> None:
        data = encoder(self.codec)(np.pad(samples, (0, -len(samples) % self._samples)))
        packets = [data[n : n + self._bytes] for n in range(0, len(data), self._bytes)]
        self._outgoing.extend((PAYLOADS[self.codec], packet) for packet in packets)
        while wait and self._outgoing and not self._closing.wait(0.005):
            pass

    def key(self, digit: str) -> None:
        """By RFC 2833: five packets of a held key, and three that end it."""
        code = "0123456789*#".index(digit)
        for n in range(1, 9):
            event = struct.pack("!BBH", code, 10 | (n > 5) << 7, min(n, 6) * PACKET_BYTES)
            self._outgoing.append((KEY_PAYLOAD, event))

    def heard(self, since: float = 0) -> Samples:
        return decode(self.codec, b"".join(data for at, data in self._received if at >= since))

    def packet_sizes(self) -> set[int]:
        return {len(data) for _, data in self._received[:]}

    def beats(self, since: float = 0, least: float = 0.3) -> list[tuple[float, float]]:
        """Each click's time by the arrival of its packet, and its level."""
        packets = [packet for packet in self._received if packet[0] >= since]
        samples = decode(self.codec, b"".join(data for _, data in packets)) if packets else None
        size = len(packets[0][1]) * SAMPLES_A_BYTE if packets else 0
        return [
            (packets[n // size][0] + n % size / RATE, level)
            for n, level in (clicks(samples, least) if samples is not None else ())
        ]

    def beat_intervals(self, since: float = 0) -> set[float]:
        """Seconds of received sound between clicks. A machine that stalls does not change them."""
        return {
            round(gap / RATE, 2) for gap in np.diff([at for at, _ in clicks(self.heard(since))])
        }

    def first_sound(self, since: float) -> float | None:
        for at, data in [packet for packet in self._received if packet[0] >= since]:
            if np.abs(decode(self.codec, data)).max() > 1000:
                return at
        return None

    def _run(self) -> None:
        with suppress(PermissionError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), -10)
        silence = (PAYLOADS[self.codec], encoder(self.codec)(np.zeros(self._samples, np.int16)))
        start, stamp, held, echoed = time.monotonic(), 0, 0, 0
        for n in range(int(MAX_SECONDS / self._seconds)):
            if self._closing.wait(start + n * self._seconds - time.monotonic()):
                return
            self.stalls += time.monotonic() - start - n * self._seconds > STALL_SECONDS
            payload, data = silence
            if 0 < (behind := round(self.echo_seconds / self._seconds)) <= len(self._received):
                # In order, as a phone plays them, however the two clocks' ticks fall.
                last = len(self._received) - 1
                echoed = min(echoed + 1, last) if echoed else last + 1 - behind
                data = self._received[echoed][1]
            if self._outgoing:
                self.spoke_until = time.time()
                payload, data = self._outgoing.popleft()
            # All the packets of one key carry the time of its first.
            held = held + 1 if payload == KEY_PAYLOAD else 0
            stamp = stamp if held % 8 != 1 and held else n * self._bytes
            header = struct.pack(
                "!BBHII", 0x80, payload | (held % 8 == 1) << 7, n, stamp, self.port
            )
            if self.sending:
                self._socket.sendto(header + data, (self.far_host, self.far_port))
            self._receive()

    def _receive(self) -> None:
        while True:
            try:
                packet, notes, _, _ = self._socket.recvmsg(2048, 64)
            except BlockingIOError:
                return
            seconds, microseconds = struct.unpack("ll", notes[0][2])
            if packet[1] & 0x7F == PAYLOADS[self.codec]:
                self._received.append((seconds + microseconds / 1e6, packet[12:]))
