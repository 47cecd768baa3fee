"""What the first release's attendant left behind: its logs, and recordings of its prompts."""

import soundfile

from config.audio import RATE
from config.prompts import load_prompts
from config.settings import Settings
from ivr.call.events import EVENT
from ivr.call.virtual_line import VirtualLine
from ivr.call.voice import Voice
from tests.rig.sound import tone, tone_level
from triage.protocol.loading import load_protocol

GONE_FROM_USE = ("watch_breathing", "two_fingers", "tilt")
VARIANT = {"patient": "infant", "breaths": True, "tilt": False}
PLAYING = {"kind": "playing", "part": "once", "text": ""}
LOG = [
    {"kind": "asked", "at": 8, "question": "responsive", "prompts": ["ask_responsive"]},
    PLAYING | {"at": 8, "until": 13, "name": "ask_responsive"},
    # That release took an answer from the question's first moment.
    {"kind": "heard", "at": 8.5, "until": 8.8, "speaker": "caller", "text": "نه"},
    {"kind": "asked", "at": 20, "question": "watch_breathing", "prompts": ["watch_breathing"]},
    {"kind": "nurse_leg", "at": 22, "phone": "sip:n@h", "state": "joined", "role": "nurse"},
    {"kind": "coached", "at": 25, "action": "start", "variant": VARIANT},
    {"kind": "coached", "at": 30, "action": "repeat", "step": "two_fingers"},
]


def test_its_log_replays_to_the_same_facts_with_its_recordings_in_place(tmp_path):
    for name in (*GONE_FROM_USE, "two_hands"):
        soundfile.write(tmp_path / f"{name}.wav", tone(440, 1), RATE)
    voice = Voice(load_prompts(), Settings().cache, tmp_path)
    call = VirtualLine(load_protocol(), voice).call
    for event in LOG:
        call.apply(EVENT.validate_python(event))
    assert [(fact.id, fact.value) for fact in call.assessment.facts] == [("responsive", "no")]
    assert (call.coaching.step, call.staff.unconfirmed) == ("two_fingers", False)
    [track] = voice.tracks(["two_hands"])
    assert tone_level(soundfile.read(track.path, dtype="int16")[0][:RATE, 0], 440) > 0.45
