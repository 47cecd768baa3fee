"""Starts the centre, the recogniser and the line worker, and starts again whichever dies."""

import logging
import os
import select
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress

from config.errors import SetupError
from config.folders import DataFolder, writable
from config.settings import Address, Settings
from ivr.processes.child import LINE_LOCK, try_lock
from speech.models import check_model

log = logging.getLogger(__name__)

# A process that keeps dying is started no oftener than this.
RESTART_SECONDS = 2
STOP_SECONDS = 6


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


class Process:
    def __init__(self, name: str, settings: Settings) -> None:
        self.name = name
        self.ready = False
        self.started = time.monotonic()
        self._reports, theirs = os.pipe()
        # In a session of its own, it is out of reach of the terminal's Ctrl-C and hang-up.
        self._popen = subprocess.Popen(
            [sys.executable, "-P", "-m", f"ivr.processes.{name}", str(theirs)],
            stdin=subprocess.PIPE,
            stdout=sys.stderr,
            pass_fds=[theirs],
            start_new_session=True,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
            bufsize=0,
        )
        os.close(theirs)
        assert self._popen.stdin
        with suppress(BrokenPipeError):
            self._popen.stdin.write(settings.model_dump_json().encode() + b"\n")

    def fault(self) -> str | None:
        """Why the process is over, or None while it lives."""
        if not select.select([self._reports], [], [], 0)[0]:
            return None
        report = os.read(self._reports, 4096).decode(errors="replace")
        if report == "\n":
            self.ready = True
            return None
        return report.strip() or f"the {self.name} ended with status {self._popen.wait()}"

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
    """If it is killed itself, the line worker carries its calls to their end, and the next
    supervisor's centre takes them up where they are."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._folder = DataFolder(settings.data)
        self._processes: dict[str, Process] = {}
        self._not_before = dict.fromkeys(("centre", "recogniser", "line", "clerk"), 0.0)
        self.serving = False
        check_model(settings.model)
        self._folder.create()
        writable(settings.cache)
        self._lock = try_lock(self._folder.run / "supervisor.lock")
        if self._lock is None:
            raise SetupError(f"another centre is serving from {settings.data}")
        check_port(settings.http, "the console", socket.SOCK_STREAM)
        if not self._line_is_running():
            check_port(settings.sip, "SIP", socket.SOCK_DGRAM, socket.SOCK_STREAM)

    def tend(self) -> None:
        """Starts what is not running. A failure before calls are first taken is a SetupError."""
        for name, process in list(self._processes.items()):
            if fault := process.fault():
                self._processes.pop(name).stop()
                if not self.serving:
                    raise SetupError(fault)
                log.error("%s; starting it again", fault)
                self._not_before[name] = process.started + RESTART_SECONDS
        others_ready = self._is_ready("centre") and self._is_ready("recogniser")
        for name, not_before in self._not_before.items():
            if name in self._processes or time.monotonic() < not_before:
                continue
            if name == "line" and (not (self.serving or others_ready) or self._line_is_running()):
                continue
            if name == "clerk" and not self.serving:
                continue
            self._processes[name] = Process(name, self._settings)
        # With the others ready and no line of ours, the last supervisor's still holds calls.
        self.serving |= others_ready and (self._is_ready("line") or "line" not in self._processes)

    def stop(self) -> None:
        """In the order that a call's last events flow, so that all of them are stored."""
        for name in reversed(self._not_before):
            if name in self._processes:
                self._processes.pop(name).stop()

    def _is_ready(self, name: str) -> bool:
        return name in self._processes and self._processes[name].ready

    def _line_is_running(self) -> bool:
        lock = try_lock(self._folder.run / LINE_LOCK)
        if lock:
            lock.close()
        return lock is None
