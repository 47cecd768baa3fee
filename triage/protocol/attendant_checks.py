"""What must hold of the attendant's script before a call may use it."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from config.prompts import load_prompts
from triage.protocol.attendant import SIGNALS, Move, Script
from triage.protocol.cards import FactRule, Option
from triage.protocol.conditions import SKIPPED, UNKNOWN, Group, OneOf
from triage.protocol.documents import Place
from triage.protocol.references import References

# The one internal fact that an assessment carries.
_CPR = "cpr"


class _Conditions(References):
    def check(self, condition: Group, place: Place) -> None:
        self._condition(condition, place, outcomes=True)


def script_faults(
    script: Script,
    top: Place,
    facts: Mapping[str, FactRule],
    cards: Collection[str],
    excused: Collection[str] = (),
) -> Iterator[str]:
    """One line for each, with its file and line. `excused` names may be in an unread file."""
    seen = {name: rule for name, rule in facts.items() if not rule.internal or name == _CPR}
    seen |= {name: _choice(values) for name, values in SIGNALS.items()}
    references = _Conditions(seen, cards, excused)
    check = references.check
    for name, sign in script.signs.items():
        check(sign.when, top / "signs" / name)
        if name in seen:
            yield f"{top / 'signs' / name}: the name {name} is taken"
        seen[name] = _choice(("yes", "no"))
    for number, rule in enumerate(script.afresh):
        forgotten = tuple(OneOf(fact, frozenset(values)) for fact, values in rule.forget.items())
        check(Group((rule.when, *forgotten), 1), top / "afresh" / number)
    ids: set[str] = set()
    for part in ("steps", "during_cpr"):
        for number, move in enumerate(getattr(script, part)):
            place = top / part / number
            named = [OneOf(f, frozenset({v})) for key in move.keys.values() for f, v in key.items()]
            named += [OneOf(move.fact, frozenset())] if move.fact else []
            check(Group((move.when, *named), 1), place)
            for test in named:
                if test.fact in (*SIGNALS, *script.signs, _CPR) or test.values & {SKIPPED, UNKNOWN}:
                    yield f"{place}: a caller cannot set {test.fact} in this way"
            if move.id in ids:
                yield f"{place}: the id {move.id} is taken"
            ids.add(move.id)
            yield from (f"{place}: {fault}" for fault in _prompt_faults(move))
    yield from references.faults
    yield from _path_faults(script, top)


def _choice(values: Sequence[str]) -> FactRule:
    options = {value: Option(fa=value, en=value) for value in values}
    return FactRule.model_construct(type="choice", values=options)


def _prompt_faults(move: Move) -> Iterator[str]:
    prompts = load_prompts().prompts
    names = (*move.prompts, *move.again)
    if unknown := [name for name in names if name not in prompts]:
        yield f"no prompt is named {unknown[0]}"
    elif {prompts[name].asks for name in names} - {None} != {move.fact} - {None}:
        yield f"the prompts must ask about {move.fact or 'nothing'}, as the step does"


def _path_faults(script: Script, top: Place) -> Iterator[str]:
    """The first open step is taken, so a last hold with no condition ends every path."""
    steps = script.steps
    ends = [n for n, move in enumerate(steps) if move.do == "hold" and not move.when.parts]
    if not ends:
        yield f"{top / 'steps'}: some paths end in silence; end with a hold that has no `when`"
    elif ends[0] < len(steps) - 1:
        yield f"{top / 'steps' / (ends[0] + 1)}: no call gets past the hold before this step"
    for part, needed, barred in (
        ("steps", "start_cpr", ("stop_cpr",)),
        ("during_cpr", "stop_cpr", ("start_cpr", "hold")),
    ):
        moves: tuple[Move, ...] = getattr(script, part)
        if all(move.do != needed for move in moves):
            yield f"{top / part}: no step does {needed}"
        for number, move in enumerate(moves):
            if move.do in barred:
                yield f"{top / part / number}: {move.do} cannot be done in {part}"
    prompts = load_prompts().prompts
    for number, move in enumerate(steps):
        if move.help == ("danger",) and not move.when.parts:
            break
        spoken = (prompts[name] for name in (*move.prompts, *move.again) if name in prompts)
        if move.help or move.do == "start_cpr" or any(prompt.touch for prompt in spoken):
            yield (
                f"{top / 'steps' / number}: this needs a touch, so `help: [danger]`"
                " with no `when` must come before it"
            )
            break
