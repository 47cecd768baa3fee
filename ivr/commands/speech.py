"""The commands on speech: transcribing files, and measuring a model on labelled recordings."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from config.errors import SetupError
from config.settings import load_settings
from ivr.commands import model as model_commands
from ivr.commands.options import Config, Json, Model, OwnProtocol
from ivr.commands.output import complain, emit

app = typer.Typer()
app.add_typer(model_commands.app, name="model")


@app.command()
def transcribe(
    files: Annotated[list[str], typer.Argument(metavar="FILE...")],
    as_json: Json = False,
    model: Model = None,
    config: Config = None,
) -> None:
    """Write down the speech in sound files."""
    from speech import recognition
    from speech.models import ensure_model, model_folder
    from speech.whisper import is_whisper
    from speech.whisper.hearing import Whisper

    settings = load_settings(config, model=model)
    hear: Callable[[Path], list[recognition.Word]]
    if is_whisper(settings.model):
        hear = Whisper(settings.model).transcribe
    else:
        ensure_model(settings)
        loaded = recognition.Model(model_folder(settings.model, settings.cache))
        hear = partial(recognition.transcribe, loaded)
    failed = False
    for file in files:
        try:
            words = hear(Path(file))
        except SetupError as error:
            failed = True
            complain(error)
            continue
        text = " ".join(word.word for word in words)
        record = {"file": file, "text": text, "words": [word._asdict() for word in words]}
        emit(record, as_json, "file", "text")
    raise typer.Exit(failed)


@app.command()
def evaluate(
    manifest: Annotated[Path, typer.Argument(help="A CSV, TSV or XLSX table of recordings.")],
    model: Annotated[
        list[str] | None, typer.Option(metavar="NAME_OR_DIR", help="Give two to compare them.")
    ] = None,
    worst: Annotated[int, typer.Option(min=0, metavar="N", help="How many cases to list.")] = 10,
    as_json: Json = False,
    protocol: OwnProtocol = None,
    config: Config = None,
) -> None:
    """Measure recognition and arrest detection on labelled recordings."""
    from ivr.commands import evaluate as evaluation
    from ivr.evaluation.report import report

    if model and (len(model) > 2 or not all(model)):
        raise SetupError("--model takes a name or a folder, and may be given twice at most")
    settings = load_settings(config, protocol=protocol)
    results = evaluation.evaluate(manifest, settings, model or [settings.model], worst)
    if as_json:
        for result in results:
            emit(result, as_json)
    else:
        print(*report(results), sep="\n")
    raise typer.Exit(bool(results[0]["skipped"]))
