"""Recognition errors: words misspelt by sound, wrong breaks, doubt, and talk that is cut."""

import random

import pytest

from triage.engine import Triage
from triage.events import Answered, Heard
from triage.persian.slips import Slips

NOT_BREATHING, BREATHING = "نفس نمیکشه", "نفس میکشه"


def after(protocol, *said):
    triage = Triage(protocol)
    for event in said:
        triage.apply(Heard(speaker="caller", text=event) if isinstance(event, str) else event)
    return triage


def facts(triage):
    return {fact.id: fact.value for fact in triage.assessment().facts}


def unsure(text, other, chance):
    return Heard(speaker="caller", text=text, alternatives=((other, chance),))


@pytest.mark.parametrize(
    ("heard", "meant"),
    [
        ("نفص نمیکشه", NOT_BREATHING),
        ("نفس نمیگشه", NOT_BREATHING),
        ("نفسنمیکشه", NOT_BREATHING),
        ("نفسنمی کشه", NOT_BREATHING),
        ("نف س نمیکشه", NOT_BREATHING),
        ("نفسمیکشه", BREATHING),
        ("بابام قش کرده", "بابام غش کرده"),
        ("مادرم طشنج کرده", "مادرم تشنج کرده"),
        ("بابامبیهوششده", "بابام بیهوش شده"),
        ("بیدارنمی شه", "بیدار نمیشه"),
    ],
)
def test_misheard_words_mean_what_was_said(protocol, heard, meant):
    assert facts(after(protocol, heard)) == facts(after(protocol, meant)) != {}


@pytest.mark.parametrize("words", ["نرده شکسته", "دردسر شد", "رفتیم تبریز"])
def test_a_short_word_is_not_bent_into_a_complaint(protocol, words):
    assert after(protocol, words).assessment().priority == "undecided"


@pytest.mark.parametrize(
    ("words", "fact", "opposite"),
    [
        ("الان دیگه نفس میکشه", "breathing", "absent"),
        ("الان دیگه نفس نمیکشه", "breathing", "present"),
        ("صداش که میکنم جواب میده", "responsive", "no"),
        ("صداش که میکنم جواب نمیده", "responsive", "yes"),
        ("ایشون بیهوش نشده", "responsive", "no"),
        ("ایشون بیهوش نیست", "responsive", "no"),
    ],
)
def test_no_swap_or_wrong_break_turns_a_negation(protocol, words, fact, opposite):
    chance, slips = random.Random(0), Slips(protocol.vocabulary.language)
    for heard in {slips.misheard(words, chance, 0.5, ("join", "sound")) for _ in range(300)}:
        assert facts(after(protocol, heard)).get(fact) != opposite, heard


def test_a_doubtful_vital_fact_is_asked_about_and_believed_when_heard_again(protocol):
    doubtful = unsure(NOT_BREATHING, BREATHING, 0.4)
    triage = after(protocol, "بابام بیهوش شده", doubtful)
    seen = triage.assessment()
    assert ("breathing" in facts(triage), seen.cpr, seen.next.id) == (False, None, "breathing")
    assert (seen.notices[0].fact, seen.notices[0].value) == ("breathing", "absent")
    triage.apply(doubtful)
    assert triage.assessment().cpr and not any(n.fact for n in triage.assessment().notices)


def test_a_second_reading_raises_what_the_first_lacks_and_her_answer_settles_it(protocol):
    triage = after(protocol, unsure("نقش نمیکشه", NOT_BREATHING, 0.4))
    assert [(n.fact, n.value) for n in triage.assessment().notices] == [("breathing", "absent")]
    triage.apply(Answered(fact="breathing", value="normal"))
    assert triage.assessment().notices == ()


@pytest.mark.parametrize(("other", "chance"), [(BREATHING, 0.1), ("نفس نمیکشد", 0.45)])
def test_an_unlikely_or_agreeing_reading_is_no_doubt(protocol, other, chance):
    assert facts(after(protocol, unsure(NOT_BREATHING, other, chance)))["breathing"] == "absent"


def test_a_phrase_reaches_across_a_cut_and_is_marked_in_its_own_utterance(protocol):
    triage = after(protocol, "رنگش پریده و الان دیگه از هوش")
    [mark] = triage.apply(Heard(speaker="caller", text="رفته خانم", continues=True))
    assert (facts(triage)["responsive"], mark.start, mark.end) == ("no", 0, 4)


def test_unfinished_words_prompt_early_and_leave_nothing(protocol):
    triage = after(protocol, "بابام افتاده")
    before = triage.assessment()
    [foreseen] = triage.foresee(Heard(speaker="caller", text=NOT_BREATHING))
    assert (foreseen.id, foreseen.value) == ("breathing", "absent")
    triage.apply(Heard(speaker="nurse", text="بله"))
    assert triage.assessment() == before


@pytest.mark.parametrize(
    ("heard", "meant"),
    [
        ("بابام بیدار ننی شه", "بابام بیدار نمیشه"),
        ("بابام پی هوشه", "بابام بیهوشه"),
        ("سینه ژ درد میکنه", "سینه ش درد میکنه"),
        ("سینه مدرد میکنه", "سینه م درد میکنه"),
        ("پدرمشصت سه سالشه", "پدرم شصت و سه سالشه"),
        ("بابام نفس کممیاره", "بابام نفس کم میاره"),
        ("مادرم غشکرت", "مادرم غش کرد"),
        ("مادرم حال رفت", "مادرم از حال رفت"),
        ("بابام سخت نفس کشه", "بابام سخت نفس میکشه"),
        ("خواهرم مرگ موش", "خواهرم مرگ موش خورده"),
    ],
)
def test_a_phrase_survives_one_lost_or_misheard_word(protocol, heard, meant):
    assert facts(after(protocol, heard)) == facts(after(protocol, meant))


