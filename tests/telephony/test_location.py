"""Reading the location that a carrier sends."""

import pytest

from telephony.location import location_in
from telephony.messages import Location
from tests.rig.places import ADDRESS, CIRCLE, GEOLOCATION, MULTIPART, POINT, pidf, with_location

SHIRAZ = POINT.format("29.61 52.53")
CIVIC = {"A3": "اصفهان", "RD": "چهارباغ", "HNO": "۱۲"}


def invite(body, kind=MULTIPART, geolocation=GEOLOCATION):
    return f"INVITE sip:115@x SIP/2.0\r\n{geolocation}\r\nContent-Type: {kind}\r\n\r\n{body}"


def read(document):
    return location_in(invite(with_location("v=0", document)))


@pytest.mark.parametrize(
    ("places", "fields"),
    [
        ([SHIRAZ], {"latitude": 29.61, "longitude": 52.53}),
        ([POINT.format("\n 29.61  52.53 1500 ")], {"latitude": 29.61, "longitude": 52.53}),
        ([CIRCLE.format(850)], {"latitude": 32.6546, "longitude": 51.668, "radius": 850}),
        ([ADDRESS], {"civic": CIVIC}),
        (
            ['<civicAddress xml:lang="en"><A3>Isfahan</A3></civicAddress>' + ADDRESS],
            {"civic": CIVIC},
        ),
        (
            [POINT.format("0 0"), ADDRESS, SHIRAZ, CIRCLE.format(5)],
            {"latitude": 29.61, "longitude": 52.53, "civic": CIVIC},
        ),
    ],
)
def test_points_circles_and_addresses(places, fields):
    location = read(pidf(*places))
    assert location == Location(method="Cell", **fields)
    assert [*location.civic] == [*fields.get("civic", ())]


def test_the_part_that_the_header_names_comes_first_and_any_other_will_do():
    other = f"--next part\r\nContent-Type: application/pidf+xml\r\n\r\n{pidf(ADDRESS)}\r\n"
    body = other + with_location("v=0", pidf(SHIRAZ))
    assert location_in(invite(body)).latitude == 29.61
    assert location_in(invite(body, geolocation="Subject: none")).civic == CIVIC
    assert location_in(invite(pidf(SHIRAZ), "Application/PIDF+XML")).latitude == 29.61
    nested = f"--outer\nContent-Type: {MULTIPART}\n\n{body}\n--outer--"
    assert location_in(invite(nested, "multipart/related;boundary=outer")).latitude == 29.61


@pytest.mark.parametrize(
    ("document", "why"),
    [
        (pidf(SHIRAZ)[:-5], "unclosed token"),
        ('<!DOCTYPE p [<!ENTITY a "29.61 52.53">]><p>&a;</p>', "DOCTYPE"),
        (pidf("<a>" * 40 + SHIRAZ + "</a>" * 40), "32 levels"),
        (pidf("<a/>" * 2000 + SHIRAZ), "2000 elements"),
        (pidf(" " * 70_000 + SHIRAZ), "65535 characters"),
        *((pidf(POINT.format(at)), "no point") for at in ("91 52", "nan 52", "29 inf", "29", "")),
        *((pidf(CIRCLE.format(radius)), "no point") for radius in (-1, "nan", "wide", "")),
        (pidf(SHIRAZ.replace("4326", "32639")), "no point"),
        (pidf(CIRCLE.format(9).replace("9001", "9002")), "no point"),
    ],
    ids=lambda value: value[-20:],
)
def test_a_location_that_cannot_be_trusted_is_left_out_and_the_log_says_why(document, why, caplog):
    assert read(document) is None
    assert why in caplog.text


def test_an_address_is_one_short_line_of_plain_text():
    road = "&lt;b&gt;ولی\u200cعصر\n\u202e" + "x" * 500
    text = read(pidf(f"<ca:civicAddress><ca:RD>{road}</ca:RD></ca:civicAddress>")).civic["RD"]
    assert text == "<b>ولی\u200cعصر " + "x" * 188


def test_a_call_with_no_location_has_none():
    assert location_in(invite("v=0", "application/sdp", "Geolocation: <https://x.example>")) is None
