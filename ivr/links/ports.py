"""Ports to listen on."""

import socket

from config.errors import SetupError
from config.settings import Address

LOOPBACK = "127.0.0.1"
SIP = (socket.SOCK_DGRAM, socket.SOCK_STREAM)


def check_port(address: Address, purpose: str, *kinds: socket.SocketKind) -> None:
    for kind in kinds:
        with socket.socket(socket.AF_INET, kind) as probe:
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, kind == socket.SOCK_STREAM)
            try:
                probe.bind(address)
            except OSError as error:
                raise SetupError(
                    f"cannot listen for {purpose} on {address}: {error.strerror}"
                ) from error


def free_address(host: str) -> Address:
    """A port on the host that is free for UDP and TCP."""
    check_port(Address(host, 0), "SIP", *SIP)
    for _ in range(20):
        with socket.create_server((host, 0)) as probe:
            address = Address(*probe.getsockname())
        try:
            check_port(address, "SIP", *SIP)
        except SetupError:
            continue
        return address
    raise SetupError(f"no port is free on {host}")
