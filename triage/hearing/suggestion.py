"""The card that stray words point to when no phrase has raised one. It decides nothing."""

from collections import Counter
from typing import NamedTuple

from triage.hearing.record import Record
from triage.persian.patterns import Words
from triage.protocol.cards import Card
from triage.protocol.conditions import Values

REMEMBERED_HINTS = 12
# The weight that is needed when nothing else at all has been understood.
WEIGHT_ALONE = 3


class Suggestion(NamedTuple):
    card: Card
    # The fact that would raise it, and the words that point to it.
    fact: str
    words: str


def remember_hints(record: Record, text: str, words: Words) -> None:
    heard = [
        (hint, text[words[trail.taken[0]].start : words[trail.taken[-1]].end])
        for hint, trail in record.protocol.vocabulary.hints(words)
    ]
    record.hinted = (*record.hinted, *heard)[-REMEMBERED_HINTS:]


def suggest(record: Record, values: Values) -> Suggestion | None:
    """The card with the most weight, the graver of equals. A fact that is answered is dropped."""
    cards = record.protocol.cards
    hinted = [(hint, said) for hint, said in record.hinted if hint.asks not in values]
    weights: Counter[str] = Counter()
    for (card, _), weight in {(h.card, said): h.weight for h, said in hinted}.items():
        weights[card] += weight
    best = max(weights, key=lambda card: (weights[card], -cards[card].rank), default=None)
    # A wrong number may also speak of a car or a pharmacy.
    if best is None or not (record.notes or weights[best] >= WEIGHT_ALONE):
        return None
    hint, said = max((h for h in hinted if h[0].card == best), key=lambda h: h[0].weight)
    return Suggestion(cards[best], hint.asks, said)
