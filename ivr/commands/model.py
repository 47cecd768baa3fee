"""`emdad model`: listing, installing, preparing and checking speech models."""

import re
import textwrap
from pathlib import Path
from typing import Annotated, Any

import typer

from config.errors import SetupError
from config.settings import STARTER, Settings, load_settings
from ivr.commands.options import Config, Json, Model, OwnProtocol
from ivr.commands.output import complain, emit
from speech.preparation import WORDS, prepared_folder

app = typer.Typer(help="List, install and check speech models.", rich_markup_mode=None)

Sha256 = Annotated[
    str | None, typer.Option(metavar="DIGITS", help="The zip's checksum, in place of Emdad's.")
]
AsPublished = Annotated[bool, typer.Option("--as-published", help="Do not prepare its graph.")]


@app.command("list")
def list_models(as_json: Json = False, config: Config = None) -> None:
    """List the models that have names. Nothing is downloaded."""
    from speech.models import OFFICIAL, added_models, place_of

    settings = load_settings(config)
    for name in (STARTER, *OFFICIAL, *added_models(settings.cache)):
        installed = (folder := place_of(name, settings.cache)).is_dir()
        about = "for the demo and the tests, not for real callers" if name == STARTER else "added"
        if model := OFFICIAL.get(name):
            about = f"{model.published_as}, a download of {model.megabytes:,} MB"
        state = "prepared" if prepared_folder(folder, settings.cache) else "installed"
        record = {
            "name": name,
            "state": "built in" if name == STARTER else state if installed else "not fetched",
            "about": about,
            "folder": str(folder) if installed else None,
        }
        emit(record, as_json, *record)


@app.command()
def fetch(
    name: Annotated[str, typer.Argument(help="small-fa or fa.")],
    mirror: Annotated[
        str | None, typer.Option(metavar="URL", help="The web folder that holds the zip.")
    ] = None,
    sha256: Sha256 = None,
    config: Config = None,
    as_published: AsPublished = False,
) -> None:
    """Download an official Persian model, or go on with a download that broke off."""
    from speech.models import fetch_model

    settings = load_settings(config, model_mirror=mirror)
    print(folder := fetch_model(name, settings, _checksum(sha256)), flush=True)
    _prepare_installed(folder, settings, as_published)


@app.command()
def add(
    source: Annotated[Path, typer.Argument(metavar="ZIP_OR_DIR")],
    name: Annotated[str | None, typer.Option(help="What --model will call it.")] = None,
    sha256: Sha256 = None,
    replace: Annotated[bool, typer.Option("--replace", help="If the name is taken.")] = False,
    config: Config = None,
    as_published: AsPublished = False,
) -> None:
    """Install a copy of a model, with no internet, and print its name."""
    from speech.models import add_model

    settings = load_settings(config)
    folder = add_model(source, settings.cache, name, _checksum(sha256), replace)
    print(folder.name, flush=True)
    _prepare_installed(folder, settings, as_published)


@app.command()
def prepare(
    name: Annotated[str, typer.Argument(metavar="NAME_OR_DIR")],
    words: Annotated[
        int, typer.Option(min=1000, max=200_000, metavar="N", help="How many words to keep.")
    ] = WORDS,
    protocol: OwnProtocol = None,
    config: Config = None,
) -> None:
    """Compose a small model's graph ahead, with the language of calls, so that it is faster."""
    from ivr.commands import prepare as preparing

    preparing.prepare(load_settings(config, model=name, protocol=protocol), words)


@app.command()
def check(
    name: Annotated[str | None, typer.Argument(metavar="[NAME_OR_DIR]")] = None,
    model: Model = None,
    as_json: Json = False,
    protocol: OwnProtocol = None,
    config: Config = None,
) -> None:
    """List the protocol's words that a model lacks, and the facts that it cannot then hear."""
    from dataclasses import asdict

    from ivr.evaluation.coverage import coverage
    from ivr.evaluation.trial import faultless_draft
    from speech import layout, recognition
    from speech.models import model_folder
    from triage.protocol.sources import read_sources

    settings = load_settings(config, model=name or model, protocol=protocol)
    folder = model_folder(settings.model, settings.cache)
    rate, words = recognition.Model(folder).rate, layout.word_list(folder)
    draft = faultless_draft(read_sources(settings.protocol))
    covered = coverage(draft, words)
    record = {
        "model": settings.model,
        "sample_rate": rate,
        "ivectors": layout.has_ivectors(folder),
        "grammars": layout.takes_grammars(folder),
        "words": len(words),
        **asdict(covered),
    }
    if as_json:
        emit(record, as_json)
    else:
        _describe(record)
    if not covered.persian:
        complain(f"warning: {settings.model} is not a Persian model")
    if vital := [fact for fact in covered.out_of_reach if draft.facts[fact].vital]:
        complain(f"warning: vital facts are out of reach: {', '.join(vital)}")
    raise typer.Exit(bool(vital) or not covered.persian)


def _prepare_installed(folder: Path, settings: Settings, as_published: bool) -> None:
    from speech.layout import takes_grammars

    if takes_grammars(folder) and not (as_published or prepared_folder(folder, settings.cache)):
        from ivr.commands import prepare as preparing

        try:
            preparing.prepare(settings.model_copy(update={"model": str(folder)}))
        except SetupError as error:
            complain(f"warning: {folder.name} will run as published, and carry few lines: {error}")


def _describe(record: dict[str, Any]) -> None:
    print(
        f"{record['model']} loads: {record['sample_rate']:,} Hz, {record['words']:,} words,",
        "i-vectors," if record["ivectors"] else "no i-vectors,",
        "run-time grammars" if record["grammars"] else "a fixed graph",
    )
    lost = [f"{fact}={'|'.join(values)}" for fact, values in record["out_of_reach"].items()]
    for title, items in (
        (f"Words lacking, of the protocol's {record['wanted']:,}", record["missing_words"]),
        ("Verbs with no form (@) or no negative form (!)", record["missing_verbs"]),
        ("Facts that no phrase can then set", lost),
    ):
        print(f"\n{title}: {len(items):,}")
        for line in textwrap.wrap("  ".join(items), 98, break_long_words=False):
            print(" ", line)


def _checksum(digits: str | None) -> str | None:
    if digits is not None and not re.fullmatch(r"[0-9a-fA-F]{64}", digits):
        raise SetupError("--sha256 takes 64 hexadecimal digits")
    return digits and f"sha256:{digits.lower()}"
