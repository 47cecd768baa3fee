"""A card's way from complaint to decision. Boxes and arrows are CSS, so that Persian text wraps."""

from ivr.booklet.wording import Wording
from triage.checks.possibility import Possibility, all_of, every_value, none_of
from triage.protocol.cards import Card, Indication
from triage.protocol.conditions import Group


def diagram(card: Card, words: Wording) -> str:
    start = f"<b>{words.word('raised_by')}:</b> {words.condition(card.raised_by)}"
    if card.preempts == card.raised_by:
        start += f"<br><b>{words.word('preempts')}</b>"
    elif card.preempts.parts:
        start += f"<br><b>{words.word('preempts')}:</b> {words.condition(card.preempts)}"
    rows = [_box("start", start), _arrow("down")]
    if card.help:
        rows += [_box("ask urgent", f"<b>{words.word('help')}.</b> {words.word('help_first')}")]
        rows.append(_arrow("down"))
    if card.first or card.questions:
        ask = f"<b>{words.word('questions')}.</b> {words.word('at_once')}"
        rows += [_box("ask", ask), _arrow("down")]
    messages = words.protocol.messages
    for level, indications in (("urgent", card.urgent), ("dispatch", card.dispatch)):
        if not indications:
            continue
        reasons = dict.fromkeys(words.text(indication.because) for indication in indications)
        listed = "<ul>" + "".join(f"<li>{reason}</li>" for reason in reasons) + "</ul>"
        certain = _always_sends(card, [*card.urgent, *indications], words)
        heading = words.word("always" if certain else "any_of_these")
        rows += [
            _box("test", f"<b>{heading}</b>{listed}"),
            _arrow("across", "" if certain else words.text(messages.yes)),
            _box(f"outcome {level}", words.word(level)),
        ]
        if certain:
            break
        rows.append(_arrow("down", words.text(messages.no)))
    else:
        rows.append(_box("start", words.word("nurse_decides")))
    return _figure(rows)


def life_check(words: Wording) -> str:
    """The way into CPR, drawn from the rules by which the engine proposes it."""
    rows = [_box("start", words.word("life_check")), _arrow("down")]
    messages = words.protocol.messages
    for step in words.protocol.facts["cpr"].derive:
        rows += [
            _box("test", _laid_out(step.when, words)),
            _arrow("across", words.text(messages.yes)),
            _box("outcome urgent", words.value("cpr", step.value)),
            _arrow("down", words.text(messages.no)),
        ]
    return _figure([*rows, _box("start", words.word("to_card"))])


def _laid_out(when: Group, words: Wording) -> str:
    """Alternatives at the end of a condition get a line each."""
    last = when.parts[-1] if len(when.parts) == when.needed > 1 else None
    if not isinstance(last, Group) or last.negated or last.needed != 1:
        return words.condition(when)
    listed = "".join(f"<li>{words.condition(part)}</li>" for part in last.parts)
    shared = words.condition(all_of(*when.parts[:-1]))
    return f"{shared} <b>{words.word('and')} {words.word('any_of_these')}</b><ul>{listed}</ul>"


def _always_sends(card: Card, indications: list[Indication], words: Wording) -> bool:
    """Then the diagram must not offer a way to "no ambulance"."""
    if any(one.when == card.raised_by for one in indications):
        return True
    facts = words.protocol.facts
    possibility = Possibility(facts, {name: every_value(rule) for name, rule in facts.items()})
    return not possibility.allows(card.raised_by, none_of(*(one.when for one in indications)))


def _figure(rows: list[str]) -> str:
    return f'<figure class="diagram">{"".join(rows)}</figure>'


def _box(kind: str, html: str) -> str:
    return f'<div class="box {kind}">{html}</div>'


def _arrow(kind: str, label: str = "") -> str:
    return f'<div class="{kind}"><span>{label}</span></div>'
