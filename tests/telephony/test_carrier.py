"""What carriers and exchanges do within a call, one test each."""

import numpy as np
import psutil
import pytest

from config.audio import RATE
from telephony.messages import Drop, Ring
from tests.rig.sipp import (
    CONTACT,
    COPIES,
    STAY,
    answer,
    audio_port,
    call,
    expect,
    hang_up,
    pause,
    refused_call,
    reply,
    request,
    sdp,
)
from tests.rig.sound import key_tones, tone, tone_level
from tests.rig.waiting import eventually, free_port
from tests.rig.worker import Worker

OK = "SIP/2.0 200"


def reinvite(sequence, offer="", late_answer=""):
    return [
        request("INVITE", sequence, body=offer),
        expect(200),
        request("ACK", sequence, body=late_answer),
    ]


def info(sequence, signal):
    body = f"Signal={signal}\nDuration=160"
    return [
        request("INFO", sequence, "Content-Type: application/dtmf-relay", body=body),
        expect(200),
    ]


def ring(worker, caller, steps):
    nurse = worker.peer([expect("INVITE"), *steps])
    phone = f"sip:nurse@127.0.0.1:{nurse.port}"
    worker.tell(caller.call, Ring(phone=phone))
    return nurse, phone


def keys(worker, caller):
    return "".join(report["digit"] for report in worker.reports("keyed", call=caller.call))


@pytest.mark.parametrize(
    ("way", "answered"), [("sendonly", "recvonly"), ("inactive", "inactive"), ("zero", "")]
)
def test_hold_and_resume(worker, way, answered):
    rtp = worker.rtp()
    hold = sdp(rtp, f"a={way}", version=2)
    if way == "zero":
        hold = sdp(rtp, version=2, at=("0.0.0.0", rtp.port))
    steps = [*call(sdp(rtp)), pause(200), *reinvite(2, hold), pause(600)]
    caller = worker.connect(way, rtp, [*steps, *reinvite(3, sdp(rtp, version=3)), *STAY])
    assert f"a={answered}" in caller.sipp.until(OK, 2)
    rtp.far_port = audio_port(caller.sipp.until(OK, 3))
    worker.talks_both_ways(caller.call, rtp)


@pytest.mark.parametrize(
    ("change", "codec"), [("no-offer", "PCMU"), ("port", "PCMA"), ("codec", "G722")]
)
def test_a_reinvite_moves_the_audio(worker, change, codec):
    old, new = worker.rtp(), worker.rtp(codec)
    moved = sdp(new, version=2)
    steps = reinvite(2, late_answer=moved) if change == "no-offer" else reinvite(2, moved)
    caller = worker.connect(change, old, [*call(sdp(old)), pause(200), *steps, *STAY])
    port = audio_port(caller.sipp.until(OK, 2))
    old.sending = False
    new.start(port)
    worker.talks_both_ways(caller.call, new)


def test_a_reinvite_with_no_common_codec_leaves_the_call_as_it_was(worker):
    rtp = worker.rtp()
    offer = request("INVITE", 2, body=sdp(worker.rtp("GSM"), version=2))
    steps = [*call(sdp(rtp)), offer, expect(488), request("ACK", 2, branch="INVITE"), *STAY]
    caller = worker.connect("to-gsm", rtp, steps)
    caller.sipp.until("SIP/2.0 488")
    worker.talks_both_ways(caller.call, rtp)


def test_a_first_invite_with_no_offer(worker):
    rtp = worker.rtp()
    steps = [request("INVITE", 1, opens=True), expect(200), request("ACK", 1, body=sdp(rtp))]
    worker.talks_both_ways(worker.connect("late", rtp, [*steps, *STAY]).call, rtp)


def test_audio_that_is_offered_after_video(worker):
    rtp = worker.rtp()
    offer = sdp(rtp).replace("m=audio", "m=video 9 RTP/AVP 96\na=rtpmap:96 H264/90000\nm=audio")
    worker.talks_both_ways(worker.connect("video", rtp, [*call(offer), *STAY]).call, rtp)


def test_session_timers_are_agreed_and_refreshed(worker):
    rtp = worker.rtp()
    brief, timer = (("Supported: timer", f"Session-Expires: {s};refresher=uac") for s in (30, 90))
    steps = [
        *refused_call(sdp(rtp), 422, *brief),
        request("INVITE", 2, *timer, body=sdp(rtp), opens=True),
        expect(200),
        request("ACK", 2),
        request("UPDATE", 3, *timer),
        expect(200),
        request("INVITE", 4, *timer, body=sdp(rtp)),
        expect(200),
        request("ACK", 4),
    ]
    caller = worker.connect("timer", rtp, [*steps, *STAY])
    assert "Min-SE: 90" in caller.sipp.until("SIP/2.0 422")
    for count in (1, 2, 3):
        assert "Session-Expires: 90;refresher=uac" in caller.sipp.until(OK, count)
    worker.talks_both_ways(caller.call, rtp)


