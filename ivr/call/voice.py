"""Emdad's voice: the prepared tracks by name, and the cards' lines, rendered as they come up."""

import logging
from collections.abc import Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from config.errors import SetupError
from config.prompts import Prompts
from speech.tracks import line_name, prepare_lines, prepare_tracks
from telephony.messages import Track

log = logging.getLogger(__name__)


class Voice:
    def __init__(self, prompts: Prompts, cache: Path, recordings: Path | None = None) -> None:
        self.prompts = prompts
        self._cache = cache
        self._files = prepare_tracks(prompts, cache, recordings)
        self._studio = ThreadPoolExecutor(1, "studio")
        self._ordered: dict[str, Future[None]] = {}

    def tracks(self, names: Iterable[str]) -> tuple[Track, ...]:
        return tuple(self._track(name, self.prompts.words(name).fa) for name in names)

    def seconds(self, names: Iterable[str]) -> float:
        return sum(self._files[name].seconds for name in names)

    def asks(self, name: str) -> str | None:
        prompt = self.prompts.prompts.get(name)
        return prompt.asks if prompt else None

    def rehearse(self, texts: Sequence[str]) -> bool:
        """Has the lines rendered in the background. True once none of them is still on its way."""
        if new := [text for text in texts if text not in self._ordered]:
            self._ordered |= dict.fromkeys(new, self._studio.submit(self._render, new))
        return all(self._ordered[text].done() for text in texts)

    def lines(self, texts: Sequence[str]) -> tuple[Track, ...]:
        """The lines' tracks, or none at all if one has not been rendered."""
        if any(line_name(text) not in self._files for text in texts):
            return ()
        return tuple(self._track(line_name(text), text) for text in texts)

    def _track(self, name: str, text: str) -> Track:
        return Track(name=name, path=str(self._files[name].path), text=text)

    def _render(self, texts: list[str]) -> None:
        unrecorded = [text for text in texts if line_name(text) not in self._files]
        try:
            self._files.update(prepare_lines(unrecorded, self._cache))
        except (SetupError, OSError) as error:
            log.error("cannot render a card's line: %s", error)
