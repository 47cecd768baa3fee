"""Registration, challenges, overflow, and a worker behind the proxy."""

import re
import select
import socket

import pytest

from telephony.messages import CallBack, Ring
from tests.rig.sipp import (
    COPIES,
    STAY,
    Sipp,
    answer,
    call,
    expect,
    expect_signed,
    refused_call,
    reply,
    sdp,
)
from tests.rig.waiting import eventually, free_port
from tests.rig.worker import Worker

USER, PASSWORD = "021115", "s3cret:@"
CREDENTIALS = {"trunk_user": USER, "trunk_password": PASSWORD}
CHALLENGE = 'Digest realm="carrier", nonce="4d6a", qop="auth", algorithm=MD5'
REGISTER = [
    expect("REGISTER"),
    reply(401, f"WWW-Authenticate: {CHALLENGE}", tag="far"),
    expect_signed("REGISTER", USER, PASSWORD),
    reply(200, "[last_Contact:]", "Expires: 300", tag="far"),
]
OVERFLOW = "sip:115@127.0.0.8:5060"


@pytest.fixture
def registrar():
    started = []
    yield lambda steps: started.append(Sipp(steps)) or started[-1]
    for sipp in started:
        sipp.close()


def logged(worker, text):
    eventually(lambda: text in worker.log.read_text(), f"{text!r} in the log")


def test_a_refused_registration_is_logged_and_tried_again_with_a_digest(registrar, tmp_path):
    carrier = registrar([expect("REGISTER"), reply(403, tag="far")])
    uri = f"sip:127.0.0.1:{carrier.port}"
    with Worker(tmp_path, registrar=uri, **CREDENTIALS) as worker:
        carrier.finish()
        carrier = worker.peer(REGISTER, port=carrier.port)
        carrier.finish()
        logged(worker, f"registered with {uri}")
        log = worker.log.read_text()
        assert re.search(f"cannot register with {uri}: 403 .*trunk_password.* in 1 s", log)
        assert PASSWORD not in log
        assert f"Contact: <sip:{USER}@{worker.sip}" in carrier.until("REGISTER")
        carrier = worker.peer([expect("REGISTER"), reply(200, tag="far")], port=carrier.port)
        worker.process.stdin.close()
        assert "Expires: 0" in carrier.until("REGISTER")
        assert worker.process.wait() == 0


def test_a_wrong_password_is_named_and_calls_are_still_taken(registrar, tmp_path):
    carrier = registrar([*REGISTER[:2], *REGISTER[:2]])
    with Worker(tmp_path, registrar=f"sip:127.0.0.1:{carrier.port}", **CREDENTIALS) as worker:
        logged(worker, "check trunk_user and trunk_password")
        worker.connect("0912", worker.rtp())


def test_a_call_back_answers_the_carriers_challenge(tmp_path):
    with Worker(tmp_path, **CREDENTIALS) as worker:
        nurse = worker.peer([expect("INVITE"), *answer(worker.rtp()), *STAY])
        challenge = [reply(401, f"WWW-Authenticate: {CHALLENGE}", tag="far"), expect("ACK")]
        signed = expect_signed("INVITE", USER, PASSWORD)
        carrier = worker.peer(
            [expect("INVITE"), *challenge, signed, *answer(worker.rtp()), *STAY], host="127.0.0.3"
        )
        address, phone = f"sip:0912@127.0.0.3:{carrier.port}", f"sip:n@127.0.0.1:{nurse.port}"
        worker.tell("back", CallBack(follows="old", number="0912", address=address, phone=phone))
        worker.until("back", "reached")
        assert re.search(f"From: <?sip:{USER}@127.0.0.3\\b", carrier.until("INVITE"))


@pytest.mark.parametrize("lines", [1, 4])
def test_a_call_past_the_last_line_goes_to_the_overflow_address_once(tmp_path, lines):
    """With four lines taken, pjsua2 has no leg for the fifth call."""
    with Worker(tmp_path, lines=lines, overflow=OVERFLOW) as worker:
        for line in range(lines):
            worker.connect(f"line{line}", worker.rtp())
        invite, moved, ack = refused_call(sdp(worker.rtp()), 302)
        late = worker.dial("late", [invite, moved, invite, moved, ack], options=COPIES)
        late.finish()
        assert f"Contact: <{OVERFLOW}>" in late.until("SIP/2.0 302", 2)
        worker.until(worker.call_from("late"), "ended", reason="overflow")


def test_behind_the_proxy_everything_goes_through_it(registrar, tmp_path):
    proxy = registrar(REGISTER)
    front, far = proxy.port, f"127.0.0.8:{free_port()}"
    route = f"Route: <sip:127.0.0.1:{front};lr>"
    settings = {"registrar": f"sip:{far}", "lines": 1, "overflow": OVERFLOW, **CREDENTIALS}
    with Worker(tmp_path, front, **settings) as worker:
        proxy.finish()
        for register in proxy.received("REGISTER"):
            assert register.startswith(f"REGISTER sip:{far} ") and route in register
            assert f"Contact: <sip:{USER}@127.0.0.1:{front}>" in register

        rtp = worker.rtp()
        worker.dial("direct", refused_call(sdp(rtp), 403)).finish()
        worker.dial("gsm", refused_call(sdp(worker.rtp("GSM")), 488), port=front).finish()
        steps = call(sdp(rtp), target=f"sip:{USER}@127.0.0.8")
        caller = worker.connect("through", rtp, steps, port=front)
        caller.sipp.finish()
        assert re.search(f"Contact: <sip:[^>]*{worker.sip}", caller.sipp.until("SIP/2.0 200"))
        worker.dial("busy", refused_call(sdp(rtp), 486), port=front).finish()

        proxy = worker.peer([expect("INVITE"), *answer(worker.rtp())], port=front)
        worker.tell(caller.call, Ring(phone=f"sip:nurse@{far}"))
        invite = proxy.until(f"INVITE sip:nurse@{far} ")
        assert route in invite and re.search(f"Contact: <sip:[^>]*{worker.sip}", invite)
        worker.until(caller.call, "nurse_leg", state="joined")
        assert [report["caller"] for report in worker.reports("arrived")] == ["through"]


def test_a_host_with_a_standby_leaves_the_registration_standing_as_it_stops(registrar, tmp_path):
    carrier = registrar(REGISTER)
    settings = {"registrar": f"sip:127.0.0.1:{carrier.port}", "standby_host": "127.0.0.1"}
    with Worker(tmp_path, **settings, **CREDENTIALS) as worker:
        carrier.finish()
        eventually(lambda: "registered with" in worker.log.read_text(), "the registration")
        with socket.socket(type=socket.SOCK_DGRAM) as later:
            later.bind(("127.0.0.1", carrier.port))
            worker.process.stdin.close()
            assert worker.process.wait(30) == 0
            assert not select.select([later], [], [], 0)[0]
