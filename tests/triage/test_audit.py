import shutil
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from benchmarks.audit_accuracy import case_of
from config.errors import SetupError
from triage.audit.case import Alert
from triage.audit.checks import audit
from triage.audit.rules import FOLDER, load_rulebook
from triage.events import Answered

CALLS = yaml.safe_load(Path(__file__).with_name("audited_calls.yaml").read_text(encoding="utf-8"))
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
        ("signs/advice.yaml", "[<aspirin>]", "[(<aspirin>]", "brackets"),
    ],
)
def test_a_fault_in_the_rules_names_its_line(tmp_path, file, old, new, cause):
    path = shutil.copytree(FOLDER, tmp_path / "audit") / file
    path.write_text(path.read_text().replace(old, new, 1))
    with pytest.raises(SetupError, match=rf"{file}, line \d+: .*{cause}"):
        load_rulebook(tmp_path / "audit")
