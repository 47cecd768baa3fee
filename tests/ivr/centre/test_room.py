"""Stations, the queue and the call-back list, with a line that obeys at once."""

from datetime import timedelta

import pytest

from config.settings import Settings
from ivr.call.events import Coached, Flagged, PutOnHold
from ivr.call.queue import waiting
from ivr.centre.open_calls import WRAP_UP_SECONDS
from ivr.centre.room import Move, Room
from ivr.centre.stations import Stations
from ivr.console.room_views import wall_view
from ivr.people.person import Person
from telephony.messages import CallBack, Drop, HangUp, Held, Play, Reached, Ring
from tests.ivr.conftest import WRAP_UP
from triage.events import Answered, Decided, Refused

ONE, TWO, BOSS = (
    Person(name, name.title(), frozenset({role}))
    for name, role in [("one", "nurse"), ("two", "nurse"), ("boss", "supervisor")]
)
SETTINGS = Settings(doctor="sip:doctor@h", outbound="sip:gateway:5060")
NUMBER = "09121234567"


class Shift:
    def __init__(self, bench):
        self.bench = bench
        self.seated = []

    def move(self, person, action, call="", **more):
        Room(self.bench.centre, SETTINGS).move(person, call, Move(action=action, **more))

    def command(self, person, call, event):
        Room(self.bench.centre, SETTINGS).command(person, call, event)

    def sit(self, *people):
        for person in people:
            self.bench.centre.headsets.earpieces[f"headset:{person.name}"] = print
            self.move(person, "sit", to="headset")
            self.seated.append(person)
            self.wait(0.1)

    def wait(self, seconds):
        """With every seated nurse's screen open."""
        for _ in range(round(seconds * 10)):
            for person in self.seated:
                self.bench.centre.stations.of(person.name).screen_seen = self.bench.time
            self.bench.wait(0.1)

    def leg(self, person, call, *states, role="nurse"):
        for state in states:
            self.bench.nurse(state, call, f"headset:{person.name}", role)
        self.wait(0.1)

    def in_call(self, person, call="a"):
        self.sit(person)
        opened = self.bench.arrive(call, NUMBER)
        self.leg(person, call, "ringing", "joined")
        return opened

    def state(self, person):
        return self.bench.centre.stations.of(person.name).state

    def ordered(self, kind):
        return [(o.call, o.command) for o in self.bench.orders if isinstance(o.command, kind)]

    def rings(self):
        return [(call, ring.phone.removeprefix("headset:")) for call, ring in self.ordered(Ring)]

    def call_backs(self):
        return [call.id for call in self.bench.centre.register.call_backs()]


@pytest.fixture
def shift(bench):
    return Shift(bench)


def test_the_longest_idle_nurse_is_rung_and_one_who_is_away_never(shift, bench):
    shift.sit(BOSS, TWO, ONE)
    shift.move(BOSS, "away")
    bench.arrive("a")
    shift.leg(TWO, "a", "ringing", "unanswered")
    shift.leg(ONE, "a", "ringing", "joined")
    assert shift.rings() == [("a", "two"), ("a", "one")]
    assert [shift.state(p) for p in (BOSS, TWO, ONE)] == ["away", "ready", "in_call"]
    assert bench.summaries["a"].nurse == "one"


@pytest.mark.parametrize("hurries", [False, True])
def test_she_wraps_up_until_the_time_is_over_or_she_says_so(shift, bench, hurries):
    shift.in_call(ONE)
    bench.arrive("b")
    bench.end()
    shift.wait(WRAP_UP - 1)
    assert (shift.state(ONE), shift.rings()) == ("wrap_up", [("a", "one")])
    shift.move(ONE, "ready") if hurries else shift.wait(1.5)
    assert shift.rings()[1:] == [("b", "one")]


def test_a_shut_screen_or_an_unplugged_headset_is_not_rung(shift, bench):
    shift.sit(ONE, TWO)
    shift.seated.remove(ONE)
    del bench.centre.headsets.earpieces["headset:two"]
    shift.wait(31)
    bench.arrive()
    assert shift.rings() == []