def test_early_media_from_the_nurses_exchange_is_unheard_and_the_answer_may_move(worker):
    caller, music, voice = worker.connect("early", worker.rtp()), worker.rtp(), worker.rtp("PCMU")
    progress = reply(183, CONTACT, body=sdp(music), tag="exchange")
    nurse, _ = ring(worker, caller, [progress, pause(2000), *answer(voice), *STAY])
    port = audio_port(nurse.until("INVITE"))
    music.start(port)
    music.play(tone(425, 0.5))
    nurse.until("ACK")
    music.close()
    worker.until(caller.call, "nurse_leg", state="joined")
    voice.start(port)
    voice.play(tone(1300, 5), wait=False)
    eventually(lambda: tone_level(caller.rtp.heard(), 1300) > 0.2, "the nurse's voice")
    assert tone_level(caller.rtp.heard(), 425) < 0.02
    assert len(music.heard()) and not music.beats(least=0.02)
    monitor = eventually(lambda: voice.beats(least=0.02), "the count in the nurse's ear")
    assert max(level for _, level in monitor) < 0.3


def test_a_callers_cancel_crossing_the_answer(worker):
    steps = [
        request("INVITE", 1, body=sdp(worker.rtp()), opens=True),
        expect(200),
        request("CANCEL", 1, branch="INVITE", opens=True),
        '<recv response="481" optional="true" next="late"/>',
        '<recv response="200"/><label id="late"/>',
        request("ACK", 1),
        *hang_up(),
    ]
    worker.dial("cancel", steps).finish()
    assert worker.until(worker.call_from("cancel"), "ended")["reason"] == "caller"


def test_a_nurses_answer_crossing_the_cancel_is_hung_up(worker):
    caller = worker.connect("crossed", worker.rtp())
    late = reply(200, CONTACT, body=sdp(worker.rtp()), tag="far", method="INVITE")
    steps = [reply(180, tag="far"), expect("CANCEL"), reply(200), late, expect("ACK"), *STAY]
    nurse, phone = ring(worker, caller, steps)
    nurse.until("INVITE")
    worker.tell(caller.call, Drop(phone=phone))
    nurse.finish()
    states = [report["state"] for report in worker.reports("nurse_leg", call=caller.call)]
    assert states == ["ringing", "unanswered"]
    worker.talks_both_ways(caller.call, caller.rtp)


def test_a_bye_during_a_prompt_leaves_nothing_of_it_for_the_next_caller(tmp_path):
    with Worker(tmp_path, lines=1) as worker:
        rtp, following = worker.rtp(), worker.rtp()
        first = worker.connect("first", rtp, [*call(sdp(rtp)), pause(700), *hang_up()])
        ended = worker.until(first.call, "ended", reason="caller")
        assert ended["at"] < worker.until(first.call, "playing")["until"]
        assert len(worker.recorded(first.call)) / RATE == pytest.approx(ended["at"], abs=0.05)
        second = worker.dial("second", [*call(sdp(following)), *STAY])
        following.start(audio_port(second.until(OK)))
        eventually(
            lambda: following.packet_sizes() and len(following.heard()) > RATE * 0.6, "audio"
        )
        assert np.abs(following.heard()).max() < 50


def test_retransmissions_make_one_call_and_one_key(worker):
    rtp = worker.rtp()
    invite, _, ack = call(sdp(rtp))
    steps = [invite, expect(200), invite, expect(200), ack, ack, *info(2, 5) * 2, *hang_up() * 2]
    peer = worker.dial("again", steps, options=COPIES)
    peer.finish()
    name = worker.call_from("again")
    worker.until(name, "ended", reason="caller")
    assert len({m for m in peer.received(OK) if "1 INVITE" in m}) == 1
    assert [report["digit"] for report in worker.reports("keyed", call=name)] == ["5"]


@pytest.mark.parametrize("listed", [True, False])
def test_audio_goes_back_to_where_it_comes_from_behind_nat(worker, tmp_path, listed):
    """The phone names an address that is not its own. Its audio comes from 127.0.0.1."""
    if not listed:
        worker = worker.stack.enter_context(Worker(tmp_path, trunks="127.0.0.3"))
    rtp = worker.rtp()
    steps = [*call(sdp(rtp, at=("127.0.0.9", free_port()))), *STAY]
    caller = worker.connect("nat", rtp, steps, host="127.0.0.1" if listed else "127.0.0.3")
    worker.talks_both_ways(caller.call, rtp)


