"""Bad packets and unwanted requests, sent on loopback to a worker that the test has started."""

import random
import socket
import struct
import time
from contextlib import ExitStack

import pytest

from telephony.messages import Ring
from telephony.request_hook import Request
from telephony.strangers import ANSWERS_A_SECOND, LOG_SECONDS, Strangers
from tests.rig.sipp import STAY, call, expect, reply, request, sdp
from tests.rig.sound import encoder, tone, tone_level
from tests.rig.waiting import eventually
from tests.rig.worker import Worker

LISTED, UNLISTED = "127.0.0.1", "127.0.0.2"


def udp(host):
    peer = socket.socket(type=socket.SOCK_DGRAM)
    peer.bind((host, 0))
    peer.setblocking(False)
    return peer


def message(peer, number, method="INVITE", body=""):
    here = "{}:{}".format(*peer.getsockname())
    lines = (
        f"{method} sip:115@127.0.0.1 SIP/2.0",
        f"Via: SIP/2.0/UDP {here};branch=z9hG4bK{number}",
        f"From: <sip:stranger@{here}>;tag=1",
        "To: <sip:115@127.0.0.1>",
        f"Call-ID: {number}",
        f"CSeq: 1 {method}",
        f"Contact: <sip:stranger@{here}>",
        "Content-Type: application/sdp",
        f"Content-Length: {len(body)}",
    )
    return "\r\n".join((*lines, "", body)).encode()


def malformed(peer):
    """No address is changed, so that no answer can leave loopback."""
    chance = random.Random(115)
    head = "v=0\r\no=- 1 1 IN IP4 127.0.0.1\r\ns=-\r\nc=IN IP4 127.0.0.1\r\nt=0 0\r\n"
    bodies = ("v=0", "\0" * 50, head, head + "m=audio\r\n", head + "m=audio 9 RTP/AVP 999\r\n")
    bodies += (head + "m=audio 9 RTP/AVP 96\r\na=rtpmap:96 /\r\n", head + "m=x 9 y z\r\n" * 40)
    for number, body in enumerate(bodies):
        yield message(peer, f"body{number}", body=body)
    for method in ("ACK", "ack", "BYE", "CANCEL", "PRACK", "NOTIFY", "REGISTER", "X" * 900):
        yield message(peer, method[:9], method)
    for number in range(60):
        whole = message(peer, f"torn{number}", body="v=0")
        lines = whole.split(b"\r\n")
        line = chance.choice((0, 2, 3, 4, 5, 7, 8))
        lines[line] = chance.choice((b"", b"\xff\xfe", lines[line][:9], lines[line] + b"9" * 999))
        yield b"\r\n".join(lines)
        yield whole[: chance.randrange(30)]
        yield chance.randbytes(chance.randrange(1, 5000))


def is_undisturbed(worker, caller):
    worker.talks_both_ways(caller.call, caller.rtp)
    eventually(lambda: len(caller.rtp.beats()) >= 3, "three clicks")
    return caller.rtp.beat_intervals() == {0.5} and not worker.reports("ended", call=caller.call)


@pytest.mark.parametrize("host", [LISTED, UNLISTED])
def test_malformed_sip_and_rtp_disturb_no_call(worker, tmp_path, host):
    if host == LISTED:
        # Some of a trunk's torn INVITEs are still calls, and hold their legs for 32 s.
        worker = worker.stack.enter_context(Worker(tmp_path))
    caller, chance = worker.connect(f"live{host}", worker.rtp()), random.Random(115)
    with udp(host) as peer:
        for packet in malformed(peer):
            peer.sendto(packet, (LISTED, worker.port))
            junk = bytes([chance.choice((0, 0x80, 0x9F, 0xBF))]) + chance.randbytes(1500)
            for port in (caller.rtp.far_port, caller.rtp.far_port + 1):
                peer.sendto(junk[: chance.choice((1, 11, 12, 13, 172, 1500))], (LISTED, port))
            time.sleep(0.005)
    assert is_undisturbed(worker, caller)


def test_a_flood_from_an_unlisted_address_takes_no_audio_no_line_and_one_line_of_log(worker):
    caller, lines = (
        worker.connect("flooded", worker.rtp()),
        len(worker.log.read_text().splitlines()),
    )
    arrived, noise = len(worker.reports("arrived")), encoder("PCMA")(tone(1000, 0.02))
    with udp(UNLISTED) as signalling, udp(UNLISTED) as media, ExitStack() as connections:
        for number in range(3000):
            signalling.sendto(message(signalling, number), (LISTED, worker.port))
            packet = struct.pack("!BBHII", 0x80, 8, number, 160 * number, 7) + noise
            media.sendto(packet, (LISTED, caller.rtp.far_port))
            if number % 30 == 0:
                time.sleep(0.01)
        for _ in range(80):
            stream = connections.enter_context(socket.socket())
            stream.bind((UNLISTED, 0))
            stream.setblocking(False)
            stream.connect_ex((LISTED, worker.port))
        worker.connect("next", worker.rtp())
        assert is_undisturbed(worker, caller)
        with pytest.raises(BlockingIOError):
            media.recv(2000)
    assert tone_level(worker.recorded(caller.call), 1000) < 0.02
    assert len(worker.reports("arrived")) == arrived + 1
    assert len(worker.log.read_text().splitlines()) <= lines + 1


def test_nobody_can_dial_out_through_the_centre(worker):
    with udp(LISTED) as elsewhere:
        uri = "sip:00441234@{}:{}".format(*elsewhere.getsockname())
        rtp = worker.rtp()
        transfer = [request("REFER", 2, f"Refer-To: <{uri}>"), expect(403)]
        steps = [*call(sdp(rtp), f"Route: <{uri};lr>", target=uri), *transfer, *STAY]
        caller = worker.connect("relay", rtp, steps)
        caller.sipp.until("SIP/2.0 403")

        for method, header in (("REFER", f"Refer-To: <{uri}>"), ("SUBSCRIBE", "Event: presence")):
            worker.dial("x", [request(method, 1, header, opens=True), expect(403)]).finish()

        moved = reply(302, f"Contact: <{uri}>", tag="far")
        nurse = worker.peer([expect("INVITE"), moved, expect("ACK")])
        worker.tell(caller.call, Ring(phone=f"sip:nurse@127.0.0.1:{nurse.port}"))
        worker.until(caller.call, "nurse_leg", state="unanswered")
        worker.talks_both_ways(caller.call, rtp)
        with pytest.raises(BlockingIOError):
            elsewhere.recv(2000)


def test_strangers_get_few_answers_and_are_counted_in_the_next_line_of_log(caplog):
    now = [0.0]
    strangers, invite = Strangers(lambda: now[0]), Request("127.0.0.2:5060", "INVITE sip:115")
    statuses = [strangers.screen(invite).status for _ in range(100)]
    assert statuses == [403] * ANSWERS_A_SECOND + [None] * (100 - ANSWERS_A_SECOND)
    now[0] = LOG_SECONDS
    assert strangers.screen(invite._replace(text="OPTIONS sip:115")) is None
    assert strangers.screen(invite._replace(text="INVITE x\r\nVia: y;MADDR=z")).status is None
    assert ["99 more" in line for line in caplog.messages] == [False, True]
