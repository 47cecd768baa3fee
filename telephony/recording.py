"""A call's stereo WAV file: the caller on the left, the nurse and Emdad on the right."""

import logging
import os
from contextlib import suppress
from pathlib import Path

import numpy as np

from config.audio import Samples
from config.encryption import Encrypter, read_keys
from config.errors import SetupError
from config.recording_file import HEADER_BYTES, wav_header

log = logging.getLogger(__name__)

# WAV counts its bytes in 32 bits, which is 18 hours here.
MAX_BYTES = 0xFFFF_FF00


class Recording:
    """The file is whole after every write, so it plays up to a crash. A disk that fails, or a key
    that cannot be read, ends the recording, never the call."""

    def __init__(self, path: Path, key: Path | None = None) -> None:
        self._path, self._key = path, key
        self._encrypter: Encrypter | None = None
        self._size = 0
        self._file: int | None = None
        self._over = False

    def write(self, left: Samples, right: Samples) -> None:
        pairs = np.empty((len(left), 2), np.int16)
        pairs[:, 0], pairs[:, 1] = left, right
        data = pairs.tobytes()
        if self._over or self._size + len(data) > MAX_BYTES:
            return
        self._size += len(data)
        try:
            if self._file is None:
                self._file = self._open()
            if self._encrypter:
                _write_all(self._file, self._encrypter.add(data))
            else:
                _write_all(self._file, data)
                os.pwrite(self._file, wav_header(self._size), 0)
        except (OSError, SetupError) as error:
            why = error.strerror if isinstance(error, OSError) else error
            log.error("the recording %s stops here: %s", self._path, why)
            # After a torn piece, nothing more could be read.
            self._encrypter = None
            self.close()

    def close(self) -> None:
        file, self._file, self._over = self._file, None, True
        if file is not None:
            with suppress(OSError):
                _write_all(file, self._encrypter.finish() if self._encrypter else b"")
            with suppress(OSError):
                os.close(file)

    def _open(self) -> int:
        self._encrypter = Encrypter(read_keys(self._key)[0]) if self._key else None
        file = os.open(self._path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o666)
        os.lseek(file, 0 if self._encrypter else HEADER_BYTES, os.SEEK_SET)
        return file


def _write_all(file: int, data: bytes) -> None:
    """A disk that fills takes a part, and gives its reason for refusing the rest."""
    while data:
        data = data[os.write(file, data) :]
