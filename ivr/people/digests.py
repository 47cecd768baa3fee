"""The random secrets of sessions and tokens. They cannot be guessed, so a quick hash hides them."""

import hashlib
import secrets


def new_secret() -> str:
    return secrets.token_hex(32)


def digest_of(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()
