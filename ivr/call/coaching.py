"""Where a call's CPR stands, and what the line must play for each command."""

from collections.abc import Mapping
from itertools import cycle, islice, takewhile
from typing import Literal

from config.prompts import Variant
from ivr.call.events import Coached
from ivr.call.refusals import refusal
from ivr.call.voice import Voice
from telephony.messages import Command, Play, Playing, SayOver
from triage.assessment import Assessment, Cpr

Phase = Literal["off", "steps", "count", "paused"]
BREATH_COUNT = ("count_breaths", "ten_seconds", "how_many")
# A report can cross a command on the way; one this much later cannot have.
CROSSING_SECONDS = 1.0


def suggested(seen: Assessment) -> Variant:
    cpr = seen.cpr or Cpr(stage="start", patient=seen.patient, breaths=False, tilt=False)
    return Variant(patient=cpr.patient, breaths=cpr.breaths, tilt=cpr.tilt)


class Coaching:
    def __init__(self, voice: Voice, switches: Mapping[str, str] | None = None) -> None:
        self.phase: Phase = "off"
        self.variant = Variant()
        self.step: str | None = None
        self.first_beat_at: float | None = None
        self.bar: Playing | None = None
        # The nurse has picked the variant.
        self.is_chosen = False
        self._voice = voice
        self._switches = switches
        self._over = {step.say for step in voice.prompts.steps if step.over}
        self._told: set[str] = set()
        self._commanded_at = -CROSSING_SECONDS

    @property
    def running(self) -> bool:
        return self.phase in ("steps", "count")

    @property
    def steps(self) -> list[str]:
        return self._voice.prompts.steps_for(self.variant, self._switches)

    def has_room(self, now: float, seconds: float) -> bool:
        """Whether so much can be said over the count before its next pause for breaths. What is
        too long for any run of clicks gets the start of one."""
        prompts = self._voice.prompts
        bars = prompts.rhythms[self.variant.rhythm]
        if self.phase != "count" or self.bar is None or self.bar.name not in bars:
            return False

        def clicks(name: str) -> bool:
            return "x" in prompts.bars[name].clicks

        if all(map(clicks, bars)):
            return True
        place = bars.index(self.bar.name)
        ahead = takewhile(clicks, islice(cycle(bars), place + 1, None))
        room = self.bar.until - now + self._voice.seconds(ahead)
        is_at_start = not clicks(bars[place - 1]) and now - self.bar.at < CROSSING_SECONDS
        return clicks(self.bar.name) and (seconds <= room or is_at_start)

    def suggest(self, seen: Assessment) -> None:
        """Until CPR starts or the nurse picks one, the variant follows what is known."""
        if self.phase == "off" and not self.is_chosen:
            self.variant = suggested(seen)

    def command(self, event: Coached) -> list[Command]:
        """Raises Refused, with nothing changed, for a command that makes no sense now."""
        self._check(event)
        self._commanded_at = event.at
        before, self.variant = self.variant, event.variant or self.variant
        self.is_chosen |= event.action == "change" and event.by == "nurse"
        self._told &= {*self.steps}
        match event.action:
            case "stop":
                self.phase, self.step, self.first_beat_at = "off", None, None
                self._told.clear()
                return [Play()]
            case "pause":
                self.phase = "paused"
                return [Play()]
            case "count_breaths":
                return [Play(once=self._voice.tracks(BREATH_COUNT))]
            case "repeat":
                return [self._repeat(event.step or self.step or self.steps[-1])]
            case "change" if not self.running:
                return []
        if self.phase == "count":
            return self._keep_counting(before)
        if event.action == "count":
            self._told = {*self.steps}
        return [self._go_on()]

    def playing(self, report: Playing) -> list[Command]:
        """At the first beat, the rest of the set-up is taught over the clicks."""
        # The line knows best: a command may have been lost with a centre that died.
        is_news = report.at > self._commanded_at + CROSSING_SECONDS
        if report.part == "loop" and (self.running or is_news):
            rest = [step for step in self._untold() if step in self._over and self.phase == "steps"]
            self.phase, self.step, self.bar, self._told = "count", None, report, {*self.steps}
            if self.first_beat_at is None:
                self.first_beat_at = report.at
            return [SayOver(tracks=self._voice.tracks(rest))] if rest else []
        if report.part == "once" and self.phase == "steps" and report.name in self.steps:
            if self.step and self.step != report.name:
                self._told.add(self.step)
            self.step = report.name
        return []

    def _check(self, event: Coached) -> None:
        if self.phase == "off" and event.action in ("pause", "resume", "repeat"):
            raise refusal("cpr_off")
        if self.running and event.action == "count_breaths":
            raise refusal("cpr_running")
        prompts = self._voice.prompts
        steps = prompts.steps_for(event.variant or self.variant, self._switches)
        # A stored call may have run under the other side of a switch.
        steps += [step.say for step in prompts.steps if step.guidance]
        if event.step is not None and event.step not in steps:
            raise refusal("no_such_step")

    def _untold(self) -> list[str]:
        return [step for step in self.steps if step not in self._told]

    def _go_on(self, first: str | None = None) -> Play:
        before = [step for step in self._untold() if step not in self._over]
        steps = list(dict.fromkeys([first, *before])) if first else before
        # The step that this cuts short has not been told.
        self.phase, self.step = ("steps", steps[0]) if steps else ("count", None)
        bars = self._voice.prompts.rhythms[self.variant.rhythm]
        return Play(once=self._voice.tracks(steps), loop=self._voice.tracks(bars))

    def _keep_counting(self, before: Variant) -> list[Command]:
        """Once hands are pressing, what a new variant needs is said over the clicks."""
        news = [step for step in self._untold() if step not in self._voice.prompts.bars]
        self._told = {*self.steps}
        commands: list[Command] = [self._go_on()] if before.rhythm != self.variant.rhythm else []
        return [*commands, SayOver(tracks=self._voice.tracks(news))] if news else commands

    def _repeat(self, step: str) -> Command:
        if self.phase == "steps":
            return self._go_on(first=step)
        tracks = self._voice.tracks([step])
        return SayOver(tracks=tracks) if self.phase == "count" else Play(once=tracks)
