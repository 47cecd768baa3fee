"""Downloading one large file over a poor connection."""

import hashlib
import logging
import re
from pathlib import Path

import httpx
from rich import progress
from rich.console import Console

from config.errors import SetupError
from speech.unpacking import need_room

MAX_BYTES = 8_000_000_000
# A broken connection is taken up again, until this many tries running have brought nothing new.
MAX_FRUITLESS_TRIES = 3
SILENT_SECONDS = 30
log = logging.getLogger(__name__)


def checksum_fault(path: Path, checksum: str) -> str | None:
    """`checksum` is a hash's name, a colon and its digits."""
    algorithm, _, expected = checksum.partition(":")
    with path.open("rb") as file:
        found = hashlib.file_digest(file, algorithm).hexdigest()
    return None if found == expected else f"its {algorithm} checksum is {found}, not {expected}"


def download(address: str, target: Path, checksum: str) -> None:
    """Goes on from what `target` holds. A file that fails its checksum is not kept."""
    given = httpx.URL(address)
    # A password stays out of messages and logs.
    url = given.copy_with(userinfo=b"")
    auth = (given.username, given.password) if given.userinfo else None
    try:
        client = httpx.Client(auth=auth, follow_redirects=True, timeout=SILENT_SECONDS)
    except (ImportError, ValueError, httpx.InvalidURL) as error:
        why = "the proxy must be given as http://HOST:PORT, in HTTPS_PROXY or HTTP_PROXY"
        raise SetupError(f"cannot download {url}: {why}") from error
    with client:
        # What an earlier run left may belong to another file, so that earns a fresh start.
        for _ in range(2 if target.exists() else 1):
            _complete(client, url, target)
            if not (fault := checksum_fault(target, checksum)):
                return
            target.unlink()
    raise SetupError(f"{url} is not the expected file, and was deleted: {fault}")


def _complete(client: httpx.Client, url: httpx.URL, target: Path) -> None:
    target.touch()
    fruitless, furthest = 0, target.stat().st_size
    log.info("downloading %s%s", url, f", from byte {furthest:,}" if furthest else "")
    with progress.Progress(
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.DownloadColumn(),
        progress.TransferSpeedColumn(),
        progress.TimeRemainingColumn(),
        console=Console(stderr=True),
    ) as bar:
        task = bar.add_task("", total=None, visible=False)
        while True:
            try:
                return _receive(client, url, target, bar, task)
            except httpx.RequestError as error:
                size = target.stat().st_size
                fruitless, furthest = 0 if size > furthest else fruitless + 1, max(size, furthest)
                if fruitless == MAX_FRUITLESS_TRIES:
                    advice = (
                        f"{size:,} bytes are kept, and the same command goes on from there"
                        if size
                        else "set HTTPS_PROXY or model_mirror, or use `emdad model add`"
                    )
                    why = str(error) or type(error).__name__
                    raise SetupError(f"cannot download {url}: {why}; {advice}") from error


def _receive(
    client: httpx.Client,
    url: httpx.URL,
    target: Path,
    bar: progress.Progress,
    task: progress.TaskID,
) -> None:
    held = target.stat().st_size
    headers = {"Accept-Encoding": "identity"} | ({"Range": f"bytes={held}-"} if held else {})
    with client.stream("GET", url, headers=headers) as reply:
        if held and reply.status_code == httpx.codes.REQUESTED_RANGE_NOT_SATISFIABLE:
            return
        if reply.status_code == httpx.codes.OK:
            held = 0
        elif not re.match(rf"bytes {held}-", reply.headers.get("Content-Range", "")):
            why = f"the server answered {reply.status_code} {reply.reason_phrase}"
            raise SetupError(f"cannot download {url}: {why}")
        length = int(reply.headers.get("Content-Length", 0))
        too_large = SetupError(f"{url} is larger than {MAX_BYTES:,} bytes")
        if held + length > MAX_BYTES:
            raise too_large
        need_room(target.parent, length)
        bar.reset(task, total=held + length if length else None, completed=held, visible=True)
        with target.open("ab" if held else "wb") as file:
            for data in reply.iter_raw():
                if file.tell() + len(data) > MAX_BYTES:
                    target.unlink()
                    raise too_large
                bar.advance(task, file.write(data))
