"""What the caller is told, over arbitrary calls: safety rules 9 and 11, and agreement."""

import random
import re
from contextlib import suppress
from typing import get_args

import pytest

from triage.assessment import Urgency
from triage.engine import Triage
from triage.events import Answered, CardChosen, Decided, Refused, Skipped, Undone
from triage.protocol.instructions import every_help

CALLS, EVENTS = 60, 14
# Each danger that is known to stand, and the warning that it calls for.
DANGERS = [
    (
        {"electric_shock": "yes", "electric_source": "household", "still_live": "yes"},
        "do_not_touch",
    ),
    ({"drowning": "yes", "in_water": "yes"}, "reach_from_land"),
    ({"in_pit": "yes"}, "stay_out_of_the_pit"),
    ({"toxic_gas": "yes", "out_of_fumes": "no", "in_pit": "no"}, "leave_the_fumes"),
    ({"premises_on_fire": "yes", "trapped": "yes", "crash": "no"}, "leave_the_fire"),
    ({"crash": "yes", "crash_hazard": "yes"}, "keep_clear_of_the_scene"),
    ({"scene_unsafe": "yes"}, "own_safety_first"),
]
ILLS = [
    {"responsive": "no"},
    {"responsive": "no", "breathing": "absent"},
    {"responsive": "no", "breathing": "normal"},
    {"responsive": "yes", "breathing": "difficult", "lung_disease": "yes"},
    {"choking": "yes", "can_cough": "no"},
    {"heavy_bleeding": "yes", "bleeding_site": "limb"},
    {"chest_pain": "yes", "age": 60, "aspirin_barred": "no"},
    {"blood_sugar": 40, "responsive": "yes", "swallows_water": "yes"},
    {"pregnant": "yes", "baby_showing": "head"},
    {"pregnant": "yes"},
    {"just_born": "yes", "heavy_bleeding": "yes"},
    {"seizure": "yes", "seizing_now": "yes"},
    {"high_fall": "yes"},
    {"heat_exposure": "yes", "confused": "yes"},
    {"hanged": "yes"},
    {"own_transport": "yes", "suicidal": "yes"},
]
TOUCH = re.compile(r"\b(tap|squeeze your|sit them up|roll them|lay them|go to the patient)\b", re.I)
WARDED = re.compile(r"\b(only once|only if|if it is safe|do not)\b", re.I)
PROMISE = re.compile(
    r"(ambulance|help|crew) (is|has been|was) (already )?(arranged|on its way|coming|sent)"
    r"|we (are|have) (sending|sent|dispatched)|هماهنگ شد|در راه است|می‌فرستیم|فرستادیم|اعزام شد",
    re.I,
)


def keyed(facts):
    return [Answered(fact=fact, value=value) for fact, value in facts.items()]


def arbitrary_events(protocol, chance):
    settable = [name for name, rule in protocol.facts.items() if rule.values and not rule.internal]
    for _ in range(EVENTS):
        fact = chance.choice(settable)
        yield from chance.choice(
            [
                keyed(chance.choice(ILLS)),
                keyed(chance.choice(ILLS)),
                keyed({fact: chance.choice(list(protocol.facts[fact].values))}),
                [Undone(fact=chance.choice(["responsive", "breathing", fact]))],
                [CardChosen(card=chance.choice(list(protocol.cards)))],
                [Decided(priority=chance.choice(["urgent", "no_dispatch"]), reason="x")],
                [None],
            ]
        )


@pytest.fixture(scope="module")
def screens(protocol):
    """Every screen of some seeded calls. Each call has a danger, keyed in partway through."""
    seen = []
    for seed in range(CALLS):
        chance, triage = random.Random(seed), Triage(protocol)
        events = list(arbitrary_events(protocol, chance))
        place = chance.randrange(len(events))
        events[place:place] = keyed(DANGERS[seed % len(DANGERS)][0])
        for event in events:
            step = triage.assessment().next if event is None else None
            with suppress(Refused):
                triage.apply(event or Skipped(step=step.id if step else "address"))
            seen.append(triage.assessment())
    return seen


def test_9_a_danger_that_stands_is_on_the_screen_and_nothing_calls_for_a_touch(screens):
    in_danger = in_cpr = 0
    for seen in screens:
        facts = {fact.id: fact.value for fact in seen.facts}
        for danger, warning in DANGERS:
            if danger.items() <= facts.items():
                assert warning in [line.name for line in seen.danger], facts
                if "yes" in map(facts.get, ("safe_to_touch", "caller_is_patient", "own_complaint")):
                    continue
                in_danger, in_cpr = in_danger + 1, in_cpr + bool(seen.cpr)
                assert seen.hands_off and not any(line.touch for line in seen.help), facts
                for text in (*seen.help, *([seen.next.ask] if seen.next else [])):
                    assert WARDED.search(text.en) or not TOUCH.search(text.en), facts
    assert in_danger > 200 and in_cpr > 20


def test_9_warnings_lead_the_help_and_the_steps(protocol, screens):
    urgency = {line.name: line.urgency for line in every_help(protocol.sections)}
    for seen in screens:
        order = [get_args(Urgency).index(line.urgency) for line in seen.help]
        assert order == sorted(order) and seen.help[: len(seen.danger)] == seen.danger
        warnings = [urgency.get(step) == "danger" for step in seen.steps_left]
        assert warnings == sorted(warnings, reverse=True)
        assert seen.steps_left[:1] == ((seen.next.id,) if seen.next else ())


def test_11_no_call_promises_an_ambulance(protocol, screens):
    """The engine never learns that a unit is assigned, so no line of its own may say so."""
    texts = [*every_help(protocol.sections)]
    texts += [step.say or step.ask for step in protocol.flow.steps.values() if step.say or step.ask]
    texts += [text for seen in screens for text in seen.advice]
    assert {text.en for text in texts if PROMISE.search(f"{text.en} {text.fa}")} == set()
    assert PROMISE.search("The ambulance is arranged.")


def test_the_lines_of_several_cards_never_contradict(protocol, screens):
    settles = {
        wording.name: named.line.settles
        for lines in protocol.lines.values()
        for named in lines
        for wording in (named.help, named.to_self)
    }
    for seen in screens:
        answers = {pair for line in seen.help for pair in settles[line.name].items()}
        assert len(answers) == len(dict(answers)), answers
        if seen.cpr and seen.cpr.stage == "start":
            assert dict(answers).keys().isdisjoint({"position", "by_mouth"})


def test_all_help_can_be_listed_ahead_of_the_call(protocol, screens):
    listed = every_help(protocol.sections)
    assert len({line.name for line in listed}) == len(listed)
    assert {line for seen in screens for line in seen.help} <= set(listed)


def test_no_line_has_words_that_mislead_on_the_telephone(protocol):
    misleading = re.compile(r"با هر ضربه|کفِ? دست|بدمید|\bدورِ")
    assert [line.name for line in every_help(protocol.sections) if misleading.search(line.fa)] == []
