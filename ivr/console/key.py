"""The secret in the console's link. It is kept in the data folder, to survive restarts."""

import os
import secrets
import ssl
from contextlib import closing, suppress
from http import HTTPStatus
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from pathlib import Path

from config.errors import SetupError
from config.settings import Address
from config.textfile import read_text

MIN_LENGTH = 16
ANSWER_SECONDS = 10


def console_key(path: Path) -> str:
    if not path.exists():
        draft = path.with_suffix(".part")
        with os.fdopen(os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "w") as file:
            file.write(secrets.token_hex(16) + "\n")
        draft.replace(path)
    key = read_text(path).strip()
    if len(key) < MIN_LENGTH or not (key.isascii() and key.isalnum()):
        raise SetupError(
            f"{path} must hold {MIN_LENGTH} or more letters and digits; delete it to get a new key"
        )
    return key


def console_link(address: Address, key: str, tls: bool = False) -> str:
    """The secret link, or the plain address if the console that serves there now refuses it."""
    host = address.host.replace("0.0.0.0", "127.0.0.1")
    plain = f"http{'s' * tls}://{host}:{address.port}/"
    # Asking the console keeps the database's libraries out of the supervisor's process.
    console = HTTPConnection(host, address.port, timeout=ANSWER_SECONDS)
    if tls:
        # This host asks itself, by an address that its certificate need not name.
        unchecked = ssl.create_default_context()
        unchecked.check_hostname, unchecked.verify_mode = False, ssl.CERT_NONE
        console = HTTPSConnection(host, address.port, timeout=ANSWER_SECONDS, context=unchecked)
    with closing(console), suppress(OSError, HTTPException):
        console.request("GET", f"/api/centre?key={key}")
        if console.getresponse().status == HTTPStatus.UNAUTHORIZED:
            return plain
    return f"{plain}?key={key}"