@pytest.mark.parametrize(
    ("ptime", "codec"), [(10, "PCMA"), (30, "PCMU"), (40, "PCMA"), (40, "G722")]
)
def test_packets_of_10_to_40_ms(worker, ptime, codec):
    rtp = worker.rtp(codec, ptime / 1000)
    caller = worker.connect(f"{ptime}{codec}", rtp, [*call(sdp(rtp, f"a=ptime:{ptime}")), *STAY])
    worker.talks_both_ways(caller.call, rtp)
    eventually(lambda: len(rtp.beats()) >= 3, "three clicks")
    assert (rtp.packet_sizes(), rtp.beat_intervals()) == ({8 * ptime}, {0.5})


def test_rtp_that_stops_with_no_bye_frees_the_leg_unless_it_is_on_hold(tmp_path):
    with Worker(tmp_path, media_timeout_seconds=1) as worker:
        held = []
        for way in ("sendonly", "inactive"):
            quiet = worker.rtp()
            hold = reinvite(2, sdp(quiet, f"a={way}", version=2))
            held.append(worker.connect(way, quiet, [*call(sdp(quiet)), *hold, *STAY]).call)
            quiet.sending = False
        caller = worker.connect("dead", worker.rtp())
        nurse, _ = ring(worker, caller, [*answer(worker.rtp()), *STAY])
        nurse.finish()
        worker.until(caller.call, "nurse_leg", state="left")
        assert not worker.reports("ended")
        caller.rtp.sending = False
        caller.sipp.finish()
        worker.until(caller.call, "ended", reason="no_audio")
        assert not any(worker.reports("ended", call=name) for name in held)


def test_keys_in_band(worker):
    """Tones that this phone itself failed to send in time are sent again, in a new call."""
    for attempt in range(3):
        caller = worker.connect(f"tones{attempt}", worker.rtp())
        worker.talks_both_ways(caller.call, caller.rtp)
        stalls = caller.rtp.stalls
        caller.rtp.play(key_tones("1229#", 0.12))
        if caller.rtp.stalls == stalls:
            break
    worker.until(caller.call, "keyed", digit="#")
    assert keys(worker, caller) == "1229#"


def test_a_key_sent_in_two_ways_is_one_key(worker):
    caller = worker.connect("doubles", worker.rtp())
    for digit in "22":
        caller.rtp.key(digit)
        caller.rtp.play(key_tones(digit, 0.12))
    worker.talks_both_ways(caller.call, caller.rtp)
    assert keys(worker, caller) == "22"


def test_keys_by_info_as_signs_and_as_event_numbers(worker):
    rtp = worker.rtp()
    steps = [step for n, key in enumerate(("*", 10, 11, 1, 7), 2) for step in info(n, key)]
    caller = worker.connect("signs", rtp, [*call(sdp(rtp)), *steps, *STAY])
    worker.until(caller.call, "keyed", digit="7")
    assert keys(worker, caller) == "**#17"


ANONYMOUS = '"Anonymous" <sip:anonymous@anonymous.invalid>'


@pytest.mark.parametrize(
    ("sender", "headers", "number"),
    [
        ("<sip:trunk@127.0.0.1>", ["P-Asserted-Identity: <sip:09121110001@x>"], "09121110001"),
        (ANONYMOUS, ["Privacy: id", "P-Asserted-Identity: <tel:+989121110002>"], "+989121110002"),
        (ANONYMOUS, ["Privacy: id"], ""),
        ("<tel:+982111100003>", [], "+982111100003"),
    ],
)
def test_who_is_calling(worker, sender, headers, number):
    rtp = worker.rtp()
    steps = call(sdp(rtp), *headers, sender=sender, target="tel:115;phone-context=+98")
    worker.dial("unused", [*steps, *STAY]).until(OK)
    assert not worker.reports("ended", call=worker.call_from(number))


def test_no_common_codec_is_refused_and_reported_with_its_number(worker):
    identity = "P-Asserted-Identity: <tel:09121110004>"
    worker.dial("gsm", refused_call(sdp(worker.rtp("GSM")), 488, identity)).finish()
    worker.until(worker.call_from("09121110004"), "ended", reason="refused")


def test_a_call_after_the_audio_clock_has_rested(tmp_path):
    with Worker(tmp_path) as worker:
        threads = psutil.Process(worker.process.pid).num_threads
        awake = threads()
        eventually(lambda: threads() < awake, "the clock's thread to end")
        caller = worker.connect("woken", worker.rtp())
        worker.talks_both_ways(caller.call, caller.rtp)
