"""Keeps strangers' packets from a leg's RTP and RTCP ports.

pjsua2 turns a call's audio to any address that sends ten packets in a row, which is what a phone
behind NAT needs, and what a flood would use. A socket filter drops those in the kernel.
"""

import ctypes
import logging
import os
import socket
import struct
from collections.abc import Collection, Iterator
from contextlib import suppress
from ipaddress import IPv4Network

log = logging.getLogger(__name__)

ANYWHERE = IPv4Network("0.0.0.0/0")
SO_ATTACH_FILTER = 26
# Classic BPF, and where it finds the source in a packet's IP header.
_LOAD, _AND, _SKIP_UNLESS_EQUAL, _RETURN = 0x20, 0x54, 0x15, 0x06
_SOURCE = (12 - 0x100000) % 2**32


def fence(ports: Collection[int], networks: Collection[IPv4Network]) -> None:
    """From now, this process's UDP sockets on `ports` receive only from `networks`."""
    steps = []
    for network in networks:
        steps += [
            (_LOAD, 0, 0, _SOURCE),
            (_AND, 0, 0, int(network.netmask)),
            (_SKIP_UNLESS_EQUAL, 0, 1, int(network.network_address)),
            (_RETURN, 0, 0, 0xFFFF),
        ]
    steps.append((_RETURN, 0, 0, 0))
    code = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *step) for step in steps))
    program = struct.pack("HP", len(steps), ctypes.addressof(code))
    for found in udp_sockets(ports):
        try:
            found.setsockopt(socket.SOL_SOCKET, SO_ATTACH_FILTER, program)
        except OSError as error:
            log.warning("cannot keep strangers from a call's audio: %s", error.strerror)


def udp_sockets(ports: Collection[int]) -> Iterator[socket.socket]:
    """pjsua2 tells a socket's address, but not its descriptor."""
    with os.scandir("/proc/self/fd") as entries:
        descriptors = [int(entry.name) for entry in entries]
    for descriptor in descriptors:
        with suppress(OSError):
            found = socket.socket(fileno=descriptor)
            try:
                is_udp = (found.family, found.type) == (socket.AF_INET, socket.SOCK_DGRAM)
                if is_udp and found.getsockname()[1] in ports:
                    yield found
            finally:
                found.detach()
