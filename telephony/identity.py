"""Who is calling, and from where."""

import re
import secrets
from collections.abc import Iterable
from datetime import UTC, datetime
from ipaddress import IPv4Address, IPv4Network
from urllib.parse import unquote

MAX_NUMBER = 64
_QUOTED = re.compile(r'"(?:[^"\\]|\\.)*"')
_USER = re.compile(r"sips?:([^@;:>\s]+)[^@>\s]*@|tel:([^;>\s]+)", re.IGNORECASE)


def new_call_name() -> str:
    return f"{datetime.now(UTC):%Y%m%d-%H%M%S}-{secrets.token_hex(4)}"


def caller_number(sender: str) -> str:
    """The user part of a From header's address, or "" if it has none or is withheld."""
    found = _USER.search(_QUOTED.sub("", sender))
    user = unquote(found[1] or found[2], errors="replace") if found else ""
    number = "".join(filter(str.isprintable, user))[:MAX_NUMBER]
    return "" if number.lower() == "anonymous" else number


def is_trunk(source: str, trunks: Iterable[IPv4Network]) -> bool:
    """`source` is the HOST:PORT that the packet came from, not what its headers claim."""
    try:
        host = IPv4Address(source.partition(":")[0])
    except ValueError:
        return False
    return any(host in trunk for trunk in trunks)
