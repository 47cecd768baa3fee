"""Processes die in mid-CPR."""

import time

import psutil
import pytest
import soundfile

from tests.rig.centre import emdad
from tests.rig.checks import assert_count_and_talk_go_on, start_count
from tests.rig.phone import CallRefused
from tests.rig.waiting import eventually


@pytest.fixture
def in_cpr(start_centre):
    centre = start_centre(nurses=1)
    caller, nurse, _ = start_count(centre)
    return centre, caller, nurse


@pytest.mark.parametrize("name", ["recogniser", "centre"])
def test_a_killed_process_stops_neither_count_nor_talk_and_comes_back(in_cpr, name):
    centre, caller, nurse = in_cpr
    victim = centre.process(name)
    victim.kill()
    assert_count_and_talk_go_on(caller, nurse)
    centre.until_healthy()
    assert centre.process(name).pid != victim.pid
    screen = centre.screen()
    screen.until_phase("count")
    screen.until_fact("responsive", "no")
    caller.say("نفس نمیکشه")
    screen.until_fact("breathing", "absent")
    screen.cpr("stop")
    screen.until_phase("off")


def test_a_call_outlives_every_other_process_and_the_next_centre_takes_it_up(in_cpr):
    centre, caller, nurse = in_cpr
    line = centre.process("line")
    for process in centre.processes():
        if process != line:
            process.kill()
    centre.serve.wait()
    assert_count_and_talk_go_on(caller, nurse)
    centre.start()
    assert centre.screen().until_phase("count")["with_nurse"]
    caller.hang_up()
    assert centre.stored()["end_reason"] == "caller"
    eventually(lambda: centre.every("line"), "a line worker of the new centre's own")
    centre.until_healthy()
    after = centre.call("after")
    eventually(lambda: after.rtp.first_sound(0), "the greeting")


def test_a_call_that_ends_with_no_centre_alive_is_stored_by_the_next(in_cpr):
    centre, caller, _ = in_cpr
    children = centre.processes()[1:]
    centre.serve.kill()
    centre.serve.wait()
    time.sleep(1)
    caller.hang_up()
    eventually(lambda: all(map(is_over, children)), "the orphans to end")
    centre.start()
    stored = centre.stored()
    assert (stored["end_reason"], stored["cpr"]) == ("caller", True)
    eventually(lambda: not list((centre.data / "spool").iterdir()), "the spool to empty")


def test_a_dead_line_worker_leaves_a_call_back_and_a_recording(in_cpr):
    centre, _, _ = in_cpr
    centre.process("line").kill()
    stored = centre.stored()
    assert (stored["end_reason"], stored["call_back"]) == ("lost", True)
    assert soundfile.info(centre.data / "recordings" / f"{stored['id']}.wav").duration > 0.5


def test_sigterm_drains_and_a_second_hangs_up_stores_the_call_and_leaves_no_process(in_cpr):
    centre, caller, nurse = in_cpr
    processes = centre.processes()
    centre.serve.terminate()
    eventually(lambda: centre.get("/healthz").status_code == 503, "the drain to show")
    with pytest.raises(CallRefused, match="503"):
        centre.call("late")
    assert_count_and_talk_go_on(caller, nurse)
    centre.serve.terminate()
    assert centre.serve.wait(20) == 0
    assert all(map(is_over, processes))
    logged = [line for line in centre.log.read_text().splitlines() if "starter" not in line.lower()]
    assert ["refused with SIP status 503" in line for line in logged] == [True]
    caller.await_hang_up()
    nurse.await_hang_up()
    stored = centre.stored()
    assert (stored["end_reason"], stored["call_back"]) == ("shutdown", True)


def test_a_second_centre_on_the_same_data_is_refused(start_centre):
    done = emdad("serve", "--data", start_centre().data)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "another centre" in done.stderr


def is_over(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
