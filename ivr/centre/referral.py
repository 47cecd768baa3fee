"""Referring a call to the fire service, the police or the operations centre."""

from typing import Literal

from pydantic import BaseModel, Field

from config.settings import Settings
from ivr.call.events import Referred, Rung
from ivr.call.refusals import refusal
from ivr.call.state import Call
from ivr.centre.centre import Centre
from ivr.people.person import Person
from triage.assessment import Agency
from triage.incidents.appraisal import appraise, fire_job
from triage.incidents.rules import refused, rules

MAX_REFERRALS = 20


class Referring(BaseModel, extra="forbid", str_strip_whitespace=True):
    """With no `job`, the fire service is asked for the gravest one heard; "" asks for none."""

    agency: Agency
    how: Literal["conference", "transfer", "ticket"] = "conference"
    job: str | None = Field(default=None, max_length=40)
    reason: str = Field(default="", max_length=200)


def refer(centre: Centre, settings: Settings, person: Person, call: Call, wish: Referring) -> None:
    """The ticket goes out even if no line can be had: the nurse then dials by hand."""
    scene = appraise(call.scene.values, settings.incidents)
    job = None
    if wish.agency == "fire" and wish.job:
        if wish.job not in rules().jobs:
            raise refused("no_such_item", name=wish.job)
        job = fire_job(wish.job, call.scene.values, settings.incidents)
    elif wish.agency == "fire" and wish.job is None:
        job = next(iter(scene.jobs), None)
    is_by_card = wish.agency in scene.model_copy(update={"jobs": ()}).notify(call.assessment.notify)
    was_referred = any(earlier.agency == wish.agency for earlier in call.referrals)
    if not (is_by_card or (job and job.response) or wish.reason or was_referred):
        why = job.withheld if job and job.withheld else rules().refusals["outside_table"]
        raise refused("referral_needs_reason", why=why)
    if len(call.referrals) >= MAX_REFERRALS:
        raise refusal("too_fast")
    if wish.how == "transfer" and not call.may_be_handed_on:
        raise refused("decide_first")
    phone, obstacle = _line_to(centre, settings, call, wish)
    is_there = phone in call.staff.legs
    if is_there and wish.how != "transfer":
        raise refused("service_on_call")
    referred = Referred(
        agency=wish.agency,
        job=job,
        reason=wish.reason,
        how=wish.how,
        phone=phone,
        obstacle=obstacle,
        by=person.name,
    )
    centre.command(call.name, referred)
    if phone and not is_there:
        centre.command(
            call.name, Rung(phone=phone, name=wish.agency, role="service", by=person.name)
        )


def _line_to(centre: Centre, settings: Settings, call: Call, wish: Referring) -> tuple[str, str]:
    """The service's SIP address, or else why it is not rung."""
    number = getattr(settings.incidents.services, wish.agency)
    if wish.how == "ticket" or call.ended or not call.with_nurse:
        return "", ""
    if not (number and settings.outbound):
        return "", "no_outbound"
    # A phone is on one call at a time, and 125 is not. A gateway ignores a parameter that it does
    # not know (RFC 3261, 19.1.1).
    phone = f"{settings.outbound.replace('sip:', f'sip:{number}@', 1)};call={call.name}"
    return (phone, "") if centre.ringing.has_leg(phone, call.arrived.worker) else ("", "no_leg")
