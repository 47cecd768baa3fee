"""Thousands of short calls in a row: all must be stored, and nothing may grow."""

import time
from contextlib import closing
from pathlib import Path

from benchmarks.city.crowd import Crowd
from ivr.records.store import Store
from tests.rig.centre import Centre
from tests.rig.waiting import eventually, free_port

LINES, AT_ONCE, SECONDS_EACH = 24, 16, 0.3
ROUNDS = 5


def run_soak(folder: Path, calls: int) -> bool:
    with Crowd(folder) as crowd, Centre(folder, lines=LINES) as centre:
        sink, began = free_port(), time.monotonic()
        for done in range(0, calls, size := calls // ROUNDS):
            rows = [f"0912{n:07};{sink}" for n in range(done, done + size)]
            failed = crowd.dial(
                centre.sip, rows, SECONDS_EACH, "-r", "30", "-l", str(AT_ONCE)
            ).wait()
            time.sleep(2)
            eventually(lambda: not centre.metric("emdad_events_unstored"), "the records", 120)
            processes = centre.processes()
            print(
                f"after {done + size} calls and {time.monotonic() - began:.0f} s:"
                f" {sum(p.memory_full_info().pss for p in processes) / 1e6:.0f} MB,"
                f" {sum(p.num_threads() for p in processes)} threads,"
                f" {sum(p.num_fds() for p in processes)} descriptors"
                + "; sipp saw a call fail"
                * bool(failed),
                flush=True,
            )
        centre.stop()
    with closing(Store(centre.data / "emdad.sqlite3")) as store:
        whole = {call.caller for call in store.summaries() if call.end_reason == "caller"}
    print(f"{len(whole)} of {calls} calls were answered and are stored whole")
    return len(whole) == calls
