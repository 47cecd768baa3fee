"""A call's recording as it lies on the disk: a stereo WAV file, or its samples encrypted."""

import io
import os
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from config.audio import RATE
from config.encryption import is_encrypted, open_encrypted, read_keys, write_encrypted

HEADER_BYTES = 44


def wav_header(size: int, rate: int = RATE, channels: int = 2) -> bytes:
    """For `size` bytes of 16-bit samples."""
    form = 16, 1, channels, rate, 2 * channels * rate, 2 * channels, 16
    return struct.pack("<4sI8sIHHIIHH4sI", b"RIFF", 36 + size, b"WAVEfmt ", *form, b"data", size)


def open_recording(path: Path, key: Path | None) -> IO[bytes]:
    """A seekable WAV file, whether or not it is encrypted. `key` is the setting encryption_key."""
    return open_encrypted(path, key, wav_header) if is_encrypted(path) else path.open("rb")


@contextmanager
def sound_source(file: IO[bytes]) -> Iterator["int | _Watched"]:
    """What soundfile reads an open recording through: its descriptor, where that will do."""
    try:
        descriptor = file.fileno()
    except io.UnsupportedOperation:
        watched = _Watched(file)
        yield watched
        if watched.fault:
            raise watched.fault from None
    else:
        yield descriptor


class _Watched:
    """soundfile would take an error in a read for the end of the sound."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file, self.seek, self.tell = file, file.seek, file.tell
        self.fault: OSError | None = None

    def read(self, size: int) -> bytes:
        try:
            return self._file.read(size)
        except OSError as error:
            self.fault = error
            return b""


def encrypt_recording(path: Path, key: Path) -> None:
    """Replaces a plain recording. It opens to the same bytes afterwards, so its seals still hold.

    A file whose header does not match its length would not, and is left as it is.
    """
    draft = path.with_suffix(f".{os.getpid()}.part")
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size - HEADER_BYTES
            if size < 0 or size >> 31 or file.read(HEADER_BYTES) != wav_header(size):
                return
            write_encrypted(file, draft, read_keys(key)[0])
        with draft.open("rb") as written:
            os.fsync(written.fileno())
        # Retention may have erased it meanwhile, or another host sent a longer one.
        if path.stat().st_size == size + HEADER_BYTES:
            draft.replace(path)
    except FileNotFoundError:
        return
    finally:
        draft.unlink(missing_ok=True)
