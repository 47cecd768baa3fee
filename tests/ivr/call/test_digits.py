import pytest

from ivr.call.details import layout
from ivr.call.digits import in_digits


@pytest.mark.parametrize(
    ("spoken", "written"),
    [
        ("کوچه نسترن پلاک صد و بیست و سه واحد نه", "کوچه نسترن پلاک 123 واحد 9"),
        ("پلاک دوازده و طبقه دو", "پلاک 12 و طبقه 2"),
        ("پلاک چهل پنج زنگ یک", "پلاک 45 زنگ 1"),
        ("پلاک هزار و دویست و ده", "پلاک 1210"),
        ("کیلومتر دو هزار و پنج", "کیلومتر 2005"),
        ("پلاک پنجه", "پلاک 5"),
        ("پلاک ۱۲ دو سه", "پلاک 12 2 3"),
        ("خیابان پانزده خرداد", "خیابان 15 خرداد"),
        ("نه یه کوچه بعد از چهار راه", "نه یه کوچه بعد از چهار راه"),
        ("کوچه بیست و سوم طبقه دوم", "کوچه بیست و سوم طبقه دوم"),
        ("کنار سی و سه پل", "کنار سی و سه پل"),
        ("ده ونک بیست نه ببخشید", "ده ونک 20 نه ببخشید"),
    ],
)
def test_an_address_gets_digits_and_keeps_its_names(bench, spoken, written):
    numbers = bench.centre.protocol.vocabulary.language.numbers
    assert in_digits(spoken, numbers, layout().numbered, layout().not_numbers) == written
