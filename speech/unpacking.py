"""Taking the one Vosk model out of a zip or a folder, and nothing else."""

import io
import lzma
import os
import shutil
import stat
import zipfile
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple

from config.errors import SetupError
from speech.layout import ACOUSTIC_MODELS, missing_part

MAX_FILES = 5000
MAX_BYTES = 30_000_000_000
# No model shrinks to less than a hundredth.
MAX_RATIO = 100
# RuntimeError stands for a password, or a method that zipfile lacks.
_UNREADABLE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError)


class _File(NamedTuple):
    name: PurePosixPath
    size: int
    open: Callable[[], IO[bytes]]


def unpack(source: Path, target: Path) -> None:
    """The model may lie some folders down in `source`. `target` becomes its own folder."""
    try:
        if source.is_dir():
            _copy(source, _in_folder(source), target, MAX_BYTES)
        else:
            with zipfile.ZipFile(source) as archive:
                limit = min(MAX_BYTES, MAX_RATIO * source.stat().st_size)
                _copy(source, _in_zip(source, archive), target, limit)
    except _UNREADABLE as error:
        raise SetupError(f"cannot unpack {source}, as a whole zip file: {error}") from error
    except OSError as error:
        raise SetupError(f"cannot unpack {source}: {error.strerror or error}") from error
    if part := missing_part(target):
        raise SetupError(f"the model in {source} is not whole: it has no {part}")


def need_room(folder: Path, size: int) -> None:
    if (free := shutil.disk_usage(folder).free) < size:
        raise SetupError(f"the model needs {size:,} bytes in {folder}, and {free:,} are free")


def _in_zip(source: Path, archive: zipfile.ZipFile) -> Iterator[_File]:
    for member in archive.infolist():
        # Some Windows programs write backslashes.
        written = member.filename.replace("\\", "/")
        name = PurePosixPath(written)
        if name.is_absolute() or ".." in name.parts or stat.S_ISLNK(member.external_attr >> 16):
            raise SetupError(f"{source} is refused: {written!r} is a link, or leads out of it")
        if not written.endswith("/"):
            yield _File(name, member.file_size, partial(archive.open, member))


def _in_folder(source: Path) -> Iterator[_File]:
    for folder, _, names in os.walk(source, followlinks=True):
        for path in filter(Path.is_file, (Path(folder, name) for name in names)):
            name = PurePosixPath(path.relative_to(source))
            yield _File(name, path.stat().st_size, partial(io.FileIO, path))


def _copy(source: Path, found: Iterator[_File], target: Path, limit: int) -> None:
    files = list(islice(found, MAX_FILES + 1))
    if len(files) > MAX_FILES:
        raise SetupError(f"{source} holds more than {MAX_FILES:,} files")
    root = _root(source, files)
    files = [file for file in files if file.name.is_relative_to(root)]
    # zipfile never reads past the size that a member declares.
    if (size := sum(file.size for file in files)) > limit:
        raise SetupError(f"{source} unpacks to {size:,} bytes, and the limit for it is {limit:,}")
    need_room(target.parent, size)
    for file in files:
        path = target / file.name.relative_to(root)
        path.parent.mkdir(parents=True, exist_ok=True)
        with file.open() as original, path.open("xb") as copy:
            shutil.copyfileobj(original, copy)


def _root(source: Path, files: list[_File]) -> PurePosixPath:
    for part in ACOUSTIC_MODELS:
        roots = [file.name.parents[part.count("/")] for file in files if file.name.match(part)]
        if len(roots) > 1:
            raise SetupError(f"{source} holds {len(roots)} models; give one")
        if roots:
            return roots[0]
    raise SetupError(f"{source} holds no Vosk model: it has no am/final.mdl")
