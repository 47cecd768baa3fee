"""A centre trains the second reader on its own reviews, tries it, and adopts it."""

import json

from typer.testing import CliRunner

from ivr.commands.reader import app
from ivr.qa.lessons import reviewed_examples
from ivr.qa.notes import Added, CardCorrected, Judged, Outcome, Signed, read_review
from ivr.records.qa import AuditRow
from triage.reader.examples import shipped_examples

# Only this centre's callers say it, and they mean a scorpion.
LOCAL = "گادیم گزکش کرده"


def sign(desk, call, *notes):
    for note in notes:
        desk.note(call, note)
    with desk.store.engine.connect() as connection:
        audit = connection.execute(AuditRow.__table__.select().where(AuditRow.call_id == call))
        findings = audit.one().findings
    for finding in findings:
        if finding["verdict"] == "broken":
            desk.note(call, Judged(rule=finding["rule"], upheld=False))
    desk.note(call, Signed(score=90))


def test_only_signed_reviews_teach_and_with_their_corrections(desk):
    desk.take("open")
    desk.take("signed", ("اورژانس بفرمایید", "حالش بده"))
    added = Added(at=60, speaker="caller", text="سینه‌ش دیگه بالا و پایین نمیره")
    sign(desk, "signed", added, CardCorrected(card="cardiac_arrest"), Outcome(need="arrest"))
    [example] = reviewed_examples(desk.store)
    assert example.told == ("حالش بده", added.text)
    assert (example.cards, example.need) == (("cardiac_arrest",), "arrest")
    with desk.store.engine.connect() as connection:
        assert read_review(connection, "open").card is None


def test_a_centre_trains_tries_and_adopts_a_reader(desk, tmp_path, monkeypatch):
    few = shipped_examples()[::25]
    monkeypatch.setattr("triage.reader.examples.shipped_examples", lambda: few)
    monkeypatch.setattr("ivr.qa.lessons.vocabulary_examples", lambda protocol: [])
    monkeypatch.setattr("ivr.qa.lessons.IDLE_SENTENCES", 50)
    monkeypatch.setattr("os.nice", lambda by: 0)
    for name in "abcd":
        desk.take(name, ("اورژانس بفرمایید", LOCAL))
        sign(desk, name, CardCorrected(card="sting"))
    file, own, data = tmp_path / "new.json", tmp_path / "own", ["--data", desk.folder.root]
    own.mkdir()

    def run(*arguments):
        done = CliRunner().invoke(app, [str(a) for a in arguments], catch_exceptions=False)
        assert done.exit_code == 0
        return done

    assert "and 4 reviews" in run("train", file, *data).stderr
    tried = run("try", file, "--json", *data).stdout.splitlines()
    changes = [(c["id"], c["decision"], c["after"]) for c in map(json.loads, tried)]
    assert changes == [(name, "card", "sting") for name in "abcd"]
    assert not list(own.iterdir())
    run("adopt", file, "--protocol", own)
    assert (own / "reader.json").read_text() == file.read_text()
