"""Preparing a tiny model in a small official model's layout: the starter's network, few words."""

import shutil
import subprocess
import sys

import numpy as np
import pytest

from config.audio import RATE
from config.errors import SetupError
from config.settings import STARTER, Settings
from ivr.evaluation.graph_trial import Marks
from ivr.evaluation.playback import callers_phrases, recognise
from speech import layout
from speech.answers import answers_folder
from speech.cost import known_cost, measure_cost
from speech.models import model_folder
from speech.preparation import Plan, prepare, prepared_folder
from speech.recognition import Model
from speech.synthesis import Utterance, render
from tests.rig.sound import speech

SAID = ["بابام نفس نمی‌کشه", "نفس می‌کشه", "قیمت نفت بالا رفت"]
WORDS = {word for text in SAID for word in text.split()} | {"بله", "خیر", "آبگرمکن", "کتابخانه"}
PLAN = Plan(sentences=SAID, wanted=["کتاب‌خانه", "خیر", "بله", "ناموجود"], words=len(WORDS))


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    folder, starter = tmp_path_factory.mktemp("tiny"), model_folder(STARTER, Settings().cache)
    command = [sys.executable, "-m", "benchmarks.official_layout", starter, folder, *WORDS]
    subprocess.run(command, check=True)
    return folder


@pytest.fixture(scope="module")
def cache(published, tmp_path_factory):
    cache, told = tmp_path_factory.mktemp("cache"), []
    prepare(published, cache, PLAN, told.append, Model)
    assert told == sorted(told) and 0 < told[0] < told[-1] <= 1
    return cache


def test_the_prepared_graph_is_static_and_hears_what_the_published_one_does(published, cache):
    prepared = model_folder(str(published), cache)
    assert not layout.takes_grammars(prepared)
    assert model_folder(f"{published}-as-published", cache) == published
    sound = np.concatenate([np.pad(speech(text), RATE // 2) for text in SAID])
    for folder in (published, prepared):
        assert callers_phrases(recognise(Model(folder), sound)) == SAID


def test_a_rare_word_goes_unless_the_protocol_wants_it(published, cache):
    kept = set(layout.word_list(prepared_folder(published, cache)))
    assert "کتابخانه" in kept and WORDS - kept == {"آبگرمکن"}


def test_the_answers_graph_is_cut_from_a_lazy_model_too(published, cache):
    answers = answers_folder(published, cache)
    assert [path.name for path in answers.iterdir()] == ["yes_no"]
    sound = np.pad(speech("خیر"), RATE // 2)
    assert callers_phrases(recognise(Model(answers / "yes_no"), sound)) == ["خیر"]


def test_an_interruption_leaves_nothing_and_the_published_model_runs(published, tmp_path, caplog):
    def interrupt(_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        prepare(published, tmp_path, PLAN, lambda done: None, interrupt)
    assert [path.suffix for path in (tmp_path / "prepared").iterdir()] == [".lock"]
    assert model_folder(str(published), tmp_path) == published
    assert "runs as published" in caplog.text


def test_a_damaged_graph_is_named(published, tmp_path):
    damaged = shutil.copytree(published, tmp_path / "damaged")
    graph = damaged / "graph/HCLr.fst"
    graph.write_bytes(graph.read_bytes()[:200])
    with pytest.raises(SetupError, match=r"HCLr\.fst is cut short"):
        prepare(damaged, tmp_path, PLAN, lambda done: None, Model)


def test_a_cost_is_measured_once_and_kept(published, cache):
    assert known_cost(published, cache) is None
    cost = measure_cost(published, cache, render([Utterance(SAID[0])], Settings().cache))
    assert cost == known_cost(published, cache) and cost.cpu > 0 and cost.model_bytes > 1e7


@pytest.mark.parametrize(
    ("change", "is_worse"),
    [({"calls": 0.21}, False), ({"calls": 0.1, "other": 0.4}, True), ({"turned": 1}, True)],
)
def test_a_graph_that_bends_other_talk_or_a_negative_fails_its_trial(change, is_worse):
    published = Marks(calls=0.2, other=0.3, turned=0, false_alerts=0)
    assert published._replace(**change).is_worse_than(published) == is_worse


def test_a_graph_that_was_prepared_for_an_earlier_copy_is_not_used(published, cache):
    (published / "graph/Gr.fst").touch()
    assert prepared_folder(published, cache) is None
