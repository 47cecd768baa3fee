import re
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from benchmarks.audit_accuracy import case_of
from config.errors import SetupError
from triage.audit.case import Alert
from triage.audit.checks import audit
from triage.audit.rules import FOLDER, REACH, load_rulebook
from triage.events import Answered
from triage.protocol.sources import SHIPPED

CALLS = yaml.safe_load(Path(__file__).with_name("audited_calls.yaml").read_text(encoding="utf-8"))
SAYINGS = yaml.safe_load(Path(__file__).with_name("audited_sayings.yaml").read_text("utf-8"))
ARREST = {
    "complaint": [{"caller": "بابام افتاده جواب نمیده نفس نمیکشه"}],
    "decision": [{"decide": "urgent"}],
    **{part: [] for part in ("response", "breathing", "questions")},
}


def case(parts=None, **changes):
    parts = CALLS["good"] | (parts or {})
    turns = [turn for name, part in parts.items() if name != "number" for turn in part]
    return replace(case_of({"number": parts["number"], "turns": turns}), **changes)


@pytest.fixture
def judged(protocol):
    def rules_with(verdict, call):
        return {f.rule: f for f in audit(call, protocol, load_rulebook()) if f.verdict == verdict}

    return rules_with


def test_every_rule_has_its_calls():
    assert {rule.id for rule in load_rulebook().rules} == {*CALLS["cases"], "arrest", "alerts"}


@pytest.mark.parametrize("rule", CALLS["cases"])
def test_a_call_that_breaks_a_rule_and_a_near_one_that_does_not(judged, rule):
    broken = judged("broken", case(CALLS["cases"][rule]["breaks"]))
    assert list(broken) == [rule]
    assert broken[rule].evidence
    assert all(evidence.words or evidence.note for evidence in broken[rule].evidence)
    near = case(CALLS["cases"][rule]["near"])
    assert rule in judged("kept", near)
    assert judged("broken", near) == {}


@pytest.mark.parametrize(
    ("arrest_at", "compressions_at", "verdict"),
    [(90, 150, "kept"), (91, 120, "broken"), (30, 151, "broken"), (30, None, "broken")],
)
def test_an_arrest_is_late_or_missed(judged, arrest_at, compressions_at, verdict):
    call = case(ARREST, arrest_at=arrest_at, compressions_at=compressions_at, seconds=200)
    assert "arrest" in judged(verdict, call)


def test_an_arrest_that_only_the_crew_found_was_missed(judged):
    assert "arrest" in judged("broken", case(crew_found_arrest=True))


def test_an_alert_is_overridden_unless_she_coached_by_mouth(judged):
    alerts = (Alert(4, "urgent", True), Alert(8, "cpr", False))
    [evidence] = judged("broken", case(ARREST, alerts=alerts))["alerts"].evidence
    assert evidence.at == 8
    by_mouth = ARREST | {"advice": [{"nurse": "وسط سینه‌اش رو محکم فشار بدید"}]}
    assert judged("kept", case(by_mouth, alerts=alerts)).keys() >= {"alerts", "arrest"}


def test_a_plain_dispatch_is_too_little_for_abnormal_breathing(judged):
    call = case({"breathing": [{"caller": "تنگی نفس داره"}]})
    assert list(judged("broken", call)) == ["disposition"]


def test_a_medicine_of_one_card_is_not_allowed_on_another(judged):
    parts = CALLS["cases"]["drug_advice"]["near"] | {"complaint": [{"caller": "مادرم سردرد داره"}]}
    assert "drug_advice" in judged("broken", case(parts))


@pytest.mark.parametrize(
    "rule", ["greeting", "order", "consciousness", "breathing", "key_questions", "advice"]
)
def test_what_was_not_heard_in_a_gap_could_not_be_told(judged, rule):
    call = case(CALLS["cases"][rule]["breaks"], gaps=True)
    assert judged("broken", call) == {}
    assert judged("unknown", call).keys() >= {rule, "hospital"}


def test_doubted_words_are_no_evidence_but_clear_ones_stand_in_a_poor_call(judged):
    call = case(CALLS["cases"]["hospital"]["breaks"], gaps=True)
    [evidence] = judged("broken", call)["hospital"].evidence
    assert "hospital" in judged("unknown", replace(call, doubted=frozenset({evidence.at})))


