"""How soon the standby answers calls when the leading host fails during CPR. It needs root.

    python -m benchmarks.takeover [ROUNDS]

Two hosts run in network namespaces. In each round the leader is killed, and then the next leader's
link is cut. The time runs from the fault to the answer of a new call, whose INVITE is sent twice
a second.
"""

import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from tests.rig.site import Host, Site, site_with_standby
from tests.rig.waiting import eventually


def _fail(site: Site, leader: Host, standby: Host, is_killed: bool) -> None:
    survivor, count = site.call_in_cpr(standby, f"0912{len(site.numbers):05}")
    began, waits = time.time(), leader.said("standing by")
    leader.kill() if is_killed else leader.set_cut(True)
    newcomer, greeting = site.call(f"0913{len(site.numbers):07}")
    answered = time.time() - began
    greeted = eventually(lambda: greeting.first_sound(0), "the greeting") - began
    gaps = np.diff([at for at, _ in count.beats(began - 1)])
    print(
        f"{'killed' if is_killed else 'cut'}: answered after {answered:.1f} s, greeted after"
        f" {greeted:.1f} s; {len(gaps)} beats on the other host, {gaps.min():.3f} to"
        f" {gaps.max():.3f} s apart",
        flush=True,
    )
    for call in newcomer, survivor:
        call.hang_up()
    leader.set_cut(False)
    if is_killed:
        leader.start()
    leader.until_said("standing by", waits + 1)
    site.until_both_serve()


def main(rounds: int) -> None:
    with tempfile.TemporaryDirectory() as folder, site_with_standby(Path(folder)) as site:
        if site is None:
            sys.exit("only root can make network namespaces")
        first, second = site.start()
        for _ in range(rounds):
            _fail(site, first, second, is_killed=True)
            _fail(site, second, first, is_killed=False)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 2)
