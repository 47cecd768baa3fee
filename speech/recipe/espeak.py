"""Persian speech and pronunciations from libespeak-ng, with the sample where each phone starts."""

import ctypes
import ctypes.util
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import espeakng_loader
import numpy as np
from numpy.typing import NDArray

from speech.starter.sounds import PHONES, SILENCE

RATE = 22050

_SYNCHRONOUS, _IPA_EVENTS, _UTF8, _PHONEME_EVENT = 2, 3, 1, 7
_SPEED, _PITCH, _RANGE = 1, 3, 4
_SPELLINGS = {"tʃ": "C", "dʒ": "J", "eː": "E"} | dict(
    zip("ɑʃʒʔɡɾɹɢɣæɛəɪʊwχ", "ASZ'grrqqaeeiuvx", strict=True)
)


class _Event(ctypes.Structure):
    _fields_ = (
        ("type", ctypes.c_int),
        ("identifier", ctypes.c_uint),
        ("text_position", ctypes.c_int),
        ("length", ctypes.c_int),
        ("milliseconds", ctypes.c_int),
        ("sample", ctypes.c_int),
        ("user_data", ctypes.c_void_p),
        ("name", ctypes.c_char * 8),
    )


_Callback = ctypes.CFUNCTYPE(
    ctypes.c_int, ctypes.POINTER(ctypes.c_short), ctypes.c_int, ctypes.POINTER(_Event)
)


@dataclass(frozen=True)
class Voice:
    variant: str = ""
    speed: int = 175
    pitch: int = 50
    pitch_range: int = 50


@dataclass(frozen=True)
class Speech:
    samples: NDArray[np.float32]
    """At RATE, on the scale of 16-bit audio."""
    phones: list[tuple[str, int]]
    """Each phone or pause, with its first sample."""


@cache
def _phones(ipa: str) -> str:
    for symbol, phone in _SPELLINGS.items():
        ipa = ipa.replace(symbol, phone)
    return "".join(phone for phone in ipa if phone in PHONES)


class Espeak:
    """One copy of the library. Its state is global, so get it from `bundled` or `system`."""

    def __init__(self, library: str, data: str | None) -> None:
        self._library = ctypes.CDLL(library)
        self._library.espeak_Initialize(_SYNCHRONOUS, 500, data and data.encode(), _IPA_EVENTS)
        self._library.espeak_TextToPhonemes.restype = ctypes.c_char_p
        self._callback = _Callback(self._collect)
        self._library.espeak_SetSynthCallback(self._callback)
        self._library.espeak_SetVoiceByName(b"fa")
        self._audio = bytearray()
        self._starts: list[tuple[str, int]] = []

    def _collect(self, samples: Any, count: int, events: Any) -> int:
        if count > 0:
            self._audio += ctypes.string_at(samples, 2 * count)
        index = 0
        while (event := events[index]).type:
            if event.type == _PHONEME_EVENT:
                phones = _phones(event.name.decode(errors="ignore")) or SILENCE
                self._starts += [(phone, event.sample) for phone in phones]
            index += 1
        return 0

    def say(self, text: str, voice: Voice) -> Speech:
        name = f"fa+{voice.variant}" if voice.variant else "fa"
        if self._library.espeak_SetVoiceByName(name.encode()):
            raise ValueError(f"espeak has no voice {name}")
        for key, value in (_SPEED, voice.speed), (_PITCH, voice.pitch), (_RANGE, voice.pitch_range):
            self._library.espeak_SetParameter(key, value, 0)
        self._audio, self._starts = bytearray(), []
        data = text.encode()
        self._library.espeak_Synth(data, ctypes.c_size_t(len(data) + 1), 0, 1, 0, _UTF8, None, None)
        samples = np.frombuffer(self._audio, np.int16).astype(np.float32)
        return Speech(samples, self._with_long_vowels(text))

    def _with_long_vowels(self, text: str) -> list[tuple[str, int]]:
        """The events leave out vowel length, so take it from the transcription where they agree."""
        written = "".join(self.pronounce(text))
        if written.replace("E", "e") != "".join(p for p, _ in self._starts if p != SILENCE):
            return self._starts
        phones = iter(written)
        return [(p if p == SILENCE else next(phones), sample) for p, sample in self._starts]

    def pronounce(self, text: str) -> list[str]:
        """The phones of each spoken word, or nothing if espeak turns to another language."""
        return ["".join(map(_phones, word.split("|"))) for word in self._ipa(text)]

    def transcribe(self, text: str, language: str) -> list[str]:
        """Each word of another language, in IPA."""
        if self._library.espeak_SetVoiceByName(language.encode()):
            raise ValueError(f"espeak has no voice {language}")
        words = [word.replace("|", "") for word in self._ipa(text)]
        self._library.espeak_SetVoiceByName(b"fa")
        return words

    def _ipa(self, text: str) -> list[str]:
        rest = ctypes.c_char_p(text.encode())
        clauses = []
        while rest.value:
            ipa = self._library.espeak_TextToPhonemes(ctypes.byref(rest), _UTF8, 2 | ord("|") << 8)
            clauses.append(ipa.decode())
        spoken = " ".join(clauses)
        return [] if re.search(r"\([\w-]+\)", spoken) else spoken.split()


@cache
def bundled() -> Espeak:
    return Espeak(espeakng_loader.get_library_path(), espeakng_loader.get_data_path())


@cache
def system() -> Espeak | None:
    library = ctypes.util.find_library("espeak-ng")
    data = next(Path("/usr/lib").glob("*/espeak-ng-data"), None)
    if not library or not data:
        return None
    # By full path: the bare name would resolve to the bundled copy once that is loaded.
    return Espeak(str(data.parent / library), str(data))


def installed() -> list[Espeak]:
    """The two builds differ a little in sound and in dictionary, so the recipe uses both."""
    return [engine for engine in (bundled(), system()) if engine]


def variants() -> list[str]:
    folder = Path(espeakng_loader.get_data_path()) / "voices" / "!v"
    return sorted(path.name for path in folder.iterdir())
