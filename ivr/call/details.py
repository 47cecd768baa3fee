"""Reading a ticket's details, and an address to offer for it, out of a call."""

import re
from functools import cache
from importlib.resources import files
from typing import Literal

import yaml
from pydantic import BaseModel

from config.incidents import IncidentSettings
from ivr.call.digits import in_digits
from ivr.call.state import Call
from ivr.call.ticket import Clip, Detail, Details, Referral
from triage.incidents.appraisal import appraise
from triage.protocol.cards import MAX_TEXT_CHARACTERS

UTTERANCES_SEARCHED = 40
_SHIPPED = IncidentSettings()
_ARABIC = str.maketrans("\u064a\u0643", "\u06cc\u06a9", "\u200c")


class _Layout(BaseModel, extra="forbid"):
    patient: tuple[str, ...]
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    address_words: tuple[str, ...]
    address_details: tuple[str, ...]
    numbered: frozenset[str]
    not_numbers: frozenset[str]


@cache
def layout() -> _Layout:
    text = (files("config") / "ticket.yaml").read_text(encoding="utf-8")
    return _Layout.model_validate(yaml.safe_load(text))


def details_of(call: Call, settings: IncidentSettings = _SHIPPED) -> Details:
    seen, sheet, scene = call.assessment, call.sheet, appraise(call.scene.values, settings)
    facts = {fact.id: fact for fact in seen.facts}

    def text(name: str) -> str:
        return str(facts[name].value) if name in facts else ""

    def listed(names: tuple[str, ...]) -> tuple[Detail, ...]:
        return tuple(
            Detail(fact=f.id, label=f.label, shown=None if f.value == "yes" else f.shown)
            for f in map(facts.get, names)
            if f and f.value != "no"
        )

    is_saved = "address" in facts and facts["address"].by == "nurse"
    address, clip = call.address if is_saved else _written(call, call.address), call.address_clip
    return Details(
        caller=call.arrived.caller,
        number=call.number,
        caller_name=text("caller_name"),
        patient_name=sheet.text("patient_name"),
        patient=listed(layout().patient),
        card=seen.card,
        complaint=seen.card_title,
        priority=seen.priority,
        reason=seen.reason,
        confirmed=call.decision == seen.priority,
        cpr=call.coaching.phase != "off",
        address=address,
        landmark=sheet.text("landmark"),
        siren=sheet.choice("siren", any(notice.id == "siren_on" for notice in seen.notices)),
        motorlance=sheet.choice("motorlance", seen.priority == "urgent"),
        warnings=listed(layout().warnings),
        notes=listed(layout().notes),
        remark=sheet.text("remark"),
        notify=scene.notify(seen.notify),
        nurse=call.nurse,
        follows=call.follows,
        call_ended=call.ended is not None,
        event=scene.kind,
        casualties=scene.casualties,
        major=scene.major,
        referrals=_referrals(call),
        complaint_is_guess=seen.card_is_guess,
        address_confirmed=is_saved,
        address_heard=address_heard(call) or ("" if is_saved else address),
        address_clip=Clip(call=call.name, start=clip[0], end=clip[1]) if clip else None,
        attended=_attended(call),
        location=call.arrived.location,
    )


def _attended(call: Call) -> Literal["now", "earlier", "never"]:
    if call.with_nurse and not call.staff.unconfirmed:
        return "now"
    return "never" if call.staff.answered_at is None or call.with_nurse else "earlier"


def _referrals(call: Call) -> tuple[Referral, ...]:
    """Ringing a service again for the same job is the same referral."""
    found: dict[tuple[str, str | None], Referral] = {}
    for one in call.referrals:
        earlier = found.get(key := (one.agency, one.job.id if one.job else None))
        line = call.staff.states.get(one.phone) or one.obstacle or "ticket"
        if call.ended:
            line = {"ringing": "unanswered", "joined": "left"}.get(line, line)
        reason = one.reason or (earlier.reason if earlier else "")
        found[key] = Referral(agency=one.agency, job=one.job, reason=reason, line=line, by=one.by)
    return tuple(found.values())


def address_heard(call: Call) -> str:
    """The caller's words from each word such as "street" on. It is only ever offered."""
    pieces: list[str] = []
    for said in call.transcript[-UTTERANCES_SEARCHED:]:
        words = said.text.split() if said.speaker == "caller" else []
        starts = _plain_words(with_details=bool(pieces))
        first = next((n for n, word in enumerate(words) if _plain(word) in starts), len(words))
        if words[first + 1 :]:
            pieces.append(" ".join(words[first:]))
    return _written(call, " ".join(dict.fromkeys(pieces)))[-MAX_TEXT_CHARACTERS:]


def _written(call: Call, spoken: str) -> str:
    numbers = call.protocol.vocabulary.language.numbers
    return in_digits(spoken, numbers, layout().numbered, layout().not_numbers)


def place_words(address: str) -> set[str]:
    """The words and numbers that tell one address from another."""
    words = re.findall(r"[^\W\d_]+|\d{1,9}", _plain(address))
    plain = {str(int(word)) if word.isdecimal() else word for word in words}
    return plain - _plain_words(with_details=True)


@cache
def _plain_words(with_details: bool) -> frozenset[str]:
    words = layout().address_words + (layout().address_details if with_details else ())
    return frozenset(map(_plain, words))


def _plain(text: str) -> str:
    return text.translate(_ARABIC).strip(".,\u060c").lower()
