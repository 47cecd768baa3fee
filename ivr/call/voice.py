"""Emdad's voice: the prepared tracks by name, and the cards' lines."""

import logging
import threading
from collections.abc import Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from pathlib import Path

from config.errors import SetupError
from config.prompts import Prompts, load_prompts
from config.settings import Settings
from speech.piper_voices import voice_file
from speech.tracks import ESPEAK, TrackFile, line_name, prepare_lines, prepare_tracks
from telephony.messages import Track
from triage.protocol.instructions import every_help
from triage.protocol.loading import Protocol

log = logging.getLogger(__name__)

# A line that a live call needs waits for no more than so many that none needs yet.
LINES_AT_A_TIME = 8


class Voice:
    def __init__(
        self, prompts: Prompts, cache: Path, recordings: Path | None = None, speaker: str = ESPEAK
    ) -> None:
        self.prompts = prompts
        self._cache = cache
        self._speaker = speaker
        self._lines: dict[str, TrackFile] = {}
        self._studio = ThreadPoolExecutor(1, "studio")
        self._ordered: dict[str, Future[None]] = {}
        self.take_recordings(recordings)

    def take_recordings(self, folder: Path | None) -> None:
        """Raises SetupError, with nothing changed, if one of them cannot serve."""
        self._files = prepare_tracks(self.prompts, self._cache, folder, self._speaker)

    def tracks(self, names: Iterable[str]) -> tuple[Track, ...]:
        return tuple(
            Track(name=name, path=str(self._files[name].path), text=self.prompts.words(name).fa)
            for name in names
        )

    def seconds(self, names: Iterable[str]) -> float:
        """Of prompts, bars and rendered lines."""
        return sum((self._files.get(name) or self._lines[name]).seconds for name in names)

    def line_seconds(self, texts: Iterable[str]) -> float:
        """A line that has not been rendered takes no time."""
        return sum(file.seconds for file in map(self._line, texts) if file)

    def asks(self, name: str) -> str | None:
        prompt = self.prompts.prompts.get(name)
        return prompt.asks if prompt else None

    def rehearse(self, texts: Sequence[str]) -> bool:
        """Has the lines rendered in the background. True once none of them is still on its way."""
        if new := [text for text in texts if text not in self._ordered]:
            self._ordered |= dict.fromkeys(new, self._studio.submit(self._render, new))
        return all(self._ordered[text].done() for text in texts)

    def prepare(self, texts: Sequence[str]) -> None:
        """Renders the lines now."""
        if not self.rehearse(texts):
            wait({self._ordered[text] for text in texts})

    def prepare_for(self, protocol: Protocol) -> None:
        """No caller waits for first aid to be rendered. espeak renders the other lines while the
        first aid is being spoken; Piper is too slow for that, and starts on them now."""
        self.prepare(first_aid_lines(protocol))
        if self._speaker != ESPEAK:
            texts = [line.fa for line in every_help(protocol.sections)]
            threading.Thread(target=self._prepare_slowly, args=[texts], daemon=True).start()

    def lines(self, texts: Sequence[str]) -> tuple[Track, ...]:
        """The lines' tracks, or none at all if one has not been rendered."""
        tracks = tuple(
            Track(name=line_name(text), path=str(file.path), text=text)
            for text in texts
            if (file := self._line(text))
        )
        return tracks if len(tracks) == len(texts) else ()

    def _line(self, text: str) -> TrackFile | None:
        name = line_name(text)
        return self._files.get(name) or self._lines.get(name)

    def _prepare_slowly(self, texts: Sequence[str]) -> None:
        # The studio takes no more work once the process is ending.
        with suppress(RuntimeError):
            for start in range(0, len(texts), LINES_AT_A_TIME):
                self.prepare(texts[start : start + LINES_AT_A_TIME])

    def _render(self, texts: list[str]) -> None:
        try:
            self._lines.update(prepare_lines(texts, self._cache, self._speaker))
        except (SetupError, OSError) as error:
            log.error("cannot render a card's line: %s", error)


def first_aid_lines(protocol: Protocol) -> list[str]:
    lines = every_help(protocol.sections)
    return [line.fa for line in lines if line.urgency in ("danger", "rescue", "save")]


def recordings_folder(settings: Settings) -> Path:
    return settings.voice or settings.data / "voice"


def centre_voice(settings: Settings) -> Voice:
    """The voice that the centre's callers hear."""
    folder, model = recordings_folder(settings), voice_file(settings.synthesiser, settings.cache)
    recordings = folder if settings.voice or folder.is_dir() else None
    return Voice(load_prompts(), settings.cache, recordings, str(model) if model else ESPEAK)
