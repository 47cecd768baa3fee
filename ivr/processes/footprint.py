"""What keeps a process that runs for months at the size that it had on its first day."""

import ctypes
import gc
import threading
from concurrent.futures import ThreadPoolExecutor

M_MXFAST = 1


def collect_promptly(again: bool = False) -> None:
    """Call it once all that lasts has been loaded. An ended call is a cycle of references, and
    Python lets old garbage grow to a quarter of all that it tracks, so the rest is set aside.
    With `again`, what was set aside before and has been dropped since is freed first."""
    if again:
        gc.unfreeze()
        gc.collect()
    gc.freeze()
    # Only a full collection makes Python count its objects anew.
    gc.collect()
    gc.set_threshold(2000, 2, 2)


def hand_back() -> None:
    """glibc keeps what has been freed, such as a whole speech model, until it is asked."""
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)


def merge_at_once() -> None:
    """Kaldi frees thousands of small blocks at a time. glibc would set them aside, and then walk
    through them all again, long out of the cache, at the next large request."""
    if tune := getattr(ctypes.CDLL(None), "mallopt", None):
        tune(M_MXFAST, 0)


def full_pool(threads: int) -> ThreadPoolExecutor:
    """Left alone, a pool gains a thread whenever work happens to come as other work ends."""
    pool, all_started = ThreadPoolExecutor(threads), threading.Barrier(threads)
    for _ in range(threads):
        pool.submit(all_started.wait)
    return pool
