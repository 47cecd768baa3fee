"""A data folder that commit 3430e88 made, with two real SIP calls, opens whole.

Beside the folder, the archive holds that centre's settings and its `emdad calls --json`.
"""

import asyncio
import io
import json
import secrets
import tarfile
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

import pytest
import soundfile
from typer.testing import CliRunner

from config.encryption import is_encrypted
from config.folders import DataFolder
from config.recording_file import open_recording
from config.settings import load_settings
from ivr.commands.cli import app
from ivr.dispatch.desk import Desk
from ivr.people.sessions import Sessions
from ivr.qa.dossier import dossier
from ivr.qa.notes import read_review
from ivr.qa.retention import Retention
from ivr.qa.search import Filter, search
from ivr.records.snapshots import Snapshots
from ivr.records.store import open_store
from tests.rig.traces import traces_in

ARREST = "20261221-043443-32829ef3"


@pytest.fixture
def old(tmp_path):
    with tarfile.open(Path(__file__).with_name("3430e88-data.tar.xz")) as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (tmp_path / member.name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / member.name).write_bytes(archive.extractfile(member).read())
    return tmp_path


@pytest.fixture
def emdad(old, monkeypatch):
    monkeypatch.setattr("os.nice", lambda _: 0)

    def run(*arguments):
        given = [*arguments, "--config", str(old / "emdad.toml")]
        done = CliRunner().invoke(app, given, catch_exceptions=False)
        assert done.exit_code == 0, done.output
        return done

    return run


def test_every_record_is_as_the_release_left_it(old, emdad):
    assert "2 sealed, 0 not yet sealed, 0 erased. Recordings: 2" in emdad("verify").stderr
    then = map(json.loads, (old / "calls.jsonl").read_text().splitlines())
    now = map(json.loads, emdad("calls", "--json").stdout.splitlines())
    for before, after in zip(then, now, strict=True):
        assert {name: after[name] for name in before} == before
    settings = load_settings(old / "emdad.toml")
    with closing(open_store(settings)) as store, closing(Desk(store, settings)) as desk:
        assert all(Sessions(store.engine).begin(n, "seven quiet herons") for n in ("omid", "mina"))
        assert desk.stored.get(ARREST).details.address == "خیابان نسترن پلاک دوازده"
        [heading] = desk.incidents.stored.headings(0, 9)
        incident = asyncio.run(desk.incidents.recall(heading.id))
        names = [casualty.values["name"] for casualty in incident.casualties]
        assert (names, incident.calls) == (
            ["کاوه بادامستان", "شیرین انارکوه"],
            {ARREST: "09120000001"},
        )
        assert desk.incidents.capacities["north"].beds["minor"] == 3
        with store.engine.connect() as connection:
            review = read_review(connection, ARREST)
            assert len(search(connection, Filter(text="افتاده"))["calls"]) == 1
        assert (review.score, review.reviewer) == (90, "mina")
        protocol = Snapshots(DataFolder(settings.data).protocols).of_call(store, ARREST)
        assert "cardiac_arrest" in protocol.cards
        assert dossier(store, store.summary(ARREST), review, protocol)["timeline"]


def test_its_seals_are_widened_and_its_recordings_encrypted_with_nothing_changed(
    old, emdad, monkeypatch
):
    (old / "key").write_text(secrets.token_hex(32))
    monkeypatch.setenv("EMDAD_ENCRYPTION_KEY", str(old / "key"))
    path = DataFolder(old / "data").recording(ARREST)
    sound = path.read_bytes()
    assert soundfile.info(io.BytesIO(sound)).duration > 3
    # A signed review keeps the findings that it was signed on.
    assert "audited: 0. Failed: none" in emdad("audit").stderr
    assert "Last seal: 5 " in emdad("verify").stderr
    with open_recording(path, old / "key") as file:
        assert is_encrypted(path) and file.read() == sound


def test_retention_leaves_no_trace_of_what_the_release_stored(old, emdad):
    private = ("نسترن", "بابام", "09120000001", "بادامستان", "انارکوه", "آغاز شد")
    settings = load_settings(old / "emdad.toml")
    # The vocabulary holds everyday words too.
    (settings.data / "protocols").rename(old / "protocols")
    assert traces_in(settings.data, private) == set(private)
    with closing(open_store(settings)) as store:
        rule = Retention(store, DataFolder(settings.data), 1, datetime(2100, 1, 1, tzinfo=UTC))
        assert all(rule.make_anonymous(name, "omid") for name in rule.expired_incidents())
        assert rule.erase(ARREST, "omid") and rule.scrub()
        assert traces_in(settings.data, private) == set()
    assert "1 erased" in emdad("verify").stderr
