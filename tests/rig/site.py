"""A centre on several hosts: network namespaces of a test's own, joined by a switch.

The test's thread is on the switch's host, with the carrier, the nurses' screens and PostgreSQL.
"""

import os
import shutil
import signal
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import httpx
import psutil

from config.folders import DataFolder
from ivr.console.key import console_key
from ivr.links.hosts import make_key
from tests.rig.carrier import Dialogue
from tests.rig.centre import EMDAD
from tests.rig.network import another_host, ip, own_network
from tests.rig.postgres import Postgres
from tests.rig.rtp import Rtp
from tests.rig.screen import Screen
from tests.rig.sipp import sdp
from tests.rig.waiting import eventually

CARRIER, SHARED = "192.0.2.1", "192.0.2.100"
SIP, HTTP, LINKS = (f"{SHARED}:{port}" for port in (5060, 8115, 8116))


class Host:
    def __init__(self, site: "Site", number: int) -> None:
        self.address, self._cable = f"192.0.2.{number}", f"cable{number}"
        self.data, self.log = site.folder / self.address, site.folder / f"{self.address}.log"
        self._site = site
        holder = site.stack.enter_context(another_host())
        self._here = ["nsenter", f"--net=/proc/{holder}/ns/net"]
        ip(f"link add {self._cable} type veth peer name lan netns {holder}")
        ip(f"link set {self._cable} master switch up")
        for order in "link set lo up", f"address add {self.address}/24 dev lan", "link set lan up":
            ip(order, self._here)
        shutil.copytree(site.shared.root, self.data, symlinks=True)
        self.serve: subprocess.Popen[bytes] | None = None
        site.stack.callback(self.kill)

    def start(self) -> None:
        settings = self._site.settings | {"data": self.data, "standby_host": self.address}
        with self.log.open("a") as log:
            self.serve = subprocess.Popen(
                [*self._here, *EMDAD, "serve"],
                stdout=log,
                stderr=log,
                env=os.environ | {f"EMDAD_{name.upper()}": str(v) for name, v in settings.items()},
            )

    def set_cut(self, is_cut: bool) -> None:
        """The host sees no fault in its own cable."""
        ip(f"link set {self._cable} {'nomaster' if is_cut else 'master switch'}")

    def kill(self) -> None:
        """As when its power fails, nothing that it had open is closed on the network."""
        if self.serve:
            self.set_cut(True)
            with suppress(psutil.NoSuchProcess):
                self.serve.send_signal(signal.SIGSTOP)
                for process in psutil.Process(self.serve.pid).children(recursive=True):
                    with suppress(psutil.NoSuchProcess):
                        process.kill()
            self.serve.kill()
            self.serve.wait()
            self.serve = None

    @property
    def has_address(self) -> bool:
        return SHARED in subprocess.check_output([*self._here, "ip", "-4", "address"], text=True)

    def until_said(self, words: str, times: int = 1) -> None:
        eventually(lambda: self.said(words) >= times, f"{self.address}: {words}", 300, 0.25)

    def said(self, words: str) -> int:
        assert self.serve is None or self.serve.poll() is None, self.log.read_text()
        return self.log.read_text().count(words)


class Site:
    def __init__(self, folder: Path, stack: ExitStack, lines: int) -> None:
        self.folder, self.stack = folder, stack
        self.numbers: list[str] = []
        for order in (
            "link set lo up",
            "link add switch address 02:00:00:00:01:15 type bridge",
            f"address add {CARRIER}/24 dev switch",
            "link set switch up",
        ):
            ip(order)
        self.database = stack.enter_context(Postgres(CARRIER)).new_database()
        self.settings: dict[str, object] = {
            **{"sip": SIP, "http": HTTP, "links": LINKS, "trunks": CARRIER},
            **{"database": self.database, "lines": lines, "recognisers": 1, "allow_starter": True},
        }
        self.shared = DataFolder(folder / "shared")
        self.shared.root.mkdir()
        (folder / "recordings").mkdir()
        self.shared.recordings.symlink_to(folder / "recordings")
        self.shared.seal_key.write_text("5" * 64)
        make_key(self.shared.links_key)
        self.key = console_key(self.shared.console_key)
        self.first, self.second = Host(self, 11), Host(self, 12)

    def start(self) -> tuple[Host, Host]:
        """The host that leads, and the one that stands by."""
        hosts = self.first, self.second
        for host in hosts:
            host.start()
        eventually(
            lambda: any(host.said("this host leads") for host in hosts), "a leader", 300, 0.5
        )
        self.until_both_serve()
        return hosts if self.first.has_address else hosts[::-1]

    def until_both_serve(self) -> None:
        def listed() -> bool:
            leader = self.first if self.first.has_address else self.second
            with suppress(httpx.TransportError, FileNotFoundError):
                metrics = httpx.get(
                    f"http://{HTTP}/metrics?key={self.key}", trust_env=False, verify=False
                ).text
                workers = (leader.data / "run/kamailio/workers.list").read_text()
                return "\nemdad_workers 2" in metrics and workers.count("sip:") == 2
            return False

        eventually(listed, "both hosts' lines", 300, 0.5)

    def call(self, number: str, seconds: float = 60) -> tuple[Dialogue, Rtp]:
        """As a carrier does, it sends the INVITE again until the centre answers."""
        carrier, rtp = (
            self.stack.enter_context(Dialogue(SIP, number, CARRIER)),
            Rtp("PCMA", host=CARRIER),
        )
        self.stack.callback(rtp.close)
        self.numbers.append(number)
        carrier.connect(rtp, body=sdp(rtp, at=(CARRIER, rtp.port)), seconds=seconds)
        return carrier, rtp

    def call_on(self, host: Host, number: str) -> tuple[Dialogue, Rtp]:
        """The proxy takes the workers in turn, so a call that lands elsewhere is hung up."""
        for attempt in range(20):
            carrier, rtp = self.call(f"{number}{attempt:02}")
            if rtp.far_host == host.address:
                return carrier, rtp
            carrier.hang_up()
            rtp.close()
            # A worker that has just come is listed within a second or two.
            time.sleep(0.25 * attempt)
        raise AssertionError(f"no call reached {host.address}: {host.log.read_text()}")

    def call_in_cpr(self, host: Host, number: str) -> tuple[Dialogue, Rtp]:
        carrier, rtp = self.call_on(host, number)
        screen = self.screen(carrier.number)
        screen.send({"kind": "answered", "fact": "responsive", "value": "no"})
        screen.cpr("count")
        eventually(lambda: len(rtp.beats()) >= 2, "the count", pause=0.25)
        return carrier, rtp

    def screen(self, number: str) -> Screen:
        screen = Screen(f"ws://{HTTP}/ws?key={self.key}", number)
        self.stack.callback(screen.close)
        return screen


@contextmanager
def site_with_standby(folder: Path, lines: int = 3) -> Iterator[Site | None]:
    """None where namespaces cannot be made."""
    with own_network() as is_made, ExitStack() as stack:
        yield Site(folder, stack, lines) if is_made else None
