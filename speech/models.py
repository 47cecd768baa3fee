"""The Vosk models that a setting can name: the starter, the official ones, and those added."""

import logging
import re
from pathlib import Path
from typing import NamedTuple

from config.errors import SetupError
from config.settings import STARTER, Settings
from speech.drafts import drafted, locked
from speech.layout import check_folder, graph_folder, takes_grammars
from speech.layout import sample_rate as sample_rate
from speech.preparation import prepared_folder
from speech.starter import MARKER, fingerprint
from speech.subprocesses import run_module
from speech.unpacking import unpack
from speech.whisper import is_whisper

PUBLISHER = "https://alphacephei.com/vosk/models"
# Without a dot or a slash, a name is never taken for a path or for a file beside the models.
_NAME = re.compile(rf"(?!{STARTER}(-|$))[A-Za-z0-9][\w-]{{0,63}}", re.ASCII)
# After a model's name, it passes over the graph that was prepared for it.
AS_PUBLISHED = "-as-published"
log = logging.getLogger(__name__)


class Official(NamedTuple):
    published_as: str
    megabytes: int
    checksum: str


# Sizes and checksums are as others report them.
# docs/operating/choose-a-speech-model.md says what has not been tried.
OFFICIAL = {
    "small-fa": Official(
        "vosk-model-small-fa-0.42",
        53,
        "sha256:977cb5faa538f3a835ccfd35f5f6d8284b5c450b89c700b9bd4736b66536ad46",
    ),
    "fa": Official("vosk-model-fa-0.42", 1670, "md5:c47c8e497e35e5e3a27cb71c4f0af275"),
}


def place_of(name: str, cache: Path) -> Path:
    """Where the model is or would be. A folder of that name comes before a model that was added."""
    name = name.removesuffix(AS_PUBLISHED)
    if name == STARTER:
        return cache / "models" / f"{STARTER}-{fingerprint()}"
    is_name = name in OFFICIAL or (_NAME.fullmatch(name) and not Path(name).is_dir())
    return cache / "models" / name if is_name else Path(name)


def running_place(name: str, cache: Path) -> Path:
    """The folder that is loaded: the prepared one, if there is one."""
    folder = place_of(name, cache)
    return (not name.endswith(AS_PUBLISHED) and prepared_folder(folder, cache)) or folder


def added_models(cache: Path) -> list[str]:
    names = (path.name for path in (cache / "models").glob("*") if path.is_dir())
    return sorted(name for name in names if _NAME.fullmatch(name) and name not in OFFICIAL)


def check_model(name: str, cache: Path | None = None) -> None:
    """Refuses at once a name that is no model, and could not be built or fetched either."""
    if name == STARTER or name in OFFICIAL:
        return
    if is_whisper(name):
        uses = "it serves `transcribe`, `evaluate` and the setting second_model"
        raise SetupError(f"{name} is a Whisper model, which is too slow for live calls: {uses}")
    cache = cache or Settings().cache
    try:
        if not (folder := place_of(name, cache)).is_dir():
            names = ", ".join([STARTER, *OFFICIAL, *added_models(cache)])
            how = "install a zip with `emdad model add`, or " if folder.is_file() else ""
            raise SetupError(f"no model at {name}: {how}give a Vosk model folder or one of {names}")
    except OSError as error:
        raise SetupError(f"cannot read the model at {name}: {error.strerror}") from error
    check_folder(folder)


def is_starter(name: str, cache: Path | None = None) -> bool:
    return name == STARTER or (place_of(name, cache or Settings().cache) / MARKER).exists()


def ensure_model(settings: Settings) -> None:
    """Checks the model's name, and fetches an official model that is named and missing."""
    check_model(settings.model, settings.cache)
    if settings.model in OFFICIAL:
        fetch_model(settings.model, settings)


def model_folder(name: str, cache: Path) -> Path:
    """Builds the starter model if it must, and never downloads."""
    check_model(name, cache)
    if is_starter(name, cache):
        log.warning("using the STARTER model: it mishears often, and is NOT for real callers")
    folder = place_of(name, cache)
    if name == STARTER:
        with locked(folder):
            if not folder.exists():
                log.info("building the starter model, once, in %s", folder)
                with drafted(folder) as draft:
                    # kaldifst and Vosk deadlock in one process.
                    run_module("speech.starter", str(draft), purpose="build the starter model")
    elif not folder.is_dir():
        raise SetupError(f"the model {name} is not installed: run `emdad model fetch {name}`")
    running = running_place(name, cache)
    if (
        (graph_folder(running) / "Gr.fst").is_file()
        and takes_grammars(running)
        and not name.endswith(AS_PUBLISHED)
    ):
        log.warning("%s runs as published, and carries few lines: see `emdad model prepare`", name)
    return running


def fetch_model(name: str, settings: Settings, checksum: str | None = None) -> Path:
    if name not in OFFICIAL:
        raise SetupError(f"cannot fetch {name}: the official models are {' and '.join(OFFICIAL)}")
    if (folder := place_of(name, settings.cache)).is_dir():
        return folder
    from speech.download import download

    model, archive = OFFICIAL[name], folder.with_suffix(".download")
    address = f"{str(settings.model_mirror or PUBLISHER).rstrip('/')}/{model.published_as}.zip"
    with locked(folder):
        if not folder.is_dir():
            download(address, archive, checksum or model.checksum)
            log.info("unpacking into %s", folder)
            with drafted(folder) as draft:
                unpack(archive, draft)
            archive.unlink()
    return folder


def add_model(
    source: Path,
    cache: Path,
    name: str | None = None,
    checksum: str | None = None,
    replace: bool = False,
) -> Path:
    """Copies a zip or a folder in. An official model is known by its file's name."""
    from speech.download import checksum_fault

    if not (source.is_file() or source.is_dir()):
        raise SetupError(f"no zip or folder at {source}")
    if name is None:
        called = re.sub(r"(?i)( ?\(\d+\))?(\.zip)?$", "", source.resolve().name)
        official = (short for short, model in OFFICIAL.items() if model.published_as == called)
        name = next(official, re.sub(r"[. ]", "-", called))
    if not _NAME.fullmatch(name):
        rule = f"up to 64 Latin letters, digits and hyphens, other than {STARTER}"
        raise SetupError(f"{name!r} cannot name a model: give a --name of {rule}")
    if source.is_file():
        checksum = checksum or (OFFICIAL[name].checksum if name in OFFICIAL else None)
        if checksum and (fault := checksum_fault(source, checksum)):
            raise SetupError(f"{source} is not the expected file: {fault}; copy it again")
    elif checksum:
        raise SetupError(f"{source} is a folder, and only a zip has a checksum")
    with locked(folder := cache / "models" / name):
        if folder.exists() and not replace:
            raise SetupError(f"a model is already named {name}: give another --name, or --replace")
        with drafted(folder) as draft:
            unpack(source, draft)
    return folder
