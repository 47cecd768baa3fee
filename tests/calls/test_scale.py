"""Several line workers behind Kamailio."""

import re
import select
import socket
import time
from contextlib import closing

import psutil
import pytest

from config.errors import SetupError
from config.settings import Settings
from ivr.processes.kamailio import find_kamailio
from ivr.processes.plan import plan_centre
from tests.rig.centre import NUMBER, emdad
from tests.rig.checks import assert_count_and_talk_go_on, start_count
from tests.rig.phone import CallRefused
from tests.rig.rtp import Rtp
from tests.rig.sipp import Sipp, expect, pause, reply, request, sdp
from tests.rig.sipp import call as sipp_call
from tests.rig.waiting import eventually, free_port
from tests.telephony.test_trunk import CREDENTIALS, REGISTER, USER


def test_callers_spread_over_workers_and_the_next_is_refused_and_listed(start_centre):
    centre = start_centre(lines=5, trunks="127.0.0.1")
    assert len(centre.every("line")) == 2
    callers = [centre.call(f"0912000000{n}", transport=("udp", "tcp")[n % 2]) for n in range(5)]
    for caller in callers:
        eventually(lambda caller=caller: caller.rtp.first_sound(0), "the greeting")
    with pytest.raises(CallRefused, match="486"):
        centre.call("09120000009")
    refused = centre.stored("09120000009")
    assert (refused["end_reason"], refused["call_back"]) == ("refused", True)

    callers[4].say("بیهوش شده نفس نمیکشه")
    centre.screen("09120000004").until(lambda view: view["cpr"]["phase"] != "off", "CPR")
    callers[0].hang_up()
    assert centre.stored("09120000000")["end_reason"] == "caller"
    for n in (1, 2):
        centre.screen(f"0912000000{n}").send({"kind": "hung_up"})
        callers[n].await_hang_up()

    with pytest.raises(CallRefused, match="403"):
        centre.phone(host="127.0.0.2").dial("<sip:stranger@127.0.0.2>")
    direct = centre.phone(to=(centre.data / "run/workers/line").read_text().split()[1])
    with pytest.raises(CallRefused, match="403"):
        direct.dial("<sip:around@127.0.0.1>")
    assert len(emdad("calls", "--data", centre.data).stdout.splitlines()) == 6


def test_a_dead_workers_callers_head_the_list_and_a_silent_one_is_passed_over(start_centre):
    centre = start_centre(lines=6)
    abandoned = centre.call("09120000003")
    centre.screen("09120000003").send({"kind": "answered", "fact": "breathing", "value": "absent"})
    abandoned.hang_up()
    for number in ("09120000001", "09120000002"):
        centre.call(number)
    screen = centre.screen("09120000002")
    victim, other = centre.every("line")
    victim.kill()
    listed = eventually(lambda: (c := screen.state["room"]["call_backs"])[1:] and c, "the list")
    assert [call["caller"] for call in listed][1:] == ["09120000003"]
    assert centre.stored(listed[0]["caller"])["end_reason"] == "lost"
    assert sum(call["state"] != "ended" for call in screen.state["board"]) == 1

    eventually(lambda: centre.metric("emdad_lines") == 6, "the worker to come back")
    time.sleep(2.5)  # The proxy reads its list once a second.
    other.suspend()
    for number in ("09120000005", "09120000006"):
        caller = centre.call(number)
        eventually(lambda caller=caller: caller.rtp.first_sound(0), "the greeting")


def test_with_every_line_taken_a_call_goes_to_the_overflow_address_and_is_counted(start_centre):
    port = free_port()
    centre = start_centre(lines=5, overflow=f"sip:backup@127.0.0.1:{port}")
    backup = centre.phone()
    backup.stand_by(port)
    for n in range(5):
        centre.call(f"0912000000{n}")
    late = centre.call("09120000009")
    backup.connect()
    assert centre.stored("09120000009")["end_reason"] == "overflow"
    assert centre.metric('emdad_calls_ended_total{reason="overflow"}') == 1
    late.hang_up()
    backup.await_hang_up()


