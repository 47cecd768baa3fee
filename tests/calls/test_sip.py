"""SIP and RTP with sipp as the other end."""

import time

import psutil
import pytest
import soundfile

from tests.rig.centre import NUMBER, Centre
from tests.rig.phone import CallRefused
from tests.rig.sound import key_tones, tone, tone_level
from tests.rig.waiting import eventually


@pytest.fixture(scope="module")
def centre(tmp_path_factory):
    with Centre(tmp_path_factory.mktemp("sip"), trunks="127.0.0.1") as centre:
        yield centre
    assert "Traceback" not in centre.log.read_text()


@pytest.mark.parametrize(
    ("codec", "transport"), [("PCMA", "udp"), ("PCMU", "tcp"), ("G722", "udp"), ("G722", "tcp")]
)
def test_speech_and_clicks_cross_each_codec_and_transport(centre, codec, transport):
    number = f"+98912{codec}{transport}"
    caller = centre.call(number, codec, transport)
    screen = centre.screen(number)
    caller.say("مادرم بیهوش شده")
    screen.until_fact("responsive", "no")
    screen.cpr("count")
    eventually(lambda: len(caller.rtp.beats()) >= 3, "clicks")
    caller.hang_up()
    assert "بیهوش" in centre.stored(number)["transcript"][0]["text"]


@pytest.mark.parametrize("way", ["rfc2833", "info", "tones"])
def test_keys_answer_the_attendant_once_each(centre, way):
    caller = centre.call(way)
    screen = centre.screen(way)

    def key(digit):
        if way == "rfc2833":
            caller.rtp.key(digit)
        elif way == "tones":
            caller.rtp.play(key_tones(digit, 0.15))
        else:
            caller.request(
                "INFO", "Content-Type: application/dtmf-relay", f"Signal={digit}\nDuration=160"
            )

    key("#")
    screen.until_prompt("keys_responsive")
    key("2")
    screen.until_prompt("ask_breathing")
    # This one comes before the question has been heard.
    key("1")
    view = screen.until_prompt("keys_breathing")
    assert [(f["id"], f["value"], f["by"]) for f in view["assessment"]["facts"]] == [
        ("responsive", "no", "keypad")
    ]
    key("2")
    screen.until_phase("steps")
    caller.hang_up()


def test_an_unlisted_address_is_refused_and_leaves_no_record(centre):
    with pytest.raises(CallRefused, match="403"):
        centre.phone(host="127.0.0.2").dial("<sip:stranger@127.0.0.1>")
    assert "stranger" not in centre.get("/api/calls").text


def test_a_call_with_no_common_codec_is_kept_for_a_call_back(centre):
    with pytest.raises(CallRefused, match="488"):
        centre.call("gsm", "GSM")
    assert centre.stored("gsm")["call_back"]


def test_a_caller_cannot_make_the_centre_dial(centre):
    caller = centre.call("refer")
    caller.request("REFER", f"Refer-To: <sip:other@{centre.sip}>", status=403)
    caller.hang_up()


def test_every_socket_is_on_loopback(centre):
    caller = centre.call("sockets")
    hosts = {
        c.laddr.ip for p in centre.processes() for c in psutil.Process(p.pid).net_connections()
    }
    caller.hang_up()
    assert hosts == {"127.0.0.1"}


def test_the_cpu_goes_to_the_line_the_centre_the_recogniser_and_the_clerk_in_turn(centre):
    eventually(lambda: [clerk.nice() for clerk in centre.every("clerk")][:1] == [19], "the clerk")
    # Its scribe, which takes the write lock, keeps the priority that the centre was started at.
    [scribe] = centre.process("clerk").children()
    assert scribe.nice() == centre.processes()[0].nice()
    line, own, recogniser = (centre.process(n).nice() for n in ("line", "centre", "recogniser"))
    assert line <= own < recogniser < 19
    # Only where the line has had leave to go before other programs.
    assert (recogniser < psutil.Process().nice()) == (line < own)


@pytest.mark.parametrize("lines", [1, 4])
def test_a_call_past_the_last_line_gets_busy_and_a_call_back(start_centre, lines):
    centre = start_centre(lines=lines)
    callers = [centre.call(f"0912{n}") for n in range(lines)]
    with pytest.raises(CallRefused, match="486"):
        centre.call()
    stored = centre.stored()
    assert (stored["end_reason"], stored["call_back"]) == ("refused", True)
    callers[0].hang_up()
    again = centre.call("again")
    eventually(lambda: again.rtp.first_sound(0), "the greeting on the freed line")


def test_the_bridge_joins_two_people_and_the_recording_keeps_them_apart(start_centre):
    centre = start_centre(nurses=1)
    caller, nurse, screen = centre.bridged_call()
    since = time.time()
    caller.rtp.play(tone(700, 1.5), wait=False)
    nurse.rtp.play(tone(1300, 1.5))
    assert (
        tone_level(nurse.rtp.heard(since), 700)
        > 0.2
        > 0.05
        > tone_level(nurse.rtp.heard(since), 1300)
    )
    assert (
        tone_level(caller.rtp.heard(since), 1300)
        > 0.2
        > 0.05
        > tone_level(caller.rtp.heard(since), 700)
    )
    screen.send({"kind": "hung_up"})
    caller.await_hang_up()
    nurse.await_hang_up()
    stored = centre.stored(NUMBER)
    sound, rate = soundfile.read(centre.data / "recordings" / f"{stored['id']}.wav", dtype="int16")
    left, right = sound.T
    assert tone_level(left, 700) > 0.2 > 0.05 > tone_level(left, 1300)
    assert tone_level(right, 1300) > 0.2 > 0.1 > tone_level(right, 700)
    assert len(sound) / rate == pytest.approx(stored["seconds"], abs=0.05)


def test_a_phone_that_does_not_answer_passes_the_call_to_the_next(start_centre):
    centre = start_centre(nurses=2, ring_seconds=1)
    second = centre.nurse(1)
    centre.call()
    second.connect()
    assert centre.screen().until(lambda view: view["with_nurse"], "the second nurse")


def test_a_line_that_goes_dead_is_freed(start_centre):
    centre = start_centre(media_timeout_seconds=2)
    caller = centre.call()
    centre.screen().until(lambda view: view["now"] > 4.5, "two checks of a live line")
    assert not caller.hung_up
    caller.rtp.sending = False
    assert centre.stored()["end_reason"] == "no_audio"
