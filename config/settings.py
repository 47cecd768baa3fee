"""A centre's settings. A flag beats the environment, which beats the TOML file."""

import logging
import os
import re
import tomllib
from difflib import get_close_matches
from ipaddress import IPv4Address, IPv4Network
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    HttpUrl,
    PlainSerializer,
    ValidationError,
    ValidatorFunctionWrapHandler,
    field_validator,
)
from pydantic_settings import BaseSettings, EnvSettingsSource, NoDecode, SettingsConfigDict

from config.errors import SetupError, first_fault
from config.folders import DataFolder
from config.incidents import IncidentSettings
from config.slips import refuse_slips
from config.textfile import read_text

log = logging.getLogger(__name__)

STARTER = "starter"
MODEL_NAMES = (STARTER, "small-fa", "fa")
DEFAULT_FILE = Path("emdad.toml")
_PATHS = (
    "data", "cache", "voice", "protocol", "model", "tls_certificate", "tls_key", "webhook_ca",
    "encryption_key", "second_model",
)  # fmt: skip
_PHONE = re.compile(r"sip:([\w.+-]+@)?[\w.-]+(:\d{1,5})?(;transport=(udp|tcp))?", re.ASCII)


class Address(NamedTuple):
    host: str
    port: int

    def __str__(self) -> str:
        return f"{self.host}:{self.port}"


def _address(value: object) -> Address:
    host, _, port = str(value).strip().rpartition(":")
    try:
        address = Address(str(IPv4Address(host.replace("localhost", "127.0.0.1"))), int(port))
    except ValueError:
        raise ValueError(f"{value!r} is not an IPv4 HOST:PORT, such as 127.0.0.1:5060") from None
    if not 0 < address.port < 65536:
        raise ValueError(f"port {address.port} is not between 1 and 65535")
    return address


def _phone(uri: str) -> str:
    if not _PHONE.fullmatch(uri):
        raise ValueError(f"{uri!r} is not a SIP address, such as sip:nurse@192.0.2.7:5060")
    return uri


def _gateway(uri: str) -> str:
    if "@" in uri or not _PHONE.fullmatch(uri):
        raise ValueError(f"{uri!r} is not a SIP host, such as sip:192.0.2.1:5060")
    return uri


def _postgres(address: str) -> str:
    if not address.startswith(("postgresql://", "postgres://")):
        raise ValueError("give postgresql://USER:PASSWORD@HOST:PORT/NAME, or nothing for SQLite")
    return address


def _commas(value: object) -> object:
    if isinstance(value, str):
        return [part.strip() for part in value.split(",") if part.strip()]
    return value


def _user_cache() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or "~/.cache") / "emdad"


HostPort = Annotated[Address, NoDecode, BeforeValidator(_address), PlainSerializer(str)]
Folder = Annotated[Path, AfterValidator(lambda path: path.expanduser().absolute())]
Phone = Annotated[str, AfterValidator(_phone)]
Gateway = Annotated[str, AfterValidator(_gateway)]
# An empty value turns off what a weaker source has set.
Unset = BeforeValidator(lambda value: value or None)


