"""Workers and recognisers on another host."""

import shutil
import subprocess
import time
from contextlib import closing, contextmanager, suppress

import psutil
import pytest
import soundfile

from config.settings import Settings
from ivr.links.hosts import make_key
from ivr.records.store import Store
from speech.models import place_of
from tests.rig.centre import EMDAD, emdad
from tests.rig.network import FAR, NEAR, two_hosts
from tests.rig.waiting import eventually

LINKS = 8116


@pytest.fixture
def network():
    with two_hosts() as made:
        if made is None:
            pytest.skip("only root can make network namespaces")
        yield made


@contextmanager
def far_worker(network, folder, model, lines=2):
    flags = f"--centre {NEAR}:{LINKS} --host {FAR} --lines {lines} --allow-starter".split()
    cache = ["env", f"EMDAD_CACHE={folder / 'cache'}", "EMDAD_RECOGNISERS=1"]
    command = [
        *network.on_far_host,
        *cache,
        *EMDAD,
        "worker",
        *flags,
        "--data",
        folder,
        "--model",
        model,
    ]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as annex:
        try:
            yield annex
        finally:
            if annex.poll() is None:
                for process in psutil.Process(annex.pid).children(recursive=True):
                    process.kill()
                annex.kill()


def calls_heard(centre, host=""):
    with suppress(StopIteration):
        return centre.metric(f'emdad_recogniser_calls{{recogniser="0@{host}"}}')
    return None


def test_a_call_on_another_host_outlives_a_cut_link(network, start_centre, tmp_path):
    centre = start_centre(
        host=NEAR, links=f"{NEAR}:{LINKS}", lines=1, trunks=NEAR, allow_starter=True
    )
    centre.phone(host=NEAR).dial("<sip:local@x>")
    model, far = place_of("starter", Settings().cache), tmp_path / "far"
    far.mkdir()

    make_key(far / "links.key")
    with far_worker(network, far, model) as stranger:
        assert stranger.wait(60) == 2
        assert "does not hold the key" in stranger.stderr.read()

    shutil.copy(centre.data / "links.key", far)
    with far_worker(network, far, model) as annex:
        assert annex.stdout.readline().startswith("Serving"), annex.stderr.read()
        eventually(lambda: centre.metric("emdad_lines") == 3, "the other host's lines")
        time.sleep(1.5)  # The proxy reads its list once a second.
        caller = centre.phone(host=NEAR)
        caller.rtp.far_host = FAR
        caller.dial("<sip:09120000001@x>")
        screen = centre.screen()
        eventually(lambda: caller.rtp.first_sound(0), "the greeting")
        caller.say("نفس نمیکشه")
        screen.until_fact("breathing", "absent")
        screen.cpr("count")
        eventually(lambda: len(caller.rtp.beats()) >= 2, "the count")

        network.set_cut(LINKS, True)
        since = time.time()
        caller.rtp.key("7")
        assert screen.until(lambda view: view["ended"], "the loss")["call_back"]
        assert len(caller.rtp.beats(since)) >= 4
        network.set_cut(LINKS, False)
        assert not screen.until(lambda view: not view["ended"], "the call's return")["call_back"]
        screen.cpr("stop")
        screen.until_phase("off")

        for process in psutil.Process(annex.pid).children():
            if "ivr.processes.recogniser" in process.cmdline():
                process.kill()
        eventually(lambda: calls_heard(centre) == 2, "the centre's recogniser to take it over")
        caller.say("بیهوش شده")
        screen.until_fact("responsive", "no")
        caller.hang_up()

        stored = centre.stored()
        with closing(Store(centre.data / "emdad.sqlite3")) as store:
            assert [entry.event.kind for entry in store.entries(stored["id"])].count("keyed") == 1
        recording = centre.data / "recordings" / f"{stored['id']}.wav"
        eventually(recording.exists, "the recording")
        assert soundfile.info(recording).duration == pytest.approx(stored["seconds"], abs=0.2)
        eventually(lambda: not any((far / "recordings").iterdir()), "the host to let it go")
        assert emdad("verify", "--data", centre.data).returncode == 0
        annex.terminate()
        assert annex.wait(30) == 0
        assert not [*(far / "recordings").iterdir(), *(far / "spool").iterdir()]
        assert "Traceback" not in annex.stderr.read()


def test_a_host_lends_only_a_recogniser_and_its_call_moves_when_the_link_is_cut(
    network, start_centre, tmp_path
):
    centre = start_centre(
        host=NEAR, links=f"{NEAR}:{LINKS}", lines=2, trunks=NEAR, allow_starter=True
    )
    (far := tmp_path / "far").mkdir()
    shutil.copy(centre.data / "links.key", far)
    with far_worker(network, far, place_of("starter", Settings().cache), lines=0) as annex:
        assert annex.stdout.readline().startswith("Serving"), annex.stderr.read()
        eventually(lambda: calls_heard(centre, FAR) == 0, "the other host's recogniser")
        assert centre.metric("emdad_workers") == 1
        centre.phone(host=NEAR).dial("<sip:first@x>")
        caller = centre.phone(host=NEAR)
        caller.rtp.far_host = NEAR
        caller.dial("<sip:09120000001@x>")
        screen = centre.screen()
        caller.say("بیهوش شده")
        screen.until_fact("responsive", "no")
        assert (calls_heard(centre), calls_heard(centre, FAR)) == (1, 1)

        network.set_cut(LINKS, True)
        eventually(lambda: calls_heard(centre) == 2, "the centre's recogniser to take it over")
        caller.say("نفس نمیکشه")
        screen.until_fact("breathing", "absent")
        assert (centre.data / "spool" / f"{screen.call}.unheard").exists()
