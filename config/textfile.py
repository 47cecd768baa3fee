"""Reading the text files that people edit, however their editor saved them."""

import codecs
import logging
from pathlib import Path

from config.errors import SetupError

MAX_FILE_BYTES = 4_000_000
log = logging.getLogger(__name__)

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def encoding_of(head: bytes) -> str:
    """The encoding that a file's first bytes declare, or else UTF-8."""
    return next((name for mark, name in _MARKS if head.startswith(mark)), "utf-8-sig")


def read_text(path: Path, code_page: str | None = None) -> str:
    """The file's text with Unix line ends. A code page cannot be told, so it must be given."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise SetupError(f"cannot read {path}: {error.strerror}") from error
    if len(data) > MAX_FILE_BYTES:
        raise SetupError(f"{path} is larger than {MAX_FILE_BYTES:,} bytes")
    try:
        text = data.decode(encoding_of(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        if not code_page:
            raise SetupError(
                f"{path}, line {line}: not UTF-8, perhaps code page 1256; save the file as UTF-8"
            ) from error
        # Little of a code page's text passes for UTF-8, so a file that mostly does is damaged.
        signs = [sign for sign in data.decode(encoding_of(data), "replace") if not sign.isascii()]
        if signs.count("\ufffd") < len(signs) / 2:
            raise SetupError(f"{path}, line {line}: a damaged character; type it again") from error
        log.warning("%s, line %d: not UTF-8, so the file is read as %s", path, line, code_page)
        text = data.decode(code_page, errors="replace")
    if "\0" in text:
        raise SetupError(f"{path}: binary, or UTF-16 with no byte-order mark; save it as UTF-8")
    return text.replace("\r\n", "\n").replace("\r", "\n")
