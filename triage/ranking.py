"""How likely each card is, when the rules and the second reader are both heard."""

from collections.abc import Collection, Sequence
from math import exp, log

from triage.assessment import Candidate
from triage.protocol.conditions import Values
from triage.protocol.loading import Protocol
from triage.reader.model import NO_CARD, Reading

OFFERED = 3
# What being raised by a phrase adds to the logarithm of a card's chance.
RAISED = 2.0
# A raised card that the reader never learnt has the first chance, and no card has under the second.
UNLEARNT, LEAST = 1.0, 1e-3
# A card that no phrase raised is shown as a guess from this chance on.
GUESS = 0.45
# A card is a close call while it has this share of the likeliest one's chance.
CLOSE = 0.4
# From this chance that the call is about nobody, no card is offered but those that a phrase raised.
NOBODY = 0.9
# Under this chance no word really points to a card, so none is shown.
EXPLAINED = 0.05


class Ranking:
    def __init__(
        self, protocol: Protocol, reading: Reading | None, raised: Collection[str], values: Values
    ) -> None:
        self._protocol, self._reading, self._raised = protocol, reading, raised
        read = reading.chances.items() if reading else ()
        learnt = {
            card: 0 if chance > LEAST and self._is_denied(card, values) else chance
            for card, chance in read
            if card in protocol.cards or card == NO_CARD
        }
        scores = {
            card: log(max(LEAST, learnt.get(card, UNLEARNT))) + RAISED * (card in raised)
            for card in (*learnt, *raised)
        }
        total = sum(map(exp, scores.values()))
        order = sorted(scores, key=lambda card: -scores[card])
        # For every card and for NO_CARD, the likeliest first.
        self.chances = {card: exp(scores[card]) / total for card in order}
        self.best = order[0] if order else NO_CARD

    def guess(self) -> str | None:
        """The likeliest card, if no phrase has raised it."""
        is_guess = self.best and self.best not in self._raised
        return self.best if is_guess and self.chances[self.best] >= GUESS else None

    def rival(self) -> str | None:
        """The card that is not raised but may well be the right one."""
        least = CLOSE * max(GUESS, self.chances[self.best]) if self.best else 2
        close = (card for card, chance in self.chances.items() if chance >= least)
        return next((card for card in close if card and card not in self._raised), None)

    def candidates(self, shown: str | None, heard: Sequence[str]) -> tuple[Candidate, ...]:
        """The card that is shown comes first. `heard` has those that a phrase has spoken for."""
        is_nobody = not shown and self.chances.get(NO_CARD, 1) >= NOBODY
        likely = [] if is_nobody else list(self.chances)
        cards = [card for card in dict.fromkeys([shown, *likely, *heard]) if card][:OFFERED]
        return tuple(
            Candidate(
                card=card,
                title=self._protocol.cards[card].title,
                chance=round(self.chances.get(card, 0), 2),
                words=self._reading.words_for(card)
                if self._reading and self.chances.get(card, 0) >= EXPLAINED
                else (),
            )
            for card in cards
        )

    def _is_denied(self, card: str, values: Values) -> bool:
        if card == NO_CARD or card in self._raised:
            return False
        return values.get(telling_fact(self._protocol, card) or "") == "no"


def telling_fact(protocol: Protocol, card: str) -> str | None:
    """The fact that shows whether a card is the right one: the first that its hints ask about."""
    hints = (hint for topic, _ in protocol.vocabulary.topics for hint in topic.hints)
    return next((hint.asks for hint in hints if hint.card == card), None)
