"""Dialects, rhyming echoes, denied lists and clipped answers mean what the plain words do."""

import pytest

from triage.engine import Triage
from triage.events import Heard


def facts(protocol, *turns):
    """The turns alternate, and the caller has the last."""
    triage = Triage(protocol)
    for left, text in zip(range(len(turns), 0, -1), turns, strict=True):
        triage.apply(Heard(speaker="caller" if left % 2 else "nurse", text=text))
    return {fact.id: fact.value for fact in triage.assessment().facts}


@pytest.mark.parametrize(
    ("said", "plain"),
    [
        ("نفس نمکشه", "نفس نمیکشه"),
        ("نفس نم کشه", "نفس نمیکشه"),
        ("نفس نیمیکشه", "نفس نمیکشه"),
        ("نفس مکشه", "نفس میکشه"),
        ("تکونش مدم بیدار نمشه", "تکونش میدم بیدار نمیشه"),
        ("جواب نمته", "جواب نمیده"),
        ("نفس مفس نمیکشه", "نفس نمیکشه"),
        ("تشنج مشنج نکرده", "تشنج نکرده"),
        ("تصادف مصادفم نکرده", "تصادف نکرده"),
        ("سرش هی می سوزه درد میکنه", "سرش میسوزه درد میکنه"),
        ("تاری دید و استفراغم ندارم", "تاری دید ندارم استفراغ ندارم"),
        ("تصادف و زمین خوردنم نداشته", "تصادف نکرده زمین نخورده"),
    ],
)
def test_colloquial_words_mean_the_plain_ones(protocol, said, plain):
    assert facts(protocol, said) == facts(protocol, plain) != {}


@pytest.mark.parametrize("text", ["مگه", "مرسی", "مریم", "نمایش", "نمردم", "مردها", "هی میره"])
def test_other_words_are_not_taken_for_a_dialect_or_a_rhyme(protocol, text):
    spaced = text.replace("می", "می ")
    assert [word.text for word in protocol.vocabulary.words(spaced)] == text.split()


@pytest.mark.parametrize("answer", ["هر دوشو", "جفتشو دارم", "آره هر دو تاشو", "هم این هم اون"])
def test_both_takes_each_side_of_the_question(protocol, answer):
    found = facts(protocol, "دیابت یا سردرد دارید", answer)
    assert (found["diabetes"], found["headache"]) == ("yes", "yes")


def test_neither_is_not_both(protocol):
    assert "yes" not in facts(protocol, "دیابت یا سردرد دارید", "هر دوشو ندارم").values()


@pytest.mark.parametrize("question", ["جاییتون درد یا ناراحتی داره", "دردتون کدوم قسمته"])
def test_a_part_of_the_body_answers_where_it_hurts(protocol, question):
    assert facts(protocol, question, "وسط سینه م")["chest_pain"] == "yes"


def test_a_simile_of_stabbing_is_a_wound_unless_a_pain_explains_it(protocol):
    simile = "انگار چاقو زدن تو شکمش"
    assert "penetrating_wound" not in facts(protocol, f"دلش درد میکنه {simile}")
    assert facts(protocol, simile)["penetrating_wound"] == "yes"
    assert facts(protocol, f"دلش درد میکنه {simile} خون میاد")["penetrating_wound"] == "yes"
