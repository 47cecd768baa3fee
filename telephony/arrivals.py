"""The reports that begin a call, and those of one that was turned away."""

import logging
from datetime import UTC, datetime

from telephony.identity import calling_number
from telephony.location import location_in
from telephony.messages import Arrived, Ended, EndReason

log = logging.getLogger(__name__)


def arrival(invite: str, worker: str) -> Arrived:
    return Arrived(
        caller=calling_number(invite),
        started=datetime.now(UTC),
        worker=worker,
        location=location_in(invite),
    )


def unanswered(
    invite: str, worker: str, reason: EndReason, status: int | None
) -> tuple[Arrived, Ended]:
    if reason == "refused":
        log.warning("a call was refused with SIP status %s", status)
    return arrival(invite, worker), Ended(at=0, reason=reason, status=status)
