"""Writing a model's folder so that nobody ever finds it half made."""

import fcntl
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from config.folders import writable


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    writable(folder.parent)
    with folder.with_suffix(".lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


@contextmanager
def drafted(folder: Path) -> Iterator[Path]:
    """A place to write the model, which becomes `folder` only once it is whole."""
    draft = folder.with_suffix(f".{os.getpid()}.part")
    _drop_drafts(folder)
    try:
        yield draft
        if folder.exists():
            folder.rename(folder.with_suffix(".old.part"))
        draft.rename(folder)
    finally:
        _drop_drafts(folder)


def _drop_drafts(folder: Path) -> None:
    for abandoned in folder.parent.glob(f"{folder.name}.*.part"):
        shutil.rmtree(abandoned, ignore_errors=True)
