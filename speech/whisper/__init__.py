"""Hearing recordings with a Whisper model. It is too slow for live calls, and needs the optional
packages of `emdad[whisper]`, which only `network` imports."""

import json
import re
from contextlib import suppress
from pathlib import Path

# Makes a Whisper model of a checkpoint whose name does not say so.
PREFIX = "whisper:"


def is_whisper(name: str) -> bool:
    """Whether a model's name is a Whisper folder, or such a checkpoint of Hugging Face's."""
    with suppress(OSError, ValueError, AttributeError):
        return bool(
            json.loads(Path(name, "config.json").read_bytes()).get("model_type") == "whisper"
        )
    is_checkpoint = re.fullmatch(r"(?i)[\w.-]+/[\w.-]*whisper[\w.-]*", name)
    return name.startswith(PREFIX) or bool(is_checkpoint and not Path(name).exists())
