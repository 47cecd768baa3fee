"""Corrected calls as a ZIP of recordings and the manifest that speech/manifest.py reads."""

import io
import logging
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import IO

from config.errors import SetupError
from config.folders import DataFolder
from config.recording_file import wav_header
from ivr.qa.masking import Mask
from ivr.qa.notes import read_review
from ivr.qa.sheets import Cell, write_csv
from ivr.qa.talk import Spoken, spoken_in
from ivr.records.store import Store
from speech.audiofile import opened
from telephony.messages import Playing

log = logging.getLogger(__name__)

HEADING = ("path", "text", "speaker", "arrest", "channel", "start", "end")
CHANNELS = {"caller": 1, "nurse": 2}
# An utterance's times are those of its words, which would clip the first and last sounds.
MARGIN_SECONDS = 0.2
# A little more than that, so that no edge of a private word is left.
SILENCE_MARGIN_SECONDS = 0.5


def write_corpus(
    out: IO[bytes],
    store: Store,
    folder: DataFolder,
    calls: Iterable[str],
    masked: bool,
    key: Path | None = None,
) -> None:
    """Masked, an utterance with anything private is left out, and is silent in the recording."""
    rows: list[Sequence[Cell]] = []
    nurses: dict[str, str] = {}
    with zipfile.ZipFile(out, "w") as archive:
        for name in calls:
            call, entries = store.summary(name), store.entries(name)
            if call is None:
                continue
            with store.engine.connect() as connection:
                review = read_review(connection, name)
            events = [entry.event for entry in entries]
            spoken = [said for said in spoken_in(entries, review) if said.text]
            mask = Mask(events, spoken)
            private = [said for said in spoken if masked and mask(said.text) != said.text]
            path = f"recordings/{name}.wav"
            try:
                _copy(folder.recording(name), key, archive, path, private)
            except SetupError as error:
                log.warning("call %s is left out: %s", name, error)
                continue
            alias = nurses.setdefault(call.nurse, str(len(nurses) + 1) if masked else call.nurse)
            speakers = {"caller": f"caller-{name}", "nurse": f"nurse-{alias}"}
            # Emdad's voice shares the nurse's channel.
            played = [event for event in events if isinstance(event, Playing)]
            for said in spoken:
                others = [*private, *(played if said.speaker == "nurse" else ())]
                if not any(other.at < said.until and said.at < other.until for other in others):
                    span = max(0, said.at - MARGIN_SECONDS), said.until + MARGIN_SECONDS
                    who, channel = speakers[said.speaker], CHANNELS[said.speaker]
                    rows.append((path, said.text, who, "", channel, *(round(t, 2) for t in span)))
            if review.need:
                arrest = "yes" if review.need == "arrest" else "no"
                rows.append((path, "", speakers["caller"], arrest, CHANNELS["caller"], "", ""))
        manifest = io.BytesIO()
        write_csv(manifest, HEADING, rows)
        archive.writestr("manifest.csv", manifest.getvalue())


def _copy(
    source: Path, key: Path | None, archive: zipfile.ZipFile, path: str, private: Sequence[Spoken]
) -> None:
    with opened(source, key) as file, archive.open(path, "w", force_zip64=True) as copy:
        rate = file.samplerate
        copy.write(wav_header(file.frames * 2 * file.channels, rate, file.channels))
        for second, block in enumerate(file.blocks(rate, dtype="int16", always_2d=True)):
            for start, end in _spans(private, second, rate):
                block[start:end] = 0
            copy.write(block.tobytes())


def _spans(private: Sequence[Spoken], since: float, rate: int) -> Iterator[tuple[int, int]]:
    for said in private:
        start, end = said.at - SILENCE_MARGIN_SECONDS, said.until + SILENCE_MARGIN_SECONDS
        yield max(0, round((start - since) * rate)), max(0, round((end - since) * rate))
