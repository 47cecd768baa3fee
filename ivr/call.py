"""One call's state, which is nothing but its log applied in order."""

from typing import NamedTuple

from ivr.attendant import Attendant
from ivr.coaching import Coaching
from ivr.dispatch.sheet import Noted, Sheet
from ivr.events import Asked, Coached, Event, HungUp, Marked, ReadOut, Shown
from ivr.refusals import refusal
from ivr.transcript import Utterance, extend
from ivr.voice import Voice
from telephony.messages import (
    Arrived,
    Command,
    Ended,
    HangUp,
    Keyed,
    NurseLeg,
    Play,
    Playing,
    Report,
    SayOver,
    Track,
)
from triage.engine import Triage
from triage.events import Answered, Decided, Heard, Prompted, TriageEvent
from triage.protocol import Protocol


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
        self.leg: NurseLeg | None = None
        self.playing: Playing | None = None
        self.transcript: list[Utterance] = []
        self.coaching = Coaching(voice)
        self.attendant = Attendant(voice)
        self.sheet = Sheet()
        self.reached_cpr = False
        self.decided = False
        self.last_seen = 0.0
        self._met_nurse = False
        self._voice = voice
        self._shown: Shown | None = None
        self._triage = Triage(protocol)
        self.assessment = self._triage.assessment()

    @property
    def with_nurse(self) -> bool:
        return self.ended is None and self.leg is not None and self.leg.state == "joined"

    @property
    def phone(self) -> str | None:
        """The nurse's phone that is ringing or talking for this call."""
        if self.ended or not self.leg or self.leg.state not in ("ringing", "joined"):
            return None
        return self.leg.phone

    @property
    def needs_call_back(self) -> bool:
        """A priority that only the machine has seen sends nobody, so it counts as undecided."""
        if self.ended is None:
            return False
        if self.ended.reason in ("lost", "shutdown") and self.coaching.running:
            return True
        saw_it_through = self._met_nurse and self.ended.reason in ("caller", "centre")
        return self.assessment.priority == "undecided" or not (self.decided or saw_it_through)

    @property
    def speakable(self) -> list[str]:
        """What the nurse can have Emdad say now: a guided step, and the advice."""
        step, advice = self.assessment.next, self.assessment.advice
        return [text.fa for text in ((step.ask, *advice) if step and not step.fact else advice)]

    def apply(self, event: Event) -> Outcome:
        """Raises Refused, with nothing changed, if the event cannot happen now."""
        if self.ended and isinstance(event, Coached | ReadOut | HungUp):
            raise refusal("call_over")
        outcome = Outcome(self._react(event), [])
        if isinstance(event, Playing):
            asks = self._voice.asks(event.name)
            self._triage.apply(
                Prompted(
                    at=event.at,
                    until=event.until,
                    prompt=event.name,
                    text=event.text,
                    asks=asks,
                    background=event.part == "loop",
                )
            )
        elif isinstance(event, TriageEvent):
            if marks := self._triage.apply(event):
                outcome.events.append(Marked(at=event.at, marks=marks))
            self.decided |= isinstance(event, Decided)
            self.assessment = self._triage.assessment()
            self.coaching.suggest(self.assessment)
        self.reached_cpr |= self.assessment.cpr is not None or self.coaching.running
        if isinstance(event, Report | Heard):
            self.last_seen = max(self.last_seen, event.at)
        self.attendant.note(event)
        extend(self.transcript, event)
        return outcome

    def attendant_move(self, now: float) -> Asked | Coached | None:
        if self.ended or self.with_nurse:
            return None
        return self.attendant.next_move(now, self.assessment, self.coaching)

    def read_key(self, key: Keyed) -> Answered | None:
        """A key is an answer only while the attendant is the one asking."""
        return None if self.with_nurse else self.attendant.read_key(key)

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

    def _react(self, event: Event) -> list[Command]:
        match event:
            case Coached():
                return self.coaching.command(event)
            case Asked():
                return [self._say(self._voice.tracks(event.prompts))]
            case ReadOut():
                if event.lines and self.coaching.phase == "steps":
                    raise refusal("cpr_running")
                return [self._say(self._voice.lines(event.lines))]
            case HungUp():
                return [HangUp()]
            case NurseLeg():
                return self._nurse_moved(event)
            case Playing():
                self.playing = event
                self.coaching.playing(event)
            case Ended():
                self.ended = event
            case Noted():
                self.sheet.note(event)
            case Shown():
                self._shown = event
        return []

    def _say(self, tracks: tuple[Track, ...]) -> Command:
        """Cuts short whatever is being said, but never CPR."""
        self.playing = None
        return SayOver(tracks=tracks) if self.coaching.running else Play(once=tracks)

    def _nurse_moved(self, leg: NurseLeg) -> list[Command]:
        self.leg = leg
        if leg.state == "joined":
            self._met_nurse = True
            # The attendant falls silent, but CPR goes on without a gap.
            return [self._say(())]
        # Her phone may have dropped, so only a finished call ends with it.
        if leg.state == "left" and self.decided and self.coaching.phase == "off":
            return [HangUp()]
        return []
