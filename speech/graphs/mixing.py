"""Mixing the language of emergency calls into a model's own, and cutting the result to size."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

import numpy as np

from speech.answer_phrases import HALF_SPACE, plain
from speech.graphs.arrays import Numbers
from speech.graphs.ngrams import NGrams

# The share of all talk that is taken to be like the calls'. More bends other speech into theirs.
SHARE = 0.2
# What a word of the protocol counts for if no call has it, and what each pair gives up to others.
UNSEEN, DISCOUNT = 0.3, 0.7
# Among a sentence's labels: its start, and a word that the model lacks.
_START, _UNKNOWN = 0, -1
_ALEF = str.maketrans("\u0622", "\u0627")


class Spelling:
    """Finds a model's label for a word, however either of them spaces and spells it."""

    def __init__(self, labels: Mapping[str, int], language: NGrams) -> None:
        known = np.array(list(labels.values()))
        is_word = (known > 0) & (known < language.end)
        chances = language.look_up(np.full(len(known), language.root), known * is_word)[0]
        words = list(labels)
        # Of several spellings the commonest comes last, and stays.
        order = np.argsort(chances)[np.count_nonzero(chances == 0) :]
        self._labels = {_key(words[n]): int(known[n]) for n in order.tolist()}

    def labels(self, words: Iterable[str]) -> Iterator[int]:
        for word in words:
            parts = [word] if _key(word) in self._labels else word.split(HALF_SPACE)
            yield from (self._labels.get(_key(part), _UNKNOWN) for part in parts)


def _key(word: str) -> str:
    return plain(word).translate(_ALEF)


def mixed(
    language: NGrams,
    spelling: Spelling,
    sentences: Iterable[str],
    wanted: Iterable[str],
    most_words: int,
    most_ngrams: int,
) -> NGrams:
    """The words of the sentences, and the wanted ones, are all kept if the model has them."""
    pairs = Counter[tuple[int, int]]()
    singles = dict.fromkeys(spelling.labels(wanted), UNSEEN)
    for sentence in sentences:
        labels = [_START, *spelling.labels(sentence.split()), language.end]
        pairs.update(pair for pair in pairwise(labels) if _UNKNOWN not in pair)
        for label in labels[1:]:
            singles[label] = singles.get(label, 0) + 1
    singles.pop(_UNKNOWN, None)
    small = _cut(language, singles.keys(), most_words, most_ngrams)
    return _with_calls(small, singles, pairs).tidied() if pairs else small


def _cut(language: NGrams, kept: Collection[int], most_words: int, most_ngrams: int) -> NGrams:
    """To its commonest words, and to the n-grams of them that are most used."""
    traffic = language.traffic()
    use = np.bincount(language.words, traffic, language.end + 1)
    use[[language.end, *kept]] = np.inf
    is_kept = np.zeros(len(use), bool)
    is_kept[np.argsort(-use)[: max(most_words, len(kept))]] = True
    is_root = language.histories == language.root
    traffic[is_root] = np.inf
    # A history that holds a dropped word is never reached.
    reached = np.zeros(len(language.parents), bool)
    reached[[language.start, language.root]] = True
    usable = is_kept[language.words]
    while len(
        new := language.nexts[usable & reached[language.histories] & ~reached[language.nexts]]
    ):
        reached[new] = True
    [places] = np.nonzero(usable & reached[language.histories])
    best = places[np.argsort(-traffic[places])[: most_ngrams + np.count_nonzero(is_kept)]]
    return language.only(np.sort(best)).tidied()


def _with_calls(
    language: NGrams, singles: Mapping[int, float], pairs: Mapping[tuple[int, int], int]
) -> NGrams:
    """After a word, the calls' pairs count for as much as that word is the calls' own."""
    counts = np.zeros(language.end + 1)
    counts[list(singles)] = list(singles.values())
    in_calls, everyone = counts / counts.sum(), np.arange(language.end + 1)
    in_own = language.look_up(np.full(len(everyone), language.root), everyone)[0]
    either = SHARE * in_calls + (1 - SHARE) * in_own
    (befores, words), times = np.array(list(pairs)).T, np.array(list(pairs.values()))
    language, history_after = _with_histories(language, np.unique(befores))
    weights = SHARE * in_calls / np.maximum(either, 1e-30)
    weights[_START] = SHARE
    chances, nexts = language.look_up(history_after[befores], words)
    totals = np.bincount(befores, times, len(everyone))
    rest = DISCOUNT * np.bincount(befores, minlength=len(everyone)) / np.maximum(totals, 1)
    theirs = (times - DISCOUNT) / totals[befores] + rest[befores] * in_calls[words]
    chances += weights[befores] * (theirs - chances)
    # The same for what the model lists by itself.
    before_of = np.full(len(language.parents), -1)
    before_of[history_after[befores]] = befores
    before = before_of[language.histories]
    weight = np.where(before >= 0, weights[before], 0)
    own = language.chances + weight * (rest[before] * in_calls[language.words] - language.chances)
    own = np.where(language.histories == language.root, either[language.words], own)
    return replace(
        language,
        histories=np.concatenate([history_after[befores], language.histories]),
        words=np.concatenate([words, language.words]),
        chances=np.concatenate([chances, own]),
        nexts=np.concatenate([nexts, language.nexts]),
    ).in_order()


def _with_histories(language: NGrams, befores: Numbers) -> tuple[NGrams, Numbers]:
    """Gives each of these words a history of its own, and lists every word's."""
    root, everyone = language.root, np.arange(language.end + 1)
    after = language.look_up(np.full(len(everyone), root), everyone)[1]
    after[_START] = language.start
    lacking = befores[after[befores] == root]
    after[lacking] = len(language.parents) + np.arange(len(lacking))
    after[language.end] = after[_START]
    return replace(
        language,
        start=int(after[_START]),
        parents=np.concatenate([language.parents, np.full(len(lacking), root)]),
        back_offs=np.concatenate([language.back_offs, np.ones(len(lacking))]),
        nexts=np.where(language.nexts == root, after[language.words], language.nexts),
    ), after
