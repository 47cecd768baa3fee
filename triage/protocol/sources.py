"""The files of a protocol: the shipped ones, and a centre's own laid over them."""

import hashlib
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

import config
from config.errors import SetupError
from config.textfile import read_text

SHIPPED = Path(config.__file__).parent / "protocol"
MAX_FILES = 500
# The second reader's weights, which `emdad reader` writes.
READER = "reader.json"

_FOLDERS = ("cards", "facts", "vocabulary")
_NAME = re.compile(
    r"(facts|opening|attendant|language|messages|(?:cards|facts|vocabulary)/[^/]+)\.ya?ml"
)
# What Windows and editors leave in a folder unasked.
_LITTER = re.compile(r"\..*|~\$.*|.*~|#.*#|thumbs\.db|desktop\.ini", re.IGNORECASE)
# An editor writes a question mark for each letter that its code page lacks.
_LOST_LETTERS = re.compile(r"\?{3}")


class Source(NamedTuple):
    path: Path
    text: str


class Sources(NamedTuple):
    # By relative path, in lower case and ending in .yaml.
    files: Mapping[str, Source]
    # One line for each file that could not be taken.
    faults: tuple[str, ...] = ()

    @property
    def version(self) -> str:
        digest = hashlib.sha256()
        for name, source in sorted(self.files.items()):
            digest.update(f"{name}\0{source.text}\0".encode(errors="surrogateescape"))
        return digest.hexdigest()[:12]

    def under(self, own: "Sources") -> "Sources":
        return Sources({**self.files, **own.files}, self.faults + own.faults)

    def with_reader(self, path: Path) -> "Sources":
        return self.under(Sources({READER: _read(path)}))


def read_sources(own: Path | None = None) -> Sources:
    shipped = read_folder(SHIPPED)
    return shipped.under(read_folder(own)) if own else shipped


def read_folder(folder: Path) -> Sources:
    """Every file is either taken or named in a fault, so that no edit goes unnoticed."""
    files: dict[str, Source] = {}
    faults: list[str] = []
    try:
        paths = list(_paths(folder))
    except OSError as error:
        return Sources({}, (f"cannot read the protocol folder {error.filename}: {error.strerror}",))
    if len(paths) > MAX_FILES:
        return Sources({}, (f"{folder} holds more than {MAX_FILES} files",))
    for path in paths:
        try:
            name = _name(folder, path)
            if name in files:
                raise SetupError(f"{path} and {files[name].path} are both {name}; remove one")
            files[name] = _read(path)
        except SetupError as error:
            faults.append(str(error))
    return Sources(files, tuple(faults))


def _paths(folder: Path, top: bool = True) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if top and path.name.lower() in _FOLDERS and path.is_dir():
            yield from _paths(path, top=False)
        elif not _LITTER.fullmatch(path.name):
            yield path


def _name(folder: Path, path: Path) -> str:
    name = path.relative_to(folder).as_posix().lower()
    if name == READER:
        return name
    if match := _NAME.fullmatch(name):
        return f"{match[1]}.yaml"
    if _NAME.fullmatch(name.removesuffix(".txt")):
        raise SetupError(f"{path}: the editor added {path.suffix}; rename it to {path.stem}")
    raise SetupError(
        f"{path}: not a protocol file; the folder may hold facts.yaml, opening.yaml, "
        "attendant.yaml, language.yaml, messages.yaml, reader.json, "
        "cards/*.yaml, facts/*.yaml and vocabulary/*.yaml"
    )


def _read(path: Path) -> Source:
    if not path.is_file():
        raise SetupError(f"{path} is not a file")
    text = read_text(path)
    if lost := _LOST_LETTERS.search(text):
        line = text.count("\n", 0, lost.start()) + 1
        raise SetupError(
            f"{path}, line {line}: letters became ??? when the file was saved in a code page; "
            "restore them and save it as UTF-8"
        )
    # Pasted from a word processor, it looks like a space but YAML takes it for a letter.
    return Source(path, text.replace("\N{NO-BREAK SPACE}", " "))
