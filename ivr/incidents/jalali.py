"""Times as an Iranian centre writes them: the Jalali calendar, on Tehran's clock."""

import re
from datetime import date, datetime, time, timedelta, timezone

import jdatetime

from ivr.incidents.typed_text import folded, tidy
from triage.incidents.rules import rules

TEHRAN = timezone(timedelta(hours=3, minutes=30))
JALALI_YEARS, GREGORIAN_YEARS = range(1380, 1500), range(2000, 2120)
# A bare time of day is the first such time from this long before the incident was opened.
BEFORE_OPENING = timedelta(hours=6)

_CLOCK = re.compile(r"(?<!\d)(\d{1,2}):(\d{1,2})(?::\d\d(?:\.\d+)?)?\s*(am|pm)?", re.IGNORECASE)
# A spreadsheet's count of days, from 2009 on.
_SERIAL = re.compile(r"[45]\d{4}(\.\d+)?")
SERIAL_ZERO = datetime(1899, 12, 30, tzinfo=TEHRAN)
_ZONED = re.compile(r"\d{4}-\d\d-\d\d[T ][\d:.]+(Z|[+-]\d\d:?\d\d)")


def day_of(moment: datetime) -> str:
    return _written_day(moment.astimezone(TEHRAN).date())


def written(moment: datetime) -> str:
    return f"{day_of(moment)} {moment.astimezone(TEHRAN):%H:%M}"


def quarter_of(moment: datetime) -> tuple[int, int]:
    year, month, _ = map(int, day_of(moment).split("/"))
    return year, (month + 2) // 3


def read_time(typed: str, near: datetime) -> datetime | date:
    """A date alone stays a date. Raises ValueError for what is no time, or could be two."""
    text = tidy(typed)
    if _ZONED.fullmatch(text):
        return datetime.fromisoformat(text)
    if _SERIAL.fullmatch(text):
        moment = SERIAL_ZERO + timedelta(minutes=round(float(text) * 24 * 60))
        return moment if "." in text else moment.date()
    found = _CLOCK.search(text)
    rest = _CLOCK.sub(" ", text, count=1)
    if not found:
        return _read_day(rest)
    hour, half = int(found[1]), (found[3] or "").lower()
    clock = time(hour % 12 + 12 * (half == "pm") if half and hour <= 12 else hour, int(found[2]))
    if rest.strip():
        return datetime.combine(_read_day(rest), clock, TEHRAN)
    since = (near - BEFORE_OPENING).astimezone(TEHRAN)
    moment = datetime.combine(since.date(), clock, TEHRAN)
    return moment if moment >= since else moment + timedelta(days=1)


def rewritten(when: datetime | date) -> str:
    return written(when) if isinstance(when, datetime) else _written_day(when)


def _written_day(day: date) -> str:
    jalali = jdatetime.date.fromgregorian(date=day)
    return f"{jalali.year}/{jalali.month:02}/{jalali.day:02}"


def _read_day(text: str) -> date:
    months = {folded(name): str(n) for n, name in enumerate(rules().casualties.months, 1)}
    pieces = re.findall(r"\d+|[^\W\d]+", re.sub(r"(?<=\d)T", " ", text))
    if len(pieces) == 1 and len(pieces[0]) == 8:
        pieces = [text.strip()[:4], text.strip()[4:6], text.strip()[6:]]
    year, month, day = (int(months.get(folded(piece), piece)) for piece in pieces)
    if day > 31:
        year, day = day, year
        if year in GREGORIAN_YEARS and month > 12:
            month, day = day, month
        elif year in GREGORIAN_YEARS and month != day <= 12:
            raise ValueError("the day and the month could be either way round")
    if year in JALALI_YEARS:
        gregorian: date = jdatetime.date(year, month, day).togregorian()
        return gregorian
    if year not in GREGORIAN_YEARS:
        raise ValueError("no such year")
    return date(year, month, day)
