from html import escape

import pytest

from config.prompts import load_prompts
from ivr.booklet.attendant import attendant_chapter
from ivr.booklet.wording import Wording
from triage.protocol.attendant import FILE, SIGNALS, shipped_script
from triage.protocol.drafts import read_draft
from triage.protocol.sources import SHIPPED, Source, Sources, read_sources

LAST_HOLD = "  - id: watch_responsive\n"


@pytest.fixture(scope="module")
def shipped():
    """Without the vocabulary, which is slow to read and no part of these checks."""
    return {k: v for k, v in read_sources().files.items() if not k.startswith("vocabulary/")}


@pytest.mark.parametrize(
    ("written", "edited", "fault"),
    [
        (LAST_HOLD, LAST_HOLD + "    when: {responsive: yes}\n", "some paths end in silence"),
        ("{id: watch_self, when: {own_call: yes},", "{id: watch_self,", "no call gets past"),
        ("[ask_address], times: 3", "[ask_address], times: 4", "more than 3 times"),
        ("  - {id: danger, help: [danger], at_once: true}\n", "", "this needs a touch"),
        ("[ask_can_cough]", "[ask_can_coff]", "no prompt is named ask_can_coff"),
        ("[ask_can_cough]", "[ask_seizing]", "must ask about can_cough"),
        ("{1: {can_cough: yes}", "{1: {can_cough: maybe}", "can_cough cannot be maybe"),
        ("{id: care, help", "{id: care, when: {feaver: yes}, help", "is it fever"),
        ("do: stop_cpr", "do: hold", "no step does stop_cpr"),
    ],
)
def test_a_faulty_script_is_refused_with_its_line(shipped, written, edited, fault):
    text = shipped[FILE].text
    assert written in text
    own = {FILE: Source(SHIPPED / FILE, text.replace(written, edited))}
    faults = read_draft(Sources(shipped | own)).faults
    assert any(fault in line and f"{FILE}, line " in line for line in faults), faults


def test_a_protocol_stored_before_the_script_still_loads(shipped):
    draft = read_draft(Sources({name: file for name, file in shipped.items() if name != FILE}))
    assert (draft.faults, draft.script) == ([], None)


def test_the_booklet_prints_every_question_of_the_attendant(protocol):
    prompts, script = load_prompts(), shipped_script()
    chapter = attendant_chapter(prompts, Wording(protocol, "en"))
    for move in script.by_id.values():
        assert all(escape(prompts.prompts[name].en) in chapter for name in move.prompts)
    assert not any(name in chapter for name in (*SIGNALS, *script.signs) if "_" in name)
