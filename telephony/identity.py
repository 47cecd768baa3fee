"""Who is calling, and from where."""

import re
import secrets
from collections.abc import Iterable
from datetime import UTC, datetime
from ipaddress import IPv4Address, IPv4Network
from urllib.parse import unquote

MAX_NUMBER = 64
WITHHELD = ("anonymous", "private", "restricted", "unavailable", "unknown")
# The carrier vouches for the first two. From is whatever the caller's phone wrote.
_NAMING_HEADERS = ("P-Asserted-Identity", "Remote-Party-ID", "From|f")
MAX_HEADER = 1000
_NUMBER = re.compile(r"\+?[\d().-]+")
_QUOTED = re.compile(r'"(?:[^"\\]|\\.)*"')
_USER = re.compile(r"sips?:([^@;:>\s]+)[^@>\s]{0,200}@|tel:([^;,>\s]+)", re.IGNORECASE)


def new_call_name() -> str:
    return f"{datetime.now(UTC):%Y%m%d-%H%M%S}-{secrets.token_hex(4)}"


def caller_number(sender: str) -> str:
    """The user part of a header's address, or "" if it has none or is withheld. Of several
    addresses, one that is a telephone number."""
    addresses = _USER.findall(_QUOTED.sub("", sender[:MAX_HEADER]))
    users = [unquote(sip or tel, errors="replace") for sip, tel in addresses]
    names = ["".join(filter(str.isprintable, user))[:MAX_NUMBER] for user in users]
    return _best(name for name in names if name.lower() not in WITHHELD)


def calling_number(invite: str) -> str:
    """A number that is withheld from the called party is taken too, as an ambulance line must."""
    return _best(caller_number(value) for name in _NAMING_HEADERS for value in header(invite, name))


def header(message: str, names: str) -> list[str]:
    """Every value of a header. `names` is its name, or its long and short names with | between."""
    head = re.sub(r"\n[ \t]+", " ", message.replace("\r", "").lstrip().partition("\n\n")[0])
    return re.findall(rf"^(?:{names})[ \t]*:[ \t]*(.*)", head, re.IGNORECASE | re.MULTILINE)


def _best(names: Iterable[str]) -> str:
    return min(filter(None, names), key=lambda name: not _NUMBER.fullmatch(name), default="")


def trunk_identity(user: str, uri: str) -> str:
    """Who the centre is to the carrier at `uri`."""
    host = re.split("[:;]", uri.removeprefix("sip:").rpartition("@")[2])[0]
    return f"sip:{user}@{host}"


def is_trunk(source: str, trunks: Iterable[IPv4Network]) -> bool:
    """`source` is the HOST:PORT that the packet came from, not what its headers claim."""
    try:
        host = IPv4Address(source.partition(":")[0])
    except ValueError:
        return False
    return any(host in trunk for trunk in trunks)
