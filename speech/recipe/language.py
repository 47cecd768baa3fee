"""The vocabulary, its pronunciations and the bigram model."""

import logging
import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from speech.recipe import espeak, inflection, sources
from speech.recipe.sources import Source
from speech.recipe.spelling import GRAMMAR, Spellings
from speech.starter import ngrams
from speech.starter.ngrams import PAUSE, Word

# High, because patterns and a few thousand sentences cover little of what people say.
DISCOUNT = 0.85
LEAST_BACK_OFF = 0.25
# The long entries of the shared lexicon are mostly literary verb forms.
LONGEST_DICTIONARY_WORD = 8
# Written texts have few bare answers, and a call is full of them.
SHORT_ANSWER_CHANCE = 0.05
log = logging.getLogger(__name__)


def bigram_model(texts: list[Source], lists: list[tuple[list[str], float]]) -> dict[str, Word]:
    """Interpolated absolute discounting over weighted sources.

    Single-word probabilities count the distinct words before each, as in Kneser-Ney. Each of
    `lists` spreads a share evenly over words that no text may hold.
    """
    single: dict[str, float] = defaultdict(float)
    kept: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    total: dict[str, float] = defaultdict(float)
    for source in texts:
        pairs = Counter(pair for s in source.sentences for pair in pairwise([PAUSE, *s, PAUSE]))
        for (history, word), count in pairs.items():
            single[word] += source.share / len(pairs)
            total[history] += source.weight * count
            if count >= source.least:
                kept[history][word] += source.weight * (count - DISCOUNT)
    for forms, share in lists:
        distinct = dict.fromkeys(forms)
        for word in distinct:
            single[word] += share / len(distinct)

    whole = sum(single.values())
    words = {word: Word(-math.log(mass / whole), []) for word, mass in single.items()}
    for history, counts in kept.items():
        seen = sum(counts.values())
        back_off = max(LEAST_BACK_OFF, 1 - seen / total[history])
        words[history].back_off = -math.log(back_off)
        words[history].successors = {
            word: -math.log((1 - back_off) * count / seen + back_off * single[word] / whole)
            for word, count in counts.items()
        }
    return words


def pronunciations(forms: list[str]) -> list[str]:
    said = ("".join(engine.pronounce(form)) for form in forms for engine in espeak.installed())
    return list(dict.fromkeys(filter(None, said)))


def write_language(shared: Path, config: Path, out: Path, own: Sequence[Path] = ()) -> None:
    texts = sources.read(shared, config, own)
    met = [[word for sentence in source.sentences for word in sentence] for source in texts]
    common, rare = inflection.generated(rare=False), inflection.generated(rare=True)
    everyday = [word for word, count in Counter(met[3]).items() if count >= 5]
    # Any short, common word may be a noun that takes an ending.
    guessed = [
        form
        for word in dict.fromkeys(met[0] + met[1] + met[2] + everyday)
        if 3 <= len(word) <= 7
        for form in inflection.with_endings(word, rare=False)[:5]
    ]
    dictionary = [w for w in sources.dictionary(shared) if len(w) <= LONGEST_DICTIONARY_WORD]
    spellings = Spellings(
        met[0] + met[1] + common + met[2] + met[3] + met[4] + rare + guessed + dictionary
    )

    for source in texts:
        for sentence in source.sentences:
            sentence[:] = map(spellings.chosen, sentence)
    lists = [(common, 0.1), (rare, 0.03), (guessed, 0.01), (dictionary, 0.01)]
    words = bigram_model(texts, [(list(map(spellings.chosen, f)), share) for f, share in lists])
    for answer in GRAMMAR["short_answers"]:
        words[PAUSE].successors[answer] = -math.log(SHORT_ANSWER_CHANCE)
    for text, word in words.items():
        if text != PAUSE:
            word.pronunciations = pronunciations(spellings.written_forms(text))
    ngrams.save(words, out)
    log.info(
        "%d words, %d pronunciations, %d bigrams",
        sum(bool(word.pronunciations) for word in words.values()),
        sum(len(word.pronunciations) for word in words.values()),
        sum(len(word.successors) for word in words.values()),
    )
