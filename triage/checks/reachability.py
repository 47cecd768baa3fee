"""Finds the cards, steps, indications and lines that no call can reach."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from triage.alarm import SUSPECTED
from triage.assessment import GRAVITY
from triage.checks.possibility import ANY, Possibility, Test, all_of, any_of, every_value, none_of
from triage.hearing.course import BORNE_OUT
from triage.protocol.cards import Card, FactRule, Line, Question, Section
from triage.protocol.conditions import KNOWN, SKIPPED, UNKNOWN, UNSURE, Group, OneOf
from triage.protocol.documents import Place
from triage.protocol.drafts import Draft
from triage.protocol.references import PLACEHOLDER, STEP_LISTS, every_question, every_step
from triage.protocol.vocabulary import CAPTURE

Given = dict[str, set[str]]

_UNDECIDED = OneOf("priority", frozenset({"undecided"}))
_STAYING = OneOf("priority", frozenset({"no_dispatch"}))
# When the screen shows each kind of line.
_SHOWN: dict[str, Test] = {
    "help": all_of(),
    "judgement": _UNDECIDED,
    "advice": none_of(_STAYING),
    "home_advice": _STAYING,
    "notices": all_of(),
}


def unreachable(draft: Draft) -> Iterator[str]:
    """One line, with file and line, for each."""
    reach = _Reach(draft)
    for name, rule in draft.facts.items():
        yield from reach.derivations(rule, draft.places[name])
    for section, place in draft.sections:
        if isinstance(section, Card):
            yield from reach.card(section, place)
        yield from reach.steps(section, place)
        yield from reach.lines(section, place)


class _Reach:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._unasked = _heard_or_derived(draft)
        self._given = self._with_answers([section for section, _ in draft.sections])
        self._calls = Possibility(draft.facts, self._given, deep=False)
        everything = {name: every_value(rule) for name, rule in draft.facts.items()}
        self._logic = Possibility(draft.facts, self._given | everything, deep=False)

    def derivations(self, rule: FactRule, place: Place) -> Iterator[str]:
        for number, step in enumerate(rule.derive):
            earlier = none_of(*(other.when for other in rule.derive[:number]))
            if why := self._never(step.when, (earlier, "an earlier one always holds first")):
                yield f"{place / 'derive' / number}: this value is never derived: {why}"

    def card(self, card: Card, place: Place) -> Iterator[str]:
        why = self._never(card.raised_by)
        if not why and self._is_sound(card.raised_by):
            others = self._with_answers([s for s, _ in self._draft.sections if s is not card])
            if not Possibility(self._draft.facts, others).allows(card.raised_by):
                why = "only its own questions set the facts that raise it"
        if why:
            yield f"{place / 'raised_by'}: nothing can raise the card {card.id}: {why}"
        if card.preempts.parts and (why := self._never(card.preempts)):
            yield f"{place / 'preempts'}: the card never pre-empts: {why}"
        for level in ("urgent", "dispatch"):
            for number, indication in enumerate(getattr(card, level)):
                if why := self._never(indication.when):
                    yield f"{place / level / number}: this indication never holds: {why}"

    def steps(self, section: Section, place: Place) -> Iterator[str]:
        opening, top = self._draft.opening
        for question, here in every_question(section, place):
            earlier = [
                (other, there)
                for owner, at in ((opening, top), (section, place))
                for other, there in every_question(owner, at)
                if question.fact
                and other.fact == question.fact
                # These are asked only while a saving step waits.
                and not (owner is opening and there.keys[0] == "before_help")
                and _turn(there, top) < _turn(here, top)
            ]
            needs = [_undecided_only_unindicated(section), self._unanswered(question)]
            if question.say:
                needs.append(_quoted(question.say.en))
            if earlier:
                shadow = none_of(*(other.when for other, _ in earlier))
                needs.append((shadow, f"it is always asked first at {earlier[0][1]}"))
            if why := self._never(question.when, *needs):
                yield f"{here}: the step {question.name} is unreachable: {why}"

    def lines(self, section: Section, place: Place) -> Iterator[str]:
        for kind, shown in _SHOWN.items():
            lines: tuple[Line, ...] = getattr(section, kind)
            for number, line in enumerate(lines):
                if why := self._never(
                    line.when,
                    (shown, f"{kind} is not shown at that priority"),
                    _undecided_only_unindicated(section),
                    _quoted(line.en),
                ):
                    yield f"{place / kind / number}: this line is never shown: {why}"

    def _never(self, when: Group, *needs: tuple[Test, str]) -> str | None:
        """Why the condition cannot hold along with the needs, or None if it can."""
        tests = [when, *(test for test, _ in needs)]
        if not self._is_sound(all_of(*tests)) or self._calls.allows(*tests):
            return None
        if not self._logic.allows(when):
            return "its condition contradicts itself, or asks for an impossible value"
        if not self._calls.allows(when):
            facts = sorted({test.fact for test in when.tests()})
            unset = [fact for fact in facts if not self._given.get(fact)]
            return f"no question or phrase gives {', '.join(unset or facts)} the value it needs"
        return next(
            (why for n, (_, why) in enumerate(needs, 2) if not self._calls.allows(*tests[:n])), None
        )

    def _is_sound(self, condition: Group) -> bool:
        """An unknown fact or value has been reported already."""
        for test in condition.tests():
            rule = self._draft.facts.get(test.fact)
            if rule is None and test.fact not in ("card", "priority"):
                return False
            names = every_value(rule) if rule else self._given[test.fact]
            if isinstance(test, OneOf) and test.values - names - {KNOWN, UNKNOWN}:
                return False
        return True

    def _unanswered(self, question: Question) -> tuple[Test, str]:
        why = "its condition holds only once it has been answered"
        rule = self._draft.facts.get(question.name)
        if rule is None or rule.reopened_by.parts:
            return all_of(), why
        unsettled = {value for value, option in rule.values.items() if not option.settles}
        absent = none_of(OneOf(question.name, frozenset({KNOWN, UNSURE, SKIPPED})))
        return any_of(absent, OneOf(question.name, frozenset(unsettled))), why

    def _with_answers(self, sections: Sequence[Section]) -> Given:
        given = defaultdict(set, {fact: set(values) for fact, values in self._unasked.items()})
        for section in sections:
            for question in every_step(section):
                if rule := self._draft.facts.get(question.name):
                    keyless = {value for value, option in rule.values.items() if not option.offered}
                    given[question.name] |= every_value(rule) - keyless
                    given[question.name].update(rule.short_answers.values())
        return dict(given)


def _heard_or_derived(draft: Draft) -> Given:
    given: Given = defaultdict(set, priority=set(GRAVITY), card={c.id for c, _ in draft.cards})
    for name, rule in draft.facts.items():
        given[name].update(step.value for step in rule.derive)
        if rule.follow:
            # The lines of either reading must stay sound, for the day when the switch is turned.
            given[name].update(rule.values)
        if rule.sum:
            given[name].add(ANY)
    # The second reader sets these, and no phrase does.
    for name in (SUSPECTED, BORNE_OUT):
        given[name] |= {"yes", UNSURE}
    for topic, _ in draft.topics:
        for left in topic.afterwards.values():
            for fact, value in left.items():
                given[fact].add(value)
        for cue in topic.cues:
            if asked := draft.facts.get(cue.asks):
                given[cue.asks] |= every_value(asked) - {SKIPPED}
        for entry in topic.entries:
            given[entry.subject].add(UNSURE)
            for sets in (entry.sets, entry.denial, entry.doubted, entry.past):
                for fact, value in (sets or {}).items():
                    given[fact].add(ANY if CAPTURE.fullmatch(value) else value)
            for fact, value in (entry.past or {}).items():
                if value == "yes":
                    given[fact].add("no")
    return given


def _turn(step: Place, opening: Place) -> tuple[int, bool, int]:
    """A step's place in the order of triage/protocol/flow.py."""
    kind, number = step.keys
    return (
        STEP_LISTS.index(str(kind)),
        (step.path != opening.path) != (kind == "before_help"),
        int(number),
    )


def _undecided_only_unindicated(section: Section) -> tuple[Test, str]:
    indications = (*section.urgent, *section.dispatch) if isinstance(section, Card) else ()
    indicated = any_of(*(indication.when for indication in indications))
    return none_of(
        all_of(_UNDECIDED, indicated)
    ), "an indication has always set the priority by then"


def _quoted(text: str) -> tuple[Test, str]:
    names = PLACEHOLDER.findall(text)
    known = all_of(*(OneOf(name, frozenset({KNOWN})) for name in names))
    return known, f"it quotes {', '.join(names)}, which cannot be known then"
