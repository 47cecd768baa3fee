"""With a key, no sound and no backup lies in the clear, and everything still opens."""

import io
import os
import random
import secrets
import time
import zipfile
from contextlib import closing

import numpy as np
import pytest

from config.encryption import PIECE_BYTES, is_encrypted
from config.errors import SetupError
from config.recording_file import open_recording
from ivr.commands import doctor
from ivr.qa.background import Chores
from ivr.qa.corpus import write_corpus
from ivr.qa.dossier import waveform
from ivr.qa.verifying import Verification
from ivr.records.backups import CHECKSUMS, back_up, prune, restore
from ivr.records.store import open_store
from speech.audiofile import blocks
from telephony.recording import Recording
from tests.rig.served import ServedConsole
from tests.rig.traces import traces_in

SOUND = np.random.default_rng(1).integers(-9000, 9000, (2, 20_300), np.int16)


@pytest.fixture
def key(tmp_path):
    (tmp_path / "key").write_text(secrets.token_hex(32) + "\n")
    return tmp_path / "key"


def record(path, key, closes=True):
    recording = Recording(path, key)
    for at in range(0, SOUND.shape[1], 1600):
        recording.write(*SOUND[:, at : at + 1600])
    if closes:
        recording.close()
    return path


def read(path, key):
    with open_recording(path, key) as file:
        return file.read()


def test_any_part_of_a_recording_opens_to_the_bytes_of_a_plain_one(tmp_path, key):
    plain = read(record(tmp_path / "plain.wav", None), key)
    locked = record(tmp_path / "locked.wav", key)
    assert plain == (tmp_path / "plain.wav").read_bytes() == read(locked, key)
    assert plain[5000:5016] not in locked.read_bytes()
    assert locked.read_bytes()[-99:] != record(tmp_path / "again.wav", key).read_bytes()[-99:]
    draw = random.Random(1)
    with open_recording(locked, key) as file:
        for _ in range(50):
            start, length = draw.randrange(len(plain)), draw.randrange(20_000)
            file.seek(start)
            assert file.read(length) == plain[start : start + length]
    part = np.concatenate([block for block, _ in blocks(locked, 0.5, 1, key=key)])
    assert np.array_equal(part.T * 32768, SOUND[:, 8000:16_000])


@pytest.mark.parametrize("torn", [0, 1, 3000])
def test_it_plays_up_to_a_crash(tmp_path, key, torn):
    path = record(tmp_path / "a.wav", key, closes=False)
    os.truncate(path, path.stat().st_size - torn)
    heard = np.concatenate([block for block, _ in blocks(path, key=key)]).T * 32768
    assert np.array_equal(heard, SOUND[:, : heard.shape[1]])
    assert SOUND.nbytes - 4 * heard.shape[1] < PIECE_BYTES * (1 + bool(torn))


def test_a_missing_or_wrong_key_and_damage_are_named_and_an_old_key_still_opens(tmp_path, key):
    path, old = record(tmp_path / "a.wav", key), key.read_text()
    for text, why in ((secrets.token_hex(32), "a key that is not in"), ("secret", "64 hex")):
        key.write_text(text)
        with pytest.raises(SetupError, match=why):
            waveform(path, key)
    with pytest.raises(SetupError, match="give the setting encryption_key"):
        waveform(path)
    key.write_text(f"{secrets.token_hex(32).upper()}\r\n{old}", "utf-16")
    assert waveform(path, key)["seconds"] == 20_300 / 16_000
    data = bytearray(path.read_bytes())
    data[30_000] ^= 1
    path.write_bytes(data)
    with pytest.raises(SetupError, match="damaged"):
        [*blocks(path, key=key)]


def test_a_key_that_cannot_be_read_ends_the_recording_and_writes_nothing_plain(tmp_path, caplog):
    assert not record(tmp_path / "a.wav", tmp_path / "gone").exists()
    assert len(caplog.records) == 1


def test_the_console_the_corpus_and_the_seals_open_it(desk, key, monkeypatch):
    settings = desk.settings.model_copy(update={"encryption_key": key})
    desk.take("a", sound=True)
    path, plain = desk.folder.recording("a"), desk.folder.recording("a").read_bytes()
    for each, why in ((desk.settings, "and backups are not encrypted"), (settings, "1 recordings")):
        with pytest.raises(doctor.Doubt, match=why):
            doctor._encryption(each)
    desk.chores = Chores(settings, desk.store)
    desk.chores.make_all_due()
    desk.work()
    assert is_encrypted(path) and "are encrypted" in doctor._encryption(settings)
    with pytest.raises(SetupError, match="cannot open them"):
        doctor._encryption(desk.settings)
    write_corpus(out := io.BytesIO(), desk.store, desk.folder, ["a"], False, key)
    assert zipfile.ZipFile(out).read("recordings/a.wav") == plain
    monkeypatch.setenv("EMDAD_ENCRYPTION_KEY", str(key))
    with ServedConsole(desk.bench.centre, desk.folder.root) as console:
        sara = console.signed_in("sara", "nurse")
        for wanted, status, part in (
            ("", 200, plain),
            ("bytes=9000-9999", 206, plain[9000:10_000]),
            ("bytes=40-", 206, plain[40:]),
            ("bytes=-5", 206, plain[-5:]),
            (f"bytes={len(plain)}-", 416, b""),
        ):
            got = sara.get("/api/calls/a/audio", headers={"range": wanted})
            assert (got.status_code, got.content) == (status, part), wanted
    assert [*Verification(desk.store, desk.folder, key).faults()] == []
    assert "cannot be checked" in next(Verification(desk.store, desk.folder).faults()).fault
    os.truncate(path, path.stat().st_size // 2)
    assert "was changed" in next(Verification(desk.store, desk.folder, key).faults()).fault


def test_a_backup_holds_nothing_plain_and_restores_only_with_its_key(
    office, key, tmp_path, request
):
    office.take("a", sound=True)
    record(office.folder.recording("b"), key)
    settings = office.settings.model_copy(update={"encryption_key": key})
    back_up(settings, tmp_path / "copy")
    secret = office.folder.seal_key.read_text().strip()
    assert traces_in(tmp_path / "copy", ["نسترن", "RIFF", "SQLite", "PGDMP", secret]) == set()
    assert not any(office.folder.run.iterdir())
    address = settings.database and request.getfixturevalue("postgres").new_database()
    new = settings.model_copy(update={"data": tmp_path / "new", "database": address})
    with pytest.raises(SetupError, match="encryption_key"):
        restore(new.model_copy(update={"encryption_key": None}), tmp_path / "copy")
    restore(new, tmp_path / "copy")
    with closing(open_store(new)) as store:
        assert store.entries("a") == office.store.entries("a")
    for name in ("recordings/a.wav", "recordings/b.wav", "seal.key"):
        assert (new.data / name).read_bytes() == (settings.data / name).read_bytes()


def test_pruning_takes_only_old_whole_backups_of_the_same_series(tmp_path):
    ages = {"2026-01-01": 31, "2026-01-03": 29, "before-upgrade": 99, "2026-02-01": 99}
    for name, days in ages.items():
        (tmp_path / name).mkdir()
        (tmp_path / name / CHECKSUMS).touch()
        os.utime(tmp_path / name / CHECKSUMS, (0, time.time() - days * 86_400))
    (tmp_path / "2020-01-01").mkdir()
    assert [folder.name for folder in prune(tmp_path / "2026-02-01", 30)] == ["2026-01-01"]
    assert len([*tmp_path.iterdir()]) == 4
