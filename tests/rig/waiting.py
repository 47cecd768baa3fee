"""Waiting for what real processes do in their own time."""

import socket
import time
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")

_given: set[int] = set()


def eventually(found: Callable[[], T | None], what: str, seconds: float = 30) -> T:
    deadline = time.monotonic() + seconds
    while not (value := found()):
        assert time.monotonic() < deadline, f"waited {seconds} s for {what}"
        time.sleep(0.02)
    return value


def free_port() -> int:
    """A loopback port that is free for TCP and UDP, and that was not given out before."""
    while True:
        with (
            socket.create_server(("127.0.0.1", 0)) as tcp,
            socket.socket(type=socket.SOCK_DGRAM) as udp,
        ):
            port: int = tcp.getsockname()[1]
            try:
                udp.bind(("127.0.0.1", port))
            except OSError:
                continue
        if port not in _given:
            _given.add(port)
            return port
