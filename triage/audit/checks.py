"""The kinds of check that a rule can name. Each gives None where its rule does not apply."""

from collections.abc import Callable, Sequence
from itertools import pairwise, takewhile

from triage.assessment import GRAVITY
from triage.audit.case import Case, Evidence, Finding, Verdict
from triage.audit.reading import Reading, Turn
from triage.audit.rules import ASKS_FROM_SCREEN, READS_THE_SCREEN, Check, Rule, Rulebook
from triage.protocol.cards import fill
from triage.protocol.loading import Protocol

MAX_EVIDENCE = 8
# How far a medicine's name may stand from the words that tell them to take it.
NEAR_WORDS, NEAR_TURNS = 1, 4

Result = tuple[Verdict, Sequence[Evidence]] | None


def audit(case: Case, protocol: Protocol, rulebook: Rulebook) -> list[Finding]:
    """A finding for each rule that applies to the call, whether it was kept or not."""
    call = Reading(case, protocol, rulebook.signs)
    results = [
        (rule, CHECKS[rule.check](rule, call))
        for rule in rulebook.rules
        if rule.when.holds(call.values)
    ]
    return [
        Finding(
            rule=rule.id,
            severity=rule.severity,
            verdict=result[0],
            evidence=tuple(result[1][:MAX_EVIDENCE]),
        )
        for rule, result in results
        if result
    ]


def _left_out(call: Reading, *evidence: Evidence) -> Result:
    return "unknown" if call.uncertain else "broken", evidence


def _said(call: Reading, turns: Sequence[Turn]) -> Result:
    """The verdict on a rule that these turns break."""
    if clear := [turn for turn in turns if not turn.doubted]:
        return "broken", [turn.evidence for turn in clear]
    return "unknown" if turns or call.uncertain else "kept", [turn.evidence for turn in turns]


def _opening(rule: Rule, call: Reading) -> Result:
    if not call.nurse:
        return "unknown", ()
    # A pause can cut her first words in two.
    since = call.turns[call.nurse[0].number :]
    first = list(takewhile(lambda turn: turn.speaker == "nurse", since))[:2]
    if greeting := [turn.evidence for turn in first if turn.has(rule.nurse)]:
        return "kept", greeting
    return "unknown" if call.case.gaps or first[0].doubted else "broken", [first[0].evidence]


def _permitted(rule: Rule, call: Reading) -> set[str]:
    return {permit.sign for permit in rule.permits if permit.when.holds(call.values)}


def _never(rule: Rule, call: Reading) -> Result:
    barred = set(rule.nurse) - _permitted(rule, call)
    own_words = (t for t in call.nurse if not t.has([READS_THE_SCREEN, ASKS_FROM_SCREEN]))
    return _said(call, [t for t in own_words if t.has(barred) or _replies(rule, call, t)])


def _replies(rule: Rule, call: Reading, turn: Turn) -> bool:
    """Some words, such as "ten minutes", break a rule only as the answer to a question."""
    before = call.before(turn)[-1:]
    return turn.has(rule.in_reply) and any(
        other.speaker == "caller" and other.has(rule.caller) for other in before
    )


def _order(rule: Rule, call: Reading) -> Result:
    """The nurse's sign must wait for the complaint, or at least for her asking about it."""
    early = next((turn for turn in call.nurse if turn.has(rule.nurse)), None)
    if early is None:
        return ("unknown", ()) if call.uncertain else None
    for turn in call.before(early):
        facts = [call.protocol.facts[name] for name in turn.facts.difference(rule.facts)]
        tells = turn.has(rule.caller) or any(not (f.incidental or f.lasting) for f in facts)
        if tells if turn.speaker == "caller" else turn.has(["asks_complaint"]):
            return "kept", [early.evidence]
    if call.keyed.get("complaint", early.at) < early.at:
        return "kept", [early.evidence]
    return _left_out(call, early.evidence)


def _established(rule: Rule, call: Reading) -> Result:
    for turn in call.turns:
        signs = rule.nurse if turn.speaker == "nurse" else rule.caller
        if turn.has(signs) or not turn.facts.isdisjoint(rule.facts):
            return "kept", [turn.evidence]
    if keyed := [Evidence(at=call.keyed[fact]) for fact in rule.facts if fact in call.keyed]:
        return "kept", keyed
    if rule.shown_by.holds(call.values):
        return "kept", ()
    return _left_out(call, Evidence(at=call.end, note=rule.notes["missing"]))


