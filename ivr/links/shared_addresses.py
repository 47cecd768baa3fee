"""The addresses that move to whichever host leads the centre.

A host takes each for a few seconds at a time. So when its centre stops renewing them, for whatever
reason, the kernel gives them up by itself.
"""

import json
import os
import re
import socket
import struct
import subprocess
from collections.abc import Iterable
from contextlib import suppress
from ipaddress import IPv4Address, IPv4Interface
from pathlib import Path
from typing import NamedTuple

from config.errors import SetupError

_CAP_NET_ADMIN, _CAP_NET_RAW = 1 << 12, 1 << 13
# From linux/rtnetlink.h, netlink.h and if_addr.h.
_NEW_ADDRESS, _DELETE_ADDRESS = 20, 21
_REQUEST_WITH_ANSWER, _CREATE_OR_REPLACE = 0x5, 0x500
_LOCAL, _LIFETIME = 2, 6
_ARP, _IPV4, _EVERYONE = 0x0806, 0x0800, b"\xff" * 6


class SharedAddress(NamedTuple):
    host: str
    interface: str

    def hold(self, seconds: int) -> None:
        """Takes or renews it, and tells the neighbours where it is. Raises OSError."""
        lifetime = struct.pack("HH4I", 20, _LIFETIME, seconds, seconds, 0, 0)
        self._order(_NEW_ADDRESS, _CREATE_OR_REPLACE, lifetime)
        with socket.socket(socket.AF_PACKET, socket.SOCK_DGRAM) as wire:
            wire.setblocking(False)
            wire.bind((self.interface, 0))
            own, packed = wire.getsockname()[4], socket.inet_aton(self.host)
            news = struct.pack("!HHBBH6s4s6s4s", 1, _IPV4, 6, 4, 1, own, packed, b"", packed)
            wire.sendto(news, (self.interface, _ARP, 0, 0, _EVERYONE))

    def let_go(self) -> None:
        with suppress(OSError):
            self._order(_DELETE_ADDRESS, 0, b"")

    def _order(self, kind: int, flags: int, more: bytes) -> None:
        body = struct.pack("4BI", socket.AF_INET, 32, 0, 0, socket.if_nametoindex(self.interface))
        body += struct.pack("HH4s", 8, _LOCAL, socket.inet_aton(self.host)) + more
        head = struct.pack("IHHII", 16 + len(body), kind, _REQUEST_WITH_ANSWER | flags, 1, 0)
        with socket.socket(socket.AF_NETLINK, socket.SOCK_RAW, socket.NETLINK_ROUTE) as kernel:
            kernel.send(head + body)
            [error] = struct.unpack_from("i", kernel.recv(1024), 16)
        if error:
            raise OSError(-error, os.strerror(-error))


def shared_addresses(hosts: Iterable[str]) -> list[SharedAddress]:
    """Those of `hosts` that are not this host's own, each on the interface of its network."""
    own, found = _own_addresses(), []
    for host in dict.fromkeys(map(IPv4Address, hosts)):
        if host.is_loopback or host.is_unspecified or any(host == one.ip for one in own):
            continue
        interface = next((name for one, name in own.items() if host in one.network), None)
        if interface is None:
            raise SetupError(f"{host} cannot move to this host, which is not on its network")
        found.append(SharedAddress(str(host), interface))
    return found


def check_rights() -> None:
    held = re.findall(r"CapEff:\s*(\w+)", Path("/proc/self/status").read_text())[0]
    if ~int(held, 16) & (_CAP_NET_ADMIN | _CAP_NET_RAW):
        raise SetupError(
            "a centre with a standby moves its address, and so needs CAP_NET_ADMIN and CAP_NET_RAW"
        )


def _own_addresses() -> dict[IPv4Interface, str]:
    """With their interfaces. A short-lived one that is alone in its network is a shared one."""
    search = os.pathsep.join([os.environ.get("PATH", ""), "/usr/sbin", "/sbin"])
    try:
        listing = subprocess.check_output(["ip", "-json", "-4", "address"], env={"PATH": search})
    except (OSError, subprocess.CalledProcessError) as error:
        raise SetupError(f"cannot list this host's addresses; install iproute2: {error}") from error
    return {
        IPv4Interface((one["local"], one["prefixlen"])): interface["ifname"]
        for interface in json.loads(listing)
        for one in interface.get("addr_info", ())
        if not (one.get("dynamic") and one["prefixlen"] == 32)
    }
