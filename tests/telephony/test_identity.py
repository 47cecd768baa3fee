from ipaddress import IPv4Network

import pytest

from telephony.identity import MAX_NUMBER, caller_number, calling_number, is_trunk


@pytest.mark.parametrize(
    ("sender", "number"),
    [
        ("<sip:09121234567@192.0.2.1>", "09121234567"),
        ('"Ali" <sip:%2B98912;cpc=ordinary@192.0.2.1;user=phone>', "+98912"),
        ('"\\" <sip:110@x>" <sips:115@192.0.2.1>', "115"),
        ("<tel:+982112345678;phone-context=x>", "+982112345678"),
        ('"Anonymous" <sip:anonymous@anonymous.invalid>', ""),
        ("<sip:192.0.2.1:5060>", ""),
        ("<sip:1%0D%0A2@x>", "12"),
        (f"<sip:{'9' * 500}@x>", "9" * MAX_NUMBER),
    ],
)
def test_the_number_is_the_address_and_not_the_name(sender, number):
    assert caller_number(sender) == number


@pytest.mark.parametrize(
    ("headers", "number"),
    [
        ("f: <sip:1@x>", "1"),
        ("From: <sip:1@x>\r\np-asserted-identity :\r\n <tel:2>", "2"),
        ('From: <sip:1@x>\r\nP-Asserted-Identity: "a, b" <sip:ali@x>, <tel:2>', "2"),
        ("From: <sip:1@x>\r\nP-Asserted-Identity: <sip:anonymous@x>", "1"),
        ("From: <sip:Restricted@x>\r\nRemote-Party-ID: <sip:3@x>;privacy=full", "3"),
        ("From: <sip:unavailable@x>\r\nP-Preferred-Identity: <sip:4@x>", ""),
        ("From: <sip:1@x>\r\n\r\nP-Asserted-Identity: <sip:5@x>", "1"),
    ],
)
def test_the_number_that_the_carrier_asserts_comes_first(headers, number):
    assert calling_number(f"INVITE sip:115@x SIP/2.0\r\n{headers}\r\n\r\n") == number


@pytest.mark.parametrize(
    ("source", "listed"),
    [("192.0.2.7:5060", True), ("192.0.3.7:5060", False), ("[::1]:5060", False)],
)
def test_only_a_listed_address_is_a_trunk(source, listed):
    assert is_trunk(source, [IPv4Network("192.0.2.0/24")]) == listed
