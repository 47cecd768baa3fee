"""Posts each revision of each ticket to the centre's own dispatch system, until it is taken."""

import hashlib
import hmac
import logging
import ssl
import threading
import time
from pathlib import Path

import httpx

from config.errors import SetupError
from ivr.records.tickets import Letter, Tickets

log = logging.getLogger(__name__)

TIMEOUT_SECONDS = 4
FIRST_RETRY_SECONDS, LAST_RETRY_SECONDS = 0.5, 15


def trust(authority: Path | None) -> ssl.SSLContext:
    """The public authorities, those that this host trusts, and the one in the PEM file."""
    context = httpx.create_ssl_context(trust_env=False)
    context.load_default_certs()
    try:
        if authority:
            context.load_verify_locations(authority)
    except OSError as error:
        why = "it holds no PEM certificate" if isinstance(error, ssl.SSLError) else error.strerror
        raise SetupError(f"cannot read the webhook_ca {authority}: {why}") from error
    return context


class Webhook:
    def __init__(
        self, tickets: Tickets, address: str, secret: str, authority: Path | None = None
    ) -> None:
        # How many tickets the receiver was behind on when it last failed.
        self.behind = 0
        self._tickets, self._address, self._secret = tickets, address, secret.encode()
        self._client = httpx.Client(
            timeout=TIMEOUT_SECONDS, trust_env=False, verify=trust(authority)
        )
        self._wake = threading.Event()
        self._closing = False
        self._thread = threading.Thread(target=self._run, name="webhook", daemon=True)
        self._thread.start()

    def wake(self) -> None:
        self._wake.set()

    def close(self) -> None:
        self._closing = True
        self._wake.set()
        self._thread.join(TIMEOUT_SECONDS)

    def _run(self) -> None:
        pause = FIRST_RETRY_SECONDS
        with self._client:
            while not self._closing:
                self._wake.clear()
                try:
                    letters = self._tickets.next_letters()
                    taken = self._deliver(letters)
                except Exception as error:
                    log.error("cannot work through the outbox: %s", type(error).__name__)
                    self._wake.wait(LAST_RETRY_SECONDS / 3)
                    continue
                self.behind = len(letters) - taken
                if not letters:
                    pause = FIRST_RETRY_SECONDS
                    self._wake.wait()
                elif not taken:
                    self._wake.wait(pause)
                    pause = min(2 * pause, LAST_RETRY_SECONDS)

    def _deliver(self, letters: list[Letter]) -> int:
        """A ticket that the receiver refuses holds up its own revisions, and no other's."""
        taken = 0
        for letter in letters:
            if self._closing:
                break
            try:
                status = self._post(letter)
            except httpx.HTTPError as error:
                # The text of other errors may quote the address, and a secret in it.
                why = error if "CERTIFICATE_VERIFY_FAILED" in str(error) else type(error).__name__
                log.warning("the webhook's receiver is out of reach: %s", why)
                break
            if httpx.codes.is_success(status):
                self._tickets.delivered(letter)
                taken += 1
            else:
                log.warning("the webhook's receiver answered %d to %s", status, letter.ticket)
        return taken

    def _post(self, letter: Letter) -> int:
        body, now = letter.body.encode(), str(int(time.time()))
        signature = hmac.new(self._secret, f"{now}.".encode() + body, hashlib.sha256).hexdigest()
        headers = {
            "Content-Type": "application/json",
            "Idempotency-Key": f"{letter.ticket}:{letter.revision}",
            "Emdad-Timestamp": now,
            "Emdad-Signature": f"sha256={signature}",
        }
        with self._client.stream("POST", self._address, content=body, headers=headers) as answer:
            return answer.status_code
