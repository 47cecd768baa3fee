"""Emdad's voice: the prepared tracks, by name."""

from collections.abc import Iterable, Mapping

from config.prompts import Prompts
from speech.tracks import TrackFile
from telephony.messages import Track


class Voice:
    def __init__(self, prompts: Prompts, files: Mapping[str, TrackFile]) -> None:
        self.prompts = prompts
        self._files = files

    def tracks(self, names: Iterable[str]) -> tuple[Track, ...]:
        return tuple(
            Track(name=name, path=str(self._files[name].path), text=self.prompts.words(name).fa)
            for name in names
        )

    def seconds(self, names: Iterable[str]) -> float:
        return sum(self._files[name].seconds for name in names)

    def asks(self, name: str) -> str | None:
        prompt = self.prompts.prompts.get(name)
        return prompt.asks if prompt else None
