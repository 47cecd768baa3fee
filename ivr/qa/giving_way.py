"""How the reader and the exports keep out of the way of live calls."""

import asyncio
import os
import select
import signal
import sys
import threading
from asyncio.subprocess import PIPE, Process
from contextlib import suppress

from ivr.processes.child import take_turn

LOWEST = 19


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
