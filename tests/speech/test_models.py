"""Fetching and adding models. Every address here is a server of the test's own."""

import base64
import hashlib
import io
import json
import os
import random
import shutil
import stat
import threading
import zipfile
from concurrent.futures import ThreadPoolExecutor
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
import soundfile

from config.audio import RATE
from config.errors import SetupError
from config.settings import Settings
from speech import download, models, unpacking
from speech.models import add_model, check_model, ensure_model, is_starter, model_folder
from tests.rig.centre import emdad
from tests.rig.sound import speech

PUBLISHED = "vosk-model-small-fa-0.42"
WEIGHTS = random.Random(1).randbytes(200_000)
PARTS = {
    "am/final.mdl": WEIGHTS,
    "conf/mfcc.conf": b"",
    "conf/model.conf": b"",
    "graph/HCLG.fst": b"",
}


def zipped(parts=PARTS, under=f"{PUBLISHED}/", extra=()):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in [*((under + name, part) for name, part in parts.items()), *extra]:
            archive.writestr(name, content)
    return data.getvalue()


ZIP = zipped()


class Mirror(BaseHTTPRequestHandler):
    """Asked for a whole address, it answers as a proxy would."""

    def do_GET(self):
        server, asked = self.server, self.headers["Range"]
        server.requests.append((self.path, asked, self.headers["Authorization"]))
        start = int(asked[6:-1]) if asked and server.resumes else 0
        body, headers, status = server.content[start:], {}, 206 if start else 200
        if self.path.startswith("/moved"):
            body, headers, status = b"", {"Location": self.path.replace("moved", "models")}, 302
        elif not self.path.endswith(f"/models/{PUBLISHED}.zip") or not body:
            body, status = b"", 404 if body else 416
        elif start:
            headers["Content-Range"] = f"bytes {start}-{len(ZIP) - 1}/{len(ZIP)}"
        self.send_response(status)
        for header in (headers | {"Content-Length": len(body)}).items():
            self.send_header(*header)
        self.end_headers()
        self.wfile.write(body[: server.cuts.pop(0)] if server.cuts else body)

    def log_message(self, *_):
        pass


@pytest.fixture(autouse=True)
def mirror(tmp_path, monkeypatch):
    with ThreadingHTTPServer(("127.0.0.1", 0), Mirror) as server:
        server.content, server.requests, server.cuts, server.resumes = ZIP, [], [], True
        server.host = f"127.0.0.1:{server.server_port}"
        server.real_cache = Settings().cache
        for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
            monkeypatch.delenv(name)
        monkeypatch.setenv("EMDAD_MODEL_MIRROR", f"http://{server.host}/models/")
        monkeypatch.setenv("EMDAD_CACHE", str(tmp_path / "cache"))
        ours = models.OFFICIAL["small-fa"]._replace(checksum=f"sha256:{sha256(ZIP)}")
        monkeypatch.setitem(models.OFFICIAL, "small-fa", ours)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def cache(tmp_path):
    return tmp_path / "cache"


def sha256(data):
    return hashlib.sha256(data).hexdigest()


def fetch(**settings):
    ensure_model(chosen := Settings(model="small-fa", **settings))
    assert (model_folder("small-fa", chosen.cache) / "am/final.mdl").read_bytes() == WEIGHTS


def kept(cache):
    return sorted(path.name for path in cache.glob("models/*") if path.suffix != ".lock")


def add(tmp_path, content, file="mine.zip", **options):
    (tmp_path / file).write_bytes(content)
    return add_model(tmp_path / file, tmp_path / "cache", **options)


def test_nothing_is_downloaded_unless_asked(mirror, cache):
    ensure_model(Settings())
    check_model("fa")
    with pytest.raises(SetupError, match="emdad model fetch fa"):
        model_folder("fa", cache)
    with pytest.raises(SetupError, match=r"no model at smal-fa.*starter, small-fa, fa"):
        ensure_model(Settings(model="smal-fa"))
    assert mirror.requests == []


def test_a_named_model_is_fetched_once_however_many_ask(mirror, cache):
    with ThreadPoolExecutor(2) as pool:
        for started in [pool.submit(fetch), pool.submit(fetch)]:
            started.result()
    fetch()
    assert (len(mirror.requests), kept(cache)) == (1, ["small-fa"])


@pytest.mark.parametrize("resumes", [True, False])
def test_a_broken_connection_is_taken_up_again(mirror, resumes):
    mirror.cuts, mirror.resumes = [50_000, 70_000], resumes
    fetch()
    third = "bytes=120000-" if resumes else "bytes=70000-"
    assert [asked for _, asked, _ in mirror.requests] == [None, "bytes=50000-", third]


def test_a_download_that_failed_goes_on_in_the_next_run(mirror, cache):
    mirror.cuts = [50_000, 0, 0, 0]
    with pytest.raises(SetupError, match="50,000 bytes are kept"):
        fetch()
    assert kept(cache) == ["small-fa.download"]
    fetch()
    assert [asked for _, asked, _ in mirror.requests[4:]] == ["bytes=50000-"]


@pytest.mark.parametrize(
    ("left", "requests"), [(ZIP, 1), (b"other", 2), (ZIP + b"!", 2)], ids=["all", "other", "more"]
)
def test_whatever_an_earlier_run_left_ends_in_the_right_file(mirror, cache, left, requests):
    (cache / "models/small-fa.1.part").mkdir(parents=True)
    (cache / "models/small-fa.download").write_bytes(left)
    fetch()
    assert (len(mirror.requests), kept(cache)) == (requests, ["small-fa"])


