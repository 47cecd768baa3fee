"""A carrier's end of one call, in plain sockets, for messages that sipp cannot send or judge."""

import re
import secrets
import socket
import time
from typing import Any, Self

from telephony.identity import header
from telephony.trimming import tag
from tests.rig.rtp import Rtp
from tests.rig.sipp import audio_port
from tests.rig.waiting import eventually

RESEND_SECONDS = 0.5
SDP = "application/sdp"


def status_of(response: str) -> int:
    return int(response.split()[1])


def response_to(request: str, status: int, *more: str) -> bytes:
    names = ("Via", "Record-Route", "From", "Call-ID", "CSeq")
    echoed = (f"{name}: {value}" for name in names for value in header(request, name))
    to = header(request, "To")[0] + ";tag=far" * (not tag(request, "To"))
    lines = f"SIP/2.0 {status} Status", *echoed, f"To: {to}", *more, "Content-Length: 0"
    return "\r\n".join((*lines, "", "")).encode()


class Dialogue:
    def __init__(
        self,
        centre: str,
        number: str,
        host: str = "127.0.0.1",
        transport: str = "UDP",
        target: str = "",
    ) -> None:
        far, port = centre.split(":")
        self._is_stream = transport == "TCP"
        self._socket = socket.socket(
            type=socket.SOCK_STREAM if self._is_stream else socket.SOCK_DGRAM
        )
        self._socket.bind((host, 0))
        self._socket.connect((far, int(port)))
        self.here = "{}:{}".format(*self._socket.getsockname())
        self.target = target or f"sip:115@{centre}"
        # A test may change or remove any of these before a request.
        self.headers = {
            "From": f"<sip:{number}@{host}>;tag=near",
            "To": f"<{self.target}>",
            "Call-ID": secrets.token_hex(8),
            "Contact": f"<sip:{number}@{self.here};transport={transport.lower()}>",
            "Max-Forwards": "70",
        }
        self.via = f"SIP/2.0/{transport} {self.here};rport"
        self.number, self.sequence = number, 0
        self._unread = b""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._socket.close()

    def message(
        self, method: str, *more: str, body: str = "", kind: str = SDP, branch: str = ""
    ) -> bytes:
        self.sequence += method not in ("ACK", "CANCEL")
        content = re.sub(r"\r?\n", "\r\n", body + "\n" * body.startswith("v=0")).encode()
        transaction = f"{self.headers.get('Call-ID')}{branch or method}{self.sequence}"
        lines = (
            f"{method} {self.target} SIP/2.0",
            f"Via: {self.via};branch=z9hG4bK{transaction}",
            f"CSeq: {self.sequence} {method}",
            *(f"{name}: {value}" for name, value in self.headers.items()),
            *more,
            *([f"Content-Type: {kind}"] if body else []),
            f"Content-Length: {len(content)}",
        )
        return "\r\n".join((*lines, "", "")).encode() + content

    def send(self, message: bytes) -> None:
        self._socket.sendall(message)

    def ask(self, method: str, *more: str, seconds: float = 30, **content: str) -> str:
        """The final response. The request is sent again until something answers it."""
        message, deadline = self.message(method, *more, **content), time.monotonic() + seconds
        is_heard = False
        while time.monotonic() < deadline:
            if not is_heard:
                self.send(message)
            is_heard |= self._is_stream
            while text := self.receive(RESEND_SECONDS):
                if text.startswith("SIP/") and header(text, "CSeq") == [
                    f"{self.sequence} {method}"
                ]:
                    if status_of(text) >= 200:
                        return text
                    is_heard = True
        raise TimeoutError(f"no final answer to {method} in {seconds} s")

    def invite(self, *more: str, acknowledge: bool = True, **options: Any) -> str:
        response, to = self.ask("INVITE", *more, **options), self.headers.get("To", "")
        self.headers["To"] = "".join(header(response, "To"))
        if status_of(response) >= 300:
            self.send(self.message("ACK", branch="INVITE"))
            self.headers["To"] = to
            return response
        self.target = re.findall("<(.*?)>", header(response, "Contact")[0])[0]
        if routes := re.findall("<.*?>", ",".join(header(response, "Record-Route"))):
            self.headers["Route"] = ",".join(reversed(routes))
        if acknowledge:
            self.send(self.message("ACK"))
        return response

    def connect(self, rtp: Rtp, *more: str, **options: Any) -> str:
        response = self.invite(*more, **options)
        assert status_of(response) == 200, response
        rtp.far_host = re.findall(r"c=IN IP4 (\S+)", response)[0]
        rtp.start(audio_port(response))
        return response

    def hang_up(self) -> None:
        response = self.ask("BYE")
        assert status_of(response) == 200, response

    def await_hang_up(self, seconds: float = 30) -> None:
        def bye() -> str:
            text = self.receive(1)
            return text if text.startswith("BYE") else ""

        self.send(response_to(eventually(bye, "the centre's BYE", seconds), 200))

    def receive(self, seconds: float) -> str:
        """The next message, or "" if none comes."""
        while True:
            head, blank, rest = self._unread.partition(b"\r\n\r\n")
            length = int("".join(header(head.decode(), "Content-Length")) or 0)
            if blank and len(rest) >= length:
                self._unread = rest[length:]
                return (head + blank + rest[:length]).decode()
            self._socket.settimeout(seconds)
            try:
                data = self._socket.recv(65_535)
            except TimeoutError:
                return ""
            except OSError:
                data = b""
            if not data:
                time.sleep(seconds)
                return ""
            self._unread += data
