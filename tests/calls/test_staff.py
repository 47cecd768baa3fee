"""Who hears whom, measured in the RTP that each phone receives."""

import time

from tests.rig.sound import tone, tone_level
from tests.rig.waiting import free_port

PITCHES = (500, 900, 1300, 3100)


def who_hears_whom(*phones):
    """For each phone, the others that it hears, by their places."""
    since = time.time()
    for phone, hz in zip(phones, PITCHES, strict=False):
        phone.rtp.play(tone(hz, 1, level=0.15), wait=phone is phones[-1])
    heard = [phone.rtp.heard(since + 0.3) for phone in phones]
    return [[n for n, hz in enumerate(PITCHES) if tone_level(s, hz) > 0.1] for s in heard]


def test_the_doctor_is_brought_in_and_on_hold_the_caller_hears_neither(start_centre):
    port = free_port()
    centre = start_centre(nurses=1, doctor=f"sip:doctor@127.0.0.1:{port}")
    caller, nurse, screen = centre.bridged_call()
    doctor = centre.phone()
    doctor.stand_by(port)
    screen.move("consult")
    doctor.connect()
    screen.until(lambda view: [leg["state"] for leg in view["staff"]] == ["joined"] * 2, "both")
    assert who_hears_whom(caller, nurse, doctor) == [[1, 2], [0, 2], [0, 1]]

    screen.send({"kind": "put_on_hold", "on": True})
    view = screen.until_prompt("on_hold")
    screen.until(lambda later: later["now"] > view["playing"]["until"], "the reminder to end")
    assert who_hears_whom(caller, nurse, doctor) == [[], [2], [1]]

    screen.send({"kind": "put_on_hold", "on": False})
    screen.move("dismiss")
    doctor.await_hang_up()
    assert who_hears_whom(caller, nurse) == [[1], [0]]


def test_a_supervisor_listens_unheard_and_then_joins(start_centre):
    centre = start_centre(nurses=2)
    caller, nurse, screen = centre.bridged_call()
    supervisor = centre.nurse(1)
    screen.move("sit", to=centre.desk(1))
    screen.move("listen")
    supervisor.connect()
    screen.until(lambda view: [leg["state"] for leg in view["staff"]] == ["joined"] * 2, "both")
    assert who_hears_whom(caller, nurse, supervisor) == [[1], [0], [0, 1]]
    screen.move("join")
    screen.until(lambda view: view["staff"][1]["role"] == "supervisor", "her to join")
    assert who_hears_whom(caller, nurse, supervisor) == [[1, 2], [0, 2], [0, 1]]
