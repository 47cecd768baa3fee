"""The commands on speech: transcribing files."""

from pathlib import Path
from typing import Annotated

import typer

from config.errors import SetupError
from config.settings import load_settings
from ivr.options import Config, Json, Model
from ivr.output import complain, emit

app = typer.Typer()


@app.command()
def transcribe(
    files: Annotated[list[str], typer.Argument(metavar="FILE...")],
    as_json: Json = False,
    model: Model = None,
    config: Config = None,
) -> None:
    """Write down the speech in sound files."""
    from speech import recognition
    from speech.models import model_folder

    settings = load_settings(config, model=model)
    loaded = recognition.Model(model_folder(settings.model, settings.cache))
    failed = False
    for file in files:
        try:
            words = recognition.transcribe(loaded, Path(file))
        except SetupError as error:
            failed = True
            complain(error)
            continue
        text = " ".join(word.word for word in words)
        record = {"file": file, "text": text, "words": [word._asdict() for word in words]}
        emit(record, as_json, "file", "text")
    raise typer.Exit(failed)
