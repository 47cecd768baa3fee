"""Training a reader, its file, and what it makes of a text."""

import json

import pytest

from config.errors import SetupError
from triage.protocol.loading import load_protocol
from triage.reader.examples import example_of, shipped_examples
from triage.reader.model import NO_CARD, Reader
from triage.reader.training import train


@pytest.fixture(scope="module")
def few():
    return shipped_examples()[::25]


@pytest.fixture(scope="module")
def small(protocol, few):
    return train(few, protocol.vocabulary.language)


def test_one_seed_gives_one_reader(protocol, few, small):
    assert train(few, protocol.vocabulary.language) == small
    assert train(few, protocol.vocabulary.language, seed=1) != small


def test_a_reader_learns_the_calls_that_it_is_given(few, small):
    reader = Reader(small)
    chances = [reader.read(example.told).chances for example in few]
    best = [max(one, key=one.get) or None for one in chances]
    assert sum(card in e.cards for card, e in zip(best, few, strict=True)) > 0.9 * len(few)
    assert all(sum(one.values()) == pytest.approx(1) for one in chances)


def test_the_shipped_calls_are_many_and_name_only_real_cards(protocol):
    examples = shipped_examples()
    assert len({example.told for example in examples}) >= 8000
    assert {card for example in examples for card in example.cards} == {None, *protocol.cards}


def test_spelling_and_spacing_make_no_difference(protocol):
    plain = protocol.reader.read(["بابام قلبش درد میکنه"]).chances
    for typed in ("بابام قلبش درد می‌کنه!", "بابام غلبش درد مي كنه"):
        assert protocol.reader.read([typed]).chances == plain


def test_it_shows_the_words_that_moved_it(protocol):
    reading = protocol.reader.read(["سلام خانم دیشب تو باغ عقرب پای برادرمو زد"])
    assert max(reading.chances, key=reading.chances.get) == "sting"
    assert "عقرب" in reading.words_for("sting") and "سلام" not in reading.words_for("sting")


@pytest.mark.parametrize("text", ["", "؟!", "x" * 2000, "درد " * 500])
def test_any_text_can_be_read(protocol, text):
    reading = protocol.reader.read([text])
    assert 0 <= reading.needs["arrest"] <= 1 and NO_CARD in reading.chances


def test_a_bare_answer_is_not_learnt_without_its_question():
    turns = [("caller", "بابام افتاده"), ("nurse", "نفس داره"), ("caller", "نه نداره")]
    example = example_of(turns, ("cardiac_arrest",), "arrest")
    assert (example.told, example.need) == (("بابام افتاده",), None)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"packed": "AAAA"}, "damaged"),
        ({"features": 7}, "do not fit"),
        ({"steps": [1.0]}, "do not fit"),
        ({"format": 2}, "format"),
        ({"features": 10**9}, "features"),
    ],
)
def test_a_damaged_file_is_refused_by_name(small, tmp_path, change, cause):
    (tmp_path / "reader.json").write_text(json.dumps(json.loads(small) | change))
    with pytest.raises(ValueError, match=cause):
        Reader((tmp_path / "reader.json").read_text())
    if cause == "damaged":
        with pytest.raises(SetupError, match=r"reader\.json.*damaged.*train it again"):
            load_protocol(tmp_path)
