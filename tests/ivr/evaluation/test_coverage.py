"""What `emdad model check` makes of a model's word list."""

import pytest

from config.settings import Settings
from ivr.evaluation.coverage import coverage
from ivr.evaluation.trial import faultless_draft
from speech.layout import word_list
from speech.models import model_folder
from triage.protocol.sources import read_sources

TOPIC = """
verbs: {ژولیدن: {present: [ژول], past: [ژولید]}}
entries:
  - sets: {breathing: present}
    denied: {breathing: absent}
    phrases: ["=پچک @ژولیدن"]
    examples: [پچک میژوله]
    denied_examples: [پچک نمیژوله]
  - sets: {headache: yes}
    phrases: ["گپچ (=چگا|=چگو =چگی)"]
    examples: [گپچ چگا]
"""


@pytest.fixture(scope="module")
def draft(tmp_path_factory):
    """The shipped protocol, with a topic in words that no other has."""
    own = tmp_path_factory.mktemp("protocol")
    (own / "vocabulary").mkdir()
    (own / "vocabulary/made_up.yaml").write_text(TOPIC)
    return faultless_draft(read_sources(own))


def test_a_lacking_word_or_negative_takes_its_fact_out_of_reach(draft):
    found = coverage(draft, ["پچک", "می‌ژوله", "گپچ", "چگو"])
    assert {"چگا", "چگی"} <= {*found.missing_words} and "پچک" not in found.missing_words
    assert "!ژولیدن" in found.missing_verbs and "@کشیدن" in found.missing_verbs
    lost = found.out_of_reach
    assert "absent" in lost["breathing"] and "present" not in lost["breathing"]
    assert "yes" in lost["headache"]


def test_another_spelling_a_split_prefix_or_an_ending_will_do(draft):
    found = coverage(draft, ["پچك", "نمي", "ژوله", "گپچش", "چگو", "چگي"])
    assert "absent" not in found.out_of_reach["breathing"]
    assert "yes" not in found.out_of_reach.get("headache", ())
    assert found.persian


def test_arabic_is_not_taken_for_persian(draft):
    assert not coverage(draft, ["نفس", "قلب", "كتاب", "مريض"]).persian


def test_the_starter_model_reaches_the_vital_facts(draft):
    found = coverage(draft, word_list(model_folder("starter", Settings().cache)))
    assert found.persian and not {"breathing", "responsive"} & found.out_of_reach.keys()
    assert "نفس" not in found.missing_words
