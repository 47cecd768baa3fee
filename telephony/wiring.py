"""Who hears whom on pjsua2's conference bridge."""

from collections.abc import Collection
from contextlib import suppress
from itertools import permutations
from typing import NamedTuple

import pjsua2 as pj

from telephony.leg import End
from telephony.port import Port

# The staff hear Emdad softly, under the caller.
MONITOR = 0.3

# From speaker to hearer, and how loud.
Wires = dict[tuple[End | Port, End | Port], float]


class Ports(NamedTuple):
    """The nurse's is made first, so that the caller's ends each tick. Emdad speaks from that."""

    nurse: Port
    caller: Port


def plan(
    ports: Ports, caller: End | None, staff: Collection[End], talkers: Collection[End], held: bool
) -> Wires:
    callers = [caller] if caller else []
    wires: Wires = {(one, other): 1 for one in talkers for other in staff if one is not other}
    wires |= dict.fromkeys(permutations([*callers, ports.caller], 2), 1)
    if not held:
        wires |= {(talker, side): 1 for talker in talkers for side in (*callers, ports.nurse)}
        wires |= {(side, hearer): 1 for side in callers for hearer in staff}
        wires |= {(ports.caller, hearer): MONITOR for hearer in staff}
    return wires


def rewire(before: Wires, wanted: Wires) -> None:
    """All that is wanted is connected again, since a re-INVITE may have undone it."""
    wires = before | wanted
    ends = {end for wire in wires for end in wire}
    media = {end: end if isinstance(end, Port) else end.audio() for end in ends}
    volume = pj.AudioMediaTransmitParam()
    for wire, level in wires.items():
        source, sink = (media[end] for end in wire)
        if source is not None and sink is not None:
            with suppress(pj.Error):
                if wire in wanted:
                    volume.level = level
                    source.startTransmit2(sink, volume)
                else:
                    source.stopTransmit(sink)
