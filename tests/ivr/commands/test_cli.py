import json
import re
import socket
from importlib.metadata import version

import numpy as np
import pytest
import soundfile
import soxr

from config.audio import RATE
from ivr.commands.written_calls import MAX_LINE_CHARACTERS
from tests.rig.centre import emdad
from tests.rig.sound import speech
from tests.rig.waiting import free_port

ARREST = json.dumps({"id": 7, "turns": [{"caller": "بیهوش شده و نفس نمی‌کشه"}]}, ensure_ascii=False)


def records(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def assert_one_line(done, *words):
    news = re.compile("recogniser: (using the STARTER|building the starter) model")
    [line] = [line for line in done.stderr.splitlines() if not news.search(line)]
    assert done.returncode == 2
    assert line.startswith("emdad: ") and all(str(word) in line for word in words), line


@pytest.fixture
def serve(tmp_path):
    def run(*flags, **env):
        ports = ["--sip", f"127.0.0.1:{free_port()}", "--http", f"127.0.0.1:{free_port()}"]
        return emdad("serve", "--data", tmp_path / "data", *ports, *flags, **env)

    return run


def test_a_missing_or_broken_model_is_one_line(serve, tmp_path):
    assert_one_line(serve("--model", tmp_path / "none"), "no model", tmp_path / "none")
    assert_one_line(serve("--model", tmp_path), "not a Vosk model")
    for name in ("am/final.mdl", "conf/model.conf", "conf/mfcc.conf"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("\n")
    assert_one_line(serve("--model", tmp_path), "cannot load the model")


@pytest.mark.parametrize(
    ("flag", "kind"),
    [("--sip", socket.SOCK_DGRAM), ("--sip", socket.SOCK_STREAM), ("--http", socket.SOCK_STREAM)],
)
def test_a_busy_port_is_one_line(serve, flag, kind):
    with socket.socket(type=kind) as squatter:
        squatter.bind(("127.0.0.1", port := free_port()))
        assert_one_line(serve(flag, f"127.0.0.1:{port}"), port, "in use")


def test_a_bad_setting_is_one_line(serve):
    assert_one_line(serve("--lines", "many"), "lines", "command line")
    assert_one_line(serve("--lines", "5000"), "lines", "1000")
    assert_one_line(serve(EMDAD_TRUNKS="everyone"), "trunks", "environment")
    assert_one_line(serve("--linez", "2"), "--linez")


def test_an_unwritable_folder_is_one_line(serve, tmp_path):
    (tmp_path / "file").touch()
    assert_one_line(serve("--data", tmp_path / "file" / "data"), "cannot write", "file/data")
    assert_one_line(serve(EMDAD_CACHE=str(tmp_path / "file")), "cannot write", "not a folder")


def test_calls_gives_nothing_for_an_empty_folder_and_names_a_missing_one(tmp_path):
    done = emdad("calls", "--data", tmp_path, "--json")
    assert (done.returncode, done.stdout, list(tmp_path.iterdir())) == (0, "", [])
    assert_one_line(emdad("calls", "--data", tmp_path / "none"), "no data folder")


def test_triage_names_each_bad_line_and_answers_the_others():
    bad = [
        "{",
        '{"turns": [{"doctor": "x"}]}',
        "[" * 5000,
        "x" * (MAX_LINE_CHARACTERS + 5),
        '{"id": 1}',
    ]
    done = emdad("triage", "--json", feed="\n".join([*bad, "", ARREST]))
    [answer] = records(done)
    assert (answer["id"], answer["card"], answer["priority"]) == (7, "cardiac_arrest", "urgent")
    assert answer["cpr"] is True and answer["facts"]["breathing"] == "absent"
    assert [line.split(":")[1] for line in done.stderr.splitlines()] == [
        f" line {n}" for n in range(1, 6)
    ]
    assert done.returncode == 1


def test_triage_leaves_no_words_out_in_silence():
    turns = [{"nurse": "بفرمایید", key: "نفس نمیکشه"} for key in ("Caller", "caler ", "son")]
    done = emdad("triage", "--json", feed="\n".join(json.dumps({"turns": [t]}) for t in turns))
    first, second, third = done.stderr.splitlines()
    assert '"Caller"; write "caller"' in first and 'write "caller"' in second
    assert "'son' is left out" in third and (len(records(done)), done.returncode) == (1, 1)


def test_the_version_is_that_of_the_package():
    assert emdad("--version").stdout == f"emdad {version('emdad')}\n"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_triage_reads_a_file_saved_on_windows(tmp_path, encoding):
    (tmp_path / "calls").write_text(f"{ARREST}\n" * 2, encoding, newline="\r\n")
    assert [answer["cpr"] for answer in records(emdad("triage", tmp_path / "calls", "--json"))] == [
        True
    ] * 2


def test_transcribe_reads_any_rate_and_both_channels_and_skips_a_bad_file(tmp_path):
    yes, no = speech("نفس میکشه"), speech("نفس نمیکشه")
    first, second = np.pad(yes, (0, RATE + len(no))), np.pad(no, (len(yes) + RATE, 0))
    soundfile.write(tmp_path / "alaw.wav", soxr.resample(no, RATE, 8000), 8000, "ALAW")
    soundfile.write(
        tmp_path / "twin.flac", soxr.resample(np.column_stack([yes, yes]), RATE, 44100), 44100
    )
    soundfile.write(tmp_path / "call.wav", np.column_stack([second, first]), RATE)
    (tmp_path / "bad.wav").write_text("not sound")
    names = ["alaw.wav", "bad.wav", "twin.flac", "call.wav"]
    done = emdad("transcribe", *(tmp_path / name for name in names), "--json")
    heard = [record["text"].replace("\u200c", "") for record in records(done)]
    assert heard == ["نفس نمیکشه", "نفس میکشه", "نفس میکشه نفس نمیکشه"]
    assert records(done)[2]["words"][2]["start"] == pytest.approx(len(yes) / RATE + 1, abs=0.3)
    assert done.returncode == 1 and "bad.wav" in done.stderr and "STARTER" in done.stderr