def test_a_desk_has_one_nurse_and_falls_silent_when_she_leaves_it(new_bench):
    shift = Shift(new_bench(["sip:desk@h"]))
    shift.move(ONE, "sit", to="sip:desk@h")
    for to, cause in [("sip:desk@h", "Somebody else"), ("sip:premium@far", "no such station")]:
        with pytest.raises(Refused, match=cause):
            shift.move(TWO, "sit", to=to)
    shift.move(ONE, "stand")
    shift.bench.arrive()
    assert shift.rings() == []


def test_seats_outlive_a_restart_and_a_broken_file_loses_only_them(tmp_path):
    kept = tmp_path / "seats.json"
    Stations(["sip:desk@h"], kept=kept).sit("one", "یک", "sip:desk@h", 0)
    assert Stations(["sip:desk@h"], kept=kept).of("one").full_name == "یک"
    kept.write_text("{")
    assert Stations(["sip:desk@h"], kept=kept).by_phone["sip:desk@h"].plain


def test_two_nurses_cannot_take_or_key_one_call(shift, bench):
    shift.sit(ONE, TWO)
    for person in (ONE, TWO):
        shift.move(person, "away")
    call = bench.arrive()
    shift.move(ONE, "take", "a")
    for states in [(), ("ringing",), ("joined",)]:
        shift.leg(ONE, "a", *states)
        with pytest.raises(Refused, match="Another nurse"):
            shift.move(TWO, "take", "a")
    with pytest.raises(Refused, match="Another nurse"):
        shift.command(TWO, "a", Decided(priority="urgent"))
    assert shift.rings() == [("a", "one")]
    shift.command(BOSS, "a", Decided(priority="urgent"))
    assert call.assessment.priority == "urgent"


def test_a_transfer_keeps_the_facts_and_does_not_end_a_decided_call(shift, bench):
    call = shift.in_call(ONE)
    shift.command(ONE, "a", Answered(fact="responsive", value="yes"))
    shift.command(ONE, "a", Decided(priority="dispatch"))
    with pytest.raises(Refused, match="not ready"):
        shift.move(ONE, "transfer", "a", to="two")
    shift.sit(TWO)
    shift.move(ONE, "transfer", "a", to="two")
    assert shift.ordered(Ring)[-1] == ("a", Ring(phone="headset:two", relieves=True))
    shift.leg(TWO, "a", "ringing", "joined")
    shift.leg(ONE, "a", "left")
    bench.restart()
    call = bench.centre.calls["a"].call
    assert (call.nurse, call.with_nurse, call.assessment.facts[0].id) == ("two", True, "responsive")
    assert not shift.ordered(HangUp)


def test_only_a_supervisor_listens_and_a_listener_is_no_nurse(shift, bench):
    call = shift.in_call(ONE)
    shift.sit(TWO, BOSS)
    with pytest.raises(Refused, match="Only a supervisor"):
        shift.move(TWO, "listen", "a")
    shift.move(BOSS, "listen", "a")
    shift.leg(BOSS, "a", "ringing", "joined", role="listener")
    shift.leg(ONE, "a", "left")
    assert not call.with_nurse and shift.rings()[-1] == ("a", "two")


def test_a_caller_on_hold_is_reminded_but_the_count_is_left_alone(shift, bench):
    def reminders():
        return [entry.event.kind for entry in bench.logs["a"]].count("reminded")

    shift.in_call(ONE)
    shift.command(ONE, "a", PutOnHold(on=True))
    bench.report(Held(at=bench.now(), on=True))
    shift.wait(16)
    assert reminders() == 2
    shift.command(ONE, "a", Coached(action="count"))
    plays = len(shift.ordered(Play))
    shift.wait(16)
    bench.report(Held(at=bench.now(), on=False))
    assert (reminders(), len(shift.ordered(Play))) == (2, plays)


def test_she_leaves_the_count_running_and_a_key_puts_the_caller_back_in_line(shift, bench):
    call = shift.in_call(ONE)
    bench.arrive("b")
    with pytest.raises(Refused, match="CPR is not running"):
        shift.move(ONE, "leave", "a")
    shift.command(ONE, "a", Coached(action="count"))
    plays = len(shift.ordered(Play))
    shift.move(ONE, "leave", "a")
    assert shift.ordered(Drop) == [("a", Drop(phone="headset:one"))]
    shift.leg(ONE, "a", "left")
    assert (shift.rings()[-1], len(shift.ordered(Play))) == (("b", "one"), plays)
    assert call not in waiting([call])
    bench.key("5")
    assert call in waiting([call])


