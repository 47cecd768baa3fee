from random import Random

import pytest

from triage.persian.slips import Slips


@pytest.fixture(scope="module")
def slips(protocol):
    return Slips(protocol.vocabulary.language)


@pytest.mark.parametrize(
    ("kind", "said", "heard"),
    [
        ("ending", "نفس نمی کشه، افتاد", "نفس نمیکشم افتادم"),
        ("ending", "صداش میکنم نمیجنبه", "صداش میکنه نمیجنبم"),
        ("short_word", "از هوش رفت", "هوش رفت"),
        ("negative", "نفس نمیکشه و نبض نداره", "نفس میکشه و نبض داره"),
        ("join", "نفس نداره", "نفسنداره"),
        ("split", "تشنج", "تش نج"),
    ],
)
def test_each_kind_of_mistake(slips, kind, said, heard):
    assert slips.misheard(said, Random(1), share=1, kinds=[kind]) == heard


def test_a_seed_gives_the_same_mistakes_and_no_share_gives_none(slips):
    said = "بابام افتاده روی زمین و هر چی صداش میکنم جواب نمیده"
    assert slips.misheard(said, Random(3), 0.5) == slips.misheard(said, Random(3), 0.5) != said
    assert slips.misheard(said, Random(3), share=0) == said
