import io

import numpy as np
import pytest
import soundfile
from playwright.sync_api import expect

from config.audio import RATE
from config.prompts import load_prompts
from config.settings import Settings
from ivr.call.voice import Voice
from speech.recorded_prompts import RecordedPrompts
from tests.ivr.conftest import Bench
from tests.rig.browser import chromium_page, serious_findings
from tests.rig.served import ServedConsole
from tests.rig.sound import tone, tone_level

PATIENT = {"timeout": 30_000}


def wav(samples):
    file = io.BytesIO()
    soundfile.write(file, samples, RATE, format="WAV")
    return file.getvalue()


@pytest.fixture
def own_bench(bench):
    """Its voice is its own, since recordings change it."""
    return Bench(bench.centre.protocol, Voice(load_prompts(), Settings().cache))


def test_a_prompt_recorded_in_the_browser_is_what_the_next_caller_hears(own_bench, tmp_path):
    (tmp_path / "voice").mkdir()
    (tmp_path / "voice/two_hands.wav").write_bytes(wav(tone(300, 1)))
    (microphone := tmp_path / "microphone.wav").write_bytes(wav(np.tile(tone(440, 0.4), 10)))
    with ServedConsole(own_bench.centre, tmp_path) as console, chromium_page(microphone) as page:
        page.goto(f"{console.url}/voice?key={console.key}")
        expect(page.locator("#prompt-greeting")).to_contain_text("ضبط نشده", **PATIENT)
        page.click("#record")
        expect(page.locator("#record")).to_have_text("پایان ضبط", **PATIENT)
        page.click("#prompt-hold")
        page.wait_for_timeout(1200)
        page.click("#record")
        page.click("#hear_take")
        assert serious_findings(page) == []
        page.click("#save")
        expect(page.locator("#prompt-greeting")).to_contain_text("ضبط شده", **PATIENT)
        page.select_option("#group", "cpr")
        page.select_option("#state", "out_of_date")
        expect(page.locator("#rows button")).to_have_count(1)
        expect(page.locator("#words")).to_contain_text("پاشنه")
    own_bench.arrive()
    [greeting] = own_bench.orders[0].command.once
    heard = soundfile.read(greeting.path, dtype="int16")[0][: RATE // 2, 0]
    assert tone_level(heard, 440) > 5 * tone_level(heard, 700)


def test_a_take_that_cannot_serve_is_refused_and_the_last_one_stays(own_bench, tmp_path):
    voice = own_bench.centre.voice
    synthetic = voice.tracks(["to_ten"])
    with ServedConsole(own_bench.centre, tmp_path) as console:
        client = console.signed_in("mina", "supervisor")
        assert client.put("/api/voice/n3", content=wav(tone(440, 0.3))).status_code == 204
        recorded = voice.tracks(["to_ten"])
        for content, reason in (
            (wav(tone(440, 0.7)), "too_long"),
            (wav(tone(440, 0.3, level=0)), "unreadable"),
            (b"not sound", "unreadable"),
            (bytes(2_100_000), "too_large"),
        ):
            assert client.put("/api/voice/n3", content=content).json()["reason"] == reason
        assert client.put("/api/voice/..secret", content=wav(tone(440, 1))).status_code == 404
        assert voice.tracks(["to_ten"]) == recorded != synthetic
        assert client.get("/api/voice/n3").content.startswith(b"RIFF")
        assert client.delete("/api/voice/n3").status_code == 204
    assert voice.tracks(["to_ten"]) == synthetic
    assert (tmp_path / "voice/.replaced/n3.wav").exists()


def test_a_recording_is_out_of_date_once_its_words_change(tmp_path):
    recorded = RecordedPrompts(tmp_path, load_prompts())
    recorded.save("two_hands", "first words", wav(tone(440, 1)))
    assert recorded.states({"two_hands": "first words", "hold": ""}) == {
        "two_hands": "recorded",
        "hold": "missing",
    }
    assert recorded.states({"two_hands": "other words"}) == {"two_hands": "out_of_date"}
