"""One call's state, which is nothing but its log applied in order."""

from typing import NamedTuple

from ivr.call.attendant import Attendant
from ivr.call.coaching import Coaching
from ivr.call.engine_feed import EngineFeed
from ivr.call.events import (
    Asked,
    Coached,
    Continued,
    Dropped,
    Event,
    Flagged,
    Hearing,
    HungUp,
    Linked,
    Marked,
    PutOnHold,
    ReadOut,
    Referred,
    Regained,
    Reminded,
    Rung,
    Separated,
    Settled,
    Shown,
    Transcribed,
    author,
)
from ivr.call.numbers import normal_number
from ivr.call.refusals import refusal
from ivr.call.sheet import Noted, Sheet
from ivr.call.staff import Staff
from ivr.call.transcript import Utterance, extend
from ivr.call.voice import Voice
from telephony.messages import (
    Arrived,
    Command,
    Drop,
    Ended,
    HangUp,
    Held,
    Hold,
    Keyed,
    NurseLeg,
    Play,
    Playing,
    Reached,
    Report,
    SayOver,
    Track,
)
from triage.assessment import Fact, Priority
from triage.engine import Awaited
from triage.events import Answered, Decided, Heard, TriageEvent
from triage.incidents.scene import Described, Scene
from triage.protocol.loading import Protocol

REMINDER_SECONDS = 15


class Outcome(NamedTuple):
    """What an event leads to: commands for the line, and more for the log."""

    commands: list[Command]
    events: list[Event]


