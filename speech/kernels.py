"""Which of its matrix routines Vosk runs."""

import os
from contextlib import suppress
from pathlib import Path

_AVX512 = {"avx512f", "avx512cd", "avx512bw", "avx512dq", "avx512vl"}


def choose_kernels() -> None:
    """Vosk's OpenBLAS is older than AMD's processors with AVX-512, and gives them routines that
    copy a layer's weights for every few frames. With a small model that is half of its work."""
    with suppress(OSError), Path("/proc/cpuinfo").open() as processors:
        flags = next((line for line in processors if line.startswith("flags")), "")
        if {*flags.split()} >= _AVX512:
            os.environ.setdefault("OPENBLAS_CORETYPE", "SkylakeX")
