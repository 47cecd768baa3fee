import pytest

from triage.engine import Triage
from triage.events import Heard
from triage.protocol.loading import Protocol


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("۶۵", 65),
        ("٦٥", 65),
        ("۳۸٫۵", 38.5),
        ("شصت و پنجه", 65),
        ("صد و بیست و سه", 123),
        ("سی و هشت و نیم", 38.5),
        ("دوتا", 2),
        ("۳۹/۵", 39.5),
        ("سی و هشت ممیز پنج", 38.5),
        ("سی و هشت و پنج دهم", 38.5),
    ],
)
def test_numbers(protocol: Protocol, text: str, number: float) -> None:
    assert [word.number for word in protocol.vocabulary.words(text)] == [number]


def test_two_numbers_joined_by_and_stay_two(protocol: Protocol) -> None:
    assert [word.number for word in protocol.vocabulary.words("سه و چهار")] == [3, None, 4]


def test_marks_point_at_the_words_as_they_were_written(protocol: Protocol) -> None:
    text = "وای، نَفَس  نمي‌كشه کمک"
    triage = Triage(protocol)
    marks = triage.apply(Heard(speaker="caller", text=text))
    assert [(text[m.start : m.end], m.fact) for m in marks] == [("نَفَس  نمي‌كشه", "breathing")]
    assert triage.assessment().facts[0].words == "نَفَس  نمي‌كشه"
