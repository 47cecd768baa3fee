"""Piper's neural voices, which a centre fetches or adds like a speech model."""

import hashlib
import json
import os
import re
import shutil
import tempfile
from importlib.util import find_spec
from pathlib import Path

from config.errors import SetupError
from config.folders import writable

BUILT_IN = "espeak"
REPOSITORY = "rhasspy/piper-voices"
PERSIAN = ("fa_IR-amir-medium", "fa_IR-ganji-medium", "fa_IR-gyro-medium")
MAX_BYTES, MAX_CONFIG_BYTES = 500_000_000, 1_000_000

_NAME = re.compile(rf"(?!{BUILT_IN}$)[A-Za-z0-9][\w-]{{0,63}}", re.ASCII)
_PUBLISHED = re.compile(r"(([a-z]{2,3})_[A-Z]{2})-(\w+)-(x_low|low|medium|high)", re.ASCII)


def installed_voices(cache: Path) -> list[str]:
    folders = (cache / "voices").glob("*")
    return sorted(path.name for path in folders if _NAME.fullmatch(path.name) and path.is_dir())


def voice_file(name: str, cache: Path) -> Path | None:
    """The model of a voice that is ready for use, or None for the built-in voice."""
    if name == BUILT_IN:
        return None
    if name not in (installed := installed_voices(cache)):
        raise SetupError(
            f"no voice is named {name}: install it with `emdad voice fetch` or `emdad voice add`,"
            f" or choose one of {', '.join([BUILT_IN, *installed])}"
        )
    _need("piper")
    for path in (cache / "voices" / name).glob("*.onnx"):
        return path
    raise SetupError(f"the voice {name} has lost its model: add it again with --replace")


def language_of(model: Path) -> str:
    """Raises SetupError unless the settings that Piper needs lie beside the model."""
    settings = _settings_of(model)
    try:
        if settings.stat().st_size > MAX_CONFIG_BYTES:
            raise ValueError("too large")
        described = json.loads(settings.read_bytes())
        if not (described["audio"]["sample_rate"] and described["phoneme_id_map"]):
            raise ValueError("empty")
        return str(described["espeak"]["voice"])
    except OSError as error:
        raise SetupError(f"cannot read {settings}, which Piper needs: {error.strerror}") from error
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise SetupError(f"{settings} is not the settings file of a Piper voice") from error


def fetch_voice(name: str, cache: Path) -> Path:
    """Hugging Face's client checks the download, goes on with a broken one, and takes a mirror
    from HF_ENDPOINT."""
    if not (parts := _PUBLISHED.fullmatch(name)):
        raise SetupError(f"cannot fetch {name}: the Persian voices are {', '.join(PERSIAN)}")
    if name in installed_voices(cache):
        return cache / "voices" / name
    _need("huggingface_hub")
    from huggingface_hub import hf_hub_download

    locale, language, speaker, quality = parts.groups()
    model = f"{language}/{locale}/{speaker}/{quality}/{name}.onnx"
    try:
        hf_hub_download(REPOSITORY, f"{model}.json")
        fetched = hf_hub_download(REPOSITORY, model)
    except Exception as error:
        # The client raises its transport's errors as well as its own.
        why = str(error).strip().splitlines()[0] if str(error).strip() else type(error).__name__
        raise SetupError(f"cannot fetch {name}: {why}; or use `emdad voice add`") from error
    return add_voice(Path(fetched), cache, name)


def add_voice(model: Path, cache: Path, name: str | None = None, replace: bool = False) -> Path:
    """Copies in NAME.onnx and the NAME.onnx.json beside it, once they have spoken a word."""
    from speech.synthesis import Utterance, render

    name = name or model.stem
    if not (model.is_file() and model.suffix == ".onnx"):
        raise SetupError(f"no Piper voice at {model}: give its .onnx file")
    if not _NAME.fullmatch(name):
        rule = f"up to 64 Latin letters, digits and hyphens, other than {BUILT_IN}"
        raise SetupError(f"{name!r} cannot name a voice: give a --name of {rule}")
    if model.stat().st_size > MAX_BYTES:
        raise SetupError(f"{model} is larger than {MAX_BYTES:,} bytes")
    language_of(model)
    _need("piper")
    folder = writable(cache / "voices") / name
    if folder.exists() and not replace:
        raise SetupError(f"a voice is already named {name}: give another --name, or --replace")
    with model.open("rb") as file:
        # Named by content, so that speech from a voice that was replaced is not used again.
        copy = f"{hashlib.file_digest(file, 'sha256').hexdigest()[:16]}.onnx"
    with tempfile.TemporaryDirectory(dir=folder.parent, suffix=f".{os.getpid()}.part") as scratch:
        draft = writable(Path(scratch) / name)
        shutil.copyfile(model, draft / copy)
        shutil.copyfile(_settings_of(model), _settings_of(draft / copy))
        render([Utterance("1", str(draft / copy))], Path(scratch))
        if folder.exists():
            folder.rename(Path(scratch) / "replaced.old")
        draft.rename(folder)
    return folder


def _settings_of(model: Path) -> Path:
    return model.with_name(f"{model.name}.json")


def _need(module: str) -> None:
    if find_spec(module) is None:
        raise SetupError("Piper is not installed: install Emdad with its `piper` extra")
