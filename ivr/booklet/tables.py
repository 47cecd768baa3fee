"""The parts of a card, each as a table under its heading."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby

from ivr.booklet.wording import Wording
from triage.protocol.cards import Alert, Card, FactRule, Instruction, Line, Question, Section
from triage.protocol.conditions import Group, OneOf
from triage.protocol.references import PLACEHOLDER, every_step

# CPR has its own card, and the labels of the others say what they mean.
_ELSEWHERE = ("cpr", "age_group", "speaks_for_self", "hands_off", "touch_in_doubt", "seems_down")


def steps(heading: str, questions: Sequence[Question], words: Wording, start: int = 1) -> str:
    rows = []
    for number, question in enumerate(questions, start):
        if question.say:
            said, answers = f"<b>{words.word('say')}:</b> {words.text(question.say)}", ""
        else:
            rule = words.protocol.facts[question.name]
            said = words.text(question.ask or rule.ask or rule.label)
            answers = f"<b>{words.label(question.name)}:</b> {_answers(rule, words)}"
        rows.append(
            f'<th scope="row">{words.number(number)}</th>'
            f'<td>{_if(question.when, words)}{said}</td><td class="answers">{answers}</td>'
        )
    return _table(words.word(heading), rows, "steps")


def help_lines(section: Section, words: Wording) -> str:
    """In the order of a call: the rescuer's safety, the questions that cannot wait, the help."""
    warnings = [line for line in section.help if line.urgency == "danger"]
    saving = [line for line in section.help if line.urgency != "danger"]
    return (
        _listed("danger", warnings, words)
        + steps("before_help", section.before_help, words)
        + _listed("help", saving, words)
    )


def matters(words: Wording) -> str:
    """Which line to give when two cards disagree."""
    rows = [
        f'<td class="name">{words.label(name)}</td><td class="rule">{_answers(rule, words)}</td>'
        for name, rule in words.protocol.facts.items()
        if rule.matter
    ]
    return _table(words.word("matters"), rows)


def indications(card: Card, words: Wording) -> str:
    rows = [
        f'<td class="level {level}">{words.word(level)}</td><td>{words.text(one.because)}</td>'
        f'<td class="rule">{words.condition(one.when)}</td>'
        for level, listed in (("urgent", card.urgent), ("dispatch", card.dispatch))
        for one in listed
    ]
    return _table(words.word("indications"), rows)


def lines(section: Section, words: Wording) -> str:
    kinds = ("judgement", "advice", "home_advice", "notices")
    return "".join(_listed(kind, getattr(section, kind), words) for kind in kinds)


def _listed(kind: str, listed: Sequence[Line], words: Wording) -> str:
    rows = [
        f"<td>{_if(when, words)}<ul>{''.join(_line(line, words) for line in run)}</ul></td>"
        for when, run in groupby(listed, lambda line: line.when)
        if _is_followed(when, words)
    ]
    return _table(words.word(kind), rows, kind)


def _is_followed(when: Group, words: Wording) -> bool:
    """A line of the reading that the centre has switched off must not reach a nurse on paper."""
    switches = words.protocol.switches
    needed = when.parts if when.needed == len(when.parts) and not when.negated else ()
    return all(
        part.holds(switches) for part in needed if isinstance(part, OneOf) and part.fact in switches
    )


def worked_out(section: Section, words: Wording) -> str:
    """What the engine would derive for this section, which on paper falls to the nurse."""
    rows = []
    for name, rule in _derived(section, words.protocol.facts).items():
        fallback = "followed" if rule.follow else "otherwise"
        ways = [
            f"<b>{words.value(name, step.value)}:</b> "
            + (words.condition(step.when) if step.when.parts else words.word(fallback))
            for step in rule.derive
        ]
        if rule.sum:
            terms = (f"{words.label(f)} &times; {words.number(n)}" for f, n in rule.sum.items())
            ways.append(f"<b>{words.word('sum')}:</b> {words.word('comma').join(terms)}")
        listed = "".join(f"<li>{way}</li>" for way in ways)
        rows.append(
            f'<td class="name">{words.label(name)}</td><td class="rule"><ul>{listed}</ul></td>'
        )
    return _table(words.word("worked_out"), rows)


def _derived(section: Section, facts: Mapping[str, FactRule]) -> dict[str, FactRule]:
    """Those that it defines or names."""
    said = (*section.judgement, *section.advice, *section.home_advice, *section.notices)
    said += section.help
    whens = [step.when for step in every_step(section)] + [line.when for line in said]
    if isinstance(section, Card):
        whens += [section.raised_by, *(i.when for i in (*section.urgent, *section.dispatch))]
    texts = [*said, *(step.say for step in every_step(section) if step.say)]
    names = [*section.facts, *(test.fact for when in whens for test in when.tests())]
    names += [name for text in texts for name in PLACEHOLDER.findall(text.en)]
    found: dict[str, FactRule] = {}
    while names:
        name = names.pop(0)
        rule = facts.get(name)
        elsewhere = name in _ELSEWHERE and name not in section.facts
        if rule and (rule.derive or rule.sum) and name not in found and not elsewhere:
            found[name] = rule
            names += [*rule.sum, *(test.fact for step in rule.derive for test in step.when.tests())]
    return found


def _answers(rule: FactRule, words: Wording) -> str:
    if rule.values:
        return " / ".join(words.text(option) for option in rule.values.values() if option.offered)
    return f'<span class="blank"></span> {words.text(rule.unit) if rule.unit else ""}'


def _line(line: Line, words: Wording) -> str:
    agency = line.notify if isinstance(line, Alert) else None
    said = f"{f'<b>{words.word(agency)}:</b> ' if agency else ''}{words.text(line)}"
    if isinstance(line, Instruction):
        for matter, answer in line.settles.items():
            tag = f"{words.label(matter)}: {words.value(matter, answer)}"
            said += f' <span class="when">[{tag}]</span>'
        if line.to_self:
            own = f"<b>{words.word('to_self')}:</b> {words.text(line.to_self)}"
            said += f'<div class="when">{own}</div>'
    return f"<li>{said}</li>"


def _if(when: Group, words: Wording) -> str:
    if not when.parts:
        return ""
    return f'<div class="when"><b>{words.word("if")}</b> {words.condition(when)}</div>'


def _table(heading: str, rows: Iterable[str], kind: str = "") -> str:
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    return f'<h3>{heading}</h3><table class="{kind}">{body}</table>' if body else ""