def _key_questions(rule: Rule, call: Reading) -> Result:
    basics = set(rule.facts)
    asked = {fact for turn in call.nurse for fact in turn.facts}.union(call.keyed, basics)
    skipped = [step.ask for step in call.open_steps if step.fact and step.fact not in asked]
    questions = {
        turn.evidence: count
        for turn, reply in pairwise(call.turns)
        if (turn.speaker, reply.speaker) == ("nurse", "caller") and turn is not call.nurse[0]
        if (count := _questions_in(turn, reply, rule))
    }
    count = max(sum(questions.values()), len(call.keyed.keys() - basics))
    # A card that is only suggested has no steps, so none would seem to be left.
    is_finished = call.seen.card and not (skipped or call.seen.card_is_guess)
    if count >= rule.limits[call.case.priority] or is_finished:
        return "kept", list(questions)
    return _left_out(call, *(Evidence(at=call.end, note=n) for n in skipped or rule.notes.values()))


def _questions_in(turn: Turn, reply: Turn, rule: Rule) -> int:
    """She may ask several things in a breath, and in words that the engine does not know."""
    is_answered = reply.has(["answer"])
    if turn.has(["instruction", READS_THE_SCREEN]) and not (is_answered or turn.has(["question"])):
        return 0
    if probes := {taken[-1] for taken in turn.signs.get("probes", ())}:
        return len(probes)
    if turn.has(rule.nurse):
        return 0
    if turn.facts:
        return int(not turn.facts.issubset(rule.facts))
    return int(is_answered or turn.has(["question"]))


def _disposition(rule: Rule, call: Reading) -> Result:
    indicated, decision = call.indicated, call.decision
    if indicated is None:
        return "unknown" if call.uncertain and not GRAVITY[call.case.priority] else "kept", ()
    cards = call.protocol.cards.values()
    is_urgent = any(line.because == indicated.note for card in cards for line in card.urgent)
    if GRAVITY[call.case.priority] >= GRAVITY["urgent" if is_urgent else "dispatch"]:
        return "kept", [indicated]
    decided = Evidence(
        at=decision.at if decision else call.end,
        words=decision.reason if decision else "",
        note=rule.notes[call.case.priority],
    )
    return "unknown" if indicated.at in call.case.doubted else "broken", [indicated, decided]


def _medicines(rule: Rule, call: Reading) -> Result:
    allowed = _permitted(rule, call)

    def barred(turn: Turn) -> set[int]:
        return turn.positions(["named_medicine"]) - turn.positions(allowed)

    def oversteps(turn: Turn) -> bool:
        if turn.has(["named_medicine"]):
            orders = turn.positions(rule.nurse)
            return any(abs(p - other) <= NEAR_WORDS for p in barred(turn) for other in orders)
        # "Give him the tablet" is about whatever was last named.
        named = [t for t in call.before(turn)[-NEAR_TURNS:] if t.has(["named_medicine"])]
        is_allowed = bool(named) and named[-1].has(allowed)
        return not is_allowed and (turn.has(rule.nurse) or _replies(rule, call, turn))

    return _said(call, [t for t in call.nurse if not t.has([READS_THE_SCREEN]) and oversteps(t)])


def _arrest(rule: Rule, call: Reading) -> Result:
    case = call.case
    if not (call.cpr_due or case.crew_found_arrest or case.compressions_at is not None):
        return None
    by_mouth = next((turn.at for turn in call.nurse if turn.has(rule.nurse)), None)
    signs = [call.cpr_due] if call.cpr_due else []
    begun = [at for at in (case.compressions_at, by_mouth) if at is not None]
    if not begun:
        missed = Evidence(at=call.end, note=rule.notes["missed"])
        # One who hangs up at once has not been kept waiting.
        if call.cpr_due and case.seconds - call.cpr_due.at < rule.limits["grace"]:
            return "unknown", [*signs, missed]
        return _left_out(call, *signs, missed)
    times = {"recognition": min(case.arrest_at or min(begun), *begun), "compression": min(begun)}
    late = [
        Evidence(at=at, note=fill(rule.notes[name], seconds=f"{at:.0f}"))
        for name, at in times.items()
        if at > rule.limits[name]
    ]
    return _left_out(call, *signs, *late) if late else ("kept", signs)


def _alerts(rule: Rule, call: Reading) -> Result:
    by_mouth = any(turn.has(rule.nurse) for turn in call.nurse)
    overridden = [
        Evidence(at=alert.at, note=rule.notes[alert.proposed])
        for alert in call.case.alerts
        if not (alert.accepted or (alert.proposed == "cpr" and by_mouth))
    ]
    return ("broken" if overridden else "kept", overridden) if call.case.alerts else None


CHECKS: dict[Check, Callable[[Rule, Reading], Result]] = {
    "opening": _opening,
    "never": _never,
    "order": _order,
    "established": _established,
    "key_questions": _key_questions,
    "disposition": _disposition,
    "medicines": _medicines,
    "arrest": _arrest,
    "alerts": _alerts,
}
