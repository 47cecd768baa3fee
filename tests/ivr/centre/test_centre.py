import pytest
import soundfile

from ivr.call.events import Coached, ReadOut
from ivr.call.queue import waiting
from ivr.centre.open_calls import WRAP_UP_SECONDS
from ivr.links.messages import Reported
from ivr.processes.peers import Peers
from ivr.processes.roster import Roster
from ivr.processes.spool import Spool
from telephony.messages import Ended, HangUp, Keyed, Ring
from tests.rig.waiting import eventually
from triage.events import Decided, Refused


def rings(bench):
    return [(o.call, o.command.phone) for o in bench.orders if isinstance(o.command, Ring)]


def test_an_arrest_stays_first_in_line(bench):
    calls = [bench.arrive(name) for name in "abcd"]
    bench.say("بیهوش شده", "c")
    bench.say("بیهوش شده نفس نمیکشه", "d")
    assert [call.name for call in waiting(calls)] == list("dcab")


def test_a_phone_rings_for_one_caller_and_a_missed_ring_moves_on(new_bench):
    bench = new_bench(["sip:one@h", "sip:two@h"])
    bench.arrive("a")
    bench.nurse("ringing", phone="sip:one@h")
    bench.wait(10)
    bench.nurse("unanswered", phone="sip:one@h")
    bench.wait(0.1)
    bench.nurse("joined", phone="sip:two@h")
    for name in "bc":
        bench.arrive(name)
    bench.wait(3)
    assert rings(bench) == [("a", "sip:one@h"), ("a", "sip:two@h"), ("b", "sip:one@h")]


def test_an_arrest_takes_over_a_phone_that_rings_for_a_lesser_call(new_bench):
    bench = new_bench(["sip:n@h"])
    bench.arrive("a")
    bench.nurse("ringing")
    bench.arrive("b")
    assert rings(bench) == [("a", "sip:n@h")]
    bench.say("بیهوش شده نفس نمیکشه", "b")
    assert rings(bench) == [("a", "sip:n@h"), ("b", "sip:n@h")]


@pytest.mark.parametrize(
    ("commands", "ends"),
    [
        ([], False),
        ([Decided(priority="dispatch")], True),
        ([Decided(priority="urgent"), Coached(action="count")], False),
    ],
)
def test_her_hanging_up_ends_only_a_finished_call(bench, commands, ends):
    bench.arrive()
    bench.nurse("joined")
    for command in commands:
        bench.centre.command("a", command)
    bench.nurse("left")
    assert any(isinstance(order.command, HangUp) for order in bench.orders) == ends


def test_a_report_that_comes_twice_is_logged_once(bench):
    bench.arrive()
    bench.key("5")
    bench.restart()
    bench.centre.reported(Reported(call="a", number=3, report=Keyed(at=0, digit="5")))
    assert [entry.event.kind for entry in bench.logs["a"]].count("keyed") == 1


def test_a_decision_after_the_call_takes_it_off_the_call_back_list(bench):
    bench.arrive()
    bench.end()
    assert bench.summaries["a"].call_back
    bench.centre.command("a", Decided(priority="no_dispatch", reason="wrong number"))
    assert not bench.summaries["a"].call_back
    with pytest.raises(Refused, match="over"):
        bench.centre.command("a", Coached(action="start"))
    bench.time += WRAP_UP_SECONDS
    bench.wait(1)
    assert not bench.centre.calls


def test_cpr_is_refused_aloud_while_the_line_is_out_of_reach(bench):
    call = bench.arrive()
    bench.centre.line_down()
    with pytest.raises(Refused, match="out of reach"):
        bench.centre.command("a", Coached(action="start"))
    assert call.coaching.phase == "off"


def test_the_nurse_has_advice_spoken_and_only_what_is_on_her_screen(bench):
    call = bench.arrive()
    bench.nurse("joined")
    bench.say("بیهوش شده نفس نمیکشه")
    with pytest.raises(Refused, match="no longer on the screen"):
        bench.centre.command("a", ReadOut(lines=("هر چه دلم خواست",)))
    lines = tuple(text.fa for text in call.assessment.advice[:2])
    bench.centre.command("a", Coached(action="count"))
    bench.centre.command("a", ReadOut(lines=lines))
    eventually(lambda: bench.centre.voice.rehearse(lines), "the lines to be rendered")
    bench.wait(0.1)
    spoken = bench.orders[-1].command
    assert (spoken.kind, tuple(track.text for track in spoken.tracks)) == ("say_over", lines)
    assert all(soundfile.info(track.path).duration > 2 for track in spoken.tracks)


def test_a_spool_that_outlived_its_stored_call_is_dropped(bench, tmp_path):
    bench.arrive()
    bench.end()
    spool = Spool(tmp_path)
    spool.add(Reported(call="a", number=bench.reports["a"], report=Ended(at=1, reason="caller")))
    for backlog in (1, 0):
        bench.backlog = backlog
        Peers(bench.centre, spool, Roster(tmp_path)).catch_up()
        assert spool.holds("a") == bool(backlog)
