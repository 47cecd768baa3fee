"""Starts a host's processes, and starts again whichever dies."""

import logging
import os
import select
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress
from ipaddress import IPv4Address

from config.errors import SetupError
from config.folders import DataFolder, writable
from config.settings import Settings
from ivr.links.ports import SIP, check_port
from ivr.links.tls import check_certificate
from ivr.processes import standby
from ivr.processes.child import DRAIN, try_lock
from ivr.processes.kamailio import find_kamailio
from ivr.processes.plan import STAGES, Plan, Post, plan_centre
from ivr.processes.sizing import overload
from ivr.records.losses import check_keys
from speech.models import ensure_model, is_starter

log = logging.getLogger(__name__)

# A process that keeps dying is started no oftener than this.
RESTART_SECONDS = 2
STOP_SECONDS = 6
# These carry calls on when the supervisor is killed, and hold a lock while they do.
SURVIVORS = ("line", "front")


def _environment(post: Post, settings: Settings) -> dict[str, str]:
    own = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    if settings.standby_host:
        own["PGAPPNAME"] = f"{standby.SESSION_NAME}{settings.standby_host}"
    if post.huge_pages:
        own.setdefault("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1")
    return own


class Process:
    def __init__(self, post: Post, settings: Settings) -> None:
        self.name = post.name
        self.ready = False
        self.started = time.monotonic()
        self._reports, theirs = os.pipe()
        # In a session of its own, it is out of reach of the terminal's Ctrl-C and hang-up.
        self._popen = subprocess.Popen(
            [sys.executable, "-P", "-m", f"ivr.processes.{post.trade}", str(theirs)],
            stdin=subprocess.PIPE,
            stdout=sys.stderr,
            pass_fds=[theirs],
            start_new_session=True,
            env=_environment(post, settings),
            bufsize=0,
        )
        os.close(theirs)
        assert self._popen.stdin
        with suppress(BrokenPipeError):
            for part in settings, post:
                self._popen.stdin.write(part.model_dump_json().encode() + b"\n")

    def fault(self) -> str | None:
        """Why the process is over, or None while it lives."""
        if not select.select([self._reports], [], [], 0)[0]:
            return None
        report = os.read(self._reports, 4096).decode(errors="replace")
        if report == "\n":
            self.ready = True
            return None
        if not report.strip() and self._popen.wait() == -signal.SIGALRM:
            return f"the {self.name} could not renew its lock in the database, and leads no more"
        return report.strip() or f"the {self.name} ended with status {self._popen.wait()}"

    def signal(self, number: int) -> None:
        self._popen.send_signal(number)

    def stop(self) -> None:
        self._popen.terminate()
        with suppress(subprocess.TimeoutExpired):
            self._popen.wait(STOP_SECONDS if self.ready else 0)
        # Its group holds whatever it had started, such as a build of the model.
        with suppress(ProcessLookupError):
            os.killpg(self._popen.pid, signal.SIGKILL)
        self._popen.communicate()
        os.close(self._reports)


class Supervisor:
    """If it is killed itself, the line workers carry their calls to their end, and the next
    supervisor's centre takes them up where they are."""

    def __init__(self, settings: Settings, plan: Plan | None = None) -> None:
        self._settings = settings
        self._folder = DataFolder(settings.data)
        self._processes: dict[Post, Process] = {}
        self.serving = self._draining = False
        self._folder.create()
        writable(settings.cache)
        self._lock = try_lock(self._folder.run / "supervisor.lock")
        if self._lock is None:
            raise SetupError(f"another centre is serving from {settings.data}")
        refuse_starter_for_callers(settings)
        check_keys(settings)
        posts, front = plan or (standby.plan_standby if settings.standby_host else plan_centre)(
            settings
        )
        self._not_before = dict.fromkeys(posts, 0.0)
        if plan is None:
            self._check_centre(has_front=front is not None)
        ensure_model(settings)
        if warning := overload(settings):
            log.warning("%s", warning)

    @property
    def drained(self) -> bool:
        return self._draining and not any(post.trade == "line" for post in self._processes)

    def tend(self) -> None:
        """Starts what is not running. A failure before calls are first taken is a SetupError."""
        for post, process in list(self._processes.items()):
            if fault := process.fault():
                self._processes.pop(post).stop()
                if not self.serving:
                    raise SetupError(fault)
                if not (self._draining and post.trade == "line"):
                    log.error("%s; starting it again", fault)
                self._not_before[post] = process.started + RESTART_SECONDS
        for trades in STAGES:
            are_up = [self._keep_up(post) for post in self._not_before if post.trade in trades]
            if not (self.serving or all(are_up)):
                return
        self.serving = True

    def drain(self) -> None:
        """New calls are refused from now on, and each line worker ends with its last call."""
        self._draining = True
        for post, process in list(self._processes.items()):
            if post.trade == "line" and process.ready:
                process.signal(DRAIN)
            elif post.trade == "line":
                self._processes.pop(post).stop()

    def stop(self) -> None:
        """In the order that a call's last events flow, so that all of them are stored."""
        for trade in ("clerk", "line", "front", "recogniser", "relay", "centre"):
            leaving = [self._processes.pop(p) for p in list(self._processes) if p.trade == trade]
            for process in leaving:
                process.signal(signal.SIGTERM)
            for process in leaving:
                process.stop()

    def _keep_up(self, post: Post) -> bool:
        if post.trade == "clerk" and not standby.is_leading(self._settings):
            if post in self._processes:
                self._processes.pop(post).stop()
            return True
        if process := self._processes.get(post):
            return process.ready
        if post.trade in SURVIVORS and self._survives(post):
            return True
        # No call needs the clerk, so it starts last and is not waited for.
        is_wanted = {"line": not self._draining, "clerk": self.serving}.get(post.trade, True)
        if is_wanted and time.monotonic() >= self._not_before[post]:
            self._processes[post] = Process(post, standby.settings_of(post, self._settings))
        return not is_wanted

    def _survives(self, post: Post) -> bool:
        run = DataFolder(standby.settings_of(post, self._settings).data).run
        lock = try_lock(run / f"{post.name}.lock")
        if lock:
            lock.close()
        return lock is None

    def _check_centre(self, has_front: bool) -> None:
        settings = self._settings
        check_certificate(settings)
        if has_front:
            find_kamailio(tls=settings.sips is not None)
        if settings.standby_host:
            # Its ports are on an address that it does not have yet.
            standby.check_standby(settings)
            standby.make_folder_for_lines(settings)
            return
        check_port(settings.http, "the console", socket.SOCK_STREAM)
        if settings.links:
            check_port(settings.links, "other hosts", socket.SOCK_STREAM)
        if not self._survives(Post(trade="front" if has_front else "line")):
            check_port(settings.sip, "SIP", *SIP)
            if settings.sips:
                check_port(settings.sips, "SIP over TLS", socket.SOCK_STREAM)


def refuse_starter_for_callers(settings: Settings) -> None:
    is_open = not IPv4Address(settings.sip.host).is_loopback or (
        settings.sips and not IPv4Address(settings.sips.host).is_loopback
    )
    if is_open and is_starter(settings.model, settings.cache) and not settings.allow_starter:
        raise SetupError(
            "the starter model is not for real callers: to take calls beyond loopback, give"
            " --model small-fa, or --allow-starter for a trial"
        )
