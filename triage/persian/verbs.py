"""Every form of every verb, built from its stems."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from triage.persian.language import Conjugation, Person, Verb

TENSES = frozenset({"now", "past", "perfect", "was", "wish"})
PERSONS = frozenset({"self", "you", "other"})


class Form(NamedTuple):
    verb: str
    negative: bool
    tense: str
    person: str
    light: frozenset[str]


class Verbs:
    def __init__(
        self, verbs: Mapping[str, Verb], rules: Conjugation, letters: Mapping[int, str]
    ) -> None:
        self._rules, self._objects = rules, tuple(rules.objects)
        self._forms: dict[str, tuple[Form, ...]] = {}
        self.names = frozenset(name.translate(letters) for name in verbs)
        self.light = frozenset(n.translate(letters) for n, verb in verbs.items() if verb.light)
        for name, verb in verbs.items():
            name = name.translate(letters)
            for stem, negative, tense in self._stems(verb):
                stem = stem.translate(letters)
                for ending, person in self._endings(tense):
                    if tense == "now" and stem + ending in rules.never_present:
                        continue
                    form = Form(name, negative, tense.replace("bare", "now"), person, verb.light)
                    self._forms[stem + ending] = (*self._forms.get(stem + ending, ()), form)

    @property
    def spellings(self) -> Collection[str]:
        return self._forms.keys()

    def forms(self, word: str) -> tuple[Form, ...]:
        """What the word can be as a verb, with or without an attached object."""
        objects = self._objects if word.endswith(self._objects) else ()
        for ending in ("", *objects):
            if word.endswith(ending):
                stem = word.removesuffix(ending)
                if stem in self._rules.not_verbs:
                    break
                if stem in self._forms:
                    return self._forms[stem]
        return ()

    def in_other_person(self, word: str) -> str:
        """The third person for the first, and the first for the third; else empty."""
        rules, forms = self._rules, self.forms(word)
        if not (forms or word.startswith((rules.continuous, rules.negative + rules.continuous))):
            return ""
        # The language file lists the singular endings first.
        if word.endswith((*rules.present["other"][2:], *rules.present["self"][1:])):
            return ""
        tense, person = (forms[0].tense, forms[0].person) if forms else ("now", None)
        endings = self._table(tense)
        turns: tuple[tuple[Person, Person], ...] = (("self", "other"), ("other", "self"))
        for old, new in turns:
            for ending in endings[old] if person in (old, None) else ():
                turned = word.removesuffix(ending) + endings[new][0]
                is_verb = not forms or any(form.person == new for form in self.forms(turned))
                if word.endswith(ending) and is_verb:
                    return turned
        return ""

    def from_dialect(self, word: str) -> str:
        """The standard spelling of a regional present verb; empty for any other word."""
        if not word.startswith(self._rules.never_regional):
            for heard, meant in self._rules.regional.items():
                standard = meant + word.removeprefix(heard)
                if word.startswith(heard) and any(f.tense == "now" for f in self.forms(standard)):
                    return standard
        return ""

    def _stems(self, verb: Verb) -> Iterator[tuple[str, bool, str]]:
        rules = self._rules
        for stems, tense in ((verb.present, "now"), (verb.past, "was")):
            for stem in stems:
                yield rules.continuous + stem, False, tense
                yield rules.negative + rules.continuous + stem, True, tense
        for stem in verb.present:
            for prefix, negative in ((rules.subjunctive, False), (rules.negative, True)):
                yield from ((word, negative, "wish") for word in self._prefixed(prefix, stem))
        for stem in verb.past:
            for word in (stem, *self._prefixed(rules.negative, stem)):
                yield word, word != stem, "past"
                yield word + rules.participle, word != stem, "perfect"
        yield from ((stem, False, "wish") for stem in verb.bare_subjunctive)
        yield from ((stem, False, "bare") for stem in verb.bare)
        yield from ((stem, True, "bare") for stem in verb.bare_negative)

    def _prefixed(self, prefix: str, stem: str) -> tuple[str, ...]:
        """Before a vowel a glide comes in, and the vowel's letter may be left out."""
        if stem[0] not in self._rules.vowel:
            return (prefix + stem,)
        glided = prefix + self._rules.glide
        return (glided + stem, glided + stem[1:]) if len(stem) > 2 else (glided + stem,)

    def _table(self, tense: str) -> Mapping[Person, tuple[str, ...]]:
        rules = self._rules
        tables = {"past": rules.past, "was": rules.past, "perfect": rules.perfect}
        return tables.get(tense, rules.present)

    def _endings(self, tense: str) -> Iterator[tuple[str, str]]:
        for person, endings in self._table(tense).items():
            yield from ((ending, person) for ending in endings)
        if tense == "bare":
            yield "", "other"
