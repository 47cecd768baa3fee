"""A worker's recordings when things break, and what its calls leave behind."""

import psutil

from config.audio import RATE
from tests.rig.sipp import call, hang_up, pause, sdp
from tests.rig.sound import tone_level
from tests.rig.waiting import eventually
from tests.rig.worker import Worker


def test_a_recording_plays_up_to_a_crash(tmp_path):
    with Worker(tmp_path) as worker:
        caller = worker.connect("0912", worker.rtp())
        worker.talks_both_ways(caller.call, caller.rtp)
        worker.process.kill()
        worker.process.wait()
        sound = worker.recorded(caller.call)
        assert tone_level(sound, 700) > 0.2
        assert len(sound) > len(caller.rtp.heard()) - RATE / 2


def test_a_disk_that_fills_ends_the_recording_and_not_the_call(tmp_path):
    with Worker(tmp_path) as worker:
        limit = 50_001
        psutil.Process(worker.process.pid).rlimit(psutil.RLIMIT_FSIZE, (limit, limit))
        caller = worker.connect("0912", worker.rtp())
        eventually(lambda: len(caller.rtp.beats()) >= 4, "the count to go on")
        eventually(lambda: "stops here" in worker.log.read_text(), "the log")
        assert caller.rtp.beat_intervals() == {0.5}
        assert worker.log.read_text().count("stops here") == 1
        assert 0 < 4 * len(worker.recorded(caller.call)) < limit
        assert not worker.reports("ended")


def test_short_calls_find_each_line_free_at_once_and_leave_no_descriptor_open(worker):
    process = psutil.Process(worker.process.pid)
    before = process.num_fds()
    steps = [*call(sdp(worker.rtp())), pause(40), *hang_up()]
    worker.dial("0912", steps, calls=30, options=["-l", "4"]).finish()
    eventually(lambda: len(worker.reports("ended", reason="caller")) == 30, "every call's end")
    eventually(lambda: process.num_fds() == before, "the descriptors to be closed")