@pytest.mark.parametrize(
    ("address", "held", "listed"), [(True, False, False), (False, False, True), (True, True, True)]
)
def test_a_call_cut_off_on_hold_or_with_no_address_is_listed(shift, bench, address, held, listed):
    shift.in_call(ONE)
    bench.say("بیهوش شده")
    if address:
        shift.command(ONE, "a", Answered(fact="address", value="خیابان آزادی"))
    bench.report(Held(at=bench.now(), on=held))
    bench.end()
    assert shift.call_backs() == ["a"] * listed


def test_call_backs_are_gravest_first_and_outlive_a_restart(shift, bench):
    for name, words in zip("abc", ["الو", "بیهوش شده", "بیهوش شده نفس نمیکشه"], strict=True):
        bench.arrive(name)
        bench.say(words, name)
        bench.end(call=name)
    bench.restart()
    assert shift.call_backs() == list("cba")


def test_a_call_back_leaves_the_list_only_when_it_is_answered(shift, bench):
    bench.arrive("a", "+98 912 123 4567")
    bench.end()
    bench.time += 2 * WRAP_UP_SECONDS
    shift.sit(ONE, TWO)
    assert not bench.centre.calls
    for answered in (False, True):
        shift.move(ONE, "call_back", "a")
        name, order = shift.ordered(CallBack)[-1]
        assert order.address == f"sip:{NUMBER}@gateway:5060"
        with pytest.raises(Refused, match="Another nurse"):
            shift.move(TWO, "call_back", "a")
        call = bench.arrive(name, NUMBER, follows="a")
        shift.leg(ONE, name, "ringing", "joined")
        assert (call.nurse, shift.call_backs(), shift.rings()) == ("one", ["a"], [])
        if answered:
            bench.report(Reached(at=1), name)
        bench.end("caller" if answered else "unanswered", name)
    assert shift.call_backs() == [name], "the call-back itself ended undecided"


def test_a_hidden_number_cannot_be_rung_and_is_closed_with_a_reason(shift, bench):
    bench.arrive("a", "")
    bench.end()
    shift.sit(ONE)
    with pytest.raises(Refused, match="no number"):
        shift.move(ONE, "call_back", "a")
    with pytest.raises(Refused, match="Give a reason"):
        shift.move(ONE, "settle", "a", reason=" ")
    shift.move(ONE, "settle", "a", reason="hidden")
    assert shift.call_backs() == []


def test_a_repeat_caller_is_linked_starts_fresh_and_is_served_though_a_nuisance(shift, bench):
    bench.arrive("a", "00989121234567")
    bench.say("بیهوش شده")
    bench.centre.command("a", Flagged(nuisance=True))
    bench.end()
    bench.restart()
    call = shift.in_call(ONE, "b")
    assert (call.linked.earlier, call.linked.nuisance) == (("a",), True)
    assert (call.assessment.facts, shift.rings()) == ((), [("b", "one")])
    assert shift.call_backs() == ["a"]
    shift.command(ONE, "b", Decided(priority="urgent"))
    assert shift.call_backs() == []


@pytest.mark.parametrize(("caller", "hours"), [("", 0), ("110", 0), (NUMBER, 25)])
def test_hidden_short_and_yesterdays_numbers_are_not_linked(bench, caller, hours):
    bench.arrive("a", caller)
    bench.end()
    bench.time += timedelta(hours=hours).total_seconds()
    assert bench.arrive("b", caller).linked is None


def test_the_wall_counts_an_abandoned_or_late_call_as_not_answered_in_time(shift, bench):
    shift.in_call(ONE)
    for name in "bcd":
        bench.arrive(name)
    bench.end(call="b")
    shift.wait(16)
    bench.nurse("joined", "c")
    wall = wall_view(bench.centre)
    assert (wall["in_time"], wall["offered"], wall["waiting"], wall["call_backs"]) == (1, 3, 1, 1)
    assert wall["longest_wait"] == pytest.approx(16.1)
