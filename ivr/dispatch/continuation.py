"""One ticket's details, when a call-back or a second call has continued its first call."""

from ivr.call.ticket import Details
from triage.assessment import GRAVITY

_VERDICT = ("priority", "reason", "confirmed", "card", "complaint", "complaint_is_guess")
_RUN = ("siren", "motorlance")
_PLACE = ("address", "address_confirmed")


def continued(first: Details, later: Details) -> Details:
    """The later call's word stands. But it blanks nothing, only its nurse lowers the priority,
    and an address that was merely heard does not replace one that a nurse confirmed."""
    kept = {name for name, value in later if value in ("", None, ())} | {"follows"}
    is_graver = GRAVITY[later.priority] > GRAVITY[first.priority]
    if not (later.confirmed or is_graver):
        is_level = later.priority == first.priority and later.card is not None
        kept |= {"confirmed"} if is_level else {*_VERDICT, *_RUN}
    if not later.address or first.address_confirmed > later.address_confirmed:
        kept |= {*_PLACE}
    details = later.model_copy(update={name: getattr(first, name) for name in kept})
    gathered = {
        "cpr": later.cpr or (first.cpr and details.priority == first.priority),
        "major": first.major or later.major,
        "referrals": (*first.referrals, *later.referrals),
    }
    return details.model_copy(update=gathered)
