"""A call's stereo WAV file: the caller on the left, the nurse and Emdad on the right."""

import logging
import os
import struct
from contextlib import suppress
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
        self._file: int | None = None
        self._over = False

    def write(self, left: Samples, right: Samples) -> None:
        pairs = np.empty((len(left), 2), np.int16)
        pairs[:, 0], pairs[:, 1] = left, right
        data = pairs.tobytes()
        size = self._size + len(data)
        if self._over or size > MAX_BYTES:
            return
        header = struct.pack(
            "<4sI8sIHHIIHH4sI",
            *(b"RIFF", 36 + size, b"WAVEfmt ", 16, 1, 2, RATE, 4 * RATE, 4, 16, b"data", size),
        )
        try:
            if self._file is None:
                self._file = os.open(self._path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o666)
            # A disk that fills takes a part, and gives its reason for refusing the rest.
            done = 0
            while done < len(data):
                done += os.pwrite(self._file, data[done:], len(header) + self._size + done)
            os.pwrite(self._file, header, 0)
        except OSError as error:
            log.error("the recording %s stops here: %s", self._path, error.strerror)
            self.close()
        self._size = size

    def close(self) -> None:
        file, self._file, self._over = self._file, None, True
        if file is not None:
            with suppress(OSError):
                os.close(file)
