"""Two hosts on one machine: network namespaces of a test's own, joined by a cable."""

import ctypes
import os
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

NEAR, FAR = "192.0.2.1", "192.0.2.2"
_NEW_NET = 0x40000000
_LIBC = ctypes.CDLL(None, use_errno=True)


class Network:
    """The test's thread, and all that it starts, is on the near host."""

    def __init__(self, far: int) -> None:
        self.on_far_host = ["nsenter", f"--net=/proc/{far}/ns/net"]
        ip(f"link add near type veth peer name far netns {far}")
        for name, address, where in (("near", NEAR, []), ("far", FAR, self.on_far_host)):
            for order in (
                "link set lo up",
                f"address add {address}/24 dev {name}",
                f"link set {name} up",
            ):
                ip(order, where)

    def set_cut(self, port: int, is_cut: bool) -> None:
        """While cut, nothing that the far host sends to this TCP port arrives."""
        rule = f"rule {'add' if is_cut else 'delete'} ipproto tcp dport {port} blackhole"
        ip(rule, self.on_far_host)
        ip(rule.replace("dport", "sport"))


def ip(order: str, where: list[str] | None = None) -> None:
    subprocess.run([*(where or []), "ip", *order.split()], check=True)


@contextmanager
def own_network() -> Iterator[bool]:
    """Puts this thread in a new namespace. False where one cannot be made."""
    with ExitStack() as stack:
        home = os.open("/proc/thread-self/ns/net", os.O_RDONLY)
        stack.callback(os.close, home)
        if is_made := not _LIBC.unshare(_NEW_NET):
            stack.callback(_LIBC.setns, home, _NEW_NET)
        yield is_made


@contextmanager
def another_host() -> Iterator[int]:
    """The id of a process that holds a new namespace open."""
    command = ["unshare", "--net", "sh", "-c", "echo; cat"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        assert holder.stdout and holder.stdout.readline()
        yield holder.pid


@contextmanager
def two_hosts() -> Iterator[Network | None]:
    """None where namespaces cannot be made."""
    with own_network() as is_made, ExitStack() as stack:
        yield Network(stack.enter_context(another_host())) if is_made else None
