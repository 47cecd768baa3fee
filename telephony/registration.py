"""Keeps the centre registered with its carrier."""

import logging
import time
from typing import Any

import pjsua2 as pj

from config.settings import Address, Settings
from telephony.endpoint import Endpoint, guarded
from telephony.identity import trunk_identity

log = logging.getLogger(__name__)

FIRST_RETRY_SECONDS, LAST_RETRY_SECONDS = 1, 45
CHECK_PASSWORD = "; check trunk_user and trunk_password"
HINTS = {
    401: CHECK_PASSWORD,
    403: CHECK_PASSWORD,
    404: "; check trunk_user",
    407: CHECK_PASSWORD,
    408: "; it does not answer",
}


class Registration(pj.Account):
    """An account apart from that of the calls, whose Contact must name this worker."""

    def __init__(self, endpoint: Endpoint, settings: Settings, front: Address | None) -> None:
        super().__init__()
        self._registrar = str(settings.registrar)
        self._registered = False
        self._pause = FIRST_RETRY_SECONDS
        self._due: float | None = 0.0
        config = endpoint.account_config(trunk_identity(settings.trunk_user, self._registrar))
        config.regConfig.registrarUri = self._registrar
        config.regConfig.registerOnAdd = False
        # pjsua2 retries after a lost connection and a few statuses, `renew` sooner and after all.
        config.regConfig.retryIntervalSec = 60
        config.regConfig.delayBeforeRefreshSec = 35
        config.regConfig.unregWaitMsec = 1000
        if front:
            config.sipConfig.contactForced = f"<sip:{settings.trunk_user}@{front}>"
        self.create(config)

    def renew(self) -> None:
        """Registers, if an attempt is due. pjsua2 refreshes a registration that stands."""
        if self._due is not None and time.monotonic() >= self._due:
            self._due = None
            try:
                self.setRegistration(True)
            except pj.Error as error:
                self._failed(error.reason)

    @guarded
    def onRegState(self, prm: Any) -> None:
        if prm.status or prm.code // 100 != 2:
            self._failed(f"{prm.code} {prm.reason!r:.100}{HINTS.get(prm.code, '')}")
        elif not prm.expiration:
            # It is the answer to leaving, or the registrar has kept no address.
            self._registered, self._due = False, time.monotonic() + LAST_RETRY_SECONDS
            log.info("not registered with %s", self._registrar)
        else:
            if not self._registered:
                log.info("registered with %s", self._registrar)
            self._registered, self._due, self._pause = True, None, FIRST_RETRY_SECONDS

    def _failed(self, why: str) -> None:
        if self._due is None:
            log.error(
                "cannot register with %s: %s. The carrier may send no calls; next try in %d s",
                *(self._registrar, why, self._pause),
            )
            self._registered, self._due = False, time.monotonic() + self._pause
            self._pause = min(2 * self._pause, LAST_RETRY_SECONDS)
