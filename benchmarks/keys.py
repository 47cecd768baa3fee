"""Counts a nurse's keys over every card's scripted call, on the live screen in Chromium.

    python -m benchmarks.keys [CALL...]

She answers the call, hears the script, and then does whatever leads on the screen. Nothing more is
recognised, so every further answer costs her a key. The letters of the address are not counted.
"""

import sys
import tempfile
from importlib.resources import files
from pathlib import Path
from typing import Any

import yaml

from config.prompts import load_prompts
from config.settings import Settings
from ivr.call.state import Call
from ivr.call.voice import Voice
from tests.ivr import conftest as centre_rig
from tests.rig.browser import chromium_page
from tests.rig.seat import Seat
from tests.rig.served import ServedConsole
from triage.protocol.loading import load_protocol

MOST_TO_TICKET = {"arrest": 4, "heart": 10}
ADDRESS = "خیابان نواب"
MAX_MOVES = 60
# The patient is no worse than the script says. Any other question gets "no", or its first choice.
WELL = {"responsive": "yes", "breathing": "normal"}
TAKEN = "n => JSON.parse(sessionStorage.undo ?? '[]').filter(key => key.id === n[0]).length > n[1]"


def next_keys(seat: Seat, call: Call) -> list[str]:
    """The keys for what leads, or none if the call is worked to its end."""
    seen, mode = call.assessment, seat.page.get_attribute("#call", "data-mode")
    step, has_address = seen.next, seat.page.get_attribute("#where", "data-state") == "saved"
    if mode == "arrest":
        return ["Enter"]
    if not has_address and (mode == "cpr" or step is None or step.fact == "address"):
        seat.type(ADDRESS)
        return ["Enter"]
    if has_address and not call.decided and (step is None or seen.priority != "undecided"):
        return ["Alt+D" if seen.priority == "undecided" else "Alt+K"]
    if step is None or mode == "cpr":
        return []
    values = [choice.value for choice in step.choices]
    if values:
        wanted = WELL.get(step.id, "no")
        return [str(values.index(wanted) + 1 if wanted in values else 1)]
    if step.input == "number":
        return [*str(58 if step.id == "age" else round(step.minimum or 0) + 1), "Enter"]
    return ["Alt+S" if step.fact else "Enter"]


def count(seat: Seat, name: str, number: str) -> tuple[int | None, int]:
    """The keys until the ticket has her priority and address, and until no step is left."""
    call = seat.arrive(name, number)
    seat.console.within(seat.bench.wait, 0.2)
    seat.settle("[data-mode=ring]")
    seat.press("Enter")
    seat.connect_headset(name)
    script = yaml.safe_load((files("config") / "calls" / f"{name}.yaml").read_text("utf-8"))
    for turn in script:
        for speaker in turn.keys() & {"nurse", "caller"}:
            seat.say(name, turn[speaker], speaker=speaker)
    seat.settle(f"#transcript li:nth-child({len(call.transcript)})")
    pressed, to_ticket = 1, None
    for move in range(MAX_MOVES):
        if not (keys := next_keys(seat, call)):
            break
        seat.press(*keys)
        seat.page.wait_for_function(TAKEN, arg=[name, move], polling=40)
        seat.settle()
        pressed += len(keys)
        ticket = seat.console.desk.get(name)
        if ticket and ticket.details.confirmed and ticket.details.address_confirmed:
            to_ticket = to_ticket or pressed
    seat.end(name)
    seat.settle("[data-mode=wrap]")
    seat.press("Enter")
    seat.settle("#station[data-state=ready]")
    return to_ticket, pressed


def main(names: list[str]) -> bool:
    rig: Any = centre_rig
    bench = rig.Bench(load_protocol(), Voice(load_prompts(), Settings().cache))
    scripts = sorted(Path(file.name).stem for file in (files("config") / "calls").iterdir())
    holds = True
    with (
        tempfile.TemporaryDirectory() as folder,
        ServedConsole(bench.centre, Path(folder)) as console,
        chromium_page() as page,
    ):
        seat = Seat(bench, console, page)
        seat.open()
        seat.sit_at_headset()
        print(f"{'call':16} to the ticket  to the last step")
        for number, name in enumerate(names or scripts):
            to_ticket, in_all = count(seat, name, f"0912{number:07}")
            print(f"{name:16} {to_ticket or '-':>13} {in_all:>17}", flush=True)
            holds &= to_ticket is not None and to_ticket <= MOST_TO_TICKET.get(name, to_ticket)
    return holds


if __name__ == "__main__":
    sys.exit(not main(sys.argv[1:]))
