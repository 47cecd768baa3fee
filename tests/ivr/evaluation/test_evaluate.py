"""`emdad evaluate`, on real Vosk and the real engine."""

import json
import shutil

import numpy as np
import pytest
import soundfile

from config.audio import RATE
from config.settings import Settings
from ivr.evaluation import intervals
from ivr.evaluation.measures import figures
from ivr.evaluation.playback import Delivered, cpr_proposals
from ivr.evaluation.report import report
from ivr.evaluation.trial import Examiner, Tally, Trial
from speech.manifest import Recording
from speech.models import model_folder
from speech.recognition import Model
from tests.rig.centre import emdad
from tests.rig.sound import speech
from triage.events import Heard
from triage.protocol.loading import load_protocol
from triage.protocol.sources import read_sources

ARREST, BREATHES = "بیهوش شده و نفس نمیکشه", "نفس میکشه"


def call(*turns):
    """Each turn has a channel, from 0, and half a second of silence after it."""
    return np.concatenate(
        [
            np.outer(
                np.pad(speech(text, ("fa+m1", "fa+f2")[side]), (0, RATE // 2)), np.eye(2)[side]
            )
            for side, text in turns
        ]
    ).astype(np.int16)


@pytest.fixture(scope="module")
def evaluated(tmp_path_factory):
    folder, starter = tmp_path_factory.mktemp("calls"), model_folder("starter", Settings().cache)
    # The same network, listening to the wrong band.
    deaf = shutil.copytree(starter, folder / "deaf")
    with (deaf / "conf/mfcc.conf").open("a") as conf:
        conf.write("--low-freq=2000\n")
    for name, sound in {
        "arrest": np.pad(speech(ARREST), (2 * RATE, RATE)),
        "answer": call((0, "بیهوش شده"), (1, "نفس میکشه"), (0, "نه")),
        "nurse": call((0, ARREST), (1, "سرم درد میکنه")),
        "breathes": np.pad(speech(BREATHES), RATE // 2),
    }.items():
        soundfile.write(folder / f"{name}.wav", sound, RATE)
    shutil.copy(folder / "arrest.wav", folder / "alarm.wav")
    (folder / "bad.wav").write_text("not sound")
    rows = [
        "path,text,arrest,channel,start",
        f"arrest.wav,{ARREST},yes",
        "bad.wav,,yes",
        "answer.wav,,yes",
        "nurse.wav,,no,2",
        "breathes.wav,نفس نمیکشه,yes",
        "alarm.wav,,no,,1",
        "alarm.wav,,no,,1",
        "alarm.wav,,perhaps",
        "unlabelled.wav",
    ]
    (folder / "calls.csv").write_text("\n".join(rows), "utf-8-sig")
    done = emdad("evaluate", folder / "calls.csv", "--model", "starter", "--model", deaf, "--json")
    return done, [json.loads(line) for line in done.stdout.splitlines()]


def test_each_figure_counts_what_the_labels_say(evaluated):
    first = evaluated[1][0]
    counts = {name: (f["count"], f["of"]) for name, f in first.items() if "_" in name and "of" in f}
    assert counts["word_error_rate"] == (1, 7)
    assert counts["keyword_recall"] == (2, 3), "a lost negative is a lost keyword"
    assert counts["arrest_sensitivity"] == (2, 3), "a bare no answers the nurse's question"
    assert counts["arrest_specificity"] == (1, 2), "the nurse's words are not the caller's"
    calm = len(call((0, ARREST), (1, "سرم درد میکنه"))) + len(speech(ARREST)) + 2 * RATE
    assert counts["false_alerts_per_hour"] == (1, pytest.approx(calm / RATE / 3600, abs=1e-4))
    ends = (
        2 + len(speech(ARREST)) / RATE,
        len(call((0, "بیهوش شده"), (1, BREATHES), (0, "نه"))) / RATE,
    )
    assert first["seconds_to_recognition"]["value"] == pytest.approx(np.mean(ends), abs=0.6)
    assert all(first[name]["low"] < first[name]["value"] < first[name]["high"] for name in counts)


def test_bad_files_and_rows_are_named_once_and_skipped(evaluated):
    done, results = evaluated
    assert done.returncode == 1 and [result["recordings"] for result in results] == [5, 5]
    for named in ("bad.wav", "row 9", "unlabelled.wav", "listed twice"):
        assert done.stderr.count(named) == 1


def test_the_worst_cases_come_gravest_first_with_where_to_listen(evaluated):
    missed, alarm = evaluated[1][0]["worst"]
    assert missed["file"].endswith("breathes.wav") and missed["missed_arrest"]
    assert (missed["lost_keywords"], missed["heard"]) == (["breathing=absent"], "نفس می‌کشه")
    assert alarm["false_alerts_at"] == [pytest.approx(2.5 + len(speech(ARREST)) / RATE, abs=0.5)]


def test_two_models_stand_side_by_side_with_their_difference(evaluated):
    first, second = results = evaluated[1]
    change = second["word_error_rate"]["value"] - first["word_error_rate"]["value"]
    assert second["difference"]["word_error_rate"]["value"] == pytest.approx(change, abs=1e-3)
    assert change > 0.3
    lines = list(report(results))
    row = next(line for line in lines if line.startswith("arrest sensitivity"))
    assert "66.7% [20.8%, 93.8%] 2/3" in row and "0/3" in row and "-66.7%" in row
    assert any("breathes.wav: arrest missed" in line for line in lines)


def test_a_manifest_with_nothing_usable_is_an_error(tmp_path):
    (tmp_path / "calls.csv").write_text("path,arrest\n")
    done = emdad("evaluate", tmp_path / "calls.csv")
    assert (done.returncode, done.stdout) == (2, "") and "no recording" in done.stderr


def test_spelling_is_no_error_and_an_unlabelled_calm_transcript_can_have_a_false_alert():
    examiner = Examiner(read_sources(None))
    model, sound = Model(model_folder("starter", Settings().cache)), np.pad(speech(ARREST), RATE)
    same, other = (
        examiner.examine(model, Recording(None, text), sound)
        for text in ("بي هوش شده، [گریه] و نَفَس نمي كشه!", "هوا خوبه")
    )
    assert (same.word_errors, same.false_alerts, len(other.false_alerts)) == ((0, 5), [], 1)


def test_a_doubtful_arrest_is_no_proposal_as_on_a_live_call():
    protocol = load_protocol()
    for chance, proposals in ((0.1, [3]), (0.45, [])):
        heard = Heard(speaker="caller", text="نفس نمیکشه", alternatives=((BREATHES, chance),))
        assert cpr_proposals(protocol, [Delivered(3, heard, True)]) == proposals


def test_intervals_agree_with_the_tables():
    assert intervals.share(81, 263) == pytest.approx((0.308, 0.2553, 0.3662), abs=1e-3)
    assert intervals.share(0, 20) == pytest.approx((0, 0, 0.1611), abs=1e-3)
    assert intervals.rate(0, 2) == pytest.approx((0, 0, 3.689 / 2), abs=1e-3)
    assert intervals.rate(10, 1) == pytest.approx((10, 4.795, 18.39), abs=1e-2)
    assert intervals.resampled([0, 1] * 50, np.mean) == pytest.approx((0.5, 0.4, 0.6), abs=0.015)
    assert intervals.resampled([3], np.mean) == (3, None, None)


def test_many_clips_of_a_few_people_do_not_narrow_the_interval():
    def width(named):
        trials = [
            Trial(
                Recording(None, speaker=str(n % 5) * named),
                *(1, "", [], False, Tally(n % 5, 5), Tally(), set(), set()),
            )
            for n in range(100)
        ]
        figure = figures(trials)["word_error_rate"]
        return figure["high"] - figure["low"]

    assert width(named=True) > 3 * width(named=False)
