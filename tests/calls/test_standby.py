"""Two hosts that take turns to lead. `python -m benchmarks.takeover` times the same."""

import json
import time
from contextlib import closing

import pytest

from ivr.records.store import Store
from tests.rig.carrier import response_to
from tests.rig.site import site_with_standby
from tests.rig.waiting import eventually

PATIENCE = 120


@pytest.fixture
def site(tmp_path):
    with site_with_standby(tmp_path) as made:
        if made is None:
            pytest.skip("only root can make network namespaces")
        yield made
    for host in made.first, made.second:
        assert not host.said("Traceback"), host.log.read_text()


def call_backs(screen):
    return [call["caller"] for call in screen.state["room"]["call_backs"]]


def test_the_standby_takes_over_from_a_host_that_is_cut_off_and_then_from_one_that_dies(site):
    first, second = site.start()
    seats = {"headset:maryam": ["maryam", "Maryam", True]}
    (first.data / "run/seats.json").write_text(json.dumps(seats))
    survivor, counting = site.call_in_cpr(second, "091200001")
    patient, resumed = site.call_in_cpr(first, "091200002")
    quitter, silent = site.call_in_cpr(first, "091200003")
    copied = second.data / "run/seats.json"
    eventually(lambda: copied.exists() and json.loads(copied.read_text()) == seats, "the seats")

    first.set_cut(True)
    silent.sending = False
    second.until_said("this host leads")
    assert first.said("leads no more") == 1
    eventually(lambda: not first.has_address, "the address to lapse", pause=0.25)
    newcomer, greeted = site.call("09120000400", PATIENCE)
    eventually(lambda: greeted.first_sound(0), "the greeting", pause=0.25)
    newcomer.hang_up()
    screen = site.screen(survivor.number)
    assert screen.until_phase("count")["ended"] is None
    lost = {patient.number, quitter.number}
    eventually(lambda: {*call_backs(screen)[:2]} == lost, "the cut-off callers to head the list")

    first.set_cut(False)
    since = time.time()
    eventually(lambda: resumed.beats(since), "the count to be heard again", pause=0.25)
    asked = eventually(lambda: quitter.receive(1), "the worker to ask after its silent call", 60)
    quitter.send(response_to(asked, 481))
    quitter.await_hang_up()
    eventually(lambda: lost & {*call_backs(screen)} == {quitter.number}, "one call's return")
    first.until_said(f"standing by; {second.address}")
    assert (first.said("this host leads"), first.has_address) == (1, False)
    assert not screen.state["call"]["ended"] and counting.beat_intervals() == {0.5}

    since = time.time()
    second.kill()
    first.until_said("this host leads", times=2)
    site.call("09120000500", PATIENCE)[0].hang_up()
    screen = site.screen(patient.number)
    eventually(lambda: {*call_backs(screen)[:2]} == {survivor.number, quitter.number}, "the list")
    assert resumed.beat_intervals(since) == {0.5} and resumed.beats(time.time() - 2)
    screen.cpr("stop")
    screen.until_phase("off")
    patient.hang_up()

    with closing(Store(site.database)) as store:
        eventually(lambda: not store.unended(), "every call's end to be stored", pause=0.25)
        calls = list(store.summaries())
        logs = [store.entries(call.id) for call in calls]
    assert sorted(call.caller for call in calls) == sorted(site.numbers)
    assert {call.caller for call in calls if call.end_reason == "lost"} == {
        survivor.number,
        quitter.number,
    }
    for log in logs:
        assert [entry.number for entry in log] == [*range(1, len(log) + 1)]
        reports = [entry.report for entry in log if entry.report]
        assert reports == [*range(1, len(reports) + 1)]
