"""The attendant's script, as a chapter that a medical director can read and sign."""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path

from pydantic import TypeAdapter

import config
from config.prompts import Prompts
from config.strict import Strict
from ivr.booklet.wording import Wording
from triage.assessment import Text
from triage.protocol.attendant import Move, shipped_script
from triage.protocol.cards import FactRule
from triage.protocol.documents import read_document

# The prompts carry vowel marks for the synthesiser, which only hinder a reader.
VOWEL_MARKS = re.compile("[\u064e-\u0650]")


class _Words(Strict):
    words: dict[str, Text]
    signals: dict[str, FactRule]


@cache
def _own() -> _Words:
    path = Path(config.__file__).with_name("booklet_attendant.yaml")
    return read_document(path, TypeAdapter(_Words))[0]


def attendant_title(words: Wording) -> str:
    return words.text(_own().words["title"])


def attendant_chapter(prompts: Prompts, words: Wording) -> str:
    protocol = words.protocol
    script = protocol.attendant or shipped_script()
    terms = _own().signals | {name: FactRule(label=s.plain) for name, s in script.signs.items()}
    yes_no = protocol.facts["rescue_breaths"].values
    facts = {
        name: rule.model_copy(update={"values": rule.values or yes_no})
        for name, rule in terms.items()
    }
    words = Wording(replace(protocol, facts={**protocol.facts, **facts}), words.language)
    parts = {
        "steps": [_row(n, move, prompts, words) for n, move in enumerate(script.steps, 1)],
        "during_cpr": [_row(n, m, prompts, words) for n, m in enumerate(script.during_cpr, 1)],
        "signs": [
            f'<td class="name">{words.label(name)}</td>'
            f'<td class="rule">{words.condition(sign.when)}</td>'
            for name, sign in script.signs.items()
        ],
        "afresh": [
            f'<td class="name">{words.word("comma").join(map(words.label, rule.forget))}</td>'
            f'<td class="rule">{words.condition(rule.when)}</td>'
            for rule in script.afresh
        ],
    }
    return f"<p>{_word('how', words)}</p>" + "".join(
        f'<h3>{_word(heading, words)}</h3><table class="steps">'
        f"{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"
        for heading, rows in parts.items()
        if rows
    )


def _word(name: str, words: Wording) -> str:
    return words.text(_own().words[name])


def _row(number: int, move: Move, prompts: Prompts, words: Wording) -> str:
    when = f'<div class="when">{words.condition(move.when)}</div>' if move.when.parts else ""
    spoken = (prompts.prompts[name] for name in (*move.prompts, *move.again))
    said = [words.text(Text(fa=VOWEL_MARKS.sub("", p.fa), en=p.en)) for p in spoken]
    said += [f"<b>{_word(name, words)}</b>" for name in (*move.help, move.do) if name]
    notes = [
        f"{_word('key', words)} {words.number(int(digit))}: "
        f"{words.label(fact)}: {words.value(fact, value)}"
        for digit, sets in move.keys.items()
        for fact, value in sets.items()
    ]
    notes += [f"{_word('times', words)} {words.number(move.times)}"] * (move.times > 1)
    notes += [f"{_word('after', words)} {words.number(move.after)}"] * (move.after > 0)
    notes += [_word("if_due", words)] * move.if_due
    return (
        f'<th scope="row">{words.number(number)}</th><td>{when}{" ".join(said)}</td>'
        f'<td class="answers">{"<br>".join(notes)}</td>'
    )
