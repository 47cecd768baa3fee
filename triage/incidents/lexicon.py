"""The phrases for events, casualties and fire jobs, in the protocol's own pattern language."""

from collections.abc import Collection, Mapping
from functools import cache

from pydantic import TypeAdapter

from triage.assessment import Text, Value
from triage.incidents.rules import FOLDER, bare, rules
from triage.persian.language import Language, Sounds
from triage.persian.patterns import Words
from triage.protocol.cards import FactRule, Option
from triage.protocol.documents import read_document
from triage.protocol.sources import SHIPPED
from triage.protocol.topics import Topic
from triage.protocol.vocabulary import Finding, Vocabulary

MAX_CASUALTIES = 5000
# These serve the answers to questions, and looking for them takes time.
UNUSED_MARKERS = {"degree", "former", "latter", "subject", "elided", "aside"}


@cache
def scene_facts() -> dict[str, FactRule]:
    scene = rules().scene
    titles = {name: job.title for name, job in rules().jobs.items()}
    flags: dict[str, Text] = {**scene.kinds, **titles, **scene.circumstances}
    answers = {answer: Option(fa=answer, en=answer) for answer in ("yes", "no")}
    return {name: FactRule(label=bare(label), values=answers) for name, label in flags.items()} | {
        name: FactRule(label=label, type="number", minimum=0, maximum=MAX_CASUALTIES, whole=True)
        for name, label in scene.counts.items()
    }


@cache
def lexicon() -> Vocabulary:
    language, place = read_document(SHIPPED / "language.yaml", TypeAdapter(Language))
    # Most words are strange to so small a vocabulary, and too many would pass for a near one.
    spoken = tuple(pair for pair in language.sounds.near if len(pair[0]) > 1)
    changes = {
        "sounds": Sounds(same=language.sounds.same, near=spoken),
        "markers": {m: p for m, p in language.markers.items() if m not in UNUSED_MARKERS},
        "reassuring": (),
        "verbs": rules().scene.verbs | language.verbs,
    }
    shape = TypeAdapter(Topic)
    topics = [read_document(path, shape) for path in sorted(FOLDER.glob("vocabulary/*.yaml"))]
    return Vocabulary((language.model_copy(update=changes), place), topics, scene_facts())


def scene_findings(
    words: Words, known: Mapping[str, Value], asked: Collection[str] = ()
) -> list[Finding]:
    """What an utterance says of the scene. Conditions see `known` and the rest of the utterance."""
    found = [f for f in lexicon().findings(words, asked) if f.sets and not _counts_a_no(words, f)]
    if any("hearsay" in finding.sets for finding in found):
        return []
    values = dict(known)
    for finding in found:
        if not finding.entry.when.parts:
            values.update(finding.sets)
    found = [finding for finding in found if finding.entry.when.holds(values)]
    displaced = {(fact, p) for f in found for fact in f.entry.instead_of for p in f.trail.taken}
    return [f for f in found if displaced.isdisjoint((f.entry.subject, p) for p in f.trail.taken)]


def _counts_a_no(words: Words, finding: Finding) -> bool:
    """The word for "nine" is also "no", unless a word such as "people" follows it."""
    first = words[finding.trail.taken[0]]
    return (
        isinstance(finding.sets.get(finding.entry.subject), float)
        and first.number is not None
        and first.number > 1
        and not (lexicon().is_plain_number(first) or "counted" in first.markers)
    )