class Call:
    def __init__(self, name: str, arrived: Arrived, protocol: Protocol, voice: Voice) -> None:
        self.name = name
        self.arrived = arrived
        self.protocol = protocol
        self.ended: Ended | None = None
        self.staff = Staff()
        self.follows = arrived.follows
        # The earlier call whose facts this one began with.
        self.continues: str | None = None
        self.reached = arrived.follows is None
        self.on_hold = False
        self.hearing = True
        self.linked: Linked | None = None
        self.nuisance = False
        self.settled: Settled | None = None
        self.playing: Playing | None = None
        self.transcript: list[Utterance] = []
        self.coaching = Coaching(voice, protocol.switches)
        self.attendant = Attendant(voice, protocol.attendant)
        self.sheet = Sheet()
        self.scene = Scene()
        self.referrals: list[Referred] = []
        self.reached_cpr = False
        self.decision: Priority | None = None
        self.last_seen = 0.0
        # How many events have been applied.
        self.applied = 0
        self._reminder_due = 0.0
        self._voice = voice
        self._shown: Shown | None = None
        self._feed = EngineFeed(protocol, voice, self.attendant.turns, arrived.started)
        self.assessment = self._feed.triage.assessment()

    @property
    def with_nurse(self) -> bool:
        return self.ended is None and self._is_attended

    @property
    def _is_led(self) -> bool:
        """A person has the call, and not only her phone."""
        return self.with_nurse and not self.staff.unconfirmed

    @property
    def is_lost(self) -> bool:
        return self.ended is not None and self.ended.reason == "lost"

    @property
    def may_be_handed_on(self) -> bool:
        """Only then does another service stand in for a nurse."""
        return self.decided and self.coaching.phase == "off"

    @property
    def _is_attended(self) -> bool:
        staff = self.staff
        if not staff.legs:
            return False
        return staff.talking or (bool(staff.service_phones("joined")) and self.may_be_handed_on)

    @property
    def decided(self) -> bool:
        return self.decision is not None

    @property
    def nurse(self) -> str:
        return self.staff.nurse

    @property
    def number(self) -> str:
        """Where the caller can be reached, as far as is known."""
        return self.sheet.call_back_number or normal_number(self.arrived.caller)

    @property
    def needs_call_back(self) -> bool:
        """A priority that only the machine has seen sends nobody, so it counts as undecided."""
        if self.ended is None or self.settled or not self.reached:
            return False
        # One who hangs up on hold, or while waiting again, has not been seen through.
        attended = self._is_attended and not (self.on_hold or self.staff.unconfirmed)
        saw_it_through = attended and self.ended.reason in ("caller", "centre")
        if self.is_lost or (self.coaching.running and not saw_it_through):
            return True
        priority = self.assessment.priority
        if priority in ("urgent", "dispatch") and not self.has_address:
            return True
        return priority == "undecided" or not (self.decided or saw_it_through)

    @property
    def has_address(self) -> bool:
        return bool(self.address)

    @property
    def address(self) -> str:
        """What the nurse has set, else all that the attendant was told, else what was heard."""
        fact = next((fact for fact in self.assessment.facts if fact.id == "address"), None)
        spoken = self.attendant.address.text
        if fact and (fact.by == "nurse" or str(fact.value) not in spoken):
            return str(fact.value)
        return spoken if fact or self.staff.answered_at is None else ""

    @property
    def address_clip(self) -> tuple[float, float] | None:
        """From when to when, in the recording, the caller gave the attendant the address."""
        return self.attendant.address.clip

    @property
    def awaited(self) -> Awaited | None:
        """The kind of short answer that the caller owes, for the recogniser to listen for."""
        return self._feed.awaited()

    @property
    def speakable(self) -> list[str]:
        """What the nurse can have Emdad say now: a guided step, the advice and the help."""
        step, advice = self.assessment.next, self.assessment.advice
        texts = (step.ask, *advice) if step and not step.fact else advice
        lines = [text.fa for text in texts] + [line.fa for line in self.assessment.help]
        return list(dict.fromkeys(lines))

    def apply(self, event: Event) -> Outcome:
        """Raises Refused, with nothing changed, if the event cannot happen now."""
        if self.ended and isinstance(
            event, Coached | ReadOut | HungUp | Rung | Dropped | PutOnHold
        ):
            raise refusal("call_over")
        self.applied += 1
        was_led = self._is_led
        outcome = Outcome(self._react(event), [])
        if isinstance(event, Playing):
            self.scene.follow(self._feed.played(event), self.assessment)
        elif isinstance(event, TriageEvent):
            if marks := self._feed.take(event):
                outcome.events.append(Marked(at=event.at, marks=marks))
            if isinstance(event, Decided):
                self.decision = event.priority
            self._reassess()
            self.scene.follow(event, self.assessment)
        is_cut_in_on = self.staff.unconfirmed and self._look_for_a_person(event)
        if is_cut_in_on or (self._is_led and not was_led):
            # The attendant falls silent, but CPR goes on without a gap.
            self.attendant.silenced(event.at)
            outcome.commands.insert(0, self._say(()))
        # A key, or the end of the count, puts a parked caller back in line.
        self.staff.parked &= self.coaching.running and not isinstance(event, Keyed)
        self.reached_cpr |= self.assessment.cpr is not None or self.coaching.running
        if isinstance(event, Report | Heard):
            self.last_seen = max(self.last_seen, event.at)
        self.attendant.note(event, self.assessment)
        extend(self.transcript, event)
        return outcome

    def foresee(self, unfinished: Heard) -> tuple[Fact, ...]:
        return self._feed.triage.foresee(unfinished)

    def attendant_move(self, now: float) -> Asked | Coached | Reminded | None:
        if self.with_nurse and self.on_hold and not self.coaching.running:
            return Reminded(at=now) if now >= self._reminder_due else None
        if self.ended or self._is_led or not self.reached:
            return None
        if self.with_nurse and self.staff.presence.has_floor(now):
            return None
        return self.attendant.next_move(now, self.assessment, self.coaching)

    def read_key(self, key: Keyed) -> Answered | None:
        """A key is an answer only while the attendant is the one asking."""
        answer = None if self._is_led else self.attendant.read_key(key)
        return answer if answer and answer.fact in self.protocol.facts else None

    def newly_shown(self, now: float) -> Shown | None:
        seen = self.assessment
        shown = Shown(
            at=self._shown.at if self._shown else now,
            card=seen.card,
            priority=seen.priority,
            cpr=seen.cpr.stage if seen.cpr else None,
            step=seen.next.id if seen.next else None,
            facts={fact.id: fact.value for fact in seen.facts},
        )
        return None if shown == self._shown else shown.model_copy(update={"at": now})

    def speaking(self, speaker: str, until: float) -> None:
        """Words are being heard that are not final yet. They only keep the attendant waiting."""
        if speaker == "caller":
            self.attendant.caller_active(until)
        elif self.staff.unconfirmed:
            self.staff.presence.speaking(speaker, until)

    def _reassess(self) -> None:
        self.assessment = self._feed.triage.assessment()
        self.coaching.suggest(self.assessment)

    def _look_for_a_person(self, event: Event) -> bool:
        """True if the phone, still in doubt, has spoken and should not be talked over."""
        staff = self.staff
        if isinstance(event, Heard):
            if staff.presence.shows_a_person(event, self.protocol):
                staff.confirm(staff.talkers)
            return event.speaker == "nurse" and not staff.presence.is_recording
        if author(event) == "nurse" and not isinstance(event, Transcribed | Rung | Dropped):
            staff.confirm(staff.talkers)
        return False

    def _react(self, event: Event) -> list[Command]:
        match event:
            case Coached():
                return self.coaching.command(event)
            case Asked():
                lines = self._voice.lines([line.fa for line in event.lines])
                return [self._say(self._voice.tracks(event.prompts) + lines)]
            case ReadOut():
                if event.lines and self.coaching.phase == "steps":
                    raise refusal("cpr_running")
                return [self._say(self._voice.lines(event.lines))]
            case HungUp():
                return [HangUp()]
            case NurseLeg():
                return self._nurse_moved(event)
            case Rung():
                return [self.staff.ring(event)]
            case Dropped():
                self.staff.drop(event)
                return [Drop(phone=event.phone)]
            case PutOnHold():
                return [Hold(on=event.on)]
            case Held():
                self.on_hold, self._reminder_due = event.on, 0
                return [self._say(())] if self.with_nurse and not self.coaching.running else []
            case Reminded():
                self._reminder_due = event.at + REMINDER_SECONDS
                return [self._say(self._voice.tracks(["on_hold"]))]
            case Reached():
                self.reached = True
            case Regained():
                self.ended = None
            case Hearing():
                self.hearing = event.on
            case Linked():
                self.linked = event
            case Continued():
                self.continues = event.earlier
                self._feed.carry(event)
                self._reassess()
            case Separated() if self.continues:
                self.continues = None
                self._feed.separate()
                self._reassess()
            case Flagged():
                self.nuisance = event.nuisance
            case Settled():
                self.settled = event
            case Playing():
                self.playing = event
                return self.coaching.playing(event)
            case Ended():
                self.ended = event
            case Noted():
                self.sheet.note(event)
            case Described():
                self.scene.describe(event)
            case Referred():
                self.referrals.append(event)
                return self._hand_on(event.phone)
            case Shown():
                self._shown = event
        return []

    def _say(self, tracks: tuple[Track, ...]) -> Command:
        """Cuts short whatever is being said, but never CPR."""
        self.playing = None
        return SayOver(tracks=tracks) if self.coaching.running else Play(once=tracks)

    def _hand_on(self, phone: str) -> list[Command]:
        """In a transfer the nurse stays until the service has answered."""
        how = next((one.how for one in reversed(self.referrals) if one.phone == phone), None)
        nurse, is_there = self.staff.nurse_phone("joined"), self.staff.states.get(phone) == "joined"
        if how == "transfer" and nurse and is_there and self.may_be_handed_on:
            return [Hold(on=False), Drop(phone=nurse)]
        return []

    def _nurse_moved(self, leg: NurseLeg) -> list[Command]:
        attended = self.with_nurse
        self.staff.note(leg)
        if (leg.role, leg.state) == ("service", "joined") and attended:
            return self._hand_on(leg.phone)
        # Her phone may have dropped, so only a finished call ends with it.
        finished = self.may_be_handed_on and not self.on_hold
        is_passed_on = self.staff.nurse_phone("ringing") or self.staff.service_phones("ringing")
        return (
            [HangUp()] if attended and not self.with_nurse and finished and not is_passed_on else []
        )
