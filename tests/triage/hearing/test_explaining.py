"""What the engine shows of people, years and reasons."""

import json

import pytest
from typer.testing import CliRunner

from ivr.commands.cli import app
from triage.engine import Triage
from triage.events import Heard


def after(protocol, *said, year=None):
    triage = Triage(protocol, year)
    for text in said:
        triage.apply(Heard(speaker="caller", text=text))
    return triage


@pytest.mark.parametrize(
    ("born", "age"), [("چهل و چهار", 62), ("۱۴۰۲", 4), ("چهارصد و یک", 5), ("1985", 42)]
)
def test_a_year_of_birth_gives_an_age(protocol, born, age):
    seen = after(protocol, f"پسرم متولد {born}", year=1406).assessment()
    assert {fact.id: fact.value for fact in seen.facts}["age"] == age


def test_with_no_year_an_early_birth_still_gives_an_adult(protocol):
    assert after(protocol, "پسرم متولد شصت و دو").assessment().age_group == "adult"
    assert after(protocol, "پسرم متولد ۱۴۰۲").assessment().age_group is None


def test_two_patients_are_both_shown_and_one_leads(protocol):
    assert after(protocol, "مادرم سرگیجه داره شوهرم سر کاره").assessment().patients == ()
    father, mother = after(protocol, "مادرم سرگیجه داره", "بابام بیهوشه").assessment().patients
    assert [(p.words, p.leads) for p in (father, mother)] == [("بابام", True), ("مادرم", False)]
    assert [fact.id for fact in mother.facts] == ["dizzy"]


def test_explain_gives_the_words_the_person_the_time_and_the_rule(tmp_path):
    calls = tmp_path / "calls.jsonl"
    said = "خودم دیابت دارم بابام پارسال غش کرد الان نفس نمیکشه"
    calls.write_text(json.dumps({"id": 1, "turns": [{"caller": said}]}))
    result = CliRunner().invoke(app, ["triage", str(calls), "--explain"])
    rows = {row[1]: row for row in (line.split("\t") for line in result.stdout.splitlines()[1:])}
    assert rows["breathing"][:6] == ["  +", "breathing", "absent", "نفس نمیکشه", "بابام", "now"]
    assert rows["breathing"][6].startswith("vocabulary/breathing.yaml, line ")
    assert (rows["fainted"][0], rows["fainted"][5]) == ("  -", "long_ago")
    assert (rows["diabetes"][0], rows["diabetes"][4]) == ("  -", "caller")
