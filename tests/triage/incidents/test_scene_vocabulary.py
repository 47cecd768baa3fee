"""The examples that the scene's vocabulary carries."""

from triage.incidents.lexicon import lexicon, scene_facts, scene_findings
from triage.incidents.rules import rules
from triage.persian.phrases import PhraseIndex
from triage.protocol.topics import Entry
from triage.protocol.vocabulary import every_group


def matches(phrase, text):
    index = PhraseIndex()
    index.add(lexicon().reader.pattern(phrase), phrase)
    return any(index.search(lexicon().words(text)))


def polarities(entry, text):
    words = lexicon().words(text)
    found = (
        lexicon().findings(words)
        if "hearsay" in entry.sets
        else scene_findings(words, {}, [entry.asked])
    )
    return {finding.trail.denied for finding in found if finding.entry is entry and finding.sets}


def faults():
    for group, place in every_group(lexicon().topics):
        for number, phrase in enumerate(group.phrases):
            if not any(matches(phrase, text) for text in group.examples):
                yield f"{place / 'phrases' / number}: no example"
        if isinstance(group, Entry):
            yield from (
                f"{place}: {t}" for t in group.examples if False not in polarities(group, t)
            )
            for text in group.denied_examples:
                if polarities(group, text) != {True}:
                    yield f"{place}: not denied: {text}"
            for text in group.counter_examples:
                if False in polarities(group, text):
                    yield f"{place}: wrongly heard: {text}"


def test_every_example_holds_and_every_phrase_has_one():
    assert list(faults()) == []


def test_every_kind_and_job_can_be_heard_and_every_name_exists():
    entries = [group for group, _ in every_group(lexicon().topics) if isinstance(group, Entry)]
    heard = {fact for entry in entries for fact in entry.sets}
    assert scene_facts().keys() - heard == {"other_event", "casualties"}
    named = {fact for entry in entries for fact in (*entry.when.facts, *entry.instead_of)}
    named |= {fact for job in rules().jobs.values() for fact in job.asks}
    assert heard | named <= scene_facts().keys()
