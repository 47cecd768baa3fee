import asyncio
import threading

import pytest

from config.errors import SetupError
from ivr.centre import protocol_edits
from ivr.centre.centre import Centre
from ivr.centre.protocol_edits import ProtocolEdits
from ivr.centre.stations import Stations
from ivr.records.snapshots import Snapshots
from ivr.records.store import Store
from triage.events import CardChosen

CARD = "id: zz\ntitle: {fa: ما, en: Ours}\nrank: 1\nraised_by: {fainted: yes}\n"


@pytest.fixture(autouse=True)
def without_slow_checks(monkeypatch):
    """They take seconds. tests/triage runs them, and tests/calls on a real centre's edits."""
    monkeypatch.setattr("triage.checks.faults.unreachable", lambda draft: ())
    monkeypatch.setattr("triage.checks.faults.vocabulary_faults", lambda protocol: ())


@pytest.fixture
def card(tmp_path):
    (tmp_path / "own/cards").mkdir(parents=True)
    path = tmp_path / "own/cards/zz.yaml"
    path.write_text(CARD, encoding="utf-8")
    return path


def start(tmp_path):
    return ProtocolEdits(tmp_path / "own", Snapshots(tmp_path / "kept"))


def save(edits, card, text):
    card.write_text(text, encoding="utf-8")
    assert [edits.look() for _ in range(3)] == [False, True, False]


def test_a_bad_edit_is_refused_once_and_after_a_restart_until_it_is_mended(tmp_path, card, caplog):
    edits = start(tmp_path)
    good = edits.protocol
    save(edits, card, CARD + "questions: [{fact: no_such_fact}]")
    assert edits.protocol is good and edits.fault.startswith(f"{card}, line 5: ")
    assert caplog.text.count(str(card)) == 1

    again = start(tmp_path)
    assert (again.protocol.version, again.fault) == (good.version, edits.fault)
    save(again, card, CARD.replace("Ours", "New"))
    assert (again.protocol.cards["zz"].title.en, again.fault) == ("New", None)


def test_a_bad_folder_stops_a_centre_that_has_never_run(tmp_path, card):
    card.write_text("id: [")
    with pytest.raises(SetupError, match=r"zz\.yaml, line"):
        start(tmp_path)


def test_a_folder_that_vanishes_does_not_bring_back_the_shipped_cards(tmp_path, card):
    edits = start(tmp_path)
    (tmp_path / "own").rename(tmp_path / "gone")
    assert [edits.look(), edits.look()] == [False, True]
    assert "zz" in edits.protocol.cards and "cannot read" in edits.fault


def test_snapshots_that_cannot_be_written_or_read_stop_nothing(tmp_path, card, caplog):
    (tmp_path / "kept").touch()
    assert "zz" in start(tmp_path).protocol.cards
    (tmp_path / "abc.json").write_text("{")
    assert Snapshots(tmp_path).load("abc") is None
    assert "cannot keep" in caplog.text and "damaged" in caplog.text


def test_edits_load_off_the_event_loop_and_arrive_on_it(tmp_path, card, monkeypatch):
    monkeypatch.setattr(protocol_edits, "LOOK_SECONDS", 0)
    edits, lookers = start(tmp_path), set()
    look = edits.look
    edits.look = lambda: lookers.add(threading.current_thread()) or look()
    card.write_text(CARD.replace("Ours", "New"), encoding="utf-8")

    async def first_change():
        changes = asyncio.Queue()
        watching = asyncio.create_task(edits.watch(lambda *change: changes.put_nowait(change)))
        change = await changes.get()
        watching.cancel()
        return change

    protocol, fault = asyncio.run(first_change())
    assert (protocol.cards["zz"].title.en, fault) == ("New", None)
    assert threading.current_thread() not in lookers


def test_a_live_call_keeps_its_version_through_an_edit_and_a_restart(tmp_path, card, bench, voice):
    edits = start(tmp_path)
    bench.centre.set_protocol(edits.protocol, None)
    bench.arrive("a")
    save(edits, card, CARD.replace("Ours", "New"))
    bench.centre.set_protocol(edits.protocol, None)
    bench.arrive("b")
    for name in "ab":
        bench.centre.command(name, CardChosen(card="zz"))

    def titles(centre):
        return [centre.recall(name).call.assessment.card_title.en for name in "ab"]

    assert titles(bench.centre) == ["Ours", "New"]
    store, kept = Store(tmp_path / "calls.sqlite3"), Snapshots(tmp_path / "kept")
    store.append([(bench.summaries[name], bench.logs[name][0]) for name in "ab"])
    restarted = Centre(
        edits.protocol,
        voice,
        Stations(()),
        bench,
        bench.clock,
        "model",
        lambda c: kept.of_call(store, c),
    )
    assert titles(restarted) == ["Ours", "New"]
    store.close()
