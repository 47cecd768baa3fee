"""Finding the Vosk model that a setting names."""

import fcntl
import logging
import os
import re
import shutil
from pathlib import Path

from config.errors import SetupError
from config.folders import writable
from config.settings import STARTER
from speech.starter import fingerprint
from speech.subprocesses import run_module

log = logging.getLogger(__name__)


def check_model(name: str) -> None:
    """Refuses at once a name that is neither the starter nor a model folder."""
    if name == STARTER:
        return
    folder = Path(name)
    try:
        if not folder.is_dir():
            raise SetupError(f"no model at {name}: give an unpacked Vosk model folder or {STARTER}")
        if not any((folder / part).is_file() for part in ("am/final.mdl", "final.mdl")):
            raise SetupError(f"{name} is not a Vosk model folder: it has no am/final.mdl")
    except OSError as error:
        raise SetupError(f"cannot read the model at {name}: {error.strerror}") from error


def is_starter(name: str) -> bool:
    return name == STARTER or (Path(name) / "STARTER").exists()


def model_folder(name: str, cache: Path) -> Path:
    check_model(name)
    if is_starter(name):
        log.warning(
            "using the STARTER model: it knows synthetic voices, and is NOT for real callers"
        )
    return _starter(cache) if name == STARTER else Path(name)


def sample_rate(folder: Path) -> int:
    for conf in (folder / "conf/mfcc.conf", folder / "conf/fbank.conf", folder / "mfcc.conf"):
        text = conf.read_text(errors="replace") if conf.is_file() else ""
        if found := re.search(r"^\s*--sample-frequency=(\d+)", text, re.MULTILINE):
            return int(found[1])
    return 16_000  # Kaldi's default


def _starter(cache: Path) -> Path:
    folder = writable(cache / "models") / f"starter-{fingerprint()}"
    with folder.with_suffix(".lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not folder.exists():
            log.info("building the starter model, once, in %s", folder)
            for abandoned in folder.parent.glob(f"{folder.name}.*.part"):
                shutil.rmtree(abandoned, ignore_errors=True)
            draft = folder.with_suffix(f".{os.getpid()}.part")
            # kaldifst and Vosk deadlock in one process.
            run_module("speech.starter", str(draft), purpose="build the starter model")
            draft.rename(folder)
    return folder
