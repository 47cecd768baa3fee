"""`emdad voice`: listing and installing the voices that Emdad can speak with."""

from pathlib import Path
from typing import Annotated

import typer

from config.settings import load_settings
from ivr.commands.options import Config, Json
from ivr.commands.output import complain, emit

app = typer.Typer(help="List and install voices.", rich_markup_mode=None)


@app.command("list")
def list_voices(as_json: Json = False, config: Config = None) -> None:
    """List the names that the `synthesiser` setting can take. Nothing is downloaded."""
    from speech.piper_voices import BUILT_IN, PERSIAN, installed_voices

    settings = load_settings(config)
    states = {BUILT_IN: "built in"} | dict.fromkeys(PERSIAN, "not fetched")
    states |= dict.fromkeys(installed_voices(settings.cache), "installed")
    for name, state in states.items():
        record = {"name": name, "state": state, "in_use": name == settings.synthesiser}
        emit(record, as_json, "name", "state")


@app.command()
def fetch(
    name: Annotated[str, typer.Argument(help="Such as fa_IR-amir-medium.")], config: Config = None
) -> None:
    """Download one of Piper's voices, and print its name."""
    from speech.piper_voices import fetch_voice

    _announce(fetch_voice(name, load_settings(config).cache))


@app.command()
def add(
    source: Annotated[Path, typer.Argument(metavar="FILE.onnx")],
    name: Annotated[str | None, typer.Option(help="What the setting will call it.")] = None,
    replace: Annotated[bool, typer.Option("--replace", help="If the name is taken.")] = False,
    config: Config = None,
) -> None:
    """Install a copy of a Piper voice, with no internet, and print its name."""
    from speech.piper_voices import add_voice

    _announce(add_voice(source, load_settings(config).cache, name, replace))


def _announce(folder: Path) -> None:
    from speech.piper_voices import language_of

    print(folder.name)
    if any(not language_of(model).startswith("fa") for model in folder.glob("*.onnx")):
        complain(
            f"warning: {folder.name} is not a Persian voice, and no caller would understand it"
        )
