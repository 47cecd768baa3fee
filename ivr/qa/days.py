"""Days in Tehran, in either calendar."""

import re
import unicodedata
from datetime import UTC, date, datetime, time, timedelta, timezone

import jdatetime

from ivr.qa.messages import Declined

# Iran has kept no summer time since 2022.
TEHRAN = timezone(timedelta(hours=3, minutes=30))
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_WRITTEN = re.compile(r"(\d{4})[-/. ]+(\d{1,2})[-/. ]+(\d{1,2})|(\d{4})(\d\d)(\d\d)")
JALALI_YEARS, GREGORIAN_YEARS = range(1350, 1500), range(1971, 2120)


def read_day(written: str) -> date | None:
    """Year, month and day, in digits of any script. The year tells the calendar."""
    text = "".join(c for c in written if unicodedata.category(c) != "Cf").strip()
    if not text:
        return None
    if found := _WRITTEN.fullmatch(text):
        year, month, day = (int(part) for part in found.groups() if part)
        try:
            if year in JALALI_YEARS:
                return date.fromordinal(jdatetime.date(year, month, day).togregorian().toordinal())
            if year in GREGORIAN_YEARS:
                return date(year, month, day)
        except ValueError:
            pass
    raise Declined("qa_bad_date", 422)


def day_of(moment: datetime) -> date:
    return moment.astimezone(TEHRAN).date()


def jalali(day: date) -> str:
    return str(jdatetime.date.fromgregorian(date=day).strftime("%Y/%m/%d"))


def first_day(period: str, day: date) -> date:
    """Of the week, which begins on Saturday, or of the Jalali month, that holds the day."""
    if period == "week":
        return day - timedelta((day.weekday() + 2) % 7)
    if period == "month":
        return day - timedelta(jdatetime.date.fromgregorian(date=day).day - 1)
    return day


def key_of(moment: datetime) -> int:
    return (moment - _EPOCH) // timedelta(microseconds=1)


def first_key(day: date) -> int:
    return key_of(datetime.combine(day, time(), TEHRAN))


def moment_of(key: int) -> datetime:
    return _EPOCH + timedelta(microseconds=key)
