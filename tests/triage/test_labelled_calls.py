"""Model-written, model-labelled calls that the vocabulary was mended on. They guard against
slipping back, and say nothing of calls that it has not seen."""

from benchmarks.triage_accuracy import measure_calls
from triage.engine import Triage
from triage.events import Heard
from triage.reader.examples import SHIPPED


def test_the_calls_that_were_learnt_from_stay_right(protocol):
    scores = measure_calls(protocol, SHIPPED / "plain.jsonl")
    assert len(scores) == 8
    assert {name: score for name, score in scores.items() if score[0] < 0.97 * score[1]} == {}


def test_a_word_stretched_in_panic_is_still_the_word(protocol):
    triage = Triage(protocol)
    triage.apply(Heard(speaker="caller", text="نفس نمیکشهههه"))
    assert triage.assessment().card == "cardiac_arrest"
