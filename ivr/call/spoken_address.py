"""The address that a caller gives the attendant: its words, and where they lie in the recording."""

from functools import cache
from importlib.resources import files

import yaml

from triage.events import Heard
from triage.protocol.cards import MAX_TEXT_CHARACTERS

# An address comes in pieces, with pauses of up to this length between them.
PAUSE_SECONDS = 2.5
CLIP_MARGIN_SECONDS, MAX_CLIP_SECONDS = 0.3, 45


class SpokenAddress:
    def __init__(self) -> None:
        self.text = ""
        # Seconds into the recording. It is kept even if no word of the reply was understood.
        self.clip: tuple[float, float] | None = None
        self.until = -PAUSE_SECONDS
        self._asking: object = None

    def hear(self, said: Heard, asking: object, is_taken: bool, tells_more: bool) -> None:
        """A reply to one `asking`. The engine has `is_taken` it for the address, or has found
        that it `tells_more` about the patient."""
        goes_on = bool(self.text) and said.at - self.until <= PAUSE_SECONDS and not tells_more
        is_address = is_taken or goes_on or not _place_words().isdisjoint(said.text.split())
        if is_address:
            self.text = f"{self.text} {said.text}".strip()[:MAX_TEXT_CHARACTERS]
            self.until = max(said.at, said.until)
        elif self.text:
            return
        start = self.clip[0] if self.clip and asking is self._asking else None
        start = max(0.0, said.at - CLIP_MARGIN_SECONDS) if start is None else start
        end = min(max(said.at, said.until) + CLIP_MARGIN_SECONDS, start + MAX_CLIP_SECONDS)
        self.clip, self._asking = (round(start, 2), round(end, 2)), asking


@cache
def _place_words() -> frozenset[str]:
    layout = yaml.safe_load((files("config") / "ticket.yaml").read_text(encoding="utf-8"))
    return frozenset(layout["address_words"])
