"""Safety rules 9, 10 and 11 for the attendant, over arbitrary calls."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

from config.prompts import load_prompts
from ivr.call.events import Asked, Coached
from ivr.call.virtual_line import VirtualLine
from telephony.messages import Keyed, Playing
from triage.events import Answered, Heard

DANGERS = ["برق گرفته هنوز سیم تو دستشه", "افتاده ته چاه", "گاز گرفته", "هنوز تو آبه داره غرق میشه"]
SIGNS = ["بابام جواب نمیده", "نفس نمیکشه", "خونریزی شدید داره", "غذا پریده تو گلوش", "تشنج میکنه"]
ANSWERS = ["بله", "نه"]
PROMISE = re.compile(
    r"(ambulance|help|crew) (is|has been|will be) (arranged|on \w+ way|coming|sent|there)"
    r"|we (are sending|have sent|will send)",
    re.IGNORECASE,
)
PROMPTS = load_prompts().prompts


def calls(*words):
    happening = st.sampled_from([*words, *ANSWERS, "1", "2"])
    return st.lists(st.tuples(st.sampled_from([0.1, 0.7, 2, 5, 12]), happening), max_size=9)


quickly = settings(max_examples=25, derandomize=True, deadline=None, database=None)


def played(bench, voice, happenings):
    """Each event of the call, with the assessment that stood before and after its moment."""
    line = VirtualLine(bench.centre.protocol, voice)
    for gap, happening in (*happenings, (15, "")):
        for tick in range(round(gap * 10) + 1):
            before, logged = line.call.assessment, len(line.log)
            if tick < round(gap * 10):
                line.tick()
            elif happening.isdigit():
                line.apply(Keyed(at=line.now, digit=happening))
            elif happening:
                line.apply(Heard(speaker="caller", text=happening, at=line.now, until=line.now))
                voice.prepare([due.fa for due in line.call.assessment.help])
            for event in line.log[logged:]:
                yield event, before, line.call.assessment


@quickly
@given(st.sampled_from(DANGERS), st.integers(0, 2), calls(*DANGERS, *SIGNS))
def test_danger_is_spoken_of_before_any_touch(new_bench, voice, danger, place, happenings):
    happenings = [*happenings[:place], (2, danger), *happenings[place:]]
    warned = set()
    for event, _, seen in played(new_bench(), voice, happenings):
        touches = isinstance(event, Coached) and event.action == "start"
        if isinstance(event, Asked):
            warned.update(line.name for line in event.lines)
            touches = any(part.touch for part in (*event.lines, *map(PROMPTS.get, event.prompts)))
        if touches:
            assert not seen.hands_off and {line.name for line in seen.danger} <= warned


@quickly
@given(calls("بابام"))
def test_a_key_or_a_word_answers_only_a_question_that_was_heard(new_bench, voice, happenings):
    heard_at = {}
    for event, before, after in played(new_bench(), voice, [(9, ""), *happenings]):
        if isinstance(event, Playing) and (prompt := PROMPTS.get(event.name)):
            # A prompt of the hold says which key tells of a change.
            fact = prompt.asks or {
                "watch_chest": "breathing",
                "watch_responsive": "responsive",
            }.get(event.name)
            heard_at.setdefault(fact, (event.at + event.until) / 2)
        if isinstance(event, Heard | Answered):
            news = {f.id for f in {*after.facts} - {*before.facts}} & {"responsive", "breathing"}
            assert all(heard_at.get(fact, event.at + 1) <= event.at for fact in news)


@quickly
@given(calls(*SIGNS, "خودمون میاریمش بیمارستان", "قفسه سینه م درد میکنه", "خیابون آزادی پلاک دو"))
def test_no_ambulance_is_promised(new_bench, voice, happenings):
    for event, _, _ in played(new_bench(), voice, happenings):
        if isinstance(event, Asked):
            for words in (*event.lines, *map(PROMPTS.get, event.prompts)):
                assert not PROMISE.search(words.en)
