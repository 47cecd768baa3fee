"""Which processes a host runs, and what each is told."""

import subprocess
import sys
from math import ceil
from typing import Literal, NamedTuple

from pydantic import BaseModel

from config.errors import SetupError
from config.settings import Address, Settings
from ivr.links.link import numbered
from ivr.processes.kamailio import is_installed
from ivr.processes.sizing import Machine, cost_if_known
from speech.models import OFFICIAL, check_model, is_starter, running_place

Trade = Literal["centre", "relay", "recogniser", "line", "front", "clerk"]
# Each starts once all before it are ready, and stops before them.
STAGES: tuple[tuple[Trade, ...], ...] = (
    ("centre", "relay", "recogniser"),
    ("line",),
    ("front", "clerk"),
)


# Until it is measured, a loaded model is taken for this many times its size on the disk.
LOADED_SIZE = 3
MAX_SPARE_STREAMS = 32
# Huge pages save a busy recogniser about 8% of its CPU. They cost it a second as it starts, and
# some memory, so they are for so many lines, and for models that leave so much of the memory free.
MANY_LINES, HUGE_PAGES_ROOM = 16, 0.75


class Post(BaseModel, frozen=True):
    """`slot` tells a host's processes of one trade apart, and `host` is empty for the centre's."""

    trade: Trade
    slot: int = 0
    host: str = ""
    # For a line worker: its share of the lines, and the slot of the recogniser to fall back on.
    lines: int | None = None
    recogniser: int = 0
    front: Address | None = None
    # For a recogniser: the finished streams that it keeps for new voices, and its kind of pages.
    spare_streams: int = MAX_SPARE_STREAMS
    huge_pages: bool = False

    @property
    def name(self) -> str:
        return numbered(self.trade, self.slot)

    @property
    def recogniser_name(self) -> str:
        """Its own, or for a line worker its recogniser's, among all hosts."""
        return f"{self.slot if self.trade == 'recogniser' else self.recogniser}@{self.host}"


class Plan(NamedTuple):
    posts: list[Post]
    front: Address | None


def plan_centre(settings: Settings) -> Plan:
    shares = _shares(settings)
    has_front = len(shares) > 1 or settings.links or settings.sips
    if has_front and settings.sip.host == "0.0.0.0":
        raise SetupError("bad setting: behind the SIP proxy, sip must be one address, not 0.0.0.0")
    # Kamailio's parser is kept up, and pjsua2's is not. But it needs one address to name itself by.
    is_wanted = settings.proxy and settings.sip.host != "0.0.0.0" and is_installed()
    front = settings.sip if has_front or is_wanted else None
    posts = [
        Post(trade="centre", front=front),
        *_lines(settings, shares, "", front),
        Post(trade="clerk"),
    ]
    return Plan(posts + [Post(trade="front")] * bool(front), front)


def plan_annex(settings: Settings, front: Address, has_lines: bool = True) -> Plan:
    """For another host, whose workers take calls from the centre's proxy."""
    lines = _lines(settings, _shares(settings) if has_lines else [], settings.sip.host, front)
    return Plan([Post(trade="relay", host=settings.sip.host), *lines], None)


def _lines(
    settings: Settings, shares: list[int | None], host: str, front: Address | None
) -> list[Post]:
    count = _recognisers(settings, shares)
    machine, cost = Machine.here(), cost_if_known(settings)
    spare = machine.spare_streams(cost, count) if cost else MAX_SPARE_STREAMS
    # A host with no lines is there to hear many of the others'.
    is_busy = not shares or (settings.lines or 0) >= MANY_LINES
    has_room = not cost or count * cost.model_bytes < (1 - HUGE_PAGES_ROOM) * machine.memory
    recogniser = Post(
        trade="recogniser",
        host=host,
        spare_streams=min(spare, MAX_SPARE_STREAMS),
        huge_pages=is_busy and has_room,
    )
    return [recogniser.model_copy(update={"slot": slot}) for slot in range(count)] + [
        Post(trade="line", slot=slot, host=host, lines=share, recogniser=slot % count, front=front)
        for slot, share in enumerate(shares)
    ]


def _recognisers(settings: Settings, shares: list[int | None]) -> int:
    """Never more than the host has lines, unless it has none and serves those of others."""
    wanted = settings.recognisers or _one_a_core(settings, len(shares))
    if wanted <= len(shares) or not shares:
        return wanted
    return min(wanted, settings.lines or settings.most_lines(legs_a_worker()))


def _one_a_core(settings: Settings, workers: int) -> int:
    check_model(settings.model, settings.cache)
    machine, folder = Machine.here(), running_place(settings.model, settings.cache)
    if is_starter(settings.model, settings.cache):
        # It hears all of a worker's calls on a fraction of a core.
        return min(machine.cores, workers or machine.cores)
    if cost := cost_if_known(settings):
        return machine.recognisers(cost.model_bytes)
    size = sum(path.stat().st_size for path in folder.rglob("*") if path.is_file())
    # One that has yet to be fetched is judged by its zip.
    size = size or 2_000_000 * OFFICIAL[settings.model].megabytes
    return machine.recognisers(LOADED_SIZE * size)


def _shares(settings: Settings) -> list[int | None]:
    if settings.lines is None:
        return [None]
    workers = ceil(settings.lines / settings.most_lines(legs_a_worker()))
    return [len(range(slot, settings.lines, workers)) for slot in range(workers)]


def legs_a_worker() -> int:
    """Asked of another process, so that the supervisor never loads pjsua2."""
    command = [sys.executable, "-P", "-m", "telephony.capacity"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        raise SetupError(f"cannot load pjsua2: {done.stderr.strip().splitlines()[-1:]}")
    return int(done.stdout.split()[-1])