class Settings(BaseSettings):
    """The text under each setting becomes its row in docs/reference/settings.md."""

    model_config = SettingsConfigDict(env_prefix="EMDAD_", env_ignore_empty=True, frozen=True)

    data: Folder = Path("emdad-data")
    """The folder of records. It is made if it is missing."""
    cache: Folder = Field(default_factory=_user_cache)
    """The folder of installed models and rendered prompts. By default it is `emdad` in the user's
    cache folder."""
    sip: HostPort = Address("127.0.0.1", 5060)
    """The IPv4 address for SIP, on UDP and TCP. RTP uses free ports on the same host."""
    http: HostPort = Address("127.0.0.1", 8115)
    """The console's address."""
    lines: int | None = Field(default=None, ge=1, le=1000)
    """How many callers are taken at once, up to 1,000. By default, as many as one worker holds."""
    recognisers: int | None = Field(default=None, ge=1)
    """How many recogniser processes run. Each loads the whole model. By default the number follows
    the model's measured cost and the machine."""
    model: str = Field(default=STARTER, min_length=1)
    """The speech model: `starter`, the name of an installed model, or a folder."""
    second_model: Annotated[str | None, Unset] = None
    """A Whisper checkpoint or folder that hears stored calls again for QA."""
    voice: Annotated[Folder | None, Unset] = None
    """The folder of recorded prompts. With none, it is `voice` in the data folder."""
    synthesiser: str = Field(default="espeak", min_length=1)
    """What speaks the prompts that are not recorded: `espeak`, or the name of a Piper voice."""
    protocol: Annotated[Folder | None, Unset] = None
    """A folder of the centre's own cards and vocabulary, laid over the shipped ones."""
    trunks: Annotated[tuple[IPv4Network, ...], NoDecode, BeforeValidator(_commas)] = Field(
        default=(IPv4Network("127.0.0.0/8"),), min_length=1
    )
    """The addresses and networks whose calls are taken, judged by the packet's source. Others get
    403."""
    nurses: Annotated[tuple[Phone, ...], NoDecode, BeforeValidator(_commas)] = ()
    """The SIP addresses of the desk phones. Emdad is no registrar, so give each phone's own address
    or an extension on a PBX."""
    doctor: Annotated[Phone | None, Unset] = None
    """The SIP address of the consulting doctor's phone."""
    outbound: Annotated[Gateway | None, Unset] = None
    """The gateway for call-backs and referrals, such as `sip:192.0.2.1:5060`. It is sent numbers
    with their leading 0."""
    browser_calls: bool = False
    """Whether to serve `/caller`, which rings the centre from a browser."""
    wrap_up_seconds: float = Field(default=20, ge=0, le=600)
    """How long a nurse is left alone after a call."""
    same_call_seconds: float = Field(default=600, ge=0, le=600)
    """A number that rings again this soon after its call ended continues that call's facts and
    ticket. 0 turns this off."""
    units: dict[Annotated[str, Field(min_length=1, max_length=40)], str] = Field(
        default={}, max_length=2000
    )
    """The roster of ambulances, as a table of each unit's name and its station. With none, a unit
    is free text."""
    webhook: Annotated[HttpUrl | None, Unset] = None
    """Where each revision of each ticket is posted."""
    webhook_secret: str | None = Field(default=None, min_length=16, repr=False)
    """The key, of 16 or more characters, that signs what the webhook posts."""
    webhook_ca: Annotated[Folder | None, Unset] = None
    """A PEM file of the private authority that signed the certificate of the webhook's receiver."""
    ring_seconds: float = Field(default=20, ge=1, le=300)
    """How long a phone rings before the next one is tried."""
    media_timeout_seconds: float = Field(default=600, ge=1, le=86_400)
    """A call whose phone sends no RTP for this long is ended. It is long because a phone may send
    nothing while its owner is silent."""
    model_mirror: Annotated[HttpUrl | None, Unset] = None
    """A web folder that holds the official models' zip files."""
    allow_starter: bool = False
    """Whether the starter model may take calls from beyond loopback."""
    database: Annotated[Annotated[str, AfterValidator(_postgres)] | None, Unset] = Field(
        default=None, repr=False
    )
    """A PostgreSQL address. With none, the records are in SQLite in the data folder."""
    retention_days: Annotated[Annotated[int, Field(ge=1)] | None, Unset] = None
    """How long calls, and the names in incidents, are kept. With none, or 0 in the file, nothing is
    erased."""
    encryption_key: Annotated[Folder | None, Unset] = None
    """The file of the key that encrypts recordings and backups. It must lie outside the data
    folder."""
    overflow: Annotated[Phone | None, Unset] = None
    """The SIP address for calls that find every line taken."""
    registrar: Annotated[Gateway | None, Unset] = None
    """The SIP host to register with, if the trunk needs that."""
    trunk_user: str = Field(default="115", pattern=r"^[A-Za-z0-9_.+-]{1,64}$")
    """The name with which Emdad registers, and answers a trunk's challenge."""
    trunk_password: str = Field(default="", repr=False)
    """The password that answers a trunk's challenge."""
    links: Annotated[HostPort | None, NoDecode, Unset] = None
    """The address to which the workers of other hosts connect."""
    proxy: bool = True
    """Whether Kamailio stands in front wherever it is installed. If not, it is used only where it
    is needed."""
    standby_host: Annotated[IPv4Address | None, Unset] = None
    """This host's own address, in a centre that has a standby."""
    sips: Annotated[HostPort | None, NoDecode, Unset] = None
    """The address for SIP over TLS."""
    tls_certificate: Annotated[Folder | None, Unset] = None
    """The PEM file of the certificate for the console and for SIP over TLS."""
    tls_key: Annotated[Folder | None, Unset] = None
    """The PEM file of that certificate's key."""
    drain_seconds: float = Field(default=300, ge=0, le=86_400)
    """How long SIGTERM waits for the calls in hand to end."""
    log_format: Literal["text", "json"] = "text"
    """`text` or `json`."""
    incidents: IncidentSettings = IncidentSettings()
    """The table of settings for major incidents and referrals."""

    @field_validator("*", mode="wrap")
    @classmethod
    def _is_what_was_meant(cls, given: object, read: ValidatorFunctionWrapHandler) -> object:
        value = read(given)
        refuse_slips(given, value)
        return value

    def most_lines(self, legs: int) -> int:
        """For a worker of so many legs. Callers may not take those that nurses need."""
        return legs - min(len(self.nurses) + bool(self.doctor), legs // 2)

    @property
    def records(self) -> Path | str:
        """Where the database is."""
        return self.database or DataFolder(self.data).database


def load_settings(file: Path | None = None, **flags: object) -> Settings:
    """Settings from `file` (or emdad.toml, if there is one), the environment and the flags set."""
    if file is None and DEFAULT_FILE.is_file():
        file = DEFAULT_FILE
    sources: dict[str, dict[str, Any]] = {
        f"in {file}": _read(file) if file else {},
        "in the environment": EnvSettingsSource(Settings)(),
        "on the command line": {name: value for name, value in flags.items() if value is not None},
    }
    try:
        settings = Settings(
            **{name: v for values in sources.values() for name, v in values.items()}
        )
    except ValidationError as error:
        name = error.errors()[0]["loc"][0]
        where = next(where for where, values in reversed(sources.items()) if name in values)
        raise SetupError(f"bad setting {where}: {first_fault(error)}") from error
    if settings.webhook and not settings.webhook_secret:
        raise SetupError("bad setting: webhook needs a webhook_secret, to sign what it posts")
    if settings.encryption_key and settings.encryption_key.is_relative_to(settings.data):
        raise SetupError("bad setting: encryption_key must lie outside the data folder")
    _warn_of_misspelt_variables()
    return settings


def _warn_of_misspelt_variables() -> None:
    """Other programs may use the prefix too, so a name that is not a setting's is no error."""
    known = [f"EMDAD_{name.upper()}" for name in (*Settings.model_fields, "config")]
    for name in (name for name in os.environ if name.upper() not in known):
        if name.startswith("EMDAD_") and (near := get_close_matches(name, known, 1, 0.85)):
            log.warning("the variable %s is no setting, and is ignored; is it %s?", name, *near)


def _read(file: Path) -> dict[str, Any]:
    try:
        values = tomllib.loads(read_text(file))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise SetupError(f"{file} is not valid TOML: {error}") from error
    if unknown := values.keys() - Settings.model_fields.keys():
        known = ", ".join(Settings.model_fields)
        raise SetupError(f"{file}: no setting is named {min(unknown)!r}; there are {known}")
    # A folder named in the file lies beside the file, wherever the centre is started.
    for name in _PATHS:
        value = values.get(name)
        if not (value and isinstance(value, str)):
            continue
        is_name = re.fullmatch(r"[\w-]+", value) and not (file.parent / value).is_dir()
        # A checkpoint's name may have a slash in it.
        is_checkpoint = name == "second_model" and not (file.parent / value).is_dir()
        if not (is_checkpoint or (name == "model" and (value in MODEL_NAMES or is_name))):
            values[name] = str(file.parent / Path(value).expanduser())
    return values
