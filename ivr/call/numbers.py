"""Telephone numbers, so that every way of writing one is the same number."""

import re
import unicodedata

_COUNTRY = re.compile(r"(\+98|0098)0?|98(?=\d{10}$)|(?=[1-9]\d{9}$)")
# A shorter number is a switchboard's or a service's, and reaches nobody in particular.
MIN_DIGITS, MAX_DIGITS = 5, 17


def normal_number(written: str) -> str:
    """An Iranian number as it is dialled at home, a foreign one after 00, or "" for no number."""
    kept = (c for c in written if c not in " -.()" and unicodedata.category(c) not in ("Cf", "Zs"))
    number = "".join(str(unicodedata.decimal(c, c)) for c in kept)
    if not re.fullmatch(rf"\+?\d{{1,{MAX_DIGITS}}}", number):
        return ""
    if country := _COUNTRY.match(number):
        return "0" + number[country.end() :]
    return number.replace("+", "00")


def can_be_dialled(number: str) -> bool:
    """`number` is in its normal form."""
    return len(number.lstrip("0")) >= MIN_DIGITS
