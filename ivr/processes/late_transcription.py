"""Writing down, from its recording, what was said while a call had no recognition."""

import logging
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from math import inf
from pathlib import Path
from typing import TYPE_CHECKING

from config.audio import RATE
from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Settings
from ivr.call.events import Event, Hearing, Transcribed
from ivr.links.messages import Speaker, Written
from ivr.records.store import Store
from telephony.messages import Playing
from triage.events import Heard

if TYPE_CHECKING:
    from speech.recognition import Model

log = logging.getLogger(__name__)

# Recognition stops a little before the centre learns of it, and a phrase may straddle either end.
MARGIN_SECONDS = 4
Span = tuple[float, float]


def note_unheard(folder: DataFolder, call: str, event: Event) -> None:
    """Leaves the clerk a note that outlives a restart."""
    if isinstance(event, Hearing) and not event.on:
        with suppress(OSError):
            (folder.spool / f"{call}.unheard").touch()


def gaps(events: Sequence[Event]) -> list[Span]:
    spans: list[Span] = []
    for event in (event for event in events if isinstance(event, Hearing)):
        if event.on and spans:
            spans[-1] = spans[-1][0], event.at + MARGIN_SECONDS
        elif not event.on:
            start = max(0, event.at - MARGIN_SECONDS)
            spans.append((spans.pop()[0] if spans and spans[-1][1] >= start else start, inf))
    return spans


def is_new(said: Written, events: Sequence[Event]) -> bool:
    """The nurse shares a channel with Emdad, so what overlaps its voice is left out."""
    for event in events:
        is_same_voice = isinstance(event, Heard | Transcribed) and event.speaker == said.speaker
        if is_same_voice or (isinstance(event, Playing) and said.speaker == "nurse"):
            until = getattr(event, "until", 0)
            if min(until, said.until) - max(event.at, said.at) > 0.3 * (said.until - said.at):
                return False
    return True


class Transcriber:
    def __init__(
        self, settings: Settings, store: Store, deliver: Callable[[Written], None]
    ) -> None:
        self._settings, self._store, self._deliver = settings, store, deliver
        self._folder = DataFolder(settings.data)
        self._work: Iterator[bool] = iter(())

    def step(self) -> bool:
        """Does a moment's work. False if there was none."""
        if next(self._work, False):
            return True
        self._work = self._backlog()
        return next(self._work, False)

    def _backlog(self) -> Iterator[bool]:
        """The model is held only while there is work for it."""
        model = None
        for note in sorted(self._folder.spool.glob("*.unheard")):
            summary, recording = self._store.summary(note.stem), self._folder.recording(note.stem)
            # Another host's recording comes a little after its call has ended.
            if not (summary and summary.end_reason and recording.exists()):
                continue
            from speech.models import model_folder
            from speech.recognition import Model

            events = [entry.event for entry in self._store.entries(note.stem)]
            try:
                model = model or Model(model_folder(self._settings.model, self._settings.cache))
                for span in gaps(events):
                    for said in _listen(model, recording, span, self._settings.encryption_key):
                        if said and is_new(said, events):
                            self._deliver(said)
                        yield True
            except SetupError as error:
                log.error("cannot transcribe call %s: %s", note.stem, error)
            note.unlink()


def _listen(
    model: "Model", recording: Path, span: Span, key: Path | None
) -> Iterator[Written | None]:
    """It yields None often, so that other work gets its turn."""
    from speech.audiofile import blocks, to_samples
    from speech.echo import Canceller
    from speech.recognition import Phrase, Stream

    def said(speaker: Speaker, phrase: Phrase | None) -> Written | None:
        if not (phrase and phrase.final and phrase.text):
            return None
        at, until = (round(span[0] + time, 2) for time in (phrase.start, phrase.end))
        return Written(call=recording.stem, at=at, until=until, speaker=speaker, text=phrase.text)

    caller, nurse, echo = Stream(model, RATE), Stream(model, RATE), Canceller()
    for block, _ in blocks(recording, span[0], None if span[1] == inf else span[1], key=key):
        left, right = to_samples(block[:, 0]), to_samples(block[:, -1])
        yield said("caller", caller.feed(echo.apply(left, right)))
        yield said("nurse", nurse.feed(right))
    yield said("caller", caller.finish())
    yield said("nurse", nurse.finish())
