"""A centre's recordings of its prompts: saving one, and telling which are out of date."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path
from typing import Literal

import soundfile

from config.audio import RATE
from config.errors import SetupError
from config.folders import writable
from config.prompts import Prompts
from speech.audiofile import read_speech, to_samples
from speech.cadence import places
from speech.tracks import recordings_in

State = Literal["missing", "recorded", "out_of_date"]
Fault = Literal["unreadable", "too_long"]

MAX_SECONDS = 30
# For each recording that was saved here: its checksum and the words that it was made from.
INDEX = "recorded.json"
# The last take that each recording replaced is kept here.
REPLACED = ".replaced"


class BadTake(SetupError):
    def __init__(self, fault: Fault, why: str) -> None:
        super().__init__(why)
        self.fault = fault


class RecordedPrompts:
    def __init__(self, folder: Path, prompts: Prompts) -> None:
        self.folder = folder
        self._prompts = prompts
        self._places = places(prompts.bars.values())

    def most_seconds(self, name: str) -> float:
        """A word of the count must end before its next beat."""
        return self._places[name] / RATE if name in self._places else MAX_SECONDS

    def states(self, texts: dict[str, str]) -> dict[str, State]:
        """`texts` has today's words for each name."""
        files, index = self._files(), self._index()
        states: dict[str, State] = dict.fromkeys(texts, "missing")
        for name in texts.keys() & files.keys():
            noted, prompt = index.get(name), self._prompts.prompts.get(name)
            if isinstance(noted, dict) and noted.get("sha256") == _checksum(files[name]):
                is_old = noted.get("text") != texts[name]
            else:
                is_old = prompt is not None and prompt.reworded
            states[name] = "out_of_date" if is_old else "recorded"
        return states

    def save(self, name: str, text: str, sound: bytes) -> None:
        """Raises BadTake, with the earlier recording left in place, if the sound cannot serve."""
        draft = writable(self.folder) / f".{name}.part"
        try:
            draft.write_bytes(sound)
            try:
                clip = read_speech(draft, max_seconds=2 * MAX_SECONDS)
            except SetupError as error:
                raise BadTake("unreadable", str(error).replace(str(draft), "the take")) from error
            if (seconds := len(clip) / RATE) > (most := self.most_seconds(name)):
                raise BadTake("too_long", f"it lasts {seconds:.2f} s, and may last {most:.2f} s")
            soundfile.write(draft, to_samples(0.9 * clip), RATE, "PCM_16", format="WAV")
            noted = {"text": text, "sha256": _checksum(draft)}
            self.remove(name)
            draft.replace(self.folder / f"{name}.wav")
            draft.write_text(json.dumps(self._index() | {name: noted}, ensure_ascii=False), "utf-8")
            draft.replace(self.folder / INDEX)
        finally:
            draft.unlink(missing_ok=True)

    def remove(self, name: str) -> None:
        if old := self._files().get(name):
            old.replace(writable(self.folder / REPLACED) / old.name)

    def _files(self) -> dict[str, Path]:
        return recordings_in(self.folder, self._prompts) if self.folder.is_dir() else {}

    def _index(self) -> dict[str, object]:
        with suppress(OSError, ValueError):
            if isinstance(index := json.loads((self.folder / INDEX).read_bytes()), dict):
                return index
        return {}


def _checksum(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
