from ipaddress import IPv4Network

import pytest

from config.errors import SetupError
from config.settings import Address, Settings, load_settings


@pytest.fixture
def file(tmp_path):
    return tmp_path / "emdad.toml"


def test_the_defaults_stay_on_loopback():
    settings = Settings()
    assert {settings.sip.host, settings.http.host} == {"127.0.0.1"}
    assert all(trunk.is_loopback for trunk in settings.trunks)


def test_a_flag_beats_the_environment_which_beats_the_file(file, monkeypatch):
    file.write_text('lines = 1\nring_seconds = 5\nsip = "localhost:6000"\n')
    monkeypatch.setenv("EMDAD_LINES", "2")
    monkeypatch.setenv("EMDAD_RING_SECONDS", "7")
    monkeypatch.setenv("EMDAD_TRUNKS", "192.0.2.1, 198.51.100.0/24")
    settings = load_settings(file, lines="3", sip=None)
    assert (settings.lines, settings.ring_seconds, settings.sip) == (
        3,
        7,
        Address("127.0.0.1", 6000),
    )
    assert settings.trunks == (IPv4Network("192.0.2.1/32"), IPv4Network("198.51.100.0/24"))
    assert Settings.model_validate_json(settings.model_dump_json()) == settings


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_a_folder_lies_beside_the_file_however_that_was_saved(file, encoding):
    file.write_text('data = "سوابق"\nmodel = "starter"\n', encoding, newline="\r\n")
    settings = load_settings(file)
    assert (settings.data, settings.model) == (file.parent / "سوابق", "starter")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"line = 2", "no setting is named 'line'"),
        (b"lines = 0", "lines: .* greater than or equal to 1"),
        (b"lines = ", "not valid TOML"),
        (b"lines = " + b"[" * 5000, "not valid TOML"),
        (b'sip = "5060"', "sip: '5060' is not an IPv4 HOST:PORT"),
        (b'http = "127.0.0.1:70000"', "between 1 and 65535"),
        (b"trunks = []", "trunks"),
        (b'nurses = ["sip:a@b\\r\\nRoute: x"]', "not a SIP address"),
        ('\ndata = "سوابق"'.encode("cp1256"), "line 2: not UTF-8"),
        ("lines = 2".encode("utf-16-le"), "no byte-order mark"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_fault_is_one_line_with_the_file_and_the_cause(file, content, cause):
    file.write_bytes(content)
    with pytest.raises(SetupError, match=cause) as caught:
        load_settings(file)
    assert str(file) in str(caught.value) and "\n" not in str(caught.value)
