"""Practice calls, and the demo's day."""

from datetime import UTC, datetime

import pytest
import soundfile

from ivr.qa import simulated_day
from ivr.qa.messages import Declined
from ivr.qa.practice import Decides, Practice, Presses, Says
from ivr.qa.search import worklist
from ivr.qa.verifying import Verification
from ivr.records.tickets import Tickets
from triage.audit.callers import load_cast
from triage.events import Refused


def practice_in(office):
    centre = office.bench.centre
    return Practice(office.store.engine, lambda: centre.protocol, centre.voice)


def says(text):
    return Says(kind="says", text=text)


def test_a_practice_call_is_answered_and_audited_and_counts_nowhere(office):
    practice = practice_in(office)
    name = practice.start("sara", "chest_pain")["id"]
    for question, answer in {
        "اورژانس بفرمایید": "سینه",
        "چند سالشه": "پنجاه و هشت",
        "عرق کرده": "عرق سرد",
        "به آسپیرین حساسیت داره": "نه",
        "نفس میکشه": "طبیعی",
        "کدوم خیابون هستید": "خیابان نمونه",
        "نذارید راه بره": "چشم",
    }.items():
        assert answer in practice.play("sara", name, says(question))["transcript"][-1].text
    with pytest.raises(Refused):
        practice.play("sara", name, Decides(kind="decides", priority="no_dispatch"))
    with pytest.raises(Declined):
        practice.play("lida", name)
    # As after a restart of the centre.
    practice = practice_in(office)
    practice.play("sara", name, Decides(kind="decides", priority="dispatch"))
    findings = practice.play("sara", name, Presses(kind="hangs_up"))["findings"]
    assert [f.rule for f in findings if f.verdict == "broken"] == ["closed_breathing"]
    with pytest.raises(Declined, match="is over"):
        practice.play("sara", name, says("الو"))
    office.work()
    assert [call["ended"] for call in practice.history("sara")] == [True]
    assert (list(office.store.summaries()), office.total()["calls"]) == ([], 0)
    assert (office.bench.centre.calls, Tickets(office.store.engine).last_revision()) == ({}, 0)


def test_the_screen_leads_each_caller_to_what_they_need_with_no_finding(desk):
    practice = practice_in(desk)
    for caller in load_cast().callers:
        view = practice.start("sara", caller.id)

        def play(move, name=view["id"]):
            return practice.play("sara", name, move)

        while (step := view["assessment"].next) and not view["coaching"]:
            view = play(says(step.ask.fa))
            if (cpr := view["assessment"].cpr) and cpr.stage == "start":
                view = play(Presses(kind="starts_cpr"))
            elif view["assessment"].next == step:
                view = play(Presses(kind="skips"))
        reached = "arrest" if view["coaching"] else view["assessment"].priority
        assert reached.replace("undecided", "no_dispatch") == caller.needs, caller.id
        priority = caller.needs.replace("arrest", "urgent")
        view = play(Decides(kind="decides", priority=priority, reason="x"))
        for line in ("یه شماره تماس بدید", *(line.fa for line in view["assessment"].advice)):
            play(says(line))
        findings = play(Presses(kind="hangs_up"))["findings"]
        assert [f for f in findings if f.verdict != "kept"] == [], caller.id


def test_the_simulated_day_fills_the_worklist_and_stays_out_of_the_room(desk, monkeypatch):
    monkeypatch.setattr(simulated_day, "load_protocol", lambda _: desk.bench.centre.protocol)
    for _ in range(2):
        simulated_day.seed(desk.settings, calls=16)
    desk.work()
    listed = desk.ask(worklist)
    assert [call["concern"] for call in listed["calls"]] == [
        "no_dispatch",
        "arrest",
        "alert",
        "graver",
    ]
    assert desk.total()["simulated"] == desk.total()["calls"] == 16
    sound, _ = soundfile.read(desk.folder.recording(listed["calls"][0]["call_id"]))
    assert sound.any(axis=0).tolist() == [True, True]
    long_ago = datetime(2000, 1, 1, tzinfo=UTC)
    assert desk.store.of_note(long_ago, long_ago) == desk.store.page(0, 9, call_back=True) == []
    assert (desk.store.unended(), Tickets(desk.store.engine).last_revision()) == ([], 0)
    assert list(Verification(desk.store, desk.folder).faults()) == []
