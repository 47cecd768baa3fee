"""People speaking other languages, from Debian's packages, with the nearest Persian phones.

They teach the network what human voices and home microphones are like, which espeak cannot.
"""

import gzip
import logging
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from config.errors import SetupError
from speech.recipe import espeak, people

PACKAGES = (
    "tuxpaint-stamps-default klettres-data festvox-ru asterisk-core-sounds-it"
    " asterisk-core-sounds-it-wav asterisk-core-sounds-ru asterisk-core-sounds-ru-wav"
)
# Those whose spelling espeak reads well, and whose sounds are not far from Persian's.
STAMP_LANGUAGES = ("be", "bg", "ca", "el", "es", "fr", "lt", "nl", "ro", "ru")
SYLLABLE_LANGUAGES = ("cs", "de", "es", "fr", "hu", "it", "lt", "ml", "nl", "pt_BR", "ru", "uk")
PROMPT_VOICES = ("it_IT_m_Carlo", "ru_RU_f_IvrvoiceRU")
_CLUSTERS = {"tʃ": "C", "dʒ": "J", "tɕ": "C", "dʑ": "J", "ʈʂ": "C"}
_NEAREST = {
    symbol: label
    for label, symbols in {
        "@": "aɐʌ", "A": "ɑɒ", "3": "ɛæ", "e": "e", "I": "ɪ", "i": "i", "o": "oɵ", "O": "ɔ",
        "u": "u", "Y": "ʊ", "V": "əɨyʏøœɜɤɯʉ", "P": "p", "T": "tʈ", "K": "kc", "b": "b",
        "d": "dɖ", "g": "gɡɟ", "B": "β", "D": "ð", "F": "θ", "G": "ɣ", "R": "ʁʀ", "X": "ç",
        "f": "f", "v": "vʋ", "W": "w", "s": "s", "z": "z", "S": "ʃʂɕS", "Z": "ʒʐʑZ", "x": "xχ",
        "h": "hɦħ", "m": "mɱ", "n": "nŋɳN", "nj?": "ɲ", "l": "lɫɭ", "lj?": "ʎ", "r": "rɾɹɻɽ",
        "j": "jʝɥ", "j?": "ʲ", "C": "C", "J": "J", "q": "q", "'?": "ʔʕ",
    }.items()
    for symbol in symbols
}  # fmt: skip
log = logging.getLogger(__name__)


class Saying(NamedTuple):
    path: Path
    language: str
    text: str
    speaker: str


def nearest_phones(ipa: str) -> str:
    """One word. Marks of stress, length and the like are dropped."""
    ipa = "".join(symbol for symbol in ipa if not unicodedata.combining(symbol))
    for cluster, phone in _CLUSTERS.items():
        ipa = ipa.replace(cluster, phone)
    labels = re.sub(r"(.)\1+", r"\1", "".join(_NEAREST.get(symbol, "") for symbol in ipa))
    return re.sub("e$", "E", labels)


def _stamps(share: Path) -> Iterator[Saying]:
    for language in STAMP_LANGUAGES:
        ending = f"_desc_{language}.ogg"
        for path in sorted(share.glob(f"tuxpaint/stamps/**/*{ending}")):
            names = path.with_name(path.name.replace(ending, ".txt"))
            texts = names.read_text(encoding="utf-8", errors="replace") if names.is_file() else ""
            if found := re.search(rf"^{language}\.utf8=(.+)", texts, re.MULTILINE):
                yield Saying(path, language, found[1], f"stamps {language}")


def _syllables(share: Path) -> Iterator[Saying]:
    for name in SYLLABLE_LANGUAGES:
        for index in share.glob(f"klettres/{name}/sounds.xml"):
            listed = index.read_text(encoding="utf-8").partition("<syllables")[2]
            for text, file in re.findall(r'name="(.+?)"\s+file="(.+?)"', listed):
                yield Saying(share / "klettres" / file, name[:2], text.lower(), f"syllables {name}")


def _prompts(share: Path) -> Iterator[Saying]:
    for voice in PROMPT_VOICES:
        for index in share.glob(f"doc/asterisk-core-sounds-{voice[:2]}/core-sounds-*.txt.gz"):
            listed = gzip.decompress(index.read_bytes()).decode(errors="replace")
            for name, text in re.findall(r"^([\w/-]+): ([^\[(<\n]+)$", listed, re.MULTILINE):
                yield Saying(share / f"asterisk/sounds/{voice}/{name}.wav", voice[:2], text, voice)


def _readings(share: Path) -> Iterator[Saying]:
    for index in share.glob("festival/voices/russian/*/etc/txt.done.data"):
        for name, text in re.findall(r'\( (\w+) "(.+)" \)', index.read_text(encoding="utf-8")):
            path = index.parents[1] / f"wav/{name}.wav"
            yield Saying(path, "ru", text.replace("+", ""), "readings")


def clips(root: Path) -> Iterator[people.Clip]:
    """`root` is where PACKAGES are unpacked."""
    sources = (_stamps, _syllables, _prompts, _readings)
    sayings = [saying for source in sources for saying in source(root / "usr/share")]
    if not sayings:
        raise SetupError(f"{root} holds none of Debian's {PACKAGES}")
    for path, language, text, speaker in sayings:
        spoken = map(nearest_phones, espeak.bundled().transcribe(text, language))
        try:
            if words := list(filter(None, spoken)):
                yield people.Clip(people.read_audio(path), words, speaker, persian=False)
        except SetupError as error:
            log.warning("skipped: %s", error)
