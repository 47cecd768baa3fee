"""Safety rules 5 and 7 over arbitrary calls. The others are in tests/triage."""

from contextlib import suppress
from typing import get_args

from hypothesis import given, settings
from hypothesis import strategies as st

from ivr.call.events import Coached, CprAction
from telephony.messages import EndReason, Play, SayOver
from triage.events import Answered, Decided, Refused, Undone

WORDS = ["بیهوش شده", "نفس نمیکشه", "نفس کشید", "بله", "نه", "نمیدونم", "بچه دو ساله", "سلام"]
COMMANDS = [
    *(Coached(action=action) for action in get_args(CprAction)),
    Answered(fact="responsive", value="no"),
    Answered(fact="breathing", value="absent"),
    Undone(fact="breathing"),
    Decided(priority="dispatch", reason="seen"),
    Decided(priority="no_dispatch", reason="seen"),
]
HAPPENINGS = st.lists(
    st.one_of(
        st.tuples(st.just("say"), st.sampled_from(WORDS)),
        st.tuples(st.just("key"), st.sampled_from("12*")),
        st.tuples(st.just("wait"), st.sampled_from([0.1, 5, 20])),
        st.tuples(st.just("nurse"), st.sampled_from(["joined", "joined", "left", "ringing"])),
        st.tuples(st.just("command"), st.sampled_from(COMMANDS)),
        st.tuples(st.just("restart"), st.just("one")),
    ),
    max_size=14,
)
quickly = settings(max_examples=80, derandomize=True, deadline=None, database=None)


def happen(bench, what, detail):
    if what == "command":
        with suppress(Refused):
            bench.centre.command("a", detail)
    else:
        getattr(bench, what)(detail)


def makes_sound(command):
    if isinstance(command, Play):
        return bool(command.once or command.loop)
    return isinstance(command, SayOver) and bool(command.tracks)


@quickly
@given(HAPPENINGS)
def test_with_a_nurse_on_the_line_emdad_speaks_only_at_her_command(new_bench, happenings):
    bench = new_bench()
    bench.arrive()
    joined = False
    for what, detail in happenings:
        before = len(bench.orders)
        happen(bench, what, detail)
        sounds = [makes_sound(order.command) for order in bench.orders[before:]]
        if what == "nurse":
            if detail == "joined" and not joined:
                assert sounds == [False], "the attendant was not silenced"
            joined = detail == "joined"
        if joined and not isinstance(detail, Coached):
            assert not any(sounds)


@quickly
@given(HAPPENINGS, st.sampled_from(get_args(EndReason)))
def test_no_call_vanishes(new_bench, happenings, reason):
    bench = new_bench()
    bench.arrive()
    for what, detail in happenings:
        happen(bench, what, detail)
    if reason == "lost":
        bench.restart(worker="two")
        bench.wait(2)
    else:
        bench.end(reason)
    stored = bench.summaries["a"]
    seen = any(isinstance(detail, Decided) or detail == "joined" for _, detail in happenings)
    assert stored.end_reason == reason
    assert stored.call_back or (seen and stored.priority != "undecided")


@quickly
@given(HAPPENINGS)
def test_a_restarted_centre_knows_all_that_the_last_one_did(new_bench, happenings):
    bench = new_bench()
    bench.arrive()
    for what, detail in happenings:
        happen(bench, what, detail)
    bench.wait(1)

    def state():
        call = bench.centre.calls["a"].call
        return call.assessment, call.transcript, call.coaching.phase, call.coaching.variant

    before = state()
    bench.restart()
    assert state() == before
