"""Whether a centre of many workers takes as many calls as it has lines, and lists the next.

    python -m benchmarks.many_workers [WORKERS...]

The centre has two SIP desk phones, which leaves each worker two lines. The callers send no audio:
this is about finding a line, and benchmarks.city is about carrying the load.
"""

import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

from tests.rig.carrier import Dialogue, status_of
from tests.rig.centre import Centre
from tests.rig.rtp import Rtp
from tests.rig.sipp import sdp

LINES_A_WORKER = 2


def measure(workers: int) -> None:
    lines = workers * LINES_A_WORKER
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        centre = stack.enter_context(Centre(folder, nurses=2, lines=lines, recognisers=1))
        sink, waits = Rtp("PCMA"), []
        stack.callback(sink.close)

        def dial(number: str) -> tuple[Dialogue, int]:
            carrier, began = stack.enter_context(Dialogue(centre.sip, number)), time.monotonic()
            status = status_of(carrier.invite(body=sdp(sink)))
            waits.append(time.monotonic() - began)
            return carrier, status

        calls = [dial(f"0912{number:07}") for number in range(lines)]
        late = dial("09130000000")[1]
        calls[lines // 3][0].hang_up()
        freed = dial("09140000000")[1]
        print(
            f"{len(centre.every('line'))} workers, {lines} lines:"
            f" {sum(status == 200 for _, status in calls)} calls answered; the next got {late}"
            f" (on the call-back list: {centre.stored('09130000000')['call_back']});"
            f" after a hang-up, {freed}; longest wait {max(waits):.2f} s",
            flush=True,
        )


if __name__ == "__main__":
    for count in map(int, sys.argv[1:] or (24, 48)):
        measure(count)
