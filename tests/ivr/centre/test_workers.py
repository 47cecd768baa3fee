"""One centre over several line workers."""

import pytest

from config.errors import SetupError
from config.settings import Settings
from ivr.call.events import Coached, Hearing, Rung
from ivr.centre.shedding import Shedder
from ivr.links.messages import LineHello, Load, Pulse
from ivr.processes.late_transcription import gaps
from ivr.processes.plan import plan_centre
from ivr.processes.supervisor import refuse_starter_for_callers
from telephony.messages import CallBack, Drop, Ring
from triage.events import Refused

DESK = "sip:n@h"


@pytest.fixture
def two(new_bench):
    bench = new_bench([DESK])
    bench.others = []
    bench.centre.line_up(LineHello(worker="two", nurse_legs=1, lines=3), bench.others.append)
    return bench


def arrive_at(bench, worker, call):
    bench.worker = worker
    return bench.arrive(call)


def commands(orders, kind):
    return [(order.call, order.command.phone) for order in orders if type(order.command) is kind]


def test_an_arrest_on_another_worker_takes_the_ringing_phone(two):
    arrive_at(two, "one", "a")
    two.nurse("ringing")
    arrive_at(two, "two", "b")
    two.say("نفس نمیکشه", "b")
    assert commands(two.orders, Ring) == commands(two.orders, Drop) == [("a", DESK)]
    assert commands(two.others, Ring) == [("b", DESK)]


def test_a_leg_is_counted_at_the_calls_own_worker(two):
    arrive_at(two, "two", "a")
    two.nurse("joined")
    arrive_at(two, "one", "b")
    doctor = Rung(phone="sip:doctor@h", role="doctor", by="x")
    with pytest.raises(Refused):
        two.centre.command("a", doctor)
    two.centre.command("b", doctor)
    assert commands(two.orders, Ring) == [("b", "sip:doctor@h")]


def test_a_call_back_goes_to_the_roomiest_worker_that_is_not_draining(two):
    def call_back(name):
        order = CallBack(follows="x", number="1", address="sip:1@h", phone="headset:n")
        two.centre.order(name, order)

    call_back("a")
    two.centre.pulse("one", Pulse(is_open=False, calls={}))
    call_back("b")
    assert [[call for call, _ in commands(o, CallBack)] for o in (two.orders, two.others)] == [
        ["a"],
        ["b"],
    ]


def test_only_the_dead_workers_calls_are_lost_and_not_for_a_moments_absence(two):
    a, b = arrive_at(two, "one", "a"), arrive_at(two, "two", "b")
    two.centre.line_down("two")
    two.wait(1)
    assert b.ended is None
    with pytest.raises(Refused):
        two.centre.command("b", Coached(action="count"))
    two.centre.command("a", Coached(action="count"))
    two.wait(1)
    assert (a.ended, b.ended.reason, two.centre.lines) == (None, "lost", 4)


def test_a_calls_time_follows_its_line_when_the_wall_clock_misplaced_it(bench):
    bench.arrive()
    bench.centre.pulse("one", Pulse(is_open=True, calls={"a": 300}))
    assert bench.now() == 300


def test_shed_recognition_is_logged_with_its_span(bench):
    call = bench.arrive()
    for shed in ((), ("a",), ()):
        bench.centre.loads[""] = Load(lag=1, calls=("a",), shed=shed)
        bench.wait(10)
        assert call.hearing == (not shed)
    [(start, end)] = gaps([entry.event for entry in bench.logs["a"]])
    assert (round(start), round(end)) == (6, 24)


def test_gaps_that_touch_are_heard_once_and_an_open_one_runs_to_the_end():
    moments = [(10, False), (12, True), (15, False), (20, True), (60, False)]
    assert gaps([Hearing(at=at, on=on) for at, on in moments]) == [(6, 24), (56, float("inf"))]


def test_overload_sheds_decided_calls_first_and_takes_them_up_again():
    shedder, calls = Shedder(), list("abcdefgh")
    ranks = dict(zip(calls, [0, 1, 2, 0, 1, 2, 0, 1], strict=True))
    seen = []
    for lag in (0.6, 0.8, 1.0):
        shedder.review(lag, calls, ranks)
        seen.append("".join(sorted(shedder.shed)))
    assert seen == ["", "cf", "bcef"]
    for _ in range(16):
        shedder.review(0.05, calls, ranks)
    assert shedder.shed == set()


@pytest.mark.parametrize(("idle", "is_over"), [(0.8, True), (0.1, False)])
def test_a_recogniser_with_time_to_spare_soon_takes_all_up_again(idle, is_over):
    shedder, calls = Shedder(), [str(n) for n in range(24)]
    for lag in (0.6, 0.8, 1.0, 1.2, 1.4):
        shedder.review(lag, calls, {})
    assert len(shedder.shed) == 18
    for _ in range(12):
        shedder.review(0.05, calls, {}, idle)
    assert (not shedder.shed) == is_over


def test_a_backlog_that_is_shrinking_sheds_nothing():
    shedder = Shedder()
    for lag in (8, 6, 4, 2, 0.6, 0.1):
        shedder.review(lag, "abcd", {})
        assert shedder.shed == set()


@pytest.mark.parametrize(
    ("lines", "nurses", "shares"),
    [(4, 0, [4]), (5, 0, [3, 2]), (48, 0, [4] * 12), (4, 1, [2, 2]), (48, 9, [2] * 24)],
)
def test_lines_are_shared_out_with_legs_left_for_nurses(lines, nurses, shares):
    phones = [f"sip:{n}@h" for n in range(nurses)]
    posts, front = plan_centre(Settings(proxy=False, lines=lines, nurses=phones))
    assert [post.lines for post in posts if post.trade == "line"] == shares
    assert (front is None) == (len(shares) == 1)


@pytest.mark.parametrize("sip", ["0.0.0.0:5060", "192.0.2.1:5060"])
def test_the_starter_model_takes_calls_beyond_loopback_only_by_a_flag(sip):
    with pytest.raises(SetupError, match="--allow-starter"):
        refuse_starter_for_callers(Settings(sip=sip))
    refuse_starter_for_callers(Settings(sip=sip, allow_starter=True))
