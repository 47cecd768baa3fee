"""The lines that a caller can be given, each under a name of its own."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from triage.assessment import Help, Text, Urgency
from triage.protocol.cards import PLACEHOLDER, Instruction, Section

Kind = Literal["help", "say", "advice", "home_advice"]

_USUAL_URGENCY: dict[Kind, Urgency] = {
    "help": "save",
    "say": "save",
    "advice": "care",
    "home_advice": "care",
}


class Named(NamedTuple):
    kind: Kind
    line: Instruction
    help: Help
    # For a caller who is the patient.
    to_self: Help


def named_lines(name: str, section: Section) -> tuple[Named, ...]:
    """A line with no `id` is named after its section and its place there."""
    return tuple(
        _named(kind, line, line.id or f"{name or 'opening'}_{kind}_{number}")
        for kind in _USUAL_URGENCY
        for number, line in enumerate(_written(section, kind), 1)
    )


def every_help(sections: Mapping[str, Section]) -> tuple[Help, ...]:
    """All that can be rendered ahead of a call: every line but those that quote a dose."""
    return tuple(
        wording
        for name, section in sections.items()
        for named in named_lines(name, section)
        for wording in dict.fromkeys((named.help, named.to_self))
        if not PLACEHOLDER.search(wording.en)
    )


def _written(section: Section, kind: Kind) -> Iterator[Instruction]:
    if kind != "say":
        yield from getattr(section, kind)
    elif "help" not in section.model_fields_set:
        # A card with no `help` has its first aid among its steps.
        for step in (*section.first, *section.questions):
            if step.say and not step.tool:
                line = Instruction(id=step.id, fa=step.say.fa, en=step.say.en)
                yield line.model_copy(update={"when": step.when})


def _named(kind: Kind, line: Instruction, name: str) -> Named:
    urgency = line.urgency or _USUAL_URGENCY[kind]
    touch = urgency not in ("danger", "wait") if line.touch is None else line.touch

    def worded(name: str, text: Text) -> Help:
        return Help(name=name, fa=text.fa, en=text.en, urgency=urgency, touch=touch)

    usual = worded(name, line)
    return Named(kind, line, usual, worded(f"{name}_self", line.to_self) if line.to_self else usual)
