"""What is made of a second hearing's words. tests/extras has Whisper itself."""

from contextlib import closing

import pytest
from playwright.sync_api import expect

from ivr.processes.second_listener import SecondListener
from ivr.qa.messages import Declined
from ivr.qa.second_hearing import Reheard, ask_for, judged, save, second_hearing_of, undecided
from ivr.records.scribe import Scribe
from tests.ivr.qa.test_pages import sign_in
from tests.rig.browser import chromium_page, serious_findings
from tests.rig.served import ServedConsole
from tests.rig.waiting import eventually

MISHEARD = ("اورژانس بفرمایید", "بابام نفت می‌فروشه")
SAID = [
    Reheard(speaker="nurse", at=3, until=4, text="اورژانس، بفرمایید.", confidence=0.9),
    Reheard(speaker="caller", at=5, until=7, text="بابام بیهوشه، نفس نمی‌کشه!", confidence=0.8),
]


def hear_again(office, name, phrases=SAID):
    ask_for(office.store, name, "mina")
    result = judged(office.store, office.store.summary(name), phrases, office.bench.centre.protocol)
    save(office.store, name, "whisper-large", result)
    office.work()
    return stored(office, name)


def stored(office, name):
    with office.store.engine.connect() as connection:
        return second_hearing_of(connection, name)


def concerns(office):
    with closing(office.store.engine.connect()) as connection:
        return dict(connection.exec_driver_sql("SELECT call_id, concern FROM qa_listings").all())


def test_an_arrest_that_only_it_heard_is_flagged_and_the_log_is_untouched(office):
    office.take("a", MISHEARD, decision=None)
    log = office.store.entries("a")
    hearing = hear_again(office, "a")
    assert [(m["threat"], m["at"]) for m in hearing["missed"]] == [("arrest", 5)]
    assert "arrest" in {finding["rule"] for finding in hearing["findings"]}
    assert concerns(office) == {"a": "misheard"}
    assert office.store.entries("a") == log and not office.store.summary("a").cpr


def test_what_was_heard_live_too_is_not_flagged(desk):
    desk.take("a", (MISHEARD[0], SAID[1].text), decision="urgent")
    assert hear_again(desk, "a")["missed"] == []


def test_undecided_calls_are_due_once(office):
    office.take("a", MISHEARD, decision=None)
    office.take("b")
    with office.store.engine.connect() as connection:
        assert undecided(connection, office.bench.centre.clock.now()) == ["a"]
    hear_again(office, "a")
    with office.store.engine.connect() as connection:
        assert undecided(connection, office.bench.centre.clock.now()) == []


def test_the_queue_has_a_limit(desk, monkeypatch):
    monkeypatch.setattr("ivr.qa.second_hearing.MAX_WAITING", 1)
    desk.take("a", MISHEARD)
    desk.take("b", MISHEARD)
    ask_for(desk.store, "a")
    with pytest.raises(Declined):
        ask_for(desk.store, "b")


def test_a_model_that_cannot_be_loaded_is_named_in_the_log(desk, tmp_path, caplog):
    desk.take("a", MISHEARD, decision=None, sound=True)
    ask_for(desk.store, "a")
    settings = desk.settings.model_copy(update={"second_model": str(tmp_path)})
    eventually(SecondListener(settings, desk.store, Scribe(desk.store)).step, "the failure", 60)
    assert stored(desk, "a")["state"] == "failed"
    assert "Whisper model" in caplog.text and str(tmp_path) in caplog.text


def test_a_reviewer_asks_for_it_and_reads_it_beside_the_transcript(desk, monkeypatch):
    monkeypatch.setenv("EMDAD_SECOND_MODEL", "openai/whisper-large-v3")
    desk.take("a", MISHEARD, decision=None, sound=True)
    with ServedConsole(desk.bench.centre, desk.folder.root) as console, chromium_page() as page:
        sign_in(page, console, "mina", "qa")
        page.goto(f"{console.url}/review#a")
        page.click("#second button")
        expect(page.locator("#second button")).to_have_count(0)
        expect(page.locator("#second [role=status]")).to_contain_text("در نوبت")
        assert stored(desk, "a")["state"] == "waiting"
        hear_again(desk, "a")
        page.reload()
        expect(page.locator("#second .missed")).to_contain_text(SAID[1].text)
        page.click("#second li.caller .time")
        expect(page.locator("#second li.caller")).to_have_attribute("aria-current", "true")
        assert serious_findings(page) == []
