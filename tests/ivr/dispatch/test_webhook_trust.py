"""A receiver whose certificate comes from the centre's own authority."""

import ssl
import subprocess
import threading
from contextlib import closing
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from config.errors import SetupError
from config.settings import Settings
from ivr.dispatch.desk import Desk
from ivr.dispatch.webhook import trust
from ivr.records.store import Store
from tests.rig.waiting import eventually


@pytest.fixture
def receiver(tmp_path):
    make = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes"
    for more in (
        "-subj /CN=authority -out ca.pem -keyout ca.key",
        "-subj /CN=cad -out cad.pem -keyout cad.key -CA ca.pem -CAkey ca.key"
        " -addext subjectAltName=IP:127.0.0.1",
    ):
        subprocess.run(f"{make} {more}".split(), cwd=tmp_path, check=True, capture_output=True)
    taken = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            taken.append(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(204)
            self.end_headers()

    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(tmp_path / "cad.pem", tmp_path / "cad.key")
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.socket = context.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.02,)).start()
        yield f"https://127.0.0.1:{server.server_port}/", taken
        server.shutdown()


@pytest.mark.parametrize("way", ["the setting", "the host's store"])
def test_tickets_wait_until_the_authority_is_trusted(
    bench, receiver, tmp_path, caplog, monkeypatch, way
):
    address, taken = receiver
    given = {"webhook": address, "webhook_secret": "s" * 16}
    with closing(Store(tmp_path / "db")) as store:
        with closing(Desk(store, Settings(**given), bench.wall_time)) as desk:
            bench.centre.followers.append(desk.note)
            bench.arrive()
            bench.say("بیهوش شده نفس نمیکشه")
            eventually(lambda: "CERTIFICATE_VERIFY_FAILED" in caplog.text, "the cause in the log")
        assert taken == []
        if way == "the setting":
            given["webhook_ca"] = tmp_path / "ca.pem"
        else:
            monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "ca.pem"))
        with closing(Desk(store, Settings(**given), bench.wall_time)):
            eventually(lambda: taken, "the ticket")


def test_a_file_that_is_no_certificate_is_named(tmp_path):
    (tmp_path / "ca.pem").write_text("hello")
    with pytest.raises(SetupError, match=r"ca\.pem: it holds no PEM certificate"):
        trust(tmp_path / "ca.pem")
