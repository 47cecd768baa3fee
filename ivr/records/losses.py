"""Noticing that a data folder has lost a part, before something new takes its place in silence."""

from itertools import chain
from pathlib import Path

from config.encryption import read_keys
from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Settings


def refuse_lost_database(folder: DataFolder, name: object) -> None:
    """For when the database called `name` is missing or empty."""
    signs = chain((folder.database_mark, folder.seal_head), folder.recordings.glob("*.wav"))
    if sign := next(filter(Path.exists, signs), None):
        raise SetupError(
            f"the database {name} is missing or empty, but {sign} shows that this centre had one:"
            " put it back, check the setting `database`, or restore a backup into a new data folder"
        )


def lost_seal_key(folder: DataFolder) -> SetupError:
    return SetupError(
        f"{folder.seal_key} is missing or empty, and the records are sealed with it: put it back"
        " from a backup. If it is lost for good, `openssl rand -hex 32` makes another"
    )


def has_seal_key(folder: DataFolder) -> bool:
    return folder.seal_key.is_file() and bool(folder.seal_key.read_bytes().strip())


def check_keys(settings: Settings) -> None:
    folder = DataFolder(settings.data)
    if folder.seal_head.exists() and not has_seal_key(folder):
        raise lost_seal_key(folder)
    if settings.encryption_key:
        read_keys(settings.encryption_key)
