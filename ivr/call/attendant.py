"""The automated attendant, which looks after a caller until a nurse is on the line."""

from collections import Counter

from ivr.call.coaching import Coaching, suggested
from ivr.call.events import Asked, Coached, Event, Marked, Question
from ivr.call.voice import Voice
from telephony.messages import Keyed, NurseLeg, Playing
from triage.assessment import Assessment
from triage.events import Answered, Heard

ANSWER_SECONDS = 4.0
HOLD_SECONDS = 15.0
# The caller has finished after this much quiet; one who never pauses is cut in on.
QUIET_SECONDS = 0.6
MAX_PATIENCE_SECONDS = 10.0
# When half of an arrest is reported and the other half goes unanswered this often, the doubt
# leads to CPR.
ASKS_BEFORE_CPR = 2

_RESPONSE = ("responsive", {"1": "yes", "2": "no"})
_BREATHING = ("breathing", {"1": "normal", "2": "abnormal"})
_KEYPAD: dict[Question, tuple[str, dict[str, str]]] = {
    "responsive": _RESPONSE,
    "watch_responsive": _RESPONSE,
    "breathing": _BREATHING,
    "watch_breathing": _BREATHING,
}


class Attendant:
    """Its memory is the call's log, so a restarted centre goes on where the last one stopped."""

    def __init__(self, voice: Voice) -> None:
        self._voice = voice
        self._question: Question | None = None
        self._times: Counter[Question] = Counter()
        self._speaking_until = 0.0
        self._caller_active_at = -QUIET_SECONDS
        self._understood = False
        self._unclear = False
        self._just_stopped = False
        self._nurse_action: str | None = None

    def note(self, event: Event) -> None:
        match event:
            case Asked():
                self._question = event.question
                self._times[event.question] += 1
                self._speaking_until = event.at + self._voice.seconds(event.prompts)
                self._understood = self._unclear = self._just_stopped = False
            case Playing(part="once"):
                self._speaking_until = max(self._speaking_until, event.until)
            case Heard(speaker="caller"):
                self.caller_active(event.until)
                self._unclear |= event.at > self._speaking_until
            case Marked() | Answered():
                self._understood = True
            case Keyed():
                self._unclear = True
                self._speaking_until = min(self._speaking_until, event.at)
            case Coached(action="start" | "stop"):
                self._times.clear()
                self._question = None
                self._just_stopped = event.action == "stop" and event.by == "attendant"
            case NurseLeg(state="left", role="nurse" | "supervisor") if (
                self._nurse_action != "stop"
            ):
                self._nurse_action = None
        if isinstance(event, Coached) and event.by == "nurse" and event.action != "count_breaths":
            self._nurse_action = event.action

    def caller_active(self, at: float) -> None:
        self._caller_active_at = max(self._caller_active_at, at)

    def read_key(self, key: Keyed) -> Answered | None:
        if self._question not in _KEYPAD:
            return None
        fact, values = _KEYPAD[self._question]
        value = values.get(key.digit)
        return Answered(at=key.at, fact=fact, value=value, by="keypad") if value else None

    def next_move(self, now: float, seen: Assessment, coaching: Coaching) -> Asked | Coached | None:
        if coaching.phase != "off":
            return None if self._nurse_action else self._during_cpr(now, seen, coaching)
        if seen.cpr is None:
            # A nurse's stop answered the arrest reported then, not one that may come.
            self._nurse_action = None
        facts = {fact.id: fact.value for fact in seen.facts}
        question = self._open_question(facts, seen)
        if self._nurse_action != "stop" and self._is_arrest(now, facts, seen, question):
            return Coached(at=now, action="start", variant=coaching.variant, by="attendant")
        if not self._may_speak(now, question):
            return None
        lead = ("stop_pressing",) if self._just_stopped else ()
        return Asked(at=now, question=question, prompts=(*lead, *self._prompts(question)))

    def _open_question(self, facts: dict[str, str | float], seen: Assessment) -> Question:
        if not (self._times or facts):
            return "complaint"
        if "responsive" not in facts:
            return "responsive"
        awake = facts["responsive"] == "yes"
        # "He breathes" of someone who does not respond may be the gasps of an arrest.
        if "breathing" not in facts or (facts["breathing"] == "present" and not awake):
            return "breathing"
        return "watch_responsive" if awake else "watch_breathing"

    def _is_arrest(
        self, now: float, facts: dict[str, str | float], seen: Assessment, question: Question
    ) -> bool:
        if seen.cpr and question.startswith("watch"):
            return facts["responsive"] != "yes"
        if seen.cpr and seen.cpr.stage == "start" and "responsive" in facts:
            return True
        half = seen.cpr is not None or (
            facts.get("responsive") == "no" and "breathing" not in facts
        )
        return half and self._times[question] >= ASKS_BEFORE_CPR and self._may_speak(now, question)

    def _during_cpr(
        self, now: float, seen: Assessment, coaching: Coaching
    ) -> Asked | Coached | None:
        if coaching.phase == "paused":
            return Coached(at=now, action="resume", by="attendant")
        wanted = suggested(seen).model_copy(update={"breaths": coaching.variant.breaths})
        if wanted != coaching.variant:
            return Coached(at=now, action="change", variant=wanted, by="attendant")
        facts = {fact.id: fact.value for fact in seen.facts}
        if seen.cpr or ("breathing" not in facts and facts.get("responsive") != "yes"):
            self._times.clear()
            return None
        # One misheard word must not end CPR: a sign of life is asked about, over the beat.
        question: Question = "responsive" if facts.get("responsive") == "yes" else "breathing"
        confirmed = facts[question] in ("yes", "normal") and self._understood
        if self._times[question] and confirmed:
            return Coached(at=now, action="stop", by="attendant")
        if self._times[question] and now < self._speaking_until + HOLD_SECONDS:
            return None
        return Asked(at=now, question=question, prompts=(f"ask_{question}", f"keys_{question}"))

    def _may_speak(self, now: float, question: Question) -> bool:
        if self._question is None:
            return True
        waited = now - self._speaking_until
        if now - self._caller_active_at < QUIET_SECONDS and waited < MAX_PATIENCE_SECONDS:
            return False
        if question != self._question and (self._understood or self._question != "complaint"):
            return True
        if question.startswith("watch"):
            return waited > HOLD_SECONDS
        return waited > (0 if self._unclear else ANSWER_SECONDS)

    def _prompts(self, question: Question) -> tuple[str, ...]:
        if question == "complaint":
            return ("greeting",)
        if question.startswith("watch"):
            return ("hold", question)
        if self._times[question] or not self._understood:
            return (f"ask_{question}", f"keys_{question}")
        return (f"ask_{question}",)
