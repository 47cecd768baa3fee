"""Thousands of short calls in a row: all must be stored, and nothing may grow."""

import time
from collections import Counter, defaultdict
from contextlib import closing
from pathlib import Path

from benchmarks.city.crowd import Crowd
from benchmarks.city.load import trade
from ivr.records.store import Store
from tests.rig.centre import Centre
from tests.rig.waiting import eventually, free_port

LINES, AT_ONCE, SECONDS_EACH = 24, 16, 0.3
ROUNDS = 5


def _holdings(centre: Centre) -> str:
    """Memory counts shared pages once. A line worker has one thread more until its audio clock
    stops, about 2 s after its last call."""
    megabytes: dict[str, float] = defaultdict(float)
    threads: Counter[str] = Counter()
    descriptors = 0
    for process in centre.processes():
        megabytes[trade(process)] += process.memory_full_info().pss / 1e6
        threads[trade(process)] += process.num_threads()
        descriptors += process.num_fds()
    parts = ", ".join(f"{name} {megabytes[name]:.1f}/{threads[name]}" for name in sorted(threads))
    return (
        f"{sum(megabytes.values()):.0f} MB, {threads.total()} threads, {descriptors} descriptors"
        f" (MB/threads: {parts})"
    )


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
            print(
                f"after {done + size} calls and {time.monotonic() - began:.0f} s:",
                _holdings(centre) + "; sipp saw a call fail" * bool(failed),
                flush=True,
            )
        centre.stop()
    with closing(Store(centre.data / "emdad.sqlite3")) as store:
        whole = {call.caller for call in store.summaries() if call.end_reason == "caller"}
    print(f"{len(whole)} of {calls} calls were answered and are stored whole")
    return len(whole) == calls
