"""Gives pjsua2 the fast resampler, if a C compiler was there when Emdad was installed."""

import ctypes
from pathlib import Path

LIBRARY = Path(__file__).with_name("_resampler.so")


def offer_resampler() -> bool:
    """It is taken only by a pjsua2 that is loaded later. Without it, calls cost more CPU."""
    try:
        ctypes.CDLL(str(LIBRARY), ctypes.RTLD_GLOBAL)
    except OSError:
        return False
    return True
