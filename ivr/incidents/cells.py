"""Reading what was typed or imported into a field. Each raises Refused, and names the field."""

import re
from collections.abc import Mapping
from datetime import datetime, timedelta
from functools import cache

from config.incidents import Hospital
from ivr.incidents.jalali import day_of, read_time, rewritten
from ivr.incidents.list_words import is_unidentified, years_in
from ivr.incidents.typed_text import folded, tidy
from triage.assessment import Text
from triage.incidents.lexicon import MAX_CASUALTIES
from triage.incidents.rules import Term, refused, rules

UNKNOWN = "unknown"
MAX_AGE, MAX_CELL = 130, 200
# Clocks differ by this much.
SKEW = timedelta(minutes=10)
_WHOLE = re.compile(r"(\d{1,9})(?:[.,\u066b]0+)?")
_UNREADABLE = re.compile(r"[\x00-\x1f\ufffd]")
# Letters that a code page could not hold, a spreadsheet's error, or a number that it has rounded.
_DAMAGED = re.compile(r"\?|^#[A-Z]|^[\d.]+[Ee]\+\d+$")


def spellings(name: str, term: Term) -> set[str]:
    return {folded(text) for text in (name, term.fa, term.en, *term.also)} - {""}


@cache
def _options(column: str) -> dict[str, str]:
    register = rules().casualties
    terms = register.columns[column].options | {UNKNOWN: register.unknown}
    return {spelt: name for name, term in terms.items() for spelt in spellings(name, term)}


def read_count(typed: str, field: Text, limit: int = MAX_CASUALTIES) -> str:
    found = _WHOLE.fullmatch(tidy(typed))
    if not found or int(found[1]) > limit:
        raise refused("bad_count", field=field, value=typed, limit=limit)
    return str(int(found[1]))


def read_moment(typed: str, field: Text, opened: datetime, now: datetime) -> str:
    try:
        when = read_time(typed, opened)
        text = rewritten(when)
    except (ValueError, OverflowError):
        raise refused("bad_time", field=field, value=typed) from None
    if when > now + SKEW if isinstance(when, datetime) else text > day_of(now + SKEW):
        raise refused("future_time", field=field, value=typed)
    return text


def read_hospital(typed: str, hospitals: Mapping[str, Hospital]) -> str:
    if typed in hospitals:
        return typed
    prefix = folded(rules().casualties.columns["hospital"].fa)
    wanted = folded(typed).removeprefix(prefix)
    found = [n for n, h in hospitals.items() if wanted in (n, folded(h.name).removeprefix(prefix))]
    if len(found) != 1:
        raise refused("no_such_hospital", name=typed)
    return found[0]


def read_intake(typed: Mapping[str, str], opened: datetime, now: datetime) -> dict[str, str]:
    answers = {}
    for name, value in typed.items():
        question = rules().course.intake.get(name)
        if question is None or (question.type == "kind" and value not in rules().scene.kinds):
            raise refused("no_such_item", name=value if question else name)
        if value and question.type == "count":
            value = read_count(value, question.label)
        elif value and question.type == "time":
            value = read_moment(value, question.label, opened - timedelta(hours=17), now)
        answers[name] = value
    return answers


def read_cell(
    name: str, typed: str, hospitals: Mapping[str, Hospital], opened: datetime, now: datetime
) -> str:
    """The value as it is stored. An empty one is unfilled."""
    register = rules().casualties
    column, text = register.columns.get(name), tidy(typed)
    if column is None:
        raise refused("no_such_item", name=name)
    if (
        len(text) > MAX_CELL
        or _UNREADABLE.search(text)
        or (name in ("name", "tag") and _DAMAGED.search(text))
    ):
        raise refused("bad_text", field=column, limit=MAX_CELL)
    whole = _WHOLE.fullmatch(text)
    spelt = str(int(whole[1])) if whole else folded(text)
    if text in ("", *register.unfilled.also) or spelt in spellings("unfilled", register.unfilled):
        return ""
    if name == "name" and is_unidentified(text):
        return ""
    if name != "note" and _options(name).get(spelt) == UNKNOWN:
        return UNKNOWN if column.type in ("choice", "age") else ""
    match column.type:
        case "choice" if spelt not in _options(name) or re.fullmatch(r"-\d+", text):
            listed = [*column.options.values(), register.unknown]
            options = Text(
                fa="\u060c ".join(o.fa for o in listed), en=", ".join(o.en for o in listed)
            )
            raise refused("bad_choice", field=column, value=text, options=options)
        case "choice":
            return _options(name)[spelt]
        case "age":
            years = years_in(text)
            if years is None or years > MAX_AGE:
                return read_count(text, column, MAX_AGE)
            return str(years)
        case "time":
            return read_moment(text, column, opened, now)
        case "hospital":
            return read_hospital(text, hospitals)
    # A spreadsheet drops the zeros before a number.
    return (spelt if whole else text.upper()) if name == "tag" else text
