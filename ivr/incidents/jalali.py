"""Times as an Iranian centre writes them: the Jalali calendar, on Tehran's clock."""

import re
from datetime import date, datetime, time, timedelta, timezone
from functools import cache

import jdatetime

from ivr.incidents.typed_text import folded, tidy
from triage.incidents.rules import rules

TEHRAN = timezone(timedelta(hours=3, minutes=30))
JALALI_YEARS, GREGORIAN_YEARS = range(1380, 1500), range(2000, 2120)
# A bare time of day is the first such time from this long before the incident was opened.
BEFORE_OPENING = timedelta(hours=6)

_CLOCK = re.compile(r"(?<!\d)(\d{1,2}):(\d{1,2})(?::\d\d(?:\.\d+)?)?")
# Before a part of the day, an hour needs no minutes, and a dot may stand for the colon.
_HOUR = re.compile(r"(?<![\d:/.-])(\d{1,2})(?:\.(\d\d))?\s*$")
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
    text, part = _without_day_part(text)
    found = _CLOCK.search(text)
    rest = _CLOCK.sub(" ", text, count=1)
    if not found:
        return _read_day(rest)
    clock = time(_of_24(int(found[1]), part), int(found[2]))
    if rest.strip():
        return datetime.combine(_read_day(rest), clock, TEHRAN)
    since = (near - BEFORE_OPENING).astimezone(TEHRAN)
    moment = datetime.combine(since.date(), clock, TEHRAN)
    return moment if moment >= since else moment + timedelta(days=1)


def rewritten(when: datetime | date) -> str:
    return written(when) if isinstance(when, datetime) else _written_day(when)


@cache
def _day_parts() -> re.Pattern[str]:
    def written(words: tuple[str, ...]) -> str:
        pieces = (re.split(r"[. ]", tidy(word)) for word in words)
        return "|".join("[. \u200c]*".join(map(re.escape, piece)) for piece in pieces)

    words = rules().casualties.words
    ways = [f"(?P<{part}>{written(spelt)})" for part, spelt in words.day_parts.items()]
    either = "|".join([*ways, written(words.hour)])
    return re.compile(rf"(?<![^\W\d])(?:{either})\.?(?![^\W\d])", re.IGNORECASE)


def _without_day_part(text: str) -> tuple[str, str | None]:
    parts = [found for found in _day_parts().finditer(text) if found.lastgroup]
    if len(parts) > 1:
        raise ValueError("two parts of the day")
    if parts and not _CLOCK.search(text):
        hour = _HOUR.search(text, 0, parts[0].start())
        if hour is None:
            raise ValueError("a part of the day with no hour")
        text = f"{text[: hour.start()]}{hour[1]}:{hour[2] or 0} {text[hour.end() :]}"
    return _day_parts().sub(" ", text), parts[0].lastgroup if parts else None


def _of_24(hour: int, part: str | None) -> int:
    """Two at night is 2 and ten at night is 22; eleven at noon is 11 and one at noon is 13."""
    if part is None or not 0 < hour <= 12:
        return hour + 12 * (hour == 0 and part == "pm")
    is_late = {"am": False, "pm": True, "noon": hour % 12 < 6, "night": hour % 12 >= 5}[part]
    return hour % 12 + 12 * is_late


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
