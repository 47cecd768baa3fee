"""A real call is sealed, audited and found by a running centre, with nobody asking."""

import psutil

from tests.rig.centre import emdad
from tests.rig.waiting import eventually


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_spoken_call_is_found_by_its_words_and_its_recording_is_sealed(start_centre):
    centre = start_centre()
    caller, screen = centre.call(), centre.screen()
    caller.say("بابام افتاده جواب نمیده")
    screen.until_prompt("ask_breathing")
    caller.hang_up()
    [call] = eventually(
        lambda: centre.get(
            "/api/qa/search", params={"text": "جواب نمي ده", "key": centre.key}, timeout=60
        ).json()["calls"],
        "the clerk, who gives way to everything else",
        150,
    )
    assert call["priority"] == "urgent"
    waveform = centre.get(f"/api/qa/calls/{call['call_id']}/waveform", timeout=60)
    assert len(waveform.json()["peaks"]) == 2
    assert emdad("verify", "--data", centre.data).returncode == 0
    with (centre.data / "recordings" / f"{call['call_id']}.wav").open("ab") as recording:
        recording.write(b"\0\0\0\0")
    checked = emdad("verify", "--data", centre.data)
    assert (checked.returncode, "the recording was changed" in checked.stdout) == (1, True)

    [reader] = centre.process("centre").children()
    centre.process("centre").kill()
    eventually(lambda: has_ended(reader), "the reader to end with its centre")
