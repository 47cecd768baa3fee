import json

import pytest

from tests.rig.centre import emdad

CARD = "id: zz\ntitle: {fa: کارت ما, en: Ours}\nrank: 1\nraised_by: {age: {at_least: 99}}\n"


@pytest.fixture
def card(tmp_path):
    (tmp_path / "own/cards").mkdir(parents=True)
    path = tmp_path / "own/cards/zz.yaml"
    path.write_text(CARD, encoding="utf-16")
    return path


def test_check_lists_faults_and_fails(tmp_path, card):
    card.write_text(CARD + "advice: [{fa: آ}]\njudgement: 3", encoding="utf-8")
    done = emdad("protocol", "check", "--protocol", tmp_path / "own")
    places = {line.split(": ")[0] for line in done.stdout.splitlines()}
    assert done.returncode == 1 and places >= {f"{card}, line 5", f"{card}, line 6"}
    assert "adds cards/zz.yaml" in done.stderr


def test_triage_and_export_take_the_folder_from_a_flag_or_the_settings(tmp_path, card):
    call = json.dumps({"id": 1, "turns": [{"caller": "نود و نه سالشه"}]})
    done = emdad("triage", "--json", "--protocol", tmp_path / "own", feed=call)
    assert json.loads(done.stdout)["card"] == "zz"
    (tmp_path / "emdad.toml").write_text('protocol = "own"')
    emdad("protocol", "export", tmp_path / "b.html", "--config", tmp_path / "emdad.toml")
    assert "کارت ما" in (tmp_path / "b.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("word", "cause"), [("b.pdf", "is HTML"), ("--language=de", "'fa', 'en'")])
def test_bad_export_arguments_are_one_line(word, cause):
    done = emdad("protocol", "export", word)
    [line] = done.stderr.splitlines()
    assert done.returncode == 2 and cause in line
