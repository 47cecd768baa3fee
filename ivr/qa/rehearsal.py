"""A call with a made-up caller: the real engine and a real log, but no line and no ticket."""

from dataclasses import replace
from datetime import datetime
from itertools import cycle
from typing import Literal

from ivr.call.events import Coached, Event, Rung
from ivr.call.state import Call
from ivr.call.voice import Voice
from ivr.qa.talk import LETTERS_A_SECOND
from ivr.records.store import Entry, Summary
from ivr.records.summaries import summary_of
from telephony.messages import HEADSET, Arrived, Ended, NurseLeg, Play, Playing
from triage.audit.callers import Caller, reply
from triage.events import Heard
from triage.protocol.loading import Protocol

# Longer than an echo lasts, so that an answer may repeat the question's words.
GAP_SECONDS = 1.4


class Rehearsal:
    """Its clock goes by how long the words would take to say."""

    def __init__(
        self,
        name: str,
        caller: Caller,
        number: str,
        started: datetime,
        protocol: Protocol,
        voice: Voice,
    ) -> None:
        arrived = Arrived(caller="" if caller.hidden_number else number, started=started, worker="")
        self.caller, self.call = caller, Call(name, arrived, protocol, voice)
        self.entries: list[Entry] = []
        self.now = 0.0
        self._voice = voice
        self.record(arrived)

    def record(self, event: Event) -> list[Play]:
        """Raises Refused with nothing changed. Returns what a line would be told to play."""
        event = event.model_copy(update={"at": self.now}) if event.at == 0 else event
        outcome = self.call.apply(event)
        self.entries.append(Entry(len(self.entries) + 1, event))
        for following in outcome.events:
            self.record(following)
        if shown := self.call.newly_shown(self.now):
            self.record(shown)
        return [command for command in outcome.commands if isinstance(command, Play)]

    def wait(self, seconds: float) -> None:
        self.now = round(self.now + seconds, 2)

    def answer(self, nurse: str) -> None:
        self.record(Rung(phone=HEADSET + nurse, name=nurse))
        self.record(NurseLeg(at=self.now, phone=HEADSET + nurse, state="joined"))
        self.wait(GAP_SECONDS)

    def ask(self, text: str) -> None:
        """The nurse speaks, and the caller replies."""
        call = self.call
        answer = reply(self.caller, text, call.protocol, call.assessment, not call.transcript)
        self.say("nurse", text)
        self.say("caller", answer)

    def say(self, speaker: Literal["caller", "nurse"], text: str) -> None:
        at = self.now
        self.wait(0.5 + len(text) / LETTERS_A_SECOND)
        self.record(Heard(at=at, until=self.now, speaker=speaker, text=text))
        self.wait(GAP_SECONDS)

    def coach(self, action: Literal["start", "resume"], bars: int) -> None:
        """Plays CPR's steps, and so many bars of the count."""
        self.obey(Coached(action=action), bars)

    def obey(self, command: Coached, bars: int) -> None:
        for play in self.record(command):
            for track in play.once:
                self._play(track.name, track.text, "once")
            for _, track in zip(range(bars), cycle(play.loop), strict=False):
                self._play(track.name, track.text, "loop")

    def _play(self, name: str, text: str, part: Literal["once", "loop"]) -> None:
        seconds = self._voice.seconds([name])
        until = round(self.now + seconds, 2)
        self.record(Playing(at=self.now, until=until, name=name, text=text, part=part))
        self.wait(seconds)

    def end(self) -> None:
        self.record(Ended(at=self.now, reason="caller"))

    @property
    def summary(self) -> Summary:
        summary = summary_of(self.call, model="")
        return replace(summary, call_back=False, simulated=True)
