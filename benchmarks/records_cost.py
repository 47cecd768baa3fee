"""What the records cost live calls: encryption, and a starved clerk's hold on SQLite's lock.

python -m benchmarks.records_cost
"""

import os
import secrets
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

import numpy as np
from sqlalchemy import text

from config.audio import RATE
from ivr.records.qa import writing
from ivr.records.scribe import Scribe, scribe_thread
from ivr.records.store import Store
from telephony.recording import Recording

WRITES, LOCKS = 3000, 15
# About the CPU time that saving one call's audit takes.
WORK_SECONDS = 0.005


def microseconds_a_write(path: Path, key: Path | None) -> tuple[float, float]:
    """CPU time for a tenth of a second of a call: the median, and the most."""
    recording, sound, spent = Recording(path, key), np.ones(RATE // 10, np.int16), []
    for _ in range(WRITES):
        began = time.thread_time()
        recording.write(sound, sound)
        spent.append(1e6 * (time.thread_time() - began))
    recording.close()
    return statistics.median(spent), max(spent)


def hold_the_lock(store: Store) -> float:
    with writing(store.engine) as connection:
        began, until = time.monotonic(), time.thread_time() + WORK_SECONDS
        while time.thread_time() < until:
            connection.execute(text("UPDATE calls SET due = 0"))
    return 1000 * (time.monotonic() - began)


def milliseconds_held(store: Store, scribe_of: Callable[[Store], Scribe]) -> tuple[float, float]:
    """By work at the clerk's priority: the median, and the most."""
    held: list[float] = []

    def clerk() -> None:
        scribe = scribe_of(store)
        os.nice(19)
        held.extend(scribe.run(hold_the_lock) for _ in range(LOCKS))

    thread = threading.Thread(target=clerk)
    thread.start()
    thread.join()
    return statistics.median(held), max(held)


def main() -> None:
    with tempfile.TemporaryDirectory() as name, closing(Store(Path(name, "db"))) as store:
        key = Path(name, "key")
        key.write_text(secrets.token_hex(32))
        for label, used in (("plain", None), ("encrypted", key)):
            median, most = microseconds_a_write(Path(name, label), used)
            print(f"a write, {label}: median {median:.0f} us, most {most:.0f} us")
        # One core, shared with a busy program.
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
        with subprocess.Popen([sys.executable, "-c", "while True: pass"]) as busy:
            try:
                for label, scribe_of in (("itself", Scribe), ("its scribe", scribe_thread)):
                    median, most = milliseconds_held(store, scribe_of)
                    print(f"the lock, held by {label}: median {median:.0f} ms, most {most:.0f} ms")
            finally:
                busy.kill()


if __name__ == "__main__":
    main()