@pytest.mark.parametrize("words", ["بابام جواب ده", "بابام جواب نی ده", "بابام جواب نمی"])
def test_a_vital_verb_with_a_piece_lost_is_only_a_doubt(protocol, words):
    assert facts(after(protocol, words))["responsive"] == "unsure"


def test_a_subjunctive_is_no_clipped_verb(protocol):
    assert "responsive" not in facts(after(protocol, "منتظرم بابام بیدار شه"))


def test_a_loose_match_leads_to_the_count_and_not_to_compressions(protocol):
    assert after(protocol, "بابام بیهوشه نفس کشه").assessment().cpr.stage == "check"


@pytest.mark.parametrize("words", ["مادرم حال نرفت", "خواهرم مرگ موش هم نخورده", "حال رفت"])
def test_no_loose_match_beside_a_denial_or_with_no_patient(protocol, words):
    seen = facts(after(protocol, words))
    assert "yes" not in (seen.get("fainted"), seen.get("lethal_poison"))


def test_a_loose_match_does_not_undo_what_was_heard(protocol):
    assert facts(after(protocol, "بابام هوشیاره", "جواب ده"))["responsive"] == "yes"


@pytest.mark.parametrize(("answer", "breathing"), [("نه", "absent"), ("آره", None)])
def test_only_a_no_settles_a_question_that_may_have_lost_its_not(protocol, answer, breathing):
    triage = after(protocol, Heard(speaker="nurse", text="نفس کشه"), answer)
    assert facts(triage).get("breathing") == breathing


def test_a_telling_word_suggests_a_card_and_decides_nothing(protocol):
    triage = after(protocol, "پسرم تو استخر")
    seen = triage.assessment()
    assert (seen.card, seen.card_is_guess, seen.priority) == ("drowning", True, "undecided")
    assert seen.next.id == "complaint"
    assert [(notice.fact, notice.value) for notice in seen.notices] == [("drowning", "yes")]
    triage.apply(Answered(fact="drowning", value="no"))
    assert triage.assessment().card is None
    triage.apply(Answered(fact="drowning", value="yes"))
    seen = triage.assessment()
    assert (seen.card, seen.card_is_guess, seen.priority) == ("drowning", False, "dispatch")


def test_a_wrong_number_suggests_no_card(protocol):
    assert after(protocol, "برق کوچه رفته").assessment().card is None


RAMBLING = " ".join(["گلابی سبد کلاه باغبان درخت"] * 6)


def spoken(protocol, *utterances):
    triage = Triage(protocol)
    for text, confidence in utterances:
        triage.apply(Heard(speaker="nurse", text="جواب میده؟"))
        words = tuple((word, 0, confidence) for word in text.split())
        triage.apply(Heard(speaker="caller", text=text, words=words))
    return facts(triage).get("responsive")


def test_in_talk_that_is_heard_badly_a_no_counts_only_when_repeated_or_spelt_out(protocol):
    garble = ("گلابی سبد دوچرخه کلاه باغبان", 0.6)
    assert spoken(protocol, (garble[0], 1), ("نه", 1)) == "no"
    assert spoken(protocol, ("نه", 0.8)) == "no"
    assert spoken(protocol, garble, ("نه", 1)) is None
    # A few sure words by chance do not make such talk clear.
    assert spoken(protocol, *[garble] * 6, (RAMBLING, 1), ("نه", 1)) is None
    assert spoken(protocol, garble, ("نه", 1), ("نه گلابی سبد کلاه", 1)) is None
    assert spoken(protocol, garble, ("نه", 1), ("نه", 1)) == "no"
    assert spoken(protocol, garble, ("جواب نمیده", 0.6)) == "no"


def after_rambling(protocol, *utterances, confidence=0.6):
    triage = Triage(protocol)
    for text, sure in ((RAMBLING, [confidence] * 30), *utterances):
        words = tuple((word, 0, each) for word, each in zip(text.split(), sure, strict=True))
        triage.apply(Heard(speaker="caller", text=text, words=words))
    return triage


def test_in_long_talk_that_is_heard_badly_unsure_words_are_asked_about(protocol):
    unsure = ("بابام نفس نمیکشه", [1, 1, 0.7])
    seen = after_rambling(protocol, unsure).assessment()
    assert seen.cpr is None
    assert ("breathing", "absent") in [(notice.fact, notice.value) for notice in seen.notices]
    assert after_rambling(protocol, unsure, ("نفس نمیکشه", [0.4, 0.4])).assessment().cpr
    assert after_rambling(protocol, unsure, ("نفس نداره", [0.8, 0.8])).assessment().cpr
    assert not after_rambling(protocol, unsure, ("نفس نداره", [0.4, 0.4])).assessment().cpr
    assert after_rambling(protocol, ("بابام نفس نمیکشه", [0.3, 1, 1])).assessment().cpr
    assert after_rambling(protocol, unsure, confidence=1).assessment().cpr


def test_unsure_words_count_there_unless_they_would_bring_up_cpr(protocol):
    down, blue = ("بابام افتاده زمین", [1, 1, 1]), ("لباش کبوده", [0.8, 0.8])
    assert facts(after_rambling(protocol, blue)).get("blue") == "yes"
    assert after_rambling(protocol, down, blue).assessment().cpr is None
    assert after_rambling(protocol, down, blue, blue).assessment().cpr
