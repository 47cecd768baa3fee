"""The likeliest words behind an utterance whose spaces and letters may have been misheard."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from triage.persian.language import Language
from triage.persian.mending import MAX_LETTERS, REMEMBERED_WORDS, Guess
from triage.persian.usage import Usage
from triage.persian.verbs import Verbs

# What each fault costs, in the units of `triage.usage`.
LOST_SPACE, LOST_PREFIX = 2.5, 3.5
SWAPS = {Guess.NONE: 0.0, Guess.SAME_SOUND: 3.5, Guess.NEAR_SOUND: 4.5}
# Added for changing a word that is known as it stands.
KNOWN_WORD = 1.0
# A prefix or a suffix that is written apart, and a suffix that has no reason to be.
AFFIX, ODD_SUFFIX = 1.5, 6.0
# The most that its neighbours are expected to do for a reading.
REACH = 8.0
# Two readings that are so close, and disagree on a negative, are both given up.
TOO_CLOSE = 2.0
CLEAR_GAIN = 2.0
MAX_READINGS, MAX_PATHS = 6, 4
MAX_ENDING_LETTERS = 4
MIN_UNKNOWN_LETTERS = 3


class Piece(NamedTuple):
    """It has as many letters as were heard for it."""

    text: str
    guess: Guess = Guess.NONE
    # What was heard is so much less likely than this that it shows a fault on the line.
    is_repair: bool = False


class _Reading(NamedTuple):
    """One way to read a written word. `cost` has its faults and its pieces, out of context."""

    cost: float
    faults: float
    pieces: tuple[Piece, ...]


class _Path(NamedTuple):
    cost: float
    # The last two words, with their affixes joined, and what the last one has added to the cost.
    earlier: str
    last: str
    spent: float
    readings: tuple[_Reading, ...]


class Rehearer:
    """No reading takes a negative away."""

    def __init__(
        self,
        language: Language,
        verbs: Verbs,
        usage: Usage,
        words: Iterable[str],
        endings: Iterable[str],
        may_lose_negative: Callable[[str, str], bool],
    ) -> None:
        self._may_lose_negative = may_lose_negative
        self._language, self._verbs, self._usage = language, verbs, usage
        rules = language.conjugation
        self._negative, self._continuous = rules.negative, rules.continuous
        # One letter off the positive prefix, and one letter short of the negative.
        self._unclear = rules.negative + rules.continuous[1:]
        self._prefixes = language.prefixes | {self._unclear}
        self._suffixes = language.suffixes | language.suffixes_after_silent
        near = [pair for pair in language.sounds.near if len("".join(pair)) == 2]
        self._swaps = {
            (one, other): guess
            for guess, groups in (
                (Guess.NEAR_SOUND, near),
                (Guess.SAME_SOUND, language.sounds.same),
            )
            for group in groups
            for one in group
            for other in group
        }
        self._sound = _sound_classes(self._swaps)
        self._stems = frozenset(
            form.removeprefix(self._continuous)
            for form in verbs.spellings
            if form.startswith(self._continuous)
        )
        self._words = self._by_sound(
            {
                *words,
                *usage.counts,
                *verbs.spellings,
                *self._stems,
                *self._prefixes,
                *self._suffixes,
            }
        )
        self._endings = self._by_sound(e for e in endings if 0 < len(e) <= MAX_ENDING_LETTERS)
        self._readings = lru_cache(REMEMBERED_WORDS)(self._find_readings)

    def rehear(self, heard: Sequence[str]) -> list[tuple[Piece, ...]]:
        """For each written word, the words that it most likely was."""
        neighbours = zip(["", *heard], heard, [*heard[1:], ""], strict=False)
        choices = [self._choices(*three) for three in neighbours]
        if all(len(readings) == 1 for readings in choices):
            return [(Piece(word),) for word in heard]
        paths = [_Path(0.0, "", "", 0.0, ())]
        for readings in choices:
            best: dict[str, _Path] = {}
            for path in paths:
                for reading in readings:
                    longer = self._extended(path, reading)
                    if longer.last not in best or longer.cost < best[longer.last].cost:
                        best[longer.last] = longer
            paths = sorted(best.values())[:MAX_PATHS]
            paths = [path for path in paths if path.cost < paths[0].cost + REACH]
        chosen = [
            (Piece(word),) if self._is_contested(word, reading) else self._marked(word, reading)
            for word, reading in zip(heard, paths[0].readings, strict=True)
        ]
        if not any(pieces[0].is_repair for pieces in chosen):
            # With no clear fault in the utterance, a word that can be read as it stands is left.
            chosen = [
                (Piece(word),) if len(word) > 1 and self._usage.of(word).known else pieces
                for word, pieces in zip(heard, chosen, strict=True)
            ]
        return self._with_trust(chosen)

    def _choices(self, before: str, word: str, after: str) -> list[_Reading]:
        """Half of a compound is read as it stands, and so is a negative that has come loose."""
        readings = self._readings(word)
        if len(readings) > 1 and (
            (word == self._negative and self._is_negative(word + after))
            or any(
                other and self._usage.of(both).whole
                for other, both in ((before, before + word), (after, word + after))
            )
        ):
            return readings[:1]
        return readings

    def _marked(self, word: str, reading: _Reading) -> tuple[Piece, ...]:
        first, *rest = reading.pieces
        is_repair = reading.cost + CLEAR_GAIN < self._readings(word)[0].cost
        return first._replace(is_repair=is_repair), *rest

    def _with_trust(self, chosen: list[tuple[Piece, ...]]) -> list[tuple[Piece, ...]]:
        """A guess that a neighbour bears out is as good as a word of the same sound."""
        texts = ["", *(piece.text for pieces in chosen for piece in pieces), ""]
        around = zip(texts, texts[2:], strict=False)
        affinity = self._usage.affinity

        def trusted(piece: Piece, parted: bool) -> Piece:
            before, after = next(around)
            guess = max(piece.guess, Guess.SPLIT) if parted else piece.guess
            if guess and (affinity(before, piece.text) or affinity(piece.text, after)):
                guess = Guess.SAME_SOUND
            return piece._replace(guess=guess)

        return [tuple(trusted(piece, len(pieces) > 1) for piece in pieces) for pieces in chosen]

    def _extended(self, path: _Path, reading: _Reading) -> _Path:
        cost, earlier, last, spent, _ = path
        for number, (text, _, _) in enumerate(reading.pieces):
            price = self._joining(last, text)
            if price is None:
                earlier, last, price = last, text, 0.0
            else:
                cost, last = cost - spent, last + text
                # Inside a written word it would have been read as one piece, if it could be.
                price += ODD_SUFFIX * bool(number)
            plain = self._plain(last)
            spent = self._usage.of(plain).cost - self._usage.affinity(self._plain(earlier), plain)
            if last in self._prefixes:
                spent = ODD_SUFFIX
            elif last in self._stems:
                whole = self._continuous + last
                together = self._usage.affinity(self._plain(earlier), whole)
                spent = min(spent, self._usage.of(whole).cost - together + LOST_PREFIX)
            cost += spent + price
        return _Path(cost + reading.faults, earlier, last, spent, (*path.readings, reading))

    def _joining(self, word: str, piece: str) -> float | None:
        """The cost of writing these apart, if they are one word."""
        language = self._language
        if word in self._prefixes:
            if not self._usage.of(self._plain(word + piece)).known:
                return None
            return SWAPS[Guess.NEAR_SOUND] if word == self._unclear else 0.0
        if word and piece in self._suffixes and not self._verbs.forms(word):
            if word.endswith(language.silent_letter):
                return 0.0
            if piece in language.suffixes:
                return AFFIX if len(piece) > 1 else ODD_SUFFIX
        return None

    def _plain(self, word: str) -> str:
        if word.startswith(self._unclear) and word[len(self._unclear) :] in self._stems:
            return self._continuous + word[len(self._unclear) :]
        return word

    def _is_contested(self, word: str, chosen: _Reading) -> bool:
        if not chosen.faults:
            return False
        cut = 0
        for one, other in pairwise(chosen.pieces):
            cut += len(one.text)
            head = word[cut - len(one.text) : cut]
            is_rival = self._cost(head[:-1]) < self._cost(one.text) + TOO_CLOSE or len(head) == 1
            if is_rival and self._may_lose_negative(head, other.text):
                return True
        return any(
            other.cost < chosen.cost + TOO_CLOSE and self._denials(other) > self._denials(chosen)
            for other in self._readings(word)
        )

    def _denials(self, reading: _Reading) -> int:
        return sum(self._is_negative(piece.text) for piece in reading.pieces)

    def _is_negative(self, word: str) -> bool:
        return word == self._negative + self._continuous or any(
            form.negative for form in self._verbs.forms(word)
        )

    def _find_readings(self, word: str) -> list[_Reading]:
        as_heard = _Reading(self._cost(word), 0.0, (Piece(word),))
        if not word.isalpha() or len(word) > MAX_LETTERS or self._is_negative(word):
            return [as_heard]
        toll = KNOWN_WORD * self._usage.of(word).whole
        # The best ways to read the word up to each letter.
        upto: list[list[_Reading]] = [[] for _ in range(len(word) + 1)]
        upto[0].append(_Reading(toll - LOST_SPACE, toll - LOST_SPACE, ()))
        sound = word.translate(self._sound)
        for start in range(len(word)):
            heads = sorted(upto[start])[:MAX_READINGS]
            for piece in set(self._pieces(word, sound, start)) if heads else ():
                fault = LOST_SPACE + SWAPS[piece.guess]
                for cost, faults, pieces in heads:
                    added = self._cost(
                        piece.text, bool(pieces), start + len(piece.text) < len(word)
                    )
                    if pieces:
                        added -= self._usage.affinity(pieces[-1].text, piece.text)
                    upto[start + len(piece.text)].append(
                        _Reading(cost + fault + added, faults + fault, (*pieces, piece))
                    )
        others = sorted(r for r in upto[-1] if r.pieces != as_heard.pieces)[:MAX_READINGS]
        limit = min(reading.cost for reading in (as_heard, *others)) + REACH
        return [as_heard, *(reading for reading in others if reading.cost < limit)]

    def _cost(self, piece: str, follows: bool = False, is_followed: bool = False) -> float:
        """At the edge of a written word, a piece may be part of its neighbour."""
        cost = self._usage.of(self._plain(piece)).cost
        if (piece in self._suffixes and not follows) or (
            piece in self._prefixes and not is_followed
        ):
            return AFFIX
        if piece in self._stems and not follows:
            return min(cost, self._usage.of(self._continuous + piece).cost)
        return cost

    def _pieces(self, word: str, sound: str, start: int) -> Iterator[Piece]:
        for end in range(start + 1, len(word) + 1):
            if end - start >= MIN_UNKNOWN_LETTERS and (start == 0 or end == len(word)):
                yield Piece(word[start:end])
            for stem in self._words.get(sound[start:end], ()):
                if (guess := self._swap(word[start:end], stem)) is None:
                    continue
                texts = [Piece(stem, guess)]
                for last in range(end + 1, min(end + MAX_ENDING_LETTERS, len(word)) + 1):
                    for ending in self._endings.get(sound[end:last], ()):
                        other = self._swap(word[end:last], ending)
                        if other is None or (guess and other):
                            continue
                        if self._usage.of(stem + ending).known:
                            texts.append(Piece(stem + ending, guess or other))
                for piece in texts:
                    if kept := self._with_negative(word[start : start + len(piece.text)], piece):
                        yield kept

    def _with_negative(self, heard: str, piece: Piece) -> Piece | None:
        """A verb keeps a first letter that may have made it negative."""
        if heard.startswith(self._negative) and not piece.text.startswith(self._negative):
            if piece.text.startswith(self._continuous):
                return (
                    Piece(heard) if heard == self._unclear or self._plain(heard) != heard else None
                )
            if self._verbs.forms(piece.text):
                return None
        return None if self._is_negative(heard) and piece.guess else piece

    def _swap(self, heard: str, meant: str) -> Guess | None:
        """How the two differ, if in no more than one letter."""
        if heard == meant:
            return Guess.NONE
        differences = [pair for pair in zip(heard, meant, strict=True) if pair[0] != pair[1]]
        return self._swaps.get(differences[0]) if len(differences) == 1 else None

    def _by_sound(self, words: Iterable[str]) -> dict[str, list[str]]:
        found = defaultdict(list)
        for word in words:
            found[word.translate(self._sound)].append(word)
        return dict(found)


def _sound_classes(swaps: Iterable[tuple[str, str]]) -> dict[int, str]:
    """One letter for all those that a chain of swaps joins, so that look-alikes share a key."""
    classes: dict[str, frozenset[str]] = {}
    for pair in swaps:
        joined = frozenset(pair).union(*(classes.get(letter, ()) for letter in pair))
        classes.update(dict.fromkeys(joined, joined))
    return {ord(letter): min(group) for letter, group in classes.items()}
