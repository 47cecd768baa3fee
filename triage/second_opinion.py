"""The second reader's say on one call's cards: it ranks them, guesses one, or holds one back."""

from collections.abc import Mapping, Sequence

from triage.alarm import SUSPECTED, quoted, raise_alarm
from triage.assessment import GRAVITY, Assessment
from triage.hearing.record import Note, Record, with_sources
from triage.hearing.suggestion import Suggestion, suggest
from triage.protocol.conditions import UNSURE, Values
from triage.protocol.loading import Protocol
from triage.ranking import Ranking, telling_fact
from triage.reader.model import NO_CARD, Reading

# A card that rests on one phrase is held back when the reader is so sure that nobody is ill. The
# second figure is for a card that would send an ambulance, which is not held back at all once a
# patient has been named. A call of few words is never doubted.
NOBODY_ILL, NOBODY_TO_SEND_TO, FEW_WORDS = 0.7, 0.95, 6
NAMING = ("who", "caller_is_patient", "own_complaint", "age")
# A card with the first chance is named before a graver one that has under the second.
SURE, UNLIKELY = 0.6, 0.1


class SecondOpinion:
    def __init__(self, protocol: Protocol) -> None:
        self._protocol = protocol
        self._read: tuple[tuple[str, ...], Reading | None] = (), None
        self._ranking = Ranking(protocol, None, (), {})
        # The facts that the caller has been asked about. An answer is no stray word.
        self._asked: set[str] = set()
        # A card that has once counted is never held back, so no priority loses its ground.
        self._counted: set[str] = set()
        self._held_back: list[str] = []
        self._grounds: dict[str, dict[str, Note]] = {}

    def listen(self, before: Record, record: Record) -> None:
        """After an utterance: `before` is the record as it was without it."""
        if record.told is not before.told:
            earlier, reading = self._reading(before), self._reading(record)
            if reading:
                raise_alarm(before, record, earlier, reading)

    def weigh(
        self,
        record: Record,
        known: Mapping[str, Note],
        values: Values,
        gravities: Mapping[str, int],
    ) -> list[str]:
        """Of the raised cards, each given with its gravity, those that are not held back."""
        reading = self._reading(record)
        self._asked.update(record.asked.facts if record.asked else ())
        self._grounds = {card: _grounds(self._protocol, card, known) for card in gravities}
        is_long = _is_long(record)
        is_named = not values.keys().isdisjoint(NAMING)
        self._held_back = [
            card
            for card, gravity in gravities.items()
            if is_long and not (gravity and is_named) and self._is_stray(card, gravity)
        ]
        kept = [card for card in gravities if card not in self._held_back]
        self._counted.update(kept)
        self._ranking = Ranking(self._protocol, reading, kept, values)
        return kept

    def parting_fact(self) -> str | None:
        """What to ask when a card that is not raised may well be the right one."""
        rival = self._ranking.rival()
        return rival and telling_fact(self._protocol, rival)

    def guess(self, record: Record, values: Values, raised: Sequence[str]) -> Suggestion | None:
        """A card to show although no phrase has raised it."""
        card, reading = self._ranking.guess(), self._read[1]
        if card and reading:
            # An arrest has no one question of its own, since the vital signs tell it.
            fact = telling_fact(self._protocol, card) or ""
            is_arrest = not fact and values.get(SUSPECTED) in ("yes", UNSURE)
            is_arrest &= not {*self._protocol.vital} <= values.keys()
            is_likelier = (
                fact and _is_long(record) and all(self._outweighs(card, r) for r in raised)
            )
            if is_arrest or is_likelier or not raised:
                words = quoted(reading, card)
                return Suggestion(self._protocol.cards[card], fact, words)
        hinted = None if raised else suggest(record, values)
        is_learnt = hinted and reading and hinted.card.id in reading.chances
        return None if is_learnt else hinted

    def ranked(self, seen: Assessment, raised: Sequence[str], may_rename: bool) -> Assessment:
        """With the likeliest cards. The steps and the help keep the order that the rules gave."""
        card, best = seen.card, self._ranking.best
        if may_rename and card and best in raised and not seen.card_is_guess:
            card = best if self._outweighs(best, card) else card
        return seen.model_copy(
            update={
                "card": card,
                "card_title": self._protocol.cards[card].title if card else None,
                "cards": self._ranking.candidates(card, [*raised, *self._held_back]),
            }
        )

    def _is_confirmed(self, card: str) -> bool:
        notes = self._grounds[card].items()
        return any(note.by != "heard" or fact in self._asked for fact, note in notes)

    def _is_stray(self, card: str, gravity: int) -> bool:
        reading = self._read[1]
        if not reading or card not in reading.chances or gravity == GRAVITY["urgent"]:
            return False
        return (
            reading.chances.get(NO_CARD, 0) >= (NOBODY_TO_SEND_TO if gravity else NOBODY_ILL)
            and len({note.words for note in self._grounds[card].values()}) <= 1
            and not (card in self._counted or self._is_confirmed(card))
        )

    def _outweighs(self, card: str, raised: str) -> bool:
        """Whether the card explains a raised one, as a fit explains not responding.

        Where both rest on one fact, the protocol has weighed it: a whole household's headache is
        carbon monoxide, however much it sounds like a headache.
        """
        protocol, reading = self._protocol, self._read[1]
        shared = protocol.read_by_rules[card].intersection(self._grounds[raised])
        # The card of last resort explains nothing, and nor does a bare vital sign.
        own = self._grounds.get(card)
        is_vague = card == next(reversed([*protocol.cards])) or (
            own and {*own} <= {*protocol.vital}
        )
        return (
            reading is not None
            and self._ranking.chances[card] >= SURE
            and reading.chances.get(raised, 1) < UNLIKELY
            and not (is_vague or shared.difference(protocol.vital) or self._is_confirmed(raised))
        )

    def _reading(self, record: Record) -> Reading | None:
        if self._protocol.reader and record.told != self._read[0]:
            reading = self._protocol.reader.read(record.told) if record.told else None
            self._read = record.told, reading
        return self._read[1]


def _is_long(record: Record) -> bool:
    return sum(len(text.split()) for text in record.told) > FEW_WORDS


def _grounds(protocol: Protocol, card: str, known: Mapping[str, Note]) -> dict[str, Note]:
    """What was told of the present, and that the card's raising or its indications may rest on."""
    read = (fact for fact in protocol.read_by_rules[card] if fact in known)
    return {
        fact: known[fact]
        for fact in {source for fact in read for source in with_sources(known, fact)}
        if fact in known and not (known[fact].sources or protocol.facts[fact].lasting)
    }
