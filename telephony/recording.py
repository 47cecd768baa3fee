"""A call's stereo WAV file: the caller on the left, the nurse and Emdad on the right."""

import logging
import struct
from pathlib import Path

import numpy as np

from config.audio import RATE, Samples

log = logging.getLogger(__name__)

# WAV counts its bytes in 32 bits, which is 18 hours here.
MAX_BYTES = 0xFFFF_FF00


class Recording:
    """The header is true after every write, so the file plays up to a crash. A disk that fails
    ends the recording, never the call."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._size = 0
        self._failed = False

    def write(self, left: Samples, right: Samples) -> None:
        data = np.column_stack((left, right)).tobytes()
        size = self._size + len(data)
        if self._failed or size > MAX_BYTES:
            return
        header = struct.pack(
            "<4sI8sIHHIIHH4sI",
            *(b"RIFF", 36 + size, b"WAVEfmt ", 16, 1, 2, RATE, 4 * RATE, 4, 16, b"data", size),
        )
        try:
            with self._path.open("r+b" if self._size else "wb") as file:
                file.seek(len(header) + self._size)
                file.write(data)
                file.seek(0)
                file.write(header)
        except OSError as error:
            self._failed = True
            log.error("the recording %s stops here: %s", self._path, error.strerror)
        self._size = size
