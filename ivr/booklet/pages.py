"""The booklet: one HTML file that needs nothing beside it."""

import re
from base64 import b64encode
from html import escape, unescape
from pathlib import Path
from typing import NamedTuple, get_args

from config.prompts import Patient, Prompts, Variant
from ivr.booklet import tables
from ivr.booklet.attendant import VOWEL_MARKS, attendant_chapter, attendant_title
from ivr.booklet.diagram import diagram, life_check
from ivr.booklet.wording import Wording
from triage.assessment import Text
from triage.protocol.cards import Card
from triage.protocol.loading import Protocol

STYLE = Path(__file__).with_name("booklet.css")
FONT = Path(__file__).parents[1] / "console/static/vazirmatn.woff2"

_TAG = re.compile("<[^>]*>")


class Chapter(NamedTuple):
    anchor: str
    title: str
    body: str


def booklet(protocol: Protocol, prompts: Prompts, language: str) -> str:
    words = Wording(protocol, language)
    cards = {
        card.id: Chapter(
            f"card-{card.id}",
            f"{words.number(number)}. {words.text(card.title)}",
            _card(card, words),
        )
        for number, card in enumerate(protocol.cards.values(), 1)
    }
    chapters = [
        Chapter("opening", words.word("opening"), _opening(words)),
        Chapter("cpr", words.word("cpr"), _cpr(prompts, words)),
        *cards.values(),
        Chapter("attendant", attendant_title(words), attendant_chapter(prompts, words)),
    ]
    sections = "\n".join(
        f'<section id="{anchor}" style="page: {anchor}"><h2>{title}</h2>{body}</section>'
        for anchor, title, body in chapters
    )
    return (
        f'<!doctype html>\n<html lang="{language}" dir="{"rtl" if language == "fa" else "ltr"}">'
        f'<head><meta charset="utf-8"><title>{words.word("title")}</title>'
        f"<style>{_style(chapters, words)}</style></head>\n"
        f"<body>{_cover(chapters, cards['cardiac_arrest'], words)}\n{sections}</body></html>"
    )


def _style(chapters: list[Chapter], words: Wording) -> str:
    """Loose sheets get mixed, so each names its card and the version."""
    font = b64encode(FONT.read_bytes()).decode()
    foot = f"{words.word('unreviewed')} {words.word('version')} {words.protocol.version}"
    return "\n".join(
        [
            "@font-face { font-family: Vazirmatn; font-weight: 100 900; "
            f"src: url(data:font/woff2;base64,{font}); }}",
            STYLE.read_text(encoding="utf-8"),
            f"@page {{ @bottom-center {{ content: {_css_string(foot)}; }} }}",
            *(
                f"@page {anchor} {{ @top-center {{ content: {_css_string(title)}; }} }}"
                for anchor, title, _ in chapters
            ),
        ]
    )


def _css_string(html: str) -> str:
    text = unescape(_TAG.sub("", html))
    return '"' + "".join(c if c.isalnum() else f"\\{ord(c):x} " for c in text) + '"'


def _cover(chapters: list[Chapter], arrest: Chapter, words: Wording) -> str:
    links = "".join(f'<li><a href="#{anchor}">{title}</a></li>' for anchor, title, _ in chapters)
    return (
        f"<header><h1>{words.word('title')}</h1>"
        f"<p>{words.word('version')} <bdi>{words.protocol.version}</bdi></p>"
        f'<p class="warning">{words.word("unreviewed")}</p><p>{words.word("how_to_use")}</p>'
        f'<p class="box urgent">{words.word("life_first", card=f"<u>{arrest.title}</u>")}</p>'
        f"<h3>{words.word('contents')}</h3><nav><ul>{links}</ul></nav></header>"
    )


def _opening(words: Wording) -> str:
    opening = words.protocol.opening
    asked = (*opening.first, *opening.questions)
    return (
        life_check(words)
        + tables.help_lines(opening, words)
        + tables.steps("questions", asked, words)
        + tables.steps("closing", opening.closing, words, len(asked) + 1)
        + tables.lines(opening, words)
        + tables.worked_out(opening, words)
        + tables.matters(words)
    )


def _card(card: Card, words: Wording) -> str:
    return (
        diagram(card, words)
        + tables.help_lines(card, words)
        + tables.steps("first", card.first, words)
        + tables.steps("questions", card.questions, words, len(card.first) + 1)
        + tables.lines(card, words)
        + tables.indications(card, words)
        + tables.worked_out(card, words)
    )


def _cpr(prompts: Prompts, words: Wording) -> str:
    variants = {
        (variant.patient, variant.rhythm): variant
        for patient in get_args(Patient)
        for breaths in (patient != "adult", patient == "adult")
        for variant in [Variant(patient=patient, breaths=breaths, tilt=True)]
    }
    tilting = {step.say for step in prompts.steps if step.tilt}
    blocks = []
    for (patient, rhythm), variant in variants.items():
        items = []
        for name in prompts.steps_for(variant, words.protocol.switches):
            prompt = prompts.words(name)
            said = escape(words.plain(Text(fa=VOWEL_MARKS.sub("", prompt.fa), en=prompt.en)))
            only = f'<div class="when">{words.word("tilt")}</div>' if name in tilting else ""
            items.append(f"<li>{only}{said}</li>")
        heading = f"{words.word(patient)}: {words.word(rhythm)}"
        blocks.append(f"<div><h3>{heading}</h3><ol>{''.join(items)}</ol></div>")
    return (
        f'<p class="warning">{words.word("no_click")}</p><div class="cpr">{"".join(blocks)}</div>'
    )
