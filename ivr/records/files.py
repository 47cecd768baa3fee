"""Writing and checking the files that stand beside the database."""

import hashlib
import os
from pathlib import Path


def write_whole(path: Path, text: str) -> None:
    """For its owner alone. A power cut leaves the old file or the new one, and never a part."""
    draft = path.with_suffix(f".{os.getpid()}.part")
    try:
        opened = os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600)
        with os.fdopen(opened, "w", encoding="utf-8", errors="backslashreplace") as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def file_digest(path: Path) -> str:
    """Empty if there is no such file."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except FileNotFoundError:
        return ""
