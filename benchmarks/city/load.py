"""Callers in CPR, all at once: the beat, the delay to the screen, memory and CPU."""

import asyncio
import json
import time
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from math import inf
from pathlib import Path

import numpy as np
import psutil
from websockets.asyncio.client import connect

from benchmarks.city.crowd import TURN_SECONDS, Crowd, Talk, Voice
from tests.rig.centre import Centre
from tests.rig.sound import clicks, decode
from tests.rig.waiting import eventually, free_port

PACKETS_A_BEAT, SAMPLES_A_PACKET = 25, 320
SETTLE_SECONDS = 6
# With no nurses, this many callers' screens are watched; with nurses, each has her own.
SAMPLED_SCREENS = 12


@dataclass(frozen=True)
class Result:
    calls: int
    answered: int
    bridged: int
    beats_within: float
    delay_p95: float
    phrases: int
    shed: int
    gigabytes: float
    cores: dict[str, float]
    # The share of a virtual machine's time that its host took.
    stolen: float = 0
    # By how much the memory grew in the second half of the run.
    grown_megabytes: float = 0

    @property
    def holds(self) -> bool:
        is_whole = self.answered == self.calls and self.bridged in (0, self.calls) and not self.shed
        return is_whole and self.beats_within >= 0.99 and self.delay_p95 < 1 and self.gigabytes < 4

    def __str__(self) -> str:
        parts = ", ".join(f"{name} {cores:.2f}" for name, cores in sorted(self.cores.items()))
        verdict = "holds" if self.holds else "breaks"
        return (
            f"{self.answered} of {self.calls} answered, {self.bridged} bridged; beats within 20 ms"
            f" {self.beats_within:.1%}; phrase to screen p95 {self.delay_p95:.2f} s of"
            f" {self.phrases}; at most {self.shed} shed; {self.gigabytes:.2f} GB,"
            f" {self.grown_megabytes:+.0f} MB in the second half;"
            f" {sum(self.cores.values()):.2f} cores ({parts}); the host took {self.stolen:.0%}:"
            f" {verdict}"
        )


def trade(process: psutil.Process) -> str:
    modules = (word for word in process.cmdline() if word.startswith("ivr.processes."))
    name: str = next(modules, "front" if process.name() == "kamailio" else "supervisor")
    return name.rpartition(".")[2]


def cpu_seconds(centre: Centre) -> dict[str, float]:
    spent: dict[str, float] = defaultdict(float)
    for process in centre.processes():
        with suppress(psutil.NoSuchProcess):
            spent[trade(process)] += process.cpu_times().user + process.cpu_times().system
    return spent


def memory_bytes(centre: Centre) -> int:
    return sum(process.memory_full_info().pss for process in centre.processes())


def beat_intervals(voice: Voice, since: float, until: float) -> list[float]:
    """A click that the nurse's voice has lowered is timed by the packet that carried it."""
    packets = [packet for packet in voice.received if since <= packet[0] <= until]
    sound = decode("PCMA", b"".join(data for _, data in packets) or bytes(160))
    found = [sample // SAMPLES_A_PACKET for sample, _ in clicks(sound)]
    places = found[:1]
    for one, other in pairwise(found):
        beats = max(1, round((other - one) / PACKETS_A_BEAT))
        places += [*(one + PACKETS_A_BEAT * n for n in range(1, beats)), other]
    intervals = np.diff([packets[place][0] for place in places]).tolist()
    # Beats that never came count as misses.
    return [*intervals, *[inf] * (round(2 * (until - since)) - 10 - len(intervals))]


async def _watch(address: str, call: str, shown: list[float]) -> None:
    async with connect(address, proxy=None, max_queue=None, ping_interval=None) as screen:
        await screen.send(json.dumps({"call": call}))
        while True:
            state = await screen.recv(decode=False)
            start = state.find(b'"transcript":[')
            if b'"speaker":"caller"' in state[start : state.find(b'"partial"', start)]:
                shown.append(time.time())


async def _start_counts(address: str) -> dict[str, str]:
    async with connect(address, proxy=None, max_queue=None) as screen:
        board = json.loads(await screen.recv())["board"]
        calls = {call["caller"]: call["id"] for call in board if call["state"] != "ended"}
        for call in calls.values():
            event = {"kind": "coached", "action": "count"}
            await screen.send(json.dumps({"call": call, "event": event}))
            await asyncio.sleep(0.06)
        await asyncio.sleep(0.5)
    return calls


async def _measure(centre: Centre, crowd: Crowd, seconds: float, settle: float) -> Result:
    address = f"ws://{centre.http}/ws?key={centre.key}"
    calls = await _start_counts(address)
    step = 1 if crowd.nurses else max(1, len(calls) // SAMPLED_SCREENS)
    shown: dict[str, list[float]] = {number: [] for number in sorted(calls)[::step]}
    screens = [asyncio.create_task(_watch(address, calls[n], shown[n])) for n in shown]
    await asyncio.sleep(settle)
    since, before, shed = time.time(), cpu_seconds(centre), 0.0
    halfway = 0
    psutil.cpu_times_percent()
    while time.time() < since + seconds:
        await asyncio.sleep(TURN_SECONDS / 2)
        shed = max(shed, await asyncio.to_thread(centre.metric, "emdad_calls_unheard"))
        if not halfway and time.time() > since + seconds / 2:
            halfway = await asyncio.to_thread(memory_bytes, centre)
    until, spent, stolen = time.time(), cpu_seconds(centre), psutil.cpu_times_percent().steal
    await asyncio.sleep(3)
    for screen in screens:
        screen.cancel()
    delays = [
        next((at - end for at in times if end < at < end + TURN_SECONDS / 2), 99)
        for number, times in shown.items()
        for end in crowd.callers[number].phrase_ends
        if since < end < until
    ]
    memory = memory_bytes(centre)
    centre.stop()
    intervals = [gap for v in crowd.callers.values() for gap in beat_intervals(v, since, until)]
    return Result(
        calls=len(crowd.callers),
        answered=sum(bool(voice.far_port) for voice in crowd.callers.values()),
        bridged=len(crowd.nurses),
        beats_within=float(np.mean(np.abs(np.array(intervals) - 0.5) <= 0.02)),
        delay_p95=float(np.percentile(delays or [99], 95)),
        phrases=len(delays),
        shed=round(shed),
        gigabytes=memory / 1e9,
        cores={name: (cpu - before[name]) / (until - since) for name, cpu in spent.items()},
        stolen=stolen / 100,
        grown_megabytes=(memory - halfway) / 1e6,
    )


def run_load(
    folder: Path,
    calls: int,
    model: str,
    talks: list[Talk],
    question: Talk | None,
    seconds: float,
    settle: float = SETTLE_SECONDS,
) -> Result:
    """With a `question`, each call is bridged to a nurse's phone, which keeps asking it."""
    port = free_port()
    desks = [f"sip:desk{n}@127.0.0.1:{port}" for n in range(calls if question else 0)]
    with Crowd(folder) as crowd, Centre(folder, desks=desks, lines=calls, model=model) as centre:
        if question:
            crowd.staff(port)
        crowd.call(centre.sip, calls, talks, seconds=seconds + 900)

        def all_are_up() -> bool:
            crowd.connect(question)
            answered = all(voice.far_port for voice in crowd.callers.values())
            return answered and len(crowd.nurses) >= len(desks)

        with suppress(AssertionError):
            eventually(all_are_up, "every call", 20 + calls / 8)
        return asyncio.run(_measure(centre, crowd, seconds, settle))
