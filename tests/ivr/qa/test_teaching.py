"""A meaning that is added with plain sentences."""

import json

import pytest
from typer.testing import CliRunner

from config.errors import SetupError
from ivr.commands.protocol import app
from triage.engine import Triage
from triage.events import Heard
from triage.protocol.loading import load_protocol


@pytest.fixture
def teach(desk, tmp_path, monkeypatch):
    monkeypatch.setattr("os.nice", lambda _: 0)

    def run(*arguments):
        folders = ["--protocol", str(tmp_path / "own"), "--data", str(desk.folder.root)]
        return CliRunner().invoke(app, ["teach", *arguments, *folders], catch_exceptions=False)

    return run


def test_a_stored_utterance_teaches_its_meaning_in_other_wordings_too(desk, teach, tmp_path):
    desk.take("odd", ["اورژانس بفرمایید", "بابام فانوسش پت پت میکنه"], "no_dispatch")
    desk.take("chest")
    done = teach("chest_pain=yes", "--call", "odd", "--json")
    changes = {
        (c["id"], c["decision"], c["after"]) for c in map(json.loads, done.stdout.splitlines())
    }
    assert ("odd", "card", "heart") in changes
    assert "changes 1 of 2 stored calls" in done.stderr

    protocol = load_protocol(tmp_path / "own")
    for said, value in [
        ("فانوسم از صبح پت پت میکرد", "yes"),
        ("فانوسش پت پت نمیکنه", "no"),
        ("پارسال فانوسش پت پت میکرد", None),
    ]:
        triage = Triage(protocol)
        triage.apply(Heard(speaker="caller", text=said))
        assert {f.id: f.value for f in triage.assessment().facts}.get("chest_pain") == value


@pytest.mark.parametrize(
    ("arguments", "fault"),
    [
        (["choking"], "FACT=VALUE"),
        (["choking=yes"], "at least one example"),
        (["choking=yes", "--call", "missing"], "no stored call"),
        (["choking=yes", "بابام هم"], "only names"),
    ],
)
def test_a_meaning_that_cannot_hold_is_refused_and_nothing_is_written(
    desk, teach, tmp_path, arguments, fault
):
    desk.take("chest")
    with pytest.raises(SetupError, match=fault):
        teach(*arguments)
    assert not list(tmp_path.glob("own/**/*.yaml"))
