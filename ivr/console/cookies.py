"""The cookies that hold a session or the secret link's key."""

import hashlib

from starlette.requests import HTTPConnection

from ivr.people.credentials import Credential

# The centre ends a session; the browser need only keep it long enough.
KEEP_SECONDS = 365 * 24 * 3600


class Cookies:
    def __init__(self, link_key: str) -> None:
        # Cookies do not tell ports apart, so two centres on one host need two names.
        self._prefix = f"emdad_{hashlib.sha256(link_key.encode()).hexdigest()[:8]}"

    def read(self, request: HTTPConnection) -> list[Credential]:
        held = [
            Credential(kind, request.cookies.get(f"{self._prefix}_{kind}", ""))
            for kind in ("session", "link")
        ]
        return [credential for credential in held if credential.secret]

    def header(self, request: HTTPConnection, credential: Credential) -> str:
        """A Set-Cookie value. An empty secret removes the cookie."""
        seconds = KEEP_SECONDS if credential.secret else 0
        # A TLS proxy on another host is not believed on the scheme, but the browser names it.
        origin = request.headers.get("origin", "")
        secure = request.scope["scheme"] == "https" or origin.startswith("https:")
        return (
            f"{self._prefix}_{credential.kind}={credential.secret}; Max-Age={seconds}; Path=/;"
            f" HttpOnly; SameSite=Lax{'; Secure' if secure else ''}"
        )