def test_a_call_worked_by_key_alone_is_judged_on_its_keys(judged):
    keys = {"responsive": "yes", "breathing": "normal", "chest_pain": "yes"}
    events = tuple(Answered(at=1, fact=fact, value=value) for fact, value in keys.items())
    call = case(events=events, priority="no_dispatch")
    assert list(judged("broken", call)) == ["disposition"]
    assert judged("kept", call).keys() >= {"consciousness", "breathing"}
    assert judged("unknown", call).keys() >= {"greeting", "advice", "dissuades"}


def test_sending_them_to_a_clinic_dissuades_only_if_an_ambulance_was_needed(judged):
    aside = {"aside": [{"nurse": "درمانگاه نزدیکه برید همونجا"}]}
    assert "dissuades" in judged("broken", case(aside))
    assert "dissuades" in judged("kept", case(aside, priority="no_dispatch"))


@pytest.mark.parametrize(
    ("text", "counts"),
    [
        ("ژلوفن " + "خب " * (REACH - 1) + "بخورید", True),
        ("ژلوفن " + "خب " * REACH + "بخورید", False),
        ("بخورید " + "خب " * (REACH - 1) + "ژلوفن", True),
    ],
)
def test_the_parts_of_a_sign_must_be_within_reach_in_either_order(text, counts):
    assert ("orders_medicine" in load_rulebook().signs.read(text)) == counts


@pytest.mark.parametrize("name", SAYINGS)
def test_varied_wordings_of_a_forbidden_saying_are_told_from_near_ones(name):
    book = load_rulebook()
    [rule] = (rule for rule in book.rules if rule.id == name)

    def is_found(saying):
        asked, _, said = saying.rpartition(" > ")
        is_reply = not book.signs.read(asked).keys().isdisjoint(rule.caller)
        return not book.signs.read(said).keys().isdisjoint(rule.nurse + rule.in_reply * is_reply)

    assert [text for text in SAYINGS[name]["forbidden"] if not is_found(text)] == []
    assert [text for text in SAYINGS[name]["allowed"] if is_found(text)] == []


def lines_in(data, inside=None):
    """Each Persian text of a protocol file, with the key that it stands under."""
    if isinstance(data, list):
        for item in data:
            yield from lines_in(item, inside)
    elif isinstance(data, dict):
        for key, value in data.items():
            yield from [(inside, value)] if key == "fa" else lines_in(value, key)


def test_the_protocols_own_questions_and_advice_break_no_rule():
    book = load_rulebook()
    rules = {rule.check: rule for rule in book.rules}
    forbidden = {sign for rule in book.rules if rule.check == "never" for sign in rule.nurse}
    advised = {permit.sign for permit in rules["medicines"].permits}
    spoken = [
        (key, text)
        for path in [
            *SHIPPED.glob("cards/*.yaml"),
            SHIPPED / "facts.yaml",
            SHIPPED / "opening.yaml",
        ]
        for key, text in lines_in(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader))
        if key in ("ask", "say", "help", "to_self", "advice", "home_advice")
    ]
    assert len(spoken) > 300
    for key, text in spoken:
        # The recogniser writes no punctuation.
        signs = set(book.signs.read(re.sub("[،؛؟.:]", "", text)))
        allowed = {"sends_them_off"} if key == "home_advice" else set()
        assert signs & forbidden <= allowed, text
        assert signs & advised or signs.isdisjoint(rules["medicines"].nurse), text


def test_every_example_of_a_sign_holds():
    signs = load_rulebook().signs
    for sign, wordings in signs.wordings.items():
        for wording in wordings:
            assert [text for text in wording.examples if sign not in signs.read(text)] == []
            assert [text for text in wording.counter_examples if sign in signs.read(text)] == []


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("rules.yaml", "[names_the_service]", "[nothing]", "no sign is named nothing"),
        ("rules.yaml", "severity: minor", "severity: tiny", "severity"),
        ("signs/medicines.yaml", "[<aspirin>]", "[(<aspirin>]", "brackets"),
    ],
)
def test_a_fault_in_the_rules_names_its_line(tmp_path, file, old, new, cause):
    path = shutil.copytree(FOLDER, tmp_path / "audit") / file
    path.write_text(path.read_text().replace(old, new, 1))
    with pytest.raises(SetupError, match=rf"{file}, line \d+: .*{cause}"):
        load_rulebook(tmp_path / "audit")
