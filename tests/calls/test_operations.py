"""The doctor, backups, logs and TLS, on real centres."""

import json
import socket
import ssl
import subprocess

import httpx
import pytest

from tests.rig.centre import EMDAD, NUMBER, emdad
from tests.rig.checks import assert_count_and_talk_go_on, start_count
from tests.rig.waiting import eventually, free_port


def test_the_doctor_places_a_call_and_names_what_is_wrong(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        ports = {"EMDAD_HTTP": "{}:{}".format(*taken.getsockname())}
        ports["EMDAD_SIP"] = f"127.0.0.1:{free_port()}"
        done = emdad("doctor", "--data", tmp_path, "--lines", 8, "--json", **ports)
    found = {line["check"]: line for line in map(json.loads, done.stdout.splitlines())}
    assert [name for name in found if found[name]["verdict"] == "failed"] == ["ports"], done
    assert (found["model"]["verdict"], found["test call"]["verdict"]) == ("warning", "ok")
    assert "kamailio" in found["workers"]["detail"]
    assert done.returncode == 1


@pytest.mark.parametrize("kind", ["sqlite", "postgresql"])
def test_a_backup_made_in_mid_call_restores_whole(start_centre, tmp_path, request, kind):
    def new_database():
        return request.getfixturevalue("postgres").new_database() if kind != "sqlite" else ""

    first, second = ({"EMDAD_DATABASE": new_database()} for _ in range(2))
    centre = start_centre(nurses=1, database=first["EMDAD_DATABASE"], log_format="json")
    caller, nurse, _ = start_count(centre)
    centre.call("09120000002").hang_up()
    ended = centre.stored("09120000002")
    copy, restored = tmp_path / "copy", tmp_path / "restored"
    assert emdad("backup", copy, "--data", centre.data, **first).returncode == 0
    assert_count_and_talk_go_on(caller, nurse)
    centre.stop()
    assert all(json.loads(line)["process"] for line in centre.log.read_text().splitlines())
    assert NUMBER not in centre.log.read_text()

    assert "not empty" in emdad("restore", copy, "--data", centre.data, **first).stderr
    recording = max((copy / "recordings").iterdir(), key=lambda path: path.stat().st_size)
    sound = recording.read_bytes()
    recording.write_bytes(sound[:-1])
    assert "damaged" in emdad("restore", copy, "--data", restored, **second).stderr
    recording.write_bytes(sound)
    assert emdad("restore", copy, "--data", restored, **second).returncode == 0
    calls = emdad("calls", "--data", restored, "--json", **second).stdout.splitlines()
    assert [json.loads(call)["cpr"] for call in calls] == [True, False]
    assert json.loads(calls[1]) == ended
    assert (restored / "recordings" / recording.name).read_bytes() == sound


def test_the_console_and_sip_are_served_over_tls(tmp_path):
    certificate, key = tmp_path / "c.pem", tmp_path / "k.pem"
    make = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=emdad"
    make += " -addext subjectAltName=IP:127.0.0.1"
    subprocess.run(
        [*make.split(), "-out", certificate, "-keyout", key], check=True, capture_output=True
    )
    trusting, sips = ssl.create_default_context(cafile=certificate), free_port()
    settings = tmp_path / "emdad.toml"
    settings.write_text(
        f'data = "data"\nsip = "127.0.0.1:{free_port()}"\nhttp = "127.0.0.1:{free_port()}"\n'
        f'sips = "127.0.0.1:{sips}"\ntls_certificate = "c.pem"\ntls_key = "k.pem"\n'
        "drain_seconds = 0"
    )
    with subprocess.Popen([*EMDAD, "serve", "--config", settings], stdout=subprocess.PIPE) as serve:
        try:
            link = serve.stdout.readline().split()[1].decode()
            page = httpx.get(link, verify=trusting, trust_env=False)
            assert link.startswith("https:") and "Secure" in page.headers["set-cookie"]
            plain = socket.create_connection(("127.0.0.1", sips), timeout=20)
            with trusting.wrap_socket(plain, server_hostname="127.0.0.1") as line:
                line.sendall(invite(line.getsockname()[1]))
                eventually(lambda: b"200 OK" in line.recv(4096), "the answer")
        finally:
            serve.terminate()
    assert serve.returncode == 0


def invite(port):
    sdp = "v=0\no=- 1 1 IN IP4 127.0.0.1\ns=-\nc=IN IP4 127.0.0.1\nt=0 0\n"
    sdp = f"{sdp}m=audio {free_port()} RTP/AVP 8\n".replace("\n", "\r\n")
    head = (
        f"INVITE sip:115@127.0.0.1 SIP/2.0\nVia: SIP/2.0/TLS 127.0.0.1:{port};branch=z9hG4bK1\n"
        "From: <sip:0912@127.0.0.1>;tag=1\nTo: <sip:115@127.0.0.1>\nCall-ID: 1\nCSeq: 1 INVITE\n"
        f"Contact: <sip:0912@127.0.0.1:{port};transport=tls>\nMax-Forwards: 70\n"
        f"Content-Type: application/sdp\nContent-Length: {len(sdp)}\n\n"
    )
    return (head.replace("\n", "\r\n") + sdp).encode()
