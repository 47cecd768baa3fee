import re
from itertools import product
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from triage.checks.faults import protocol_faults
from triage.checks.possibility import ANY, Possibility
from triage.protocol.cards import FactRule
from triage.protocol.conditions import Group, OneOf, Threshold
from triage.protocol.sources import Source, Sources, read_sources

# A comment is part of the fault that its line must get. No other line may get one.
CARD = """\
id: zz
title: {fa: Ours, en: Ours}  # not in Persian
rank: 1
raised_by: {zz_a: yes}  # only its own questions
colour: red  # no such key
facts:
  zz_a: {label: {fa: آ, en: A}, ask: {fa: آ, en: A}}
  zz_b: {label: {fa: ب, en: ب}, ask: {fa: ب, en: B}}  # not in English
  zz_c: {label: {fa: پ}, ask: {fa: پ, en: C}}  # English text is missing
  zz_unset: {label: {fa: HI, en: HI}}
  zz_level:
    label: {fa: Ø³Ø·Ø, en: Level}  # garbled
    internal: true
    derive:
      - {when: {age: {over: 10}}, value: yes}
      - {when: {age: {over: 20}}, value: no}  # an earlier one
questions:
  - {fact: zz_a, when: {age: {over: 50}}}
  - {fact: zz_a, when: {age: {over: 60}}}  # asked first at zz.yaml, line 18
  - {fact: zz_a, when: {age: {at_least: 50}}}
  - {fact: zz_b, when: {age: {over: 5, under: 5}}}  # contradicts
  - {fact: zz_b, when: {zz_b: yes}}  # once it has been answered
  - {fact: zz_b, when: {zz_unset: yes}}  # no question or phrase gives zz_unset
  - {fact: zz_b, when: {zz_level: yes, age: {under: 3}}}  # contradicts
  - {fact: zz_c, when: {zz_a: yes, priority: undecided}}  # set the priority
  - {fact: zz_c, when: {fainetd: yes}}  # unknown fact fainetd; is it fainted?
  - {fact: zz_nothing}  # unknown fact
dispatch:
  - {when: {zz_a: yes}, because: {fa: آ, en: A}}
  - {when: {age: {over: 900}}, because: {fa: آ, en: A}}  # never holds
home_advice:
  - {when: {priority: urgent}, fa: آ, en: A}  # not shown at that priority
  - {fa: "آ {zz_unset}", en: "A {zz_unset}"}  # quotes zz_unset
"""
TOPIC = """\
entries:
  - sets: {headache: yes}
    phrases:
      - ززدرد
      - ژژدرد  # no example matches
    examples:
      - ززدرد دارم
      - هوا خوبه  # gives
    counter_examples:
      - ززدرد داره  # ززدرد داره
"""


def faults_with(files: dict[str, str]) -> list[str]:
    own = {
        name: Source(Path(name).relative_to(name.split("/")[0]), text)
        for name, text in files.items()
    }
    return list(protocol_faults(read_sources().under(Sources(own))))


def test_the_shipped_protocol_is_clean() -> None:
    assert faults_with({}) == []


def test_one_run_finds_every_fault_at_its_line() -> None:
    faults = faults_with({"cards/zz.yaml": CARD, "vocabulary/yy.yaml": TOPIC})
    wanted = {
        f"{name}, line {number}": line.split("  # ")[1]
        for name, text in (("zz.yaml", CARD), ("yy.yaml", TOPIC))
        for number, line in enumerate(text.splitlines(), 1)
        if "  # " in line
    }
    found = [fault.split(": ", 1) for fault in faults if re.match("zz|yy", fault)]
    assert sorted(place for place, _ in found) == sorted(wanted)
    assert [(place, why) for place, why in found if wanted[place] not in why] == []


@pytest.mark.parametrize(
    ("broken", "cause"), [("\trank: 1", "a tab"), ("rank: \x1a", "control characters")]
)
def test_a_broken_file_is_one_fault_and_hides_no_other_files(broken: str, cause: str) -> None:
    head = "title: {fa: آ, en: A}\nrank: 1\n"
    faults = faults_with(
        {
            "cards/yy.yaml": f"id: yy\nfacts: {{yy_fact: }}\n{broken}",
            "cards/zz.yaml": f"id: zz\n{head}raised_by: {{yy_fact: yes, qq: yes}}",
        }
    )
    assert faults[0].startswith("yy.yaml, line 3") and cause in faults[0]
    assert [f for f in faults if f.startswith("zz")] == ["zz.yaml, line 4: unknown fact qq"]


NUMBER = FactRule.model_validate(
    {"label": {"fa": "آ", "en": "A"}, "type": "number", "minimum": 0, "maximum": 6, "whole": True}
)
CONDITIONS = st.recursive(
    st.builds(
        OneOf,
        st.sampled_from("ab"),
        st.frozensets(st.sampled_from(["yes", "no", "known", "unknown"])),
    )
    | st.builds(
        Threshold,
        st.just("n"),
        st.sampled_from(["over", "under", "at_least", "at_most"]),
        st.integers(-2, 14).map(lambda n: n / 2),
    ),
    lambda parts: st.builds(
        Group, st.lists(parts, max_size=3).map(tuple), st.integers(0, 3), st.booleans()
    ),
    max_leaves=8,
)


@settings(deadline=None)
@given(CONDITIONS, CONDITIONS)
def test_possibility_agrees_with_trying_every_call(one: Group, other: Group) -> None:
    answers = (None, "yes", "no")
    calls = (
        {fact: value for fact, value in zip("abn", values, strict=True) if value is not None}
        for values in product(answers, answers, (None, *map(float, range(7))))
    )
    possibility = Possibility({"n": NUMBER}, {"a": ["yes", "no"], "b": ["yes", "no"], "n": [ANY]})
    assert possibility.allows(one, other) == any(one.holds(c) and other.holds(c) for c in calls)
