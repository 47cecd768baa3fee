import numpy as np
import pytest
import soundfile

from config.audio import RATE
from telephony.ducking import DUCKED, Ducker
from telephony.messages import Play, SayOver, Track
from telephony.playback import FRAME, SILENCE, Player
from telephony.recording import Recording


def level(value):
    return np.full(FRAME, value, np.int16)


@pytest.fixture
def track(tmp_path):
    def make(name, frames, voice, click=0):
        path = tmp_path / f"{name}.wav"
        soundfile.write(path, np.full((frames * FRAME, 2), (voice, click), np.int16), RATE)
        return Track(name=name, path=str(path))

    return make


def draw(player, frames):
    return [int(player.next_frame()[0]) for _ in range(frames)]


def test_a_loop_follows_its_steps_and_gains_no_frame(track):
    started = []
    player = Player(lambda track, part, _: started.append((track.name, part)))
    player.play(Play(once=(track("step", 2, 1),), loop=(track("a", 1, 2), track("b", 2, 3))))
    assert draw(player, 302) == [1, 1] + [2, 3, 3] * 100
    assert started[:4] == [("step", "once"), ("a", "loop"), ("b", "loop"), ("a", "loop")]
    player.play(Play())
    assert draw(player, 2) == [0, 0]


def test_speaking_over_replaces_the_voice_and_keeps_the_clicks(track):
    player = Player(lambda *_: None)
    player.play(Play(loop=(track("bar", 1, voice=1, click=100),)))
    player.say_over(SayOver(tracks=(track("aside", 2, 7),)))
    assert draw(player, 3) == [107, 107, 101]


def test_the_count_drops_under_speech_and_comes_back():
    ducker = Ducker()
    nurse = [SILENCE] * 5 + [level(3000)] * 20 + [SILENCE] * 50
    out = [ducker.apply(level(1000), frame)[-1] for frame in nurse]
    assert (out[4], set(out[5:40]), out[-1]) == (1000, {1000 * DUCKED}, 1000)


def test_a_noisy_room_does_not_hold_the_count_down():
    ducker = Ducker()
    assert [ducker.apply(level(1000), level(900))[-1] for _ in range(200)][-1] == 1000
    assert ducker.apply(level(1000), level(6000))[-1] == 1000 * DUCKED


def test_a_recording_plays_after_every_write(tmp_path):
    recording = Recording(tmp_path / "call.wav")
    for frames in (1, 2):
        recording.write(level(1), level(2))
        sound, rate = soundfile.read(tmp_path / "call.wav", dtype="int16")
        assert (sound.tolist(), rate) == ([[1, 2]] * FRAME * frames, RATE)


def test_a_failing_disk_is_logged_once_and_raises_nothing(tmp_path, caplog):
    recording = Recording(tmp_path / "gone" / "call.wav")
    for _ in range(3):
        recording.write(SILENCE, SILENCE)
    assert len(caplog.records) == 1