def test_a_wrong_file_or_address_is_named_and_nothing_is_installed(mirror, cache, monkeypatch):
    mirror.content = b"<html>blocked</html>"
    with pytest.raises(SetupError, match="sha256 checksum is"):
        fetch()
    assert kept(cache) == []
    with pytest.raises(SetupError, match="404"):
        fetch(model_mirror=f"http://{mirror.host}/elsewhere")
    monkeypatch.setattr(download, "MAX_BYTES", 10)
    with pytest.raises(SetupError, match="larger than 10 bytes"):
        fetch()
    assert "small-fa" not in kept(cache)


def test_a_mirror_may_redirect_and_want_a_password_which_is_not_logged(mirror, caplog):
    caplog.set_level("INFO")
    fetch(model_mirror=f"http://centre:hush@{mirror.host}/moved")
    assert mirror.requests[-1][2] == f"Basic {base64.b64encode(b'centre:hush').decode()}"
    assert mirror.host in caplog.text and "hush" not in caplog.text


def test_the_usual_proxy_variable_is_obeyed(mirror, monkeypatch):
    monkeypatch.setenv("HTTP_PROXY", f"ftp://{mirror.host}")
    with pytest.raises(SetupError, match="the proxy must be"):
        fetch()
    monkeypatch.setenv("HTTP_PROXY", f"http://{mirror.host}")
    fetch()
    assert [path for path, *_ in mirror.requests] == [
        f"http://{mirror.host}/models/{PUBLISHED}.zip"
    ]


def test_the_commands_fetch_with_a_bar_and_list(mirror):
    refused = emdad("transcribe", "a.wav", "--model", "small-fa")
    assert refused.returncode == 2 and "not 977cb5fa" in refused.stderr
    done = emdad("model", "fetch", "small-fa", "--sha256", sha256(ZIP))
    assert done.returncode == 0 and "100%" in done.stderr
    listed = map(json.loads, emdad("model", "list", "--json").stdout.splitlines())
    states = {model["name"]: model["state"] for model in listed}
    assert states == {"starter": "built in", "small-fa": "installed", "fa": "not fetched"}


def test_an_added_model_is_heard_through_by_its_name(mirror, tmp_path, cache):
    original = shutil.copytree(model_folder("starter", mirror.real_cache), tmp_path / "ours 1.0")
    assert emdad("model", "add", original).stdout == "ours-1-0\n"
    shutil.rmtree(original)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("EMDAD_CACHE", str(mirror.real_cache))
        soundfile.write(tmp_path / "a.wav", speech("جواب نمیده"), RATE)
    assert "جواب" in emdad("transcribe", tmp_path / "a.wav", "--model", "ours-1-0").stdout
    check_model("ours-1-0")
    assert is_starter("ours-1-0", cache), "another name does not hide the starter"


def test_an_official_zip_is_known_by_its_name_and_checked(tmp_path, mirror):
    with pytest.raises(SetupError, match="checksum"):
        add(tmp_path, ZIP[:-1], f"{PUBLISHED}.zip")
    assert add(tmp_path, ZIP, f"{PUBLISHED} (1).zip").name == "small-fa"
    fetch()
    assert mirror.requests == []


@pytest.mark.parametrize("under", ["", "a/b/", "windows\\"])
def test_a_model_is_found_wherever_it_lies_in_a_zip(tmp_path, under):
    folder = add(tmp_path, zipped(under=under, extra=[("__MACOSX/am/._final.mdl", b"")]))
    assert (folder / "am/final.mdl").read_bytes() == WEIGHTS


def test_a_name_is_replaced_only_on_request_and_only_by_a_whole_model(tmp_path, cache):
    weights = add(tmp_path, ZIP) / "am/final.mdl"
    newer = zipped(PARTS | {"am/final.mdl": b"newer"})
    with pytest.raises(SetupError, match="--replace"):
        add(tmp_path, newer)
    with pytest.raises(SetupError, match="cannot unpack"):
        add(tmp_path, newer[:100], replace=True)
    assert weights.read_bytes() == WEIGHTS
    add(tmp_path, newer, replace=True)
    assert (weights.read_bytes(), kept(cache)) == (b"newer", ["mine"])


@pytest.mark.parametrize("name", ["starter", "../up", "a.lock", ""])
def test_a_name_is_never_a_path_or_the_starters(tmp_path, name):
    with pytest.raises(SetupError, match="cannot name a model"):
        add(tmp_path, ZIP, name=name)


def link():
    member = zipfile.ZipInfo(f"{PUBLISHED}/link")
    member.external_attr = stat.S_IFLNK << 16
    return member


BAD_ZIPS = {
    "leads out": lambda _: zipped(extra=[(f"{PUBLISHED}/../../../out", b"")]),
    "out of it": lambda folder: zipped(extra=[(str(folder / "out"), b"")]),
    "is a link": lambda _: zipped(extra=[(link(), "..")]),
    "unpacks to": lambda _: zipped(PARTS | {"am/final.mdl": bytes(5_000_000)}),
    "more than 20 files": lambda _: zipped(extra=[(str(n), b"") for n in range(20)]),
    "holds 2 models": lambda _: zipped(extra=[("other/am/final.mdl", b"")]),
    "no Vosk model": lambda _: zipped({"README": b""}),
    "no graph/HCLG.fst": lambda _: zipped(dict(list(PARTS.items())[:3])),
    "CRC": lambda _: ZIP[:5000] + bytes(10) + ZIP[5010:],
}


@pytest.mark.parametrize("why", BAD_ZIPS)
def test_a_bad_zip_is_refused_and_leaves_nothing(tmp_path, cache, monkeypatch, why):
    monkeypatch.setattr(unpacking, "MAX_FILES", 20)
    with pytest.raises(SetupError, match=why):
        add(tmp_path, BAD_ZIPS[why](tmp_path))
    assert kept(cache) == [] and not list(tmp_path.rglob("out"))
