"""Loading a protocol folder. Whatever loads has been checked, and calls may share it."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import get_args

from pydantic import TypeAdapter

import config
from config.textfile import read_text
from triage.answers import Questions
from triage.assessment import Patient
from triage.cards import Card, FactRule, Messages, Name, Opening, Option, Section
from triage.conditions import UNSURE
from triage.documents import Place, ProtocolError, read_document
from triage.flow import Flow
from triage.language import Language, Topic
from triage.references import References
from triage.vocabulary import Vocabulary

SHIPPED = Path(config.__file__).parent / "protocol"
MAX_FILES = 500

# The facts that the engine reads to propose CPR, and the values that it can act on.
_REQUIRED = {
    "cpr": {"check", "start"},
    "age_group": set(get_args(Patient)),
    "rescue_breaths": {"yes", "no", UNSURE},
    "left_tilt": {"yes", "no", UNSURE},
}
_CARD, _TOPIC = TypeAdapter(Card), TypeAdapter(Topic)


@dataclass(frozen=True)
class Protocol:
    version: str
    facts: Mapping[str, FactRule]
    # The derived facts, each after those that it depends on.
    derived: tuple[str, ...]
    opening: Opening
    cards: Mapping[str, Card]
    messages: Messages
    vocabulary: Vocabulary
    questions: Questions
    flow: Flow


def load_protocol(folder: Path | None = None) -> Protocol:
    """Raises a SetupError that names the file and line of the first fault."""
    folder = folder or SHIPPED
    if not folder.is_dir():
        raise ProtocolError(f"{folder} is not a folder")
    messages, _ = read_document(folder / "messages.yaml", TypeAdapter(Messages))
    language = read_document(folder / "language.yaml", TypeAdapter(Language))
    shared = read_document(folder / "facts.yaml", TypeAdapter(dict[Name, FactRule]))
    opening = read_document(folder / "opening.yaml", TypeAdapter(Opening))
    card_files = [read_document(path, _CARD) for path in _files(folder / "cards")]
    topics = [read_document(path, _TOPIC) for path in _files(folder / "vocabulary")]
    for card, place in card_files:
        if card.id != place.path.stem:
            raise (place / "id").error(f"the card {card.id} belongs in {card.id}.yaml")
    cards = {card.id: card for card, _ in sorted(card_files, key=lambda c: (c[0].rank, c[0].id))}
    sections: list[tuple[Section, Place]] = [opening, *card_files]

    facts: dict[str, FactRule] = {}
    places: dict[str, Place] = {}
    for rules, place in (shared, *((s.facts, place / "facts") for s, place in sections)):
        for name, rule in rules.items():
            if name in facts:
                raise (place / name).error(f"{name} is already defined in {places[name]}")
            facts[name], places[name] = _with_values(rule, messages), place / name
    for name, values in _REQUIRED.items():
        if name not in facts or facts[name].values.keys() != values:
            place = places.get(name, shared[1])
            raise place.error(f"the fact {name} must have the values {', '.join(sorted(values))}")

    references = References(facts, cards)
    for name, place in places.items():
        references.fact(name, place)
    for section, place in sections:
        references.section(section, place)
    for topic, place in topics:
        references.topic(topic, place)

    vocabulary = Vocabulary(language, topics, facts)
    flow = Flow(opening[0], cards)
    wordings = [(name, rule.ask.fa) for name, rule in facts.items() if rule.ask]
    wordings += [(q.fact, q.ask.fa) for q in flow.steps.values() if q.fact and q.ask]
    files = [place.path for _, place in (language, shared, *sections, *topics)]
    return Protocol(
        version=_version(folder, [folder / "messages.yaml", *files]),
        facts=facts,
        derived=_derivation_order(facts, places),
        opening=opening[0],
        cards=cards,
        messages=messages,
        vocabulary=vocabulary,
        questions=Questions(vocabulary, facts, wordings),
        flow=flow,
    )


def _files(folder: Path) -> list[Path]:
    paths = sorted(path for path in folder.glob("*.yaml") if not path.name.startswith("."))
    if not 0 < len(paths) <= MAX_FILES:
        raise ProtocolError(f"{folder} must hold from 1 to {MAX_FILES} .yaml files")
    return paths


def _with_values(rule: FactRule, messages: Messages) -> FactRule:
    if rule.type != "yes_no":
        return rule
    labels = {"yes": messages.yes, "no": messages.no, UNSURE: messages.unsure}
    values = {value: Option(fa=label.fa, en=label.en) for value, label in labels.items()}
    return rule.model_copy(update={"values": values | rule.values})


def _derivation_order(
    facts: Mapping[str, FactRule], places: Mapping[str, Place]
) -> tuple[str, ...]:
    sources = {
        name: [*rule.sum, *(test.fact for step in rule.derive for test in step.when.tests())]
        for name, rule in facts.items()
        if rule.derive or rule.sum
    }
    try:
        return tuple(name for name in TopologicalSorter(sources).static_order() if name in sources)
    except CycleError as error:
        circle = error.args[1]
        raise places[circle[0]].error(f"derived in a circle: {', '.join(circle)}") from error


def _version(folder: Path, paths: list[Path]) -> str:
    digest = hashlib.sha256()
    for path in paths:
        digest.update(f"{path.relative_to(folder).as_posix()}\0{read_text(path)}\0".encode())
    return digest.hexdigest()[:12]