def test_where_kamailio_is_installed_it_stands_before_a_single_worker(monkeypatch):
    def front(**settings):
        return plan_centre(Settings(recognisers=1, **settings)).front

    assert front() == Settings().sip
    assert front(proxy=False) is front(sip="0.0.0.0:5060") is None
    monkeypatch.setattr("shutil.which", lambda *_, **__: None)
    assert front() is None


def test_without_kamailio_it_says_how_to_install_it(monkeypatch):
    monkeypatch.setattr("shutil.which", lambda *_, **__: None)
    with pytest.raises(SetupError, match="apt install kamailio"):
        find_kamailio()


def test_a_nurse_is_rung_through_the_proxy_and_nobody_else_can_dial_out(start_centre):
    centre = start_centre(proxy=True, nurses=1)
    caller, nurse, screen = start_count(centre)
    assert_count_and_talk_go_on(caller, nurse)
    with (
        socket.socket(type=socket.SOCK_DGRAM) as victim,
        socket.socket(type=socket.SOCK_DGRAM) as trunk,
    ):
        for end in victim, trunk:
            end.bind(("127.0.0.1", 0))
            end.settimeout(10)
        target, via = (f"127.0.0.1:{end.getsockname()[1]}" for end in (victim, trunk))
        for n, (method, tag) in enumerate([("INVITE", ""), ("INVITE", ";tag=1"), ("MESSAGE", "")]):
            request = (
                f"{method} sip:0044@{target} SIP/2.0\nVia: SIP/2.0/UDP {via};branch=z9hG4bK{n}\n"
                f"Route: <sip:{centre.sip};lr>, <sip:{target};lr>\nFrom: <sip:x@{via}>;tag=2\n"
                f"To: <sip:0044@{target}>{tag}\nCall-ID: out{n}\nCSeq: 1 {method}\n"
                f"Contact: <sip:x@{via}>\nMax-Forwards: 9\nContent-Length: 0\n\n"
            )
            host, port = centre.sip.split(":")
            trunk.sendto(request.replace("\n", "\r\n").encode(), (host, int(port)))
            while not re.search(
                rf"^SIP/2.0 [2-6].*Call-ID: out{n}", trunk.recv(4096).decode(), re.S
            ):
                pass
        assert not select.select([victim], [], [], 0.3)[0]
    nurse.hang_up()
    screen.until(lambda view: not view["with_nurse"], "the nurse to leave")


def test_sigterm_ends_a_centre_with_its_last_call(start_centre):
    centre = start_centre(lines=5)
    caller, processes = centre.call(), centre.processes()
    centre.serve.terminate()
    eventually(lambda: centre.get("/healthz").status_code == 503, "the drain to show")
    with pytest.raises(CallRefused):
        centre.call("late")
    caller.hang_up()
    assert centre.serve.wait(60) == 0
    assert [centre.stored(n)["end_reason"] for n in (NUMBER, "late")] == ["caller", "refused"]
    assert not psutil.wait_procs(processes, 10)[1]


def test_behind_the_proxy_one_worker_registers_and_calls_to_its_contact_are_taken(start_centre):
    with closing(Sipp(REGISTER)) as carrier:
        uri = f"sip:127.0.0.1:{carrier.port}"
        centre = start_centre(lines=8, registrar=uri, **CREDENTIALS)
        carrier.finish()
        registers = carrier.received("REGISTER")
    assert len({re.search("Call-ID: (.*)", register)[1] for register in registers}) == 1
    assert f"Via: SIP/2.0/UDP {centre.sip}" in registers[-1]
    [contact] = re.findall("Contact: <(.*)>", registers[-1])
    assert contact == f"sip:{USER}@{centre.sip}"
    eventually(lambda: f"registered with {uri}" in centre.log.read_text(), "the registration")
    assert "cannot register" not in centre.log.read_text()
    with closing(Rtp("PCMA")) as rtp:
        steps = [
            *sipp_call(sdp(rtp), target=contact),
            pause(200),
            request("BYE", 2, target=contact),
            expect(200),
        ]
        with closing(Sipp(steps, centre.sip, NUMBER)) as caller:
            caller.finish()
    assert centre.stored()["end_reason"] == "caller"
    with closing(Sipp([expect("REGISTER"), reply(200, tag="far")], port=carrier.port)) as carrier:
        centre.stop()
        assert "Expires: 0" in carrier.until("REGISTER")
