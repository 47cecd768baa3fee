"""Where a model's prepared graph lies, and making it so that it is never found half made."""

import hashlib
import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from pydantic import BaseModel

from speech.drafts import drafted, locked
from speech.layout import graph_folder
from speech.subprocesses import run_module
from speech.unpacking import need_room

WORDS, NGRAMS = 50_000, 600_000
# What composing takes at that size.
MEMORY_BYTES, DISK_BYTES, MINUTES = 5e9, 1_000_000_000, 3
_STAMP = "source"


class Plan(BaseModel):
    """The language to mix in, and the most words and n-grams to keep of the model's own."""

    sentences: list[str] = []
    wanted: list[str] = []
    words: int = WORDS
    ngrams: int = NGRAMS


def stamp(model: Path) -> str:
    """It changes when the model is moved or its graphs are replaced."""
    graphs = sorted(graph_folder(model.resolve()).glob("*.fst"))
    return _digest(" ".join(f"{graph} {graph.stat().st_mtime_ns}" for graph in graphs))


def prepared_place(model: Path, cache: Path) -> Path:
    name = re.sub(r"\W", "-", model.resolve().name)
    return cache / "prepared" / f"{name}-{_digest(str(model.resolve()))}"


def prepared_folder(model: Path, cache: Path) -> Path | None:
    with suppress(OSError):
        if ((folder := prepared_place(model, cache)) / _STAMP).read_text() == stamp(model):
            return folder
    return None


def prepare(
    model: Path,
    cache: Path,
    plan: Plan,
    tell: Callable[[float], None],
    check: Callable[[Path], None],
) -> Path:
    """`check` is given the new model before it takes its place, and raises to refuse it."""
    with locked(folder := prepared_place(model, cache)), drafted(folder) as draft:
        need_room(folder.parent, DISK_BYTES)
        run_module(
            "speech.graphs",
            *("static", str(model), str(draft)),
            purpose="compose the graph",
            feed=plan.model_dump_json(),
            tell=lambda line: tell(float(line)),
        )
        check(draft)
        (draft / _STAMP).write_text(stamp(model))
    return folder


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="surrogateescape")).hexdigest()[:12]
