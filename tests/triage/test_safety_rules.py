"""The safety rules, over arbitrary sequences of events."""

from contextlib import suppress

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from triage.assessment import GRAVITY, Assessment, Fact, Step, Value
from triage.engine import Triage
from triage.events import (
    Answered,
    CardChosen,
    Decided,
    Heard,
    Prompted,
    Refused,
    Skipped,
    SteppedBack,
    TriageEvent,
    Undone,
)
from triage.protocol.loading import load_protocol
from triage.protocol.topics import Entry
from triage.protocol.vocabulary import every_group

PROTOCOL = load_protocol()
VITAL = ["responsive", "breathing", "breaths_in_ten"]
FACTS = [name for name, rule in PROTOCOL.facts.items() if not rule.internal]
ENTRIES = [g for g, _ in every_group(PROTOCOL.vocabulary.topics) if isinstance(g, Entry)]
SAYINGS = [text for entry in ENTRIES for text in (*entry.examples, *entry.denied_examples)]
GRAVE = ["نفس نمیکشه", "جواب نمیده", "خرخر میکنه", "به هوش اومد", "خوب نفس میکشه", "غش کرد"]
SHORT = ["بله", "نه", "چرا", "نمیدونم", "یه بار", "سه تا"]

quick = settings(
    max_examples=60,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
facts = st.sampled_from(VITAL) | st.sampled_from(FACTS)
sayings = st.sampled_from(GRAVE) | st.sampled_from(SAYINGS)
texts = sayings | st.sampled_from(SHORT) | st.text(max_size=20)
times = st.floats(0, 12)


@st.composite
def answers(draw: st.DrawFn, by: tuple[str, ...] = ("nurse", "keypad")) -> Answered:
    fact = draw(facts)
    values: list[Value] = [*PROTOCOL.facts[fact].values] or [0, 1, 2, 60, "unsure"]
    value, who = draw(st.sampled_from(values)), draw(st.sampled_from(by))
    return Answered.model_validate({"fact": fact, "value": value, "by": who})


speakers = st.sampled_from(["caller", "caller", "nurse"])
speech = st.builds(Heard, speaker=speakers, text=texts, at=times, until=times)
prompts = st.builds(Prompted, text=texts, at=times, until=times, asks=st.none() | facts)
events = st.one_of(
    speech,
    st.builds(Heard, speaker=st.just("caller"), text=sayings),
    prompts,
    answers(),
    st.builds(Undone, fact=facts),
    st.builds(Skipped, step=facts),
    st.builds(SteppedBack),
    st.builds(CardChosen, card=st.sampled_from(list(PROTOCOL.cards))),
    st.builds(Decided, reason=st.sampled_from(["", "لغو"])),
)
calls = st.lists(events, min_size=2, max_size=20)


def apply(triage: Triage, event: TriageEvent) -> Assessment:
    with suppress(Refused):
        triage.apply(event)
    return triage.assessment()


def played(call: list[TriageEvent]) -> Triage:
    triage = Triage(PROTOCOL)
    for event in call:
        apply(triage, event)
    return triage


def facts_of(found: Assessment) -> dict[str, Fact]:
    return {fact.id: fact for fact in found.facts}


@quick
@given(
    calls, answers(by=("nurse",)), st.lists(speech | prompts | answers(by=("keypad",)), max_size=8)
)
def test_1_nothing_the_caller_does_changes_what_the_nurse_set(
    call: list[TriageEvent], answer: Answered, later: list[TriageEvent]
) -> None:
    triage = played(call)
    try:
        triage.apply(answer)
    except Refused:
        return
    held = facts_of(triage.assessment())[answer.fact]
    assert held.by == "nurse"
    for event in later:
        found = apply(triage, event)
        assert facts_of(found)[answer.fact] == held
        assert all(fact.words for fact in found.facts if fact.by == "heard")


@quick
@given(calls)
def test_1_speech_that_disagrees_raises_a_notice(call: list[TriageEvent]) -> None:
    triage = played([*call, Answered(fact="breathing", value="normal")])
    found = apply(triage, Heard(speaker="caller", text="نفس نمیکشه"))
    assert ("breathing", "absent") in [(notice.fact, notice.value) for notice in found.notices]


@quick
@given(calls)
def test_2_only_the_nurse_lowers_a_priority_and_only_with_a_reason(call: list[TriageEvent]) -> None:
    triage = Triage(PROTOCOL)
    before = triage.assessment().priority
    for event in call:
        now = apply(triage, event).priority
        if GRAVITY[now] < GRAVITY[before] or (now != before and GRAVITY[now] == 0):
            assert isinstance(event, Decided) and event.reason and event.priority == now
        before = now


@quick
@given(calls)
def test_3_an_unresponsive_patients_breathing_is_never_assumed(call: list[TriageEvent]) -> None:
    triage = Triage(PROTOCOL)
    for event in call:
        found = apply(triage, event)
        known = {fact.id: fact.value for fact in found.facts}
        count = known.get("breaths_in_ten")
        if known.get("responsive") != "yes" and known.get("breathing") == "absent":
            assert found.cpr and found.cpr.stage == "start"
        if known.get("responsive") in ("no", "unsure"):
            reassuring = known.get("breathing") in (None, "normal", "present", "fast")
            if not reassuring and not (isinstance(count, float) and count > 1):
                assert found.cpr
            if count == "unsure":
                assert found.cpr and found.cpr.stage == "start"


@quick
@given(calls, facts)
def test_3_i_do_not_know_is_never_no(call: list[TriageEvent], fact: str) -> None:
    triage = played([*call, Undone(fact=fact), Prompted(prompt="p", text="", until=0, asks=fact)])
    before = facts_of(triage.assessment()).get(fact)
    now = facts_of(apply(triage, Heard(speaker="caller", text="نمیدونم"))).get(fact)
    assert now == before or (now and now.value == "unsure")


@quick
@given(calls, sayings, st.floats(0.05, 1), st.sampled_from(["prompt", "nurse", "echo first"]))
def test_4_our_own_words_and_their_echo_are_never_facts(
    call: list[TriageEvent], text: str, delay: float, order: str
) -> None:
    triage = played(call)
    before = triage.assessment()
    nurse = Heard(speaker="nurse", text=text, at=100, until=102)
    echo = Heard(speaker="caller", text=text, at=100 + delay, until=102 + delay)
    orders: dict[str, tuple[TriageEvent, ...]] = {
        "prompt": (Prompted(prompt="p", text=text, at=100, until=102, asks="breathing"), echo),
        "nurse": (nurse, echo),
        "echo first": (echo, nurse),
    }
    for event in orders[order]:
        found = apply(triage, event)
    assert (found.facts, found.cpr) == (before.facts, before.cpr)
    # A ticket that an echo sent out before its source was known stays out, by rule 2.
    assert found.priority == before.priority or order == "echo first"


@quick
@given(calls, st.data())
def test_6_keys_alone_finish_any_call(call: list[TriageEvent], data: st.DataObject) -> None:
    triage = played(call)
    for _ in range(2 * len(PROTOCOL.flow.steps)):
        step = triage.assessment().next
        if step is None:
            return
        triage.apply(data.draw(keys_for(step)))
    raise AssertionError("the steps never end")


def keys_for(step: Step) -> st.SearchStrategy[TriageEvent]:
    if step.fact is None:
        return st.just(Skipped(step=step.id))
    values: list[Value] = [choice.value for choice in step.choices]
    values += [limit for limit in (step.minimum, step.maximum) if limit is not None]
    values += ["متن"] * (step.input == "text")
    return st.sampled_from([Answered(fact=step.fact, value=value) for value in values])


@quick
@given(calls)
def test_the_same_events_give_the_same_assessment(call: list[TriageEvent]) -> None:
    replayed = [type(event).model_validate_json(event.model_dump_json()) for event in call]
    assert played(replayed).assessment() == played(call).assessment()
