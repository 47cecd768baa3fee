"""The log, as text or as JSON lines. It never holds a caller's words or number."""

import json
import logging
import re
import traceback
from datetime import UTC, datetime

_SIP_USER = re.compile(r"\b(sips?:(?=[^@\s>]*@)|tel:)[+\d][^@\s>]*")


class _Format(logging.Formatter):
    def __init__(self, process: str, as_json: bool) -> None:
        super().__init__()
        self._process, self._as_json = process, as_json

    def format(self, record: logging.LogRecord) -> str:
        message = _SIP_USER.sub(r"\1…", record.getMessage())
        error = record.exc_info[1] if record.exc_info else None
        trace = _trace(error) if error else ""
        if not self._as_json:
            when = self.formatTime(record, "%X")
            return f"{when} {record.levelname} {self._process}: {message}\n{trace}".rstrip()
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "process": self._process,
            "logger": record.name,
            "message": message,
        }
        return json.dumps(entry | ({"trace": trace} if trace else {}), ensure_ascii=False)


def _trace(error: BaseException) -> str:
    """Without the error's own text, which may quote the value that caused it."""
    frames = "".join(traceback.format_tb(error.__traceback__))
    return f"Traceback (most recent call last):\n{frames}{type(error).__name__}"


def log_as(name: str, log_format: str = "text") -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_Format(name, log_format == "json"))
    logging.basicConfig(level=logging.INFO, handlers=[handler], force=True)
    for library in ("alembic", "httpx", "transitions"):
        logging.getLogger(library).setLevel(logging.WARNING)
