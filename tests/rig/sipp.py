"""sipp, playing a scenario that a test writes step by step. Words in [brackets] are sipp's."""

import re
import subprocess
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import psutil

from tests.rig.rtp import Rtp
from tests.rig.sound import PAYLOADS
from tests.rig.waiting import eventually, free_port

HERE = "[local_ip]:[local_port]"
CONTACT = f"Contact: <sip:peer@{HERE}>"
_TRACED = re.compile(r"message received \[\d+\] bytes :\n\n(.*?)\n(?=-{20}|\Z)", re.DOTALL)


def sdp(rtp: Rtp, *more: str, version: int = 1, at: tuple[str, int] | None = None) -> str:
    host, port = at or ("127.0.0.1", rtp.port)
    session = f"v=0\no=- 1 {version} IN IP4 {host}\ns=-\nc=IN IP4 {host}\nt=0 0"
    media = f"m=audio {port} RTP/AVP {PAYLOADS[rtp.codec]} 101\na=rtpmap:101 telephone-event/8000"
    return "\n".join((session, media, *more))


def audio_port(message: str) -> int:
    return int(re.findall(r"m=audio (\d+)", message)[0])


def _send(lines: Sequence[str], body: str, repeated: bool) -> str:
    kind = ["Content-Type: application/sdp"] if body.startswith("v=0") else []
    text = "\n".join((*lines, *kind, "Content-Length: [len]", "", body))
    again = ' retrans="500"' if repeated else ""
    return f"<send{again}><![CDATA[\n{text}\n]]></send>"


def request(
    method: str,
    sequence: int,
    *headers: str,
    body: str = "",
    sender: str = "<sip:[service]@127.0.0.1>",
    target: str = "sip:115@[remote_ip]:[remote_port]",
    branch: str = "",
    opens: bool = False,
) -> str:
    """One that `opens` stands outside the dialogue. A CANCEL, and the ACK of a refusal, give the
    INVITE's method as their `branch`."""
    transaction = f"{branch or method}{sequence}"
    lines = (
        f"{method} {target} SIP/2.0",
        f"Via: SIP/2.0/UDP {HERE};rport;branch=z9hG4bK-[pid]-[call_number]-{transaction}",
        f"From: {sender};tag=peer",
        f"To: <{target}>{'' if opens else '[peer_tag_param]'}",
        "Call-ID: [call_id]",
        f"CSeq: {sequence} {method}",
        "Max-Forwards: 70",
    )
    return _send((*lines, CONTACT, *headers), body, repeated=method != "ACK")


def reply(status: int, *headers: str, body: str = "", tag: str = "", method: str = "") -> str:
    """To the last request; or, with `method`, to the one of that method and the same number."""
    sequence = f"CSeq: [last_cseq_number] {method}" if method else "[last_CSeq:]"
    to = f"[last_To:];tag={tag}" if tag else "[last_To:]"
    lines = (f"SIP/2.0 {status} Status", "[last_Via:]", "[last_From:]", to, "[last_Call-ID:]")
    return _send((*lines, sequence, *headers), body, repeated=False)


def expect(what: int | str) -> str:
    if isinstance(what, str):
        return f'<recv request="{what}"/>'
    return f'<recv response="100" optional="true"/><recv response="{what}"/>'


def expect_signed(method: str, user: str, password: str) -> str:
    """sipp checks the digest, and fails if it is wrong."""
    return (
        f'<recv request="{method}"><action>'
        f'<verifyauth assign_to="good" username="{user}" password="{password}"/></action></recv>'
        '<nop test="good" next="signed"/><recv request="NEVER" timeout="1"/><label id="signed"/>'
    )


def pause(milliseconds: int) -> str:
    return f'<pause milliseconds="{milliseconds}"/>'


def call(offer: str, *headers: str, **options: Any) -> list[str]:
    invite = request("INVITE", 1, *headers, body=offer, opens=True, **options)
    return [invite, expect(200), request("ACK", 1, **options)]


def refused_call(offer: str, status: int, *headers: str) -> list[str]:
    invite = request("INVITE", 1, *headers, body=offer, opens=True)
    return [invite, expect(status), request("ACK", 1, branch="INVITE")]


def hang_up(sequence: int = 99) -> list[str]:
    return [request("BYE", sequence), expect(200)]


def answer(rtp: Rtp) -> list[str]:
    return [reply(200, CONTACT, body=sdp(rtp), tag="far"), expect("ACK")]


# sipp then shows each copy of a message, which it would otherwise answer unseen, and bears extras.
COPIES = ("-nr", "-default_behaviors", "all,-abortunexp")
STAY = [expect("BYE"), reply(200)]


class Sipp:
    """With a `target` it makes the `calls`, from `number`; with none it waits for them."""

    def __init__(
        self,
        steps: Sequence[str],
        target: str = "",
        number: str = "0912",
        port: int | None = None,
        host: str = "127.0.0.1",
        calls: int = 1,
        options: Sequence[str] = (),
    ) -> None:
        self.port = port or free_port()
        self._folder = tempfile.TemporaryDirectory()
        scenario, self._trace, self._errors = (Path(self._folder.name, n) for n in "ste")
        scenario.write_text(f'<?xml version="1.0"?>\n<scenario>\n{"".join(steps)}\n</scenario>')
        command = (
            f"sipp {target} -i {host} -bind_local -p {self.port} -mi 127.0.0.1 -ci 127.0.0.1"
            f" -m {calls} -r 1000 -s {number} -nostdin -timeout 120 -timeout_error -sf {scenario}"
            f" -trace_msg -message_file {self._trace} -trace_err -error_file {self._errors}"
        )
        self._process = subprocess.Popen(
            [*command.split(), *options], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        if not target:
            eventually(self._listening, "sipp to listen")

    def received(self, start: str = "") -> list[str]:
        text = self._trace.read_text(errors="replace") if self._trace.exists() else ""
        return [message for message in _TRACED.findall(text) if message.startswith(start)]

    def until(self, start: str, count: int = 1) -> str:
        """The `count`th message that begins so."""

        def found() -> list[str]:
            over = self._process.poll() is not None
            messages = self.received(start)[count - 1 :]
            assert messages or not over, self._story()
            return messages

        return eventually(found, f"sipp to receive {start}")[0]

    def finish(self) -> None:
        assert self._process.wait(120) == 0, self._story()

    def close(self, patience: float = 0) -> None:
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(patience)
        self._process.kill()
        self._process.wait()
        self._folder.cleanup()

    def _listening(self) -> bool:
        assert self._process.poll() is None, self._story()
        sockets = psutil.Process(self._process.pid).net_connections("udp")
        return any(found.laddr.port == self.port for found in sockets)

    def _story(self) -> str:
        files = (file for file in (self._trace, self._errors) if file.exists())
        return "".join(file.read_text(errors="replace")[-4000:] for file in files)
