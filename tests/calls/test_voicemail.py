from contextlib import closing

from ivr.records.store import Store
from tests.rig.waiting import eventually


def test_an_arrest_behind_a_voicemail_is_coached_until_a_key_shows_a_nurse(start_centre):
    centre = start_centre(nurses=1)
    caller, phone, screen = centre.bridged_call()
    caller.say("بابام افتاده جواب نمیده نفس نمیکشه")
    call = screen.until_phase("steps")["id"]
    phone.request("INFO", "Content-Type: application/dtmf-relay", "Signal=5\nDuration=160")
    with closing(Store(centre.data / "emdad.sqlite3")) as store:

        def confirmations():
            legs = (entry.event for entry in store.entries(call) if entry.event.kind == "nurse_leg")
            return [leg.confirmed for leg in legs if leg.state == "joined"]

        eventually(lambda: confirmations() == [False, True], "her key to show that she is there")
