"""Passwords, as Argon2id hashes. These functions block, so they never run on the event loop."""

import secrets
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from ivr.people.denied import Denied
from triage.persian.keyboards import keyboard_neutral

MIN_LENGTH, MAX_LENGTH = 10, 256
MIN_DIFFERENT = 5
MAX_WAITING = 16

# One hash at a time, on one core: a flood of sign-ins must leave the others to the calls.
_HASHER = PasswordHasher(time_cost=3, memory_cost=19 * 1024, parallelism=1)
_hashing = threading.Lock()
_places = threading.BoundedSemaphore(MAX_WAITING)


@contextmanager
def _turn() -> Iterator[None]:
    if not _places.acquire(blocking=False):
        raise Denied("busy", wait_seconds=2)
    try:
        with _hashing:
            yield
    finally:
        _places.release()


@cache
def _decoy() -> str:
    return _HASHER.hash(secrets.token_bytes())


def hash_password(password: str) -> str:
    password = keyboard_neutral(password)
    if not MIN_LENGTH <= len(password) <= MAX_LENGTH or len(set(password)) < MIN_DIFFERENT:
        raise Denied("weak_password")
    with _turn():
        return _HASHER.hash(password)


def password_fits(password: str, stored: str | None) -> bool:
    """As slow with no stored hash as with one, so that its time does not tell who has accounts."""
    with _turn():
        try:
            return _HASHER.verify(stored or _decoy(), keyboard_neutral(password))
        except (VerificationError, InvalidHashError):
            return False
