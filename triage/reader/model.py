"""The trained reader: its weights, the file that holds them, and what it makes of a text."""

import base64
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from config.strict import Strict
from triage.reader.features import Spelling, features

# It stands among the cards for a call that is about no patient.
NO_CARD = ""
# The reader sees at most so many words from the start of what it is given, and from its end.
FIRST_WORDS, LAST_WORDS = 60, 60
MAX_FEATURES, MAX_CARDS = 200_000, 200
WORDS_SHOWN = 3
# A feature that was never learnt weakens the others by this, as it is a sign of another subject.
UNKNOWN_STRENGTH = 12
# What a patient may need, the least first. Each is learnt as "this or more".
NEEDS = ("dispatch", "urgent", "arrest")

Floats = NDArray[np.float32]


class _File(Strict):
    format: int = Field(ge=1, le=1)
    spelling: Spelling
    cards: tuple[str, ...] = Field(min_length=2, max_length=MAX_CARDS)
    features: int = Field(ge=1, le=MAX_FEATURES)
    biases: tuple[float, ...]
    # Weights are stored as bytes. A column's step turns them back into numbers.
    steps: tuple[float, ...]
    # The keys, the rarities and the weights, compressed and in Base64.
    packed: str


class Lens:
    """Turns words into the vector that the weights apply to, in training and in use alike."""

    def __init__(self, spelling: Spelling, keys: NDArray[np.uint32], rarities: Floats) -> None:
        self.spelling, self.keys, self.rarities = spelling, keys, rarities

    def look(self, words: Sequence[str]) -> tuple[NDArray[np.intp], Floats, NDArray[np.intp]]:
        """The row of each known feature, its strength, and the position of its word.

        The last word counts twice as much as the first: callers tell the history, then the news.
        """
        last = dict(features(words))
        keys = np.fromiter(last, np.uint32, len(last))
        rows = np.searchsorted(self.keys, keys).clip(max=len(self.keys) - 1)
        is_known = self.keys[rows] == keys
        rows, positions = rows[is_known], np.fromiter(last.values(), np.intp, len(last))[is_known]
        strengths = self.rarities[rows] * (1 + positions / max(1, len(words) - 1))
        length = np.sqrt(strengths @ strengths + (len(keys) - len(rows)) * UNKNOWN_STRENGTH**2)
        return rows, (strengths / (length or 1)).astype(np.float32), positions


@dataclass(frozen=True)
class Reading:
    # For each card and for NO_CARD. They add up to one.
    chances: Mapping[str, float]
    # For each of NEEDS.
    needs: Mapping[str, float]
    # The chance that the patient is grown up.
    adult: float
    _said: Sequence[str]
    # What each word adds to each card, to each need, and last to an adult.
    _pulls: Floats

    def words_for(self, name: str) -> tuple[str, ...]:
        """The words that moved the reader most toward a card or a need, in the order spoken."""
        columns = [*self.chances, *self.needs]
        if name not in columns:
            return ()
        pulls = self._pulls[:, columns.index(name)]
        best = [n for n in np.argsort(-pulls)[:WORDS_SHOWN] if pulls[n] > max(0, pulls.max() / 4)]
        return tuple(self._said[n] for n in sorted(best))


class Reader:
    def __init__(self, text: str) -> None:
        """Raises ValueError unless `text` is a whole file, as `written` gives it."""
        self._file = file = _File.model_validate_json(text)
        self.cards, columns = file.cards, len(file.cards) + len(NEEDS) + 1
        size = file.features * (4 + 2 + columns)
        try:
            self._bytes = zlib.decompressobj().decompress(base64.b64decode(file.packed), size + 1)
        except zlib.error as error:
            raise ValueError("its weights are damaged") from error
        numbers = np.array([*file.biases, *file.steps])
        if len(self._bytes) != size or {len(file.biases), len(file.steps)} != {columns}:
            raise ValueError("its weights do not fit its cards")
        if not (np.isfinite(numbers).all() and np.isfinite(self._lens.rarities).all()):
            raise ValueError("its weights are damaged")
        self._biases, self._steps = numbers.astype(np.float32).reshape(2, columns)
        stored = np.frombuffer(self._bytes, np.int8, offset=6 * file.features)
        self._weights = stored.reshape(file.features, columns)

    @cached_property
    def _lens(self) -> Lens:
        count = self._file.features
        rarities = np.frombuffer(self._bytes, "<f2", count, 4 * count).astype(np.float32)
        return Lens(self._file.spelling, np.frombuffer(self._bytes, "<u4", count), rarities)

    def read(self, utterances: Sequence[str]) -> Reading:
        pairs = words_seen(self._file.spelling, utterances)
        rows, strengths, positions = self._lens.look([word for word, _ in pairs])
        pulls = np.zeros((len(pairs) or 1, len(self._steps)), np.float32)
        np.add.at(pulls, positions, self._weights[rows] * strengths[:, None] * self._steps)
        scores = (pulls.sum(axis=0) + self._biases).astype(float)
        of_cards, others = scores[: len(self.cards)], scores[len(self.cards) :]
        odds = np.exp(of_cards - of_cards.max())
        chances = dict(zip(self.cards, (odds / odds.sum()).tolist(), strict=True))
        *needs, adult = ((1 + np.tanh(others / 2)) / 2).tolist()
        return Reading(
            chances, dict(zip(NEEDS, needs, strict=True)), adult, [said for _, said in pairs], pulls
        )


def words_seen(spelling: Spelling, utterances: Sequence[str]) -> list[tuple[str, str]]:
    words = [word for utterance in utterances for word in spelling.words(utterance)]
    return words[:FIRST_WORDS] + words[FIRST_WORDS:][-LAST_WORDS:]


def written(lens: Lens, cards: Sequence[str], weights: Floats, biases: Floats, levels: int) -> str:
    """The file. `weights` has a column for each card, each need, and last an adult."""
    steps = np.abs(weights).max(axis=0).clip(min=1e-6) / levels
    parts = lens.keys.astype("<u4"), lens.rarities.astype("<f2"), (weights / steps).round()
    packed = parts[0].tobytes() + parts[1].tobytes() + parts[2].astype(np.int8).tobytes()
    file = _File(
        format=1,
        spelling=lens.spelling,
        cards=tuple(cards),
        features=len(lens.keys),
        biases=tuple(round(float(bias), 4) for bias in biases),
        steps=tuple(round(float(step), 6) for step in steps),
        packed=base64.b64encode(zlib.compress(packed, 9)).decode(),
    )
    return file.model_dump_json(indent=1) + "\n"
