import pytest

from triage.protocol import drafts, loading


@pytest.fixture(scope="session")
def parsed():
    return {}


@pytest.fixture
def quick_drafts(monkeypatch, parsed):
    """A file is parsed once, however many protocols a test makes of it."""
    parse = drafts.parse_document

    def parse_once(path, text, shape, faults):
        if (path, text) not in parsed:
            found = []
            parsed[path, text] = parse(path, text, shape, found), found
        document, found = parsed[path, text]
        faults += found
        return document

    monkeypatch.setattr(drafts, "parse_document", parse_once)


@pytest.fixture
def load_cards(monkeypatch, quick_drafts, protocol):
    """Loads a protocol but keeps the shipped vocabulary, which is slow to build."""

    def load(sources):
        with monkeypatch.context() as patch:
            patch.setattr(protocol.vocabulary, "learn_usage", lambda: None)
            patch.setattr(loading, "Vocabulary", lambda *_: protocol.vocabulary)
            patch.setattr(loading, "Questions", lambda *_: protocol.questions)
            return loading.protocol_from(sources)

    return load
