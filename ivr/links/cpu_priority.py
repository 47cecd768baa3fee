"""A process's share of the CPU, and how background work keeps out of the way of live calls."""

import asyncio
import os
import select
import signal
import sys
import threading
from asyncio.subprocess import PIPE, Process
from contextlib import suppress
from pathlib import Path

LOWEST = 19


def take_turn(niceness: int, otherwise: int = 0) -> None:
    """Sets this process's share of the CPU. Below 0 is a larger share, which needs leave."""
    try:
        os.nice(niceness)
    except PermissionError:
        os.nice(niceness := otherwise)
    # Linux may share the CPU out among sessions first, and each child has one of its own.
    # It lets the unprivileged make one such change in a tenth of a second, so none is wasted.
    if niceness:
        with suppress(OSError):
            Path("/proc/self/autogroup").write_text(str(niceness))


async def start_apart(module: str) -> Process:
    """In the centre's session it would spend the centre's share of the CPU, however nice it was."""
    return await asyncio.create_subprocess_exec(
        sys.executable, "-P", "-m", module, stdin=PIPE, stdout=PIPE, start_new_session=True
    )


def give_way() -> None:
    """Gives this process's main thread the lowest priority. Any thread may ask."""
    process = os.getpid()
    # Started from a shell, it must not slow the rest of that session.
    if os.getsid(0) == process:
        take_turn(LOWEST)
    with suppress(OSError):
        os.setpriority(os.PRIO_PROCESS, process, LOWEST)
        os.sched_setscheduler(process, os.SCHED_IDLE, os.sched_param(0))


def end_when_unread(output: int) -> None:
    """Sends this process SIGTERM once nobody holds the other end of the pipe."""

    def watch() -> None:
        closing = select.poll()
        closing.register(output, select.POLLERR)
        closing.poll()
        os.kill(os.getpid(), signal.SIGTERM)

    threading.Thread(target=watch, daemon=True).start()
