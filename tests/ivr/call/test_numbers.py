import pytest

from ivr.call.numbers import can_be_dialled, normal_number


@pytest.mark.parametrize(
    "written",
    [
        "09121234567",
        "+989121234567",
        "00989121234567",
        "989121234567",
        "9121234567",
        "+98 (0) 912-123 4567",
        "۰۹۱۲۱۲۳۴۵۶۷",
        "\u202a+٩٨\u00a0٩١٢١٢٣٤٥٦٧\u202c",
    ],
)
def test_every_iranian_form_is_one_number(written):
    assert normal_number(written) == "09121234567"


@pytest.mark.parametrize(
    ("written", "normal", "diallable"),
    [
        ("+982188776655", "02188776655", True),
        ("88776655", "88776655", True),
        ("+4930123456", "004930123456", True),
        ("110", "110", False),
        ("2045", "2045", False),
        ("", "", False),
        ("0912@evil;x=1", "", False),
        ("1" * 30, "", False),
    ],
)
def test_other_numbers_and_what_is_none(written, normal, diallable):
    assert (normal_number(written), can_be_dialled(normal)) == (normal, diallable)
