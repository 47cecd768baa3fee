"""What the caller is to do now: the due lines of every raised card, as one list that agrees."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, get_args

from triage.assessment import Help, Text, Urgency
from triage.protocol.conditions import Values
from triage.protocol.instructions import Named
from triage.protocol.loading import OPENING, Protocol

# A protocol need not define these facts.
HANDS_OFF, SPEAKS_FOR_SELF = "hands_off", "speaks_for_self"

_PRESSING = {urgency: number for number, urgency in enumerate(get_args(Urgency))}


class FirstAid(NamedTuple):
    help: list[Help]
    # Those of `help` that the nurse is led through.
    steps: list[Help]
    advice: list[Text]
    home_advice: list[Text]
    hands_off: bool


class _Line(NamedTuple):
    section: str
    named: Named


def first_aid(protocol: Protocol, due: Mapping[str, Sequence[Named]], values: Values) -> FirstAid:
    """`due` has each section's lines whose condition holds, the leading card's first."""
    in_cpr = "cpr" in values
    lines = [
        _Line(section, named)
        for section, some in due.items()
        for named in some
        if not in_cpr or section == OPENING or _goes_with_cpr(named)
    ]
    # Help is never withheld without a warning that says why.
    hands_off = values.get(HANDS_OFF) == "yes" and any(
        named.help.urgency == "danger" for _, named in lines
    )
    lines = [line for line in lines if not (hands_off and line.named.help.touch)]
    lines.sort(key=lambda line: _turn(protocol, line))
    for_self = values.get(SPEAKS_FOR_SELF) == "yes"

    def worded(named: Named) -> Help:
        return named.to_self if for_self else named.help

    at_home = _agreeing(protocol, [line for line in lines if line.named.kind == "home_advice"])
    given = _agreeing(protocol, [line for line in lines if line.named.kind != "home_advice"])
    if values.get("priority") == "no_dispatch":
        given = [n for n in given if n.kind != "advice" or n.help.urgency == "danger"] + at_home
    # Nothing but the rescuer's safety and freeing the patient may hold up compressions.
    steps = [n for n in given if n.kind == "help" and not (in_cpr and n.help.urgency == "save")]
    return FirstAid(
        help=[worded(named) for named in given],
        steps=[worded(named) for named in steps],
        advice=_texts(worded(named) for named in given if named.kind != "say"),
        home_advice=_texts(map(worded, at_home)),
        hands_off=hands_off,
    )


def _goes_with_cpr(named: Named) -> bool:
    """What other cards advise, such as to keep still or to sit up, must not compete with it."""
    line = named.line
    return named.help.urgency == "danger" or line.during_cpr or "cpr" in line.when.facts


def _turn(protocol: Protocol, line: _Line) -> tuple[int, float]:
    """Among saving steps the graver card goes first, whichever the nurse has opened."""
    urgency, card = line.named.help.urgency, protocol.cards.get(line.section)
    return _PRESSING[urgency], card.rank if card and urgency == "save" else 0


def _agreeing(protocol: Protocol, lines: Sequence[_Line]) -> list[Named]:
    """On each matter only the answer that ranks first is given, and no card repeats another."""
    for matter in dict.fromkeys(matter for line in lines for matter in line.named.line.settles):
        answers = {line.named.line.settles.get(matter) for line in lines}
        best = next((value for value in protocol.facts[matter].values if value in answers), None)
        lines = [line for line in lines if line.named.line.settles.get(matter, best) == best]
    kept: dict[str, Named] = {}
    settled_by: dict[str, str] = {}
    for section, named in lines:
        settlers = {settled_by.setdefault(matter, section) for matter in named.line.settles}
        if not (named.help.urgency == "care" and settlers and section not in settlers):
            kept.setdefault(named.help.fa, named)
    return list(kept.values())


def _texts(lines: Iterable[Help]) -> list[Text]:
    return [Text(fa=line.fa, en=line.en) for line in lines]
