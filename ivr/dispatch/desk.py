"""Keeps each call's ticket up to date."""

import logging
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from weakref import WeakKeyDictionary

from config.settings import Settings
from ivr.call.details import address_heard, details_of
from ivr.call.numbers import can_be_dialled
from ivr.call.queue import gravity
from ivr.call.refusals import refusal
from ivr.call.state import Call
from ivr.call.ticket import Details, Step, Ticket
from ivr.dispatch.duplicates import duplicates_of
from ivr.dispatch.webhook import Webhook
from ivr.incidents.leads import Lead, follow
from ivr.incidents.ledger import Ledger
from ivr.records.store import Store
from ivr.records.tickets import Tickets
from ivr.records.writer import Writer
from triage.incidents.appraisal import appraise

log = logging.getLogger(__name__)

CLOSED_KEPT = timedelta(hours=2)
# A new ticket for a call that ended longer ago than this needs a nurse's fresh decision.
STALE = timedelta(hours=1)


class Desk:
    """The tickets in hand live in memory, so that a failing database delays no ambulance."""

    def __init__(
        self,
        store: Store,
        settings: Settings,
        now: Callable[[], datetime] = lambda: datetime.now(UTC),
    ) -> None:
        self.stored = Tickets(store.engine)
        self.watchers: set[Callable[[], None]] = set()
        self.now = now
        self.incidents = Ledger(store.engine, settings.incidents, now)
        self.webhook = None
        if settings.webhook and settings.webhook_secret:
            self.webhook = Webhook(self.stored, str(settings.webhook), settings.webhook_secret)
        self._tickets = {t.id: t for t in self.stored.in_hand(now() - CLOSED_KEPT)}
        self._known: WeakKeyDictionary[Call, tuple[int, Details]] = WeakKeyDictionary()
        self._revision = self.stored.last_revision()
        self._writer = Writer("tickets", self._save)

    def note(self, call: Call) -> None:
        """Told of every event, and of every call taken up after a restart."""
        try:
            self._note(call)
            follow(self.incidents, call)
        except Exception:
            log.exception("call %s: cannot bring its ticket up to date", call.name)

    def get(self, name: str) -> Ticket | None:
        return self._tickets.get(name)

    def lead(self, call: Call) -> Lead:
        details = self._details(call)
        return Lead(call.name, details, details.address or address_heard(call))

    def board(self) -> list[Ticket]:
        """Those that need a dispatcher before those with a unit; then by priority, then age."""

        def place(ticket: Ticket) -> tuple[bool, int, datetime]:
            is_served = bool(ticket.unit) and ticket.alerted is None
            return is_served, gravity(ticket.details.priority, ticket.details.cpr), ticket.opened

        return sorted((t for t in self._tickets.values() if t.status != "closed"), key=place)

    def advance(self, name: str, step: Step, by: str) -> Ticket:
        if name not in self._tickets:
            raise refusal("no_such_ticket")
        return self._keep(self._tickets[name].after(step, by, self.now(), self._next_revision()))

    def view(self, call: Call) -> dict[str, object]:
        """The ticket, for the nurse's screen."""
        ticket, details = self._tickets.get(call.name), self._details(call)
        offer = address_heard(call)
        return {
            "details": details,
            "status": ticket and ticket.status,
            "unit": ticket and ticket.unit,
            "duplicates": [
                self._tickets[name].details.address or self._tickets[name].details.number
                for name in (ticket.duplicates if ticket else ())
                if name in self._tickets
            ],
            "call_back_number": call.sheet.call_back_number,
            "needs_number": not can_be_dialled(call.number),
            "offer": "" if offer in details.address else offer,
        }

    def close(self) -> None:
        self._writer.close()
        self.incidents.close()
        if self.webhook:
            self.webhook.close()

    def _details(self, call: Call) -> Details:
        """Kept until the call's next event, since its screen asks at every unfinished word."""
        known = self._known.get(call)
        if known is None or known[0] != call.applied:
            known = self._known[call] = call.applied, details_of(call, self.incidents.settings)
        return known[1]

    def _note(self, call: Call) -> None:
        ticket, age = self._tickets.get(call.name), self.now() - call.arrived.started
        if ticket is None and age > CLOSED_KEPT:
            ticket = self.stored.get(call.name)
        if ticket is None:
            is_due = call.assessment.priority in ("urgent", "dispatch") or bool(call.referrals)
            is_due = is_due or appraise(call.scene.values, self.incidents.settings).major
            if is_due and not (call.ended and age > STALE and call.decision is None):
                self._open(call.name, self._details(call))
        elif (details := self._details(call)) != ticket.details:
            self._keep(self._compared(ticket.revised(details, self._next_revision())))

    def _open(self, name: str, details: Details) -> None:
        now, revision = self.now(), self._next_revision()
        self._tickets = {
            t.id: t
            for t in self._tickets.values()
            if t.status != "closed" or now - t.opened < CLOSED_KEPT or not t.details.call_ended
        }
        opened = Ticket(id=name, revision=revision, opened=now, details=details, alerted=revision)
        self._keep(self._compared(opened))

    def _compared(self, ticket: Ticket) -> Ticket:
        before, details = self._tickets.get(ticket.id), ticket.details
        if before and all(
            getattr(before.details, name) == getattr(details, name)
            for name in ("number", "address", "card")
        ):
            return ticket
        found = duplicates_of(ticket, self._tickets.values())
        return ticket.model_copy(update={"duplicates": found})

    def _next_revision(self) -> int:
        """By the clock where it can be, so that one lost in a crash is not given out again."""
        self._revision = max(self._revision + 1, round(self.now().timestamp() * 1000))
        return self._revision

    def _keep(self, ticket: Ticket) -> Ticket:
        self._tickets[ticket.id] = ticket
        self._writer.add(ticket)
        for watcher in self.watchers:
            watcher()
        return ticket

    def _save(self, tickets: list[Ticket]) -> None:
        self.stored.save(tickets, to_outbox=self.webhook is not None)
        if self.webhook:
            self.webhook.wake()
