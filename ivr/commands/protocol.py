"""`emdad protocol`: the medical director's commands."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from config.errors import SetupError
from config.settings import load_settings
from ivr.commands.options import Config, OwnProtocol
from ivr.commands.teaching import teach

app = typer.Typer(help="Check, teach or print the triage protocol.", rich_markup_mode=None)
app.command()(teach)


class Language(StrEnum):
    fa = "fa"
    en = "en"


@app.command()
def check(protocol: OwnProtocol = None, config: Config = None) -> None:
    """List the protocol's faults by file and line; fail if it has any."""
    from triage.checks.faults import protocol_faults
    from triage.protocol.sources import SHIPPED, read_folder, read_sources

    own = load_settings(config, protocol=protocol).protocol
    sources = read_sources(own)
    if own:
        shipped = read_folder(SHIPPED).files
        for name, source in read_folder(own).files.items():
            print(source.path, "replaces" if name in shipped else "adds", name, file=sys.stderr)
    faults = list(protocol_faults(sources))
    for fault in faults:
        print(*fault.splitlines())
    print(f"Protocol {sources.version}, faults: {len(faults) or 'none'}", file=sys.stderr)
    raise typer.Exit(bool(faults))


@app.command()
def threats(protocol: OwnProtocol = None, config: Config = None) -> None:
    """For each threat to life, list the questions before its saving step; fail if over two."""
    from triage.checks.threats import load_threats, table, walk
    from triage.protocol.loading import load_protocol

    loaded = load_protocol(load_settings(config, protocol=protocol).protocol)
    walks = [walk(loaded, threat) for threat in load_threats()]
    print(table(loaded, walks))
    raise typer.Exit(not all(one.in_time for one in walks))


@app.command()
def export(
    file: Annotated[
        Path | None, typer.Argument(help="An .html file; else standard output.")
    ] = None,
    language: Annotated[Language, typer.Option(help="The booklet's language.")] = Language.fa,
    protocol: OwnProtocol = None,
    config: Config = None,
) -> None:
    """Write the protocol as a booklet, to print from a browser."""
    from config.prompts import load_prompts
    from ivr.booklet.pages import booklet
    from triage.protocol.loading import load_protocol

    if file and file.suffix.lower() not in (".html", ".htm"):
        raise SetupError(f"{file}: the booklet is HTML; name it .html, and print it from a browser")
    own = load_settings(config, protocol=protocol).protocol
    page = booklet(load_protocol(own), load_prompts(), language.value)
    if file:
        file.write_text(page, encoding="utf-8")
    else:
        print(page)
