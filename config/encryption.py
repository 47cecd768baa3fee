"""The format of encrypted files, and the file of keys that opens them.

A file is a head, and then pieces of a fixed size, each under AES-256-GCM. So any part can be read
without the rest, and a file that a crash cut short opens up to its last whole piece. Each file has
a key of its own, derived from the centre's, so a piece's number can serve as its nonce.
"""

import errno
import hashlib
import io
import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any

from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.kdf.hkdf import HKDF

from config.errors import SetupError
from config.textfile import read_text

MARK = b"EMDADv1\n"
# 64 ms of a recording, which is the most that a crash can cost.
PIECE_BYTES = 4096
_NAME_BYTES, _SALT_BYTES, _TAG_BYTES = 8, 32, 16
_HEAD_BYTES = len(MARK) + _NAME_BYTES + _SALT_BYTES
_STORED_BYTES = PIECE_BYTES + _TAG_BYTES


class Damaged(OSError):
    """An encrypted file is not as it was written."""


def read_keys(path: Path) -> list[bytes]:
    """The first encrypts. Any others only open the files that were made with them."""
    lines = read_text(path).split()
    if not (lines and all(re.fullmatch("[0-9a-fA-F]{64}", line) for line in lines)):
        raise SetupError(
            f"{path} must hold a key of 64 hex digits; `openssl rand -hex 32` makes one"
        )
    return [bytes.fromhex(line) for line in lines]


def is_encrypted(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(len(MARK)) == MARK


def _name_of(key: bytes) -> bytes:
    return hashlib.sha256(MARK + key).digest()[:_NAME_BYTES]


def _cipher(key: bytes, salt: bytes) -> AESGCM:
    return AESGCM(HKDF(SHA256(), 32, salt, MARK).derive(key))


class Encrypter:
    """Gives the bytes of an encrypted file in their order, for the caller to write."""

    def __init__(self, key: bytes) -> None:
        salt = os.urandom(_SALT_BYTES)
        self._cipher = _cipher(key, salt)
        self._head = MARK + _name_of(key) + salt
        self._rest = b""
        self._pieces = 0

    def add(self, data: bytes) -> bytes:
        data = self._rest + data
        whole = len(data) - len(data) % PIECE_BYTES
        pieces = [self._piece(data[at : at + PIECE_BYTES]) for at in range(0, whole, PIECE_BYTES)]
        head, self._head, self._rest = self._head, b"", data[whole:]
        return head + b"".join(pieces)

    def finish(self) -> bytes:
        return self.add(b"") + self._piece(self._rest)

    def _piece(self, data: bytes) -> bytes:
        self._pieces += 1
        return self._cipher.encrypt((self._pieces - 1).to_bytes(12), data, None)


def write_encrypted(source: IO[bytes], target: Path, key: bytes) -> None:
    encrypter = Encrypter(key)
    with target.open("wb") as file:
        while block := source.read(1 << 20):
            file.write(encrypter.add(block))
        file.write(encrypter.finish())


def open_encrypted(
    path: Path, key_file: Path | None, preface: Callable[[int], bytes] = lambda size: b""
) -> IO[bytes]:
    """A seekable file of the plain bytes, which `preface` may put something before."""
    file = path.open("rb", buffering=0)
    try:
        head = file.read(_HEAD_BYTES)
        if len(head) < _HEAD_BYTES or not head.startswith(MARK):
            raise Damaged(errno.EIO, "it is damaged", str(path))
        if key_file is None:
            raise SetupError(f"{path} is encrypted: give the setting encryption_key")
        name, salt = head[len(MARK) : -_SALT_BYTES], head[-_SALT_BYTES:]
        key = next((key for key in read_keys(key_file) if _name_of(key) == name), None)
        if key is None:
            raise SetupError(f"{path} was encrypted with a key that is not in {key_file}")
        return io.BufferedReader(_Decrypted(file, _cipher(key, salt), preface))
    except BaseException:
        file.close()
        raise


class _Decrypted(io.RawIOBase):
    def __init__(self, file: io.FileIO, cipher: AESGCM, preface: Callable[[int], bytes]) -> None:
        self._file, self._cipher, self._at = file, cipher, 0
        pieces, tail = divmod(os.fstat(file.fileno()).st_size - _HEAD_BYTES, _STORED_BYTES)
        size = pieces * PIECE_BYTES
        # A short last piece either ends the file, or was torn by a crash and is left out.
        if tail and (last := self._decrypted(pieces, tail)):
            size += len(last)
        self._tail = pieces, tail
        self._preface = preface(size)
        self._size = len(self._preface) + size

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        self._at = max(0, offset + (0, self._at, self._size)[whence])
        return self._at

    def readinto(self, buffer: Any) -> int:
        if self._at >= self._size:
            return 0
        if self._at < len(self._preface):
            found = self._preface[self._at :]
        else:
            number, start = divmod(self._at - len(self._preface), PIECE_BYTES)
            last, tail = self._tail
            piece = self._decrypted(number, tail if number == last else _STORED_BYTES)
            if piece is None:
                raise Damaged(errno.EIO, "it is damaged", str(self._file.name))
            found = piece[start:]
        count = min(len(found), len(buffer))
        buffer[:count] = found[:count]
        self._at += count
        return count

    def close(self) -> None:
        self._file.close()
        super().close()

    def _decrypted(self, number: int, length: int) -> bytes | None:
        stored = os.pread(self._file.fileno(), length, _HEAD_BYTES + number * _STORED_BYTES)
        try:
            return self._cipher.decrypt(number.to_bytes(12), stored, None)
        except InvalidTag:
            return None
