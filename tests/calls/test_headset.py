"""Chromium's own microphone and speaker, over real SIP."""

import time

import numpy as np
import pytest
import soundfile
from playwright.sync_api import expect

from config.audio import RATE
from tests.rig.browser import chromium_page, serious_findings
from tests.rig.sound import speech, tone
from tests.rig.waiting import eventually

expect.set_options(timeout=30_000)

# Taps whatever the page sends to the speaker, and gives its loudest pitch.
TAP = """
const connect = AudioNode.prototype.connect;
AudioNode.prototype.connect = function (to) {
  if (to instanceof AudioDestinationNode) {
    const tap = connect.call(this, new AnalyserNode(this.context, { smoothingTimeConstant: 0 }));
    window.pitch = () => {
      const levels = new Float32Array(tap.frequencyBinCount);
      tap.getFloatFrequencyData(levels);
      const loudest = Math.max(...levels);
      return loudest > -40 ? levels.indexOf(loudest) * this.context.sampleRate / tap.fftSize : 0;
    };
  }
  return connect.call(this, to);
};
"""


@pytest.fixture
def page(tmp_path):
    microphone = tmp_path / "microphone.wav"
    soundfile.write(microphone, np.pad(speech("مادرم بیهوش شده"), (RATE // 2, 2 * RATE)), RATE)
    with chromium_page(microphone) as page:
        page.add_init_script(TAP)
        yield page


def hears(page, hz):
    return abs(page.evaluate("window.pitch?.() ?? 0") - hz) < 20


def test_a_nurse_talks_on_a_headset_through_a_reload_and_a_tab_calls_in(start_centre, page):
    centre = start_centre(browser_calls=True)
    page.goto(centre.link)
    station = page.locator("#station")
    expect(station).to_have_attribute("data-state", "none")
    page.keyboard.press("F8")
    page.keyboard.press("s")
    page.keyboard.press("Enter")
    expect(station).to_have_attribute("data-state", "ready")
    caller = centre.call()
    eventually(lambda: hears(page, 660), "the headset to ring")
    expect(station).to_have_attribute("data-state", "ringing")
    page.keyboard.press("Alt+F")
    expect(page.locator("#transcript .nurse", has_text="بیهوش").first).to_be_visible()

    for _ in range(2):
        since = time.time() + 0.5
        eventually(lambda since=since: caller.rtp.first_sound(since), "her voice at the caller's")
        caller.rtp.play(tone(1200, 2), wait=False)
        eventually(lambda: hears(page, 1200), "the caller's tone in her ear", 10)
        page.reload()
        expect(station).to_have_attribute("data-state", "in_call")
    # With nothing heard from the caller, the count is two keys from the ring: Answer and this.
    expect(page.locator("#start-cpr")).to_be_attached()
    page.keyboard.press("Alt+G")
    expect(page.locator("#cpr")).to_have_attribute("data-state", "count")
    caller.hang_up()
    expect(station).to_have_attribute("data-state", "wrap_up")

    tab = page.context.new_page()
    tab.goto(f"http://{centre.http}/caller")
    tab.click("#phone button")
    screen = centre.screen("browser")
    screen.until_fact("responsive", "no")
    assert serious_findings(tab) == []
    tab.close()
    assert screen.until(lambda view: view["ended"], "the call to end")["ended"] == "caller"
