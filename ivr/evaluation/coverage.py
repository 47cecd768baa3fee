"""Which of the protocol's words a model cannot write, and which facts are lost with them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import product

from ivr.evaluation.plain_words import speller_of
from triage.persian.patterns import Part, Trail
from triage.persian.phrases import PhraseReader
from triage.persian.verbs import Form
from triage.persian.words import NUMBER, Speller, Word
from triage.protocol.drafts import Draft
from triage.protocol.topics import Entry
from triage.protocol.vocabulary import CAPTURE, every_group

_PERSIAN_WORD = re.compile("[\u0621-\u0652\u067e\u0686\u0698\u06a9\u06af\u06c0\u06cc\u200c]+")
# Pe, che, zhe and gaf, which Arabic lacks.
_PERSIAN_LETTER = re.compile("[\u067e\u0686\u0698\u06af]")
MIN_PERSIAN_WORDS, MIN_WITH_PERSIAN_LETTER = 0.5, 0.03
# Short matches are tried first, since they are far quicker to find.
PHRASE_LENGTHS = (2, 4, 8, 16)


@dataclass(frozen=True)
class Coverage:
    persian: bool
    wanted: int
    missing_words: list[str]
    # As phrases name them: `@verb` has no form at all, and `!verb` no negative one.
    missing_verbs: list[str]
    # For each fact, the values that no phrase can give.
    out_of_reach: dict[str, list[str]]


def coverage(draft: Draft, model_words: list[str]) -> Coverage:
    speller = speller_of(draft)
    language = speller.language
    classes = {name: words for topic, _ in draft.topics for name, words in topic.classes.items()}
    reader = PhraseReader(speller, classes)
    # Reading a phrase is what tells the speller that its words are wanted.
    for phrases in language.markers.values():
        for phrase in phrases:
            reader.pattern(phrase)
    groups = [(g, [reader.pattern(p) for p in g.phrases]) for g, _ in every_group(draft.topics)]
    persian = list(filter(_PERSIAN_WORD.fullmatch, model_words))
    lexicon = _Lexicon(speller, persian)
    numbers = {f"={speller.spell(word)}" for word in language.numbers.words}
    keys = {key for key in speller.wanted | numbers if lexicon.writes(key)}
    wanted = {key.removeprefix("=") for key in speller.wanted | numbers}
    verbs = {form.verb for form in lexicon.forms}
    denied = {form.verb for form in lexicon.forms if form.negative}
    usable = keys | {f"@{verb}" for verb in verbs} | ({NUMBER} if keys & numbers else set())
    entries = [(group, patterns) for group, patterns in groups if isinstance(group, Entry)]
    own_letters = sum(1 for _ in filter(_PERSIAN_LETTER.search, persian))
    return Coverage(
        persian=len(persian) > MIN_PERSIAN_WORDS * len(model_words)
        and own_letters > MIN_WITH_PERSIAN_LETTER * len(persian),
        wanted=len(wanted),
        missing_words=sorted(wanted - {key.removeprefix("=") for key in keys}),
        missing_verbs=[
            f"!{verb}" if verb in verbs else f"@{verb}"
            for verb in sorted(speller.verbs.names - denied)
        ],
        out_of_reach=_out_of_reach(entries, frozenset(usable), lexicon.forms),
    )


class _Lexicon:
    """A model's words, in the protocol's spelling."""

    def __init__(self, speller: Speller, words: Iterable[str]) -> None:
        self._language = language = speller.language
        self._words = set(map(speller.spell, words))
        self._endings = {"".join(parts) for parts in product(*(("", *e) for e in language.endings))}
        digits = "|".join(self._words.intersection(map(speller.spell, language.numbers.words)))
        self._number = re.compile(f"({digits})({language.numbers.joiner}({digits}))+")
        prefixes = ["", *(language.prefixes & self._words)]
        self.forms = {
            form
            for prefix, word in product(prefixes, self._words)
            for form in speller.verbs.forms(prefix + word)
        }

    def writes(self, key: str) -> bool:
        """Whole, in pieces that the engine joins or, if the phrase allows, with an ending."""
        word = key.removeprefix("=")
        if word in self._words or self._number.fullmatch(word):
            return True
        if any(
            word[:cut] in self._words
            and word[cut:] in self._words
            and (len(word) - cut > 1 or word[cut:] in self._language.suffixes)
            for cut in range(2, len(word))
        ):
            return True
        stems = {word, word.removesuffix(self._language.silent_letter)} if key == word else ()
        return any(stem + end in self._words for stem in stems for end in self._endings if end)


def _out_of_reach(
    entries: list[tuple[Entry, list[Part]]], keys: frozenset[str], forms: set[Form]
) -> dict[str, list[str]]:
    """Each phrase is matched against words that stand for any word of the model at once."""

    def any_word(forms: Iterable[Form]) -> Word:
        word = Word("", 0, 0, number=1, forms=(*forms,), keys=keys, every_key=keys)
        word.markers.add("acknowledgement")
        return word

    def matches(patterns: list[Part], word: Word) -> Iterator[Trail]:
        parts = (part for pattern in patterns for part in pattern.alternatives())
        possible = [part for part in parts if not any(map(keys.isdisjoint, part.needs))]
        for length, part in product(PHRASE_LENGTHS, possible):
            yield from part.match([word] * length, Trail(0))

    # A pattern takes the first form that fits.
    saying = any_word(sorted(forms, key=lambda form: form.negative))
    denying = any_word(form for form in forms if form.negative)
    told: set[tuple[str, str]] = set()
    reached: set[tuple[str, str]] = set()
    for entry, patterns in entries:
        stated = (not trail.denied for trail in matches(patterns, saying))
        # A phrase with no verb of its own is denied by a negative one that follows it.
        denied = (bool(denying.forms) for _ in matches(patterns, denying))
        # A denial counts only where the vocabulary shows that one can be said.
        denial = entry.denial if entry.denied_examples else {}
        for sets, ways in ((entry.sets, stated), (denial, denied)):
            values = {(f, NUMBER if CAPTURE.fullmatch(v) else v) for f, v in sets.items()}
            if not values <= reached and any(ways):
                reached |= values
            told |= values
    lost: dict[str, list[str]] = {}
    for fact, value in sorted(told - reached):
        lost.setdefault(fact, []).append(value)
    return lost
