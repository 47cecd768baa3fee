"""Looking for words in a folder's bytes."""

import json
from collections.abc import Iterable
from pathlib import Path


def traces_in(folder: Path, words: Iterable[str]) -> set[str]:
    """Those found in any file, as UTF-8 or as JSON escapes."""
    files = [path.read_bytes() for path in folder.rglob("*") if path.is_file()]
    return {
        word
        for word in words
        for form in (word, json.dumps(word)[1:-1])
        if any(form.encode() in data for data in files)
    }
