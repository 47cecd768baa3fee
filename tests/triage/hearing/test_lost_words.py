"""Words read in the light of their neighbours, and phrases and questions that have lost one."""

import pytest

from tests.triage.hearing.test_mishearing import after, facts
from triage.events import Answered, Heard
from triage.protocol.loading import load_protocol


def nurse(text):
    return Heard(speaker="nurse", text=text)


@pytest.mark.parametrize(
    ("heard", "meant"),
    [
        ("شوهرمنفسنمیگشه", "شوهرم نفس نمیکشه"),
        ("بابام میگه سینه مدلد میکنه", "بابام میگه سینه م درد میکنه"),
        ("مادرماز هوش روت", "مادرم از هوش رفت"),
        ("مادرم تنگینفث داره", "مادرم تنگی نفس داره"),
        ("قندش صدو بیسته", "قندش صد و بیسته"),
        ("مادرم سرش گیج ره", "مادرم سرش گیج میره"),
        ("پدرم شصت و پنج غش کرد", "پدرم شصت و پنج سالشه غش کرد"),
    ],
)
def test_neighbours_decide_what_was_said(protocol, heard, meant):
    assert facts(after(protocol, heard)) == facts(after(protocol, meant)) != {}


def test_each_of_the_words_that_ran_together_keeps_its_place(protocol):
    text = "وای شوهرمنفسنمیگشه"
    parted = [text[word.start : word.end] for word in protocol.vocabulary.words(text)]
    assert parted == ["وای", "شوهرم", "نفس", "نمیگشه"]


def test_a_remnant_shows_its_words_and_is_asked_about_again(protocol):
    triage = after(protocol, "پسرم یه مشت قرصخورده هر چی تکونش میدیم چشم نمیکنه")
    [guess] = [fact for fact in triage.assessment().facts if fact.id == "responsive"]
    assert (guess.value, triage.assessment().priority) == ("unsure", "urgent")
    assert guess.words.endswith("چشم نمیکنه")
    assert triage.assessment().next.id == "responsive"
    triage.apply(Answered(fact="responsive", value="yes"))
    assert triage.assessment().next.id != "responsive"


def test_a_remnant_counts_only_on_a_bad_line(protocol):
    remnant = "یهو دو تا کتفم درد گرفت"
    assert "referred_pain" not in facts(after(protocol, "فشار خون دارم", remnant))
    assert facts(after(protocol, "فشارخوندارم", remnant))["referred_pain"] == "yes"


def test_a_remnant_counts_for_less_after_reassurance(protocol):
    remnant = "کتفم درد گرفت"
    assert facts(after(protocol, "فشارخوندارم", remnant))["referred_pain"] == "yes"
    calm = "فقط یه سوال داشتم"
    assert "referred_pain" not in facts(after(protocol, "فشارخوندارم", calm, remnant))


def test_a_remnant_is_denied_as_its_phrase_is(protocol):
    assert "referred_pain" not in facts(after(protocol, "فشارخوندارم", "دو تا کتفم درد نگرفت"))


def test_a_remnant_does_not_undo_what_is_known(protocol):
    known = Answered(fact="referred_pain", value="no")
    triage = after(protocol, "فشارخوندارم", known, "یهو دو تا کتفم درد گرفت")
    assert facts(triage)["referred_pain"] == "no"
    assert "referred_pain" not in [notice.fact for notice in triage.assessment().notices]


@pytest.mark.parametrize(
    "said",
    [
        ["نوزادم نفس نمی خدایا"],
        ["بابام بیهوشه نمیکشه"],
        ["بابام افتاد نه حرکتی نه"],
        ["بابام بیهوشه", nurse("ببینید میکشه یا نه"), "نه"],
        ["بابام بیهوشه", nurse("نفس میکشه"), "نمی"],
    ],
)
def test_half_a_denial_of_the_breath_leads_to_the_count(protocol, said):
    assert after(protocol, *said).assessment().cpr.stage == "check"


def test_a_question_that_lost_a_word_is_known_by_the_rest(protocol):
    pregnant = "خانمم نه ماهه بارداره"
    triage = after(protocol, pregnant, nurse("کیسه آبش شده"), "آره")
    assert facts(triage)["waters_broken"] == "yes"
    assert "waters_broken" not in facts(after(protocol, pregnant, nurse("کیسه آبش شده"), "نه"))


def test_an_instruction_is_no_question_that_lost_a_word(protocol):
    assert "responsive" not in facts(after(protocol, "بابام افتاده", nurse("صداش کنید"), "بله"))


def test_a_word_that_sounds_like_yes_is_a_guess(protocol):
    assert facts(after(protocol, nurse("تب داره"), "پله"))["fever"] == "yes"
    assert "responsive" not in facts(after(protocol, nurse("جواب میده"), "پله"))


def test_groaning_with_pain_is_no_confusion(protocol):
    assert "confused" not in facts(after(protocol, "بابام فقط ناله میکنه از درد"))
    assert facts(after(protocol, "بابام فقط ناله میکنه"))["confused"] == "yes"


def test_a_language_file_with_no_reassuring_phrases_loads(folder):
    path = folder / "language.yaml"
    text = path.read_text(encoding="utf-8")
    path.write_text(text[: text.index("\nreassuring:")], encoding="utf-8")
    assert facts(after(load_protocol(folder), "نفس نمیکشه"))["breathing"] == "absent"
