"""The centre's certificate, for the console and for SIP at the proxy."""

import ssl

from config.errors import SetupError
from config.settings import Settings


def check_certificate(settings: Settings) -> None:
    certificate, key = settings.tls_certificate, settings.tls_key
    if not (certificate and key):
        if certificate or key or settings.sips:
            raise SetupError("bad setting: TLS needs both tls_certificate and tls_key")
        return
    try:
        # Given no password, OpenSSL would ask the terminal for one.
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(certificate, key, password="")
    except ssl.SSLError as error:
        raise SetupError(
            f"{certificate} and {key} are not a PEM certificate and its key, with no password"
        ) from error
    except OSError as error:
        raise SetupError(f"cannot read {certificate} or {key}: {error.strerror}") from error
