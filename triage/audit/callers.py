"""Made-up callers, who answer whatever the nurse asks."""

from functools import cache
from typing import Literal

from pydantic import Field, TypeAdapter

from config.strict import Strict
from triage.assessment import Assessment, Text
from triage.audit.rules import FOLDER, load_rulebook
from triage.protocol.cards import Name
from triage.protocol.documents import read_document
from triage.protocol.loading import Protocol

# The audit knows more ways to ask these than the engine needs to.
FACT_OF_SIGN = {
    "asks_address": "address",
    "asks_name": "caller_name",
    "closed_breathing": "breathing",
    "speaks_of_breathing": "breathing",
    "asks_consciousness": "responsive",
}
QUESTION_MARKS = ("?", "\N{ARABIC QUESTION MARK}")


class Caller(Strict):
    id: Name
    title: Text
    needs: Literal["arrest", "urgent", "dispatch", "no_dispatch"]
    complaint: str
    # One who opens with this tells the complaint only when asked for it.
    hello: str | None = None
    hidden_number: bool = False
    answers: dict[Name, str] = Field(default_factory=dict)


class Cast(Strict):
    answers: dict[Name, str]
    words: dict[Literal["yes", "no", "unsure", "obeys", "agrees", "number", "urges"], str]
    callers: tuple[Caller, ...]
    nurse: dict[Name, str]
    slips: dict[Name, str]

    def named(self, name: str) -> Caller | None:
        return next((caller for caller in self.callers if caller.id == name), None)


@cache
def load_cast() -> Cast:
    return read_document(FOLDER / "callers.yaml", TypeAdapter(Cast))[0]


def reply(caller: Caller, text: str, protocol: Protocol, seen: Assessment, first: bool) -> str:
    """What the caller says to the nurse's `text`, in a call that stands at `seen`."""
    cast, signs = load_cast(), load_rulebook().signs.read(text).keys()
    answers = {"complaint": caller.complaint} | cast.answers | caller.answers
    values = {fact.id: fact.value for fact in seen.facts}
    asked = protocol.questions.asked_by(protocol.vocabulary.words(text), (), values)
    facts = [*(asked.facts if asked else ()), *(f for s, f in FACT_OF_SIGN.items() if s in signs)]
    is_question = text.rstrip().endswith(QUESTION_MARKS) or "asks_consciousness" in signs
    if "asks_address" in signs:
        return answers["address"]
    if "asks_complaint" in signs and (first or not facts):
        return caller.complaint
    if first:
        return caller.hello or caller.complaint
    if signs & {"instruction", "compressions", "orders_medicine"} and not is_question:
        return cast.words["obeys"]
    if "asks_number" in signs:
        return cast.words["number"]
    if "asks_whether_to_send" in signs:
        return cast.words["urges"]
    if asked and (fact := asked.facts[0]) not in answers and protocol.facts[fact].type == "yes_no":
        is_so = values.get(fact) == "yes"
        return cast.words["yes" if (asked.if_so.get(fact) == "yes") == is_so else "no"]
    if known := [answers[fact] for fact in facts if fact in answers]:
        return known[0]
    if seen.card is None:
        return caller.complaint
    return cast.words[
        "unsure" if facts or is_question or signs & {"question", "probes"} else "agrees"
    ]
