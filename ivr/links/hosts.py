"""The links between hosts: TLS, in which each end proves that it holds the centre's one key."""

import asyncio
import os
import socket
import ssl
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, Field

from config.errors import SetupError
from config.settings import Address

ANSWER_SECONDS = 5
# The settings that another host's workers take from the centre.
SHARED = (
    *("nurses", "doctor", "outbound", "ring_seconds", "media_timeout_seconds"),
    *("trunk_user", "trunk_password", "drain_seconds", "sip", "trunks"),
)


class Errand(BaseModel):
    """The first line on a link. `name` is a file's, and `size` bytes of a recording follow."""

    kind: Literal["centre", "headsets", "audio", "settings", "seats", "track", "recording"]
    name: str = Field(default="", pattern=r"^([\w-]{1,80}\.wav)?$")
    size: int = Field(default=0, ge=0, le=2**32)

    def encode(self) -> bytes:
        return self.model_dump_json().encode() + b"\n"


def make_key(path: Path) -> None:
    """A private key with its own certificate, in one file that each host gets a copy of."""
    if path.exists():
        return
    from cryptography import x509
    from cryptography.hazmat.primitives import serialization as pem
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

    key, name = Ed25519PrivateKey.generate(), x509.Name.from_rfc4514_string("CN=emdad")
    # Valid at any date, so that a wrong clock cuts no link.
    dates = datetime(1970, 1, 2, tzinfo=UTC), datetime(9999, 1, 1, tzinfo=UTC)
    draft = x509.CertificateBuilder(name, name, key.public_key(), 1, *dates)
    partial = path.with_suffix(".part")
    with os.fdopen(os.open(partial, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "wb") as file:
        file.write(key.private_bytes(pem.Encoding.PEM, pem.PrivateFormat.PKCS8, pem.NoEncryption()))
        file.write(draft.sign(key, None).public_bytes(pem.Encoding.PEM))
    partial.replace(path)


def context(key: Path, is_centre: bool = False) -> ssl.SSLContext:
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER if is_centre else ssl.PROTOCOL_TLS_CLIENT)
    tls.check_hostname = False
    tls.verify_mode, tls.minimum_version = ssl.CERT_REQUIRED, ssl.TLSVersion.TLSv1_3
    try:
        tls.load_cert_chain(key, password="")
        tls.load_verify_locations(key)
    except ssl.SSLError as error:
        raise SetupError(f"{key} is not a copy of the centre's links.key") from error
    except OSError as error:
        raise SetupError(f"cannot read {key}: {error.strerror}") from error
    return tls


async def dial(
    centre: Address, tls: ssl.SSLContext, errand: Errand
) -> tuple[asyncio.StreamReader, asyncio.StreamWriter]:
    async with asyncio.timeout(ANSWER_SECONDS):
        reader, writer = await asyncio.open_connection(*centre, ssl=tls)
    give_up_when_cut(writer)
    writer.write(errand.encode())
    return reader, writer


async def fetch(centre: Address, tls: ssl.SSLContext, errand: Errand) -> bytes:
    reader, writer = await dial(centre, tls, errand)
    try:
        return await asyncio.wait_for(reader.read(), ANSWER_SECONDS)
    finally:
        writer.close()


def give_up_when_cut(writer: asyncio.StreamWriter) -> None:
    """Left alone, TCP would hold a cut link for a quarter of an hour."""
    peer = writer.get_extra_info("socket")
    peer.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
    for option, value in (
        (socket.TCP_USER_TIMEOUT, 1000 * ANSWER_SECONDS),
        (socket.TCP_KEEPIDLE, 2),
        (socket.TCP_KEEPINTVL, 1),
    ):
        peer.setsockopt(socket.IPPROTO_TCP, option, value)
