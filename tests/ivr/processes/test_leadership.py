"""The lock that makes one host the leader, and what a new leader clears away."""

import json
import signal
import subprocess
import sys
import time
from contextlib import ExitStack
from types import SimpleNamespace

import psycopg
import pytest

from config.errors import SetupError
from config.settings import Settings
from ivr.processes.leadership import Leadership
from ivr.processes.standby import check_standby
from ivr.processes.takeover import drop_overtaken
from tests.rig.network import NEAR, two_hosts
from tests.rig.waiting import eventually

# It writes the time for as long as it leads.
CANDIDATE = """
import sys, time
from ivr.processes.leadership import Leadership
Leadership(sys.argv[1], sys.argv[2], "alike").wait(lambda: True)
while True:
    print(time.monotonic(), flush=True)
    time.sleep(0.02)
"""


def test_a_frozen_leader_whose_session_is_ended_never_leads_beside_the_next(postgres, tmp_path):
    database = postgres.new_database()

    def led(name):
        return [float(line) for line in (tmp_path / name).read_text().split("\n")[:-1]]

    with ExitStack() as stack:

        def start(name):
            output = stack.enter_context((tmp_path / name).open("w"))
            process = subprocess.Popen(
                [sys.executable, "-c", CANDIDATE, database, name], stdout=output
            )
            stack.enter_context(process)
            stack.callback(process.kill)
            return process

        admin = stack.enter_context(psycopg.connect(database, autocommit=True))
        sessions = (
            "FROM pg_stat_activity WHERE datname = current_database() AND application_name ~ %s"
        )
        first = start("first")
        eventually(lambda: led("first"), "a leader", 90)
        with pytest.raises(SetupError, match=r"cannot stand by for first: copy its links\.key"):
            unlike = Leadership(database, "third", "unlike")
            stack.callback(unlike.close)
            unlike.wait(lambda: False)
        start("second")
        eventually(lambda: admin.execute(f"SELECT 1 {sessions}", ["second"]).fetchone(), "it", 90)
        assert not led("second")

        first.send_signal(signal.SIGSTOP)
        frozen = time.monotonic()
        admin.execute(f"SELECT pg_terminate_backend(pid) {sessions}", ["first"])
        eventually(lambda: led("second"), "the next leader")
        first.send_signal(signal.SIGCONT)
        assert first.wait(30) == -signal.SIGALRM
    # Had it run on, cut off, its alarm would have come within four seconds.
    assert led("first")[-1] < frozen + 4 < led("second")[0]


def test_events_left_from_an_earlier_lead_are_kept_unless_another_host_went_on(tmp_path):
    waiting, stored = tmp_path / "events.waiting", {"alone": 2, "overtaken": 3}
    lines = [json.dumps([{"id": call}, n, {}, None]) for call in (*stored, "new") for n in (3, 4)]
    waiting.write_text("\n".join(("", *lines, '[{"id": "to')))
    store = SimpleNamespace(
        entries=lambda call: [SimpleNamespace(number=n + 1) for n in range(stored.get(call, 0))]
    )
    drop_overtaken(waiting, store)
    assert waiting.read_text().split("\n") == [*lines[:2], *lines[4:]]


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"database": ""}, "needs `database` and `links`"),
        ({"standby_host": "192.0.2.9"}, "192.0.2.9 is not this host's"),
        ({"sip": f"{NEAR}:5060"}, "sip must be an address that no host has"),
        ({"links": "0.0.0.0:8116"}, "links must be an address that no host has"),
        ({"http": "198.51.100.1:80"}, "198.51.100.1 cannot move to this host"),
        ({}, "every host needs the same .*seal.key"),
    ],
)
def test_settings_that_could_not_take_over_are_refused_by_name(changes, fault, tmp_path):
    good = {"database": "postgresql://x", "standby_host": NEAR, "data": tmp_path}
    shared = {"sip": "192.0.2.100:5060", "links": "192.0.2.100:8116"}
    with two_hosts() as network:
        if network is None:
            pytest.skip("only root can make network namespaces")
        with pytest.raises(SetupError, match=fault):
            check_standby(Settings(**good | shared | changes))
