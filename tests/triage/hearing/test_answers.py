import pytest

from triage.assessment import Value
from triage.engine import Triage
from triage.events import Heard, Prompted
from triage.protocol.loading import Protocol


def value_of(triage: Triage, fact: str) -> Value | None:
    return next((found.value for found in triage.assessment().facts if found.id == fact), None)


@pytest.mark.parametrize(
    ("question", "answer", "fact", "value"),
    [
        ("نفس میکشه", "آره", "breathing", "present"),
        ("نفس میکشه", "نه", "breathing", "absent"),
        ("نفس میکشه", "فکر نکنم", "breathing", "absent"),
        ("نفس میکشه", "صبر کنید ببینم نه", "breathing", "absent"),
        ("نفس میکشه", "فکر کنم آره", "breathing", "present"),
        ("نفس میکشه", "والا چی بگم", "breathing", "unsure"),
        ("سردرد داره", "داره", "headache", "yes"),
        ("نفس میکشه", "نمیدونم", "breathing", "unsure"),
        ("نفس میکشه", "آره ولی خیلی ضعیف", "breathing", "shallow"),
        ("نفس میکشه پدرتون", "نه", "breathing", "absent"),
        ("نفس میکشه یا نه", "نه", "breathing", "absent"),
        ("نفس چی", "نه", "breathing", "absent"),
        ("نفس نمیکشه", "نه", "breathing", "absent"),
        ("نفس نمیکشه", "آره", "breathing", "absent"),
        ("نفس نمیکشه", "چرا", "breathing", "present"),
        ("نفس نمیکشه", "آره میکشه", "breathing", "present"),
        ("نفس نمیکشه", "نه میکشه", "breathing", "present"),
        ("نفس نمیکشه", "چرا آمبولانس نمیاد", "breathing", None),
        ("نفسش طبیعیه", "نه", "breathing", "abnormal"),
        ("تنفسش چطوره", "نداره", "breathing", "absent"),
        ("تنفسش چطوره", "آره", "breathing", None),
        ("تنگی نفس نداره", "چرا یه کم", "breathing", "difficult"),
        ("اگه نفس نمیکشه بگید", "بله", "breathing", None),
        ("گفتید نفس نمیکشه حالا گوشی رو بذارید روی بلندگو", "بله", "breathing", None),
        ("بیهوشه", "آره", "responsive", "no"),
        ("بیهوشه", "نیست", "responsive", "yes"),
        ("بیهوش که نشده", "نه", "responsive", "yes"),
        ("بیهوش که نشده", "چرا", "responsive", "no"),
        ("هوشیاره یا بیهوشه", "آره", "responsive", None),
        ("بیدار نمیشه", "چرا", "responsive", "yes"),
        ("سردرد داره", "داره میلرزه", "headache", None),
        ("سردرد یا تپش قلب داره", "نه", "headache", "no"),
        ("سردرد یا تپش قلب داره", "آره", "headache", None),
        ("آبریزش داره", "بله", "waters_broken", None),
        ("تب نداره", "اتفاقا چرا", "fever", "yes"),
        ("سرگیجه هم دارید", "خیلی", "dizzy", "yes"),
        ("سرگیجه هم دارید", "نه خیلی", "dizzy", "no"),
        ("نفسش طبیعیه", "یه کم", "breathing", "shallow"),
        ("نفس چی", "اونم نه", "breathing", "absent"),
        ("دردش آروم آروم شروع شد یا یهویی", "یهویی", "sudden_onset", "yes"),
        ("نفسش تنده یا کنده", "تنده", "breathing", "fast"),
        ("چند سالشه", "شصت ببخشید هفتاد", "age", 70),
        ("چند سالشه", "هفتاد و دو", "age", 72),
        ("چند سالشه", "شش ماه", "age", 0.5),
        ("چند سالشه", "نه", "age", None),
        ("چند سالشه", "سیصد", "age", None),
        ("آدرس رو بگید", "نفس نمیکشه", "address", None),
    ],
)
def test_an_answer_is_read_against_the_nurses_words(
    protocol: Protocol, question: str, answer: str, fact: str, value: Value | None
) -> None:
    triage = Triage(protocol)
    triage.apply(Heard(speaker="nurse", text=question))
    triage.apply(Heard(speaker="caller", text=answer))
    assert value_of(triage, fact) == value


def test_every_question_on_the_screen_is_recognised_when_read_out(protocol: Protocol) -> None:
    for question in protocol.flow.steps.values():
        if question.fact and (ask := question.ask or protocol.facts[question.fact].ask):
            asked = protocol.questions.asked_by(protocol.vocabulary.words(ask.fa))
            assert asked and asked.facts[0] == question.fact, ask.fa


@pytest.mark.parametrize(
    ("asks", "answer", "value"),
    [
        ("responsive", "نه", "no"),
        ("responsive", "بله", "yes"),
        ("responsive", "نمیدونم", "unsure"),
        ("breathing", "نخیر", "abnormal"),
        ("breathing", "بله", "normal"),
        ("breathing", "نه اصلا نفس نمیکشه", "absent"),
        ("breathing", "آره ولی خرخر میکنه", "noisy"),
        ("breaths_in_ten", "دو تا", 2),
        ("breaths_in_ten", "هیچی", 0),
        ("breaths_in_ten", "نمیدونم", "unsure"),
    ],
)
def test_an_answer_to_a_prompt(protocol: Protocol, asks: str, answer: str, value: Value) -> None:
    triage = Triage(protocol)
    triage.apply(Prompted(prompt="question", text="بفرمایید", at=0, until=1, asks=asks))
    triage.apply(Heard(speaker="caller", text=answer, at=3, until=4))
    assert value_of(triage, asks) == value


@pytest.mark.parametrize(
    ("between", "value"),
    [
        ([("caller", "یه لحظه")], "absent"),
        ([("nurse", "خب")], "absent"),
        ([("nurse", "صدای منو دارید")], None),
        ([("caller", "یه لحظه")] * 3, None),
    ],
)
def test_how_long_a_question_stands(
    protocol: Protocol, between: list[tuple[str, str]], value: Value | None
) -> None:
    triage = Triage(protocol)
    for speaker, text in [("nurse", "نفس میکشه"), *between, ("caller", "نه")]:
        triage.apply(Heard.model_validate({"speaker": speaker, "text": text}))
    assert value_of(triage, "breathing") == value


@pytest.mark.parametrize(
    ("question", "value"),
    [("این سردرد با همیشه فرق میکنه", "yes"), ("پس سردرد دارید", "no")],
)
def test_a_no_to_a_detail_leaves_the_complaint(
    protocol: Protocol, question: str, value: Value
) -> None:
    triage = Triage(protocol)
    triage.apply(Heard(speaker="caller", text="سردرد دارم"))
    triage.apply(Heard(speaker="nurse", text=question))
    triage.apply(Heard(speaker="caller", text="نه"))
    assert value_of(triage, "headache") == value
