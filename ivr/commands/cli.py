"""The `emdad` command. Each command imports what it needs as it runs, to start fast and small."""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from config.errors import SetupError
from config.folders import DataFolder
from config.settings import load_settings
from ivr.commands import attend, operations, people, qa, reader, voice
from ivr.commands import protocol as protocol_commands
from ivr.commands import speech as speech_commands
from ivr.commands.options import AllowStarter, Config, Data, Json, Lines, Model, OwnProtocol
from ivr.commands.output import complain, emit
from ivr.links.logs import log_as
from ivr.processes.child import SETUP_FAILED

app = typer.Typer(
    help="Emdad, the voice assistant for Iran's ambulance line, 115.",
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.add_typer(protocol_commands.app, name="protocol")
app.add_typer(reader.app, name="reader")
app.add_typer(people.users, name="user")
app.add_typer(people.tokens, name="token")
app.add_typer(speech_commands.app)
app.add_typer(attend.app)
app.add_typer(voice.app, name="voice")
app.add_typer(qa.app)
app.add_typer(operations.app)

Sip = Annotated[str | None, typer.Option(metavar="HOST:PORT", help="Where calls come in.")]
Http = Annotated[str | None, typer.Option(metavar="HOST:PORT", help="Where the console is.")]


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print("emdad", version("emdad"))
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    pass


@app.command()
def serve(
    data: Data = None,
    sip: Sip = None,
    http: Http = None,
    lines: Lines = None,
    model: Model = None,
    protocol: OwnProtocol = None,
    config: Config = None,
    allow_starter: AllowStarter = False,
) -> None:
    """Take calls. SIGTERM lets those in hand end first; Ctrl-C does not."""
    from ivr.processes.serving import running_centre

    settings = load_settings(
        config,
        data=data,
        sip=sip,
        http=http,
        lines=lines,
        model=model,
        protocol=protocol,
        allow_starter=allow_starter or None,
    )
    with running_centre(settings) as centre:
        centre.serve()


@app.command()
def demo(
    exit_after_one: Annotated[
        bool, typer.Option("--exit", help="End after the first call; fail unless it reached CPR.")
    ] = False,
    data: Annotated[
        str | None, typer.Option(metavar="DIR", help="Keep the calls here; else they are deleted.")
    ] = None,
    model: Model = None,
    drill: Annotated[bool, typer.Option("--drill", help="Begin with a major incident.")] = False,
) -> None:
    """Start a centre on loopback, and place real SIP calls to it."""
    from ivr.demo.show import run_demo

    raise typer.Exit(0 if run_demo(exit_after_one, data, model, drill) else 1)


@app.command()
def calls(data: Data = None, as_json: Json = False, config: Config = None) -> None:
    """List the stored calls, oldest first."""
    from dataclasses import asdict

    from ivr.qa.accesses import log_access
    from ivr.records.listing import call_record
    from ivr.records.losses import refuse_lost_database
    from ivr.records.store import open_store

    settings = load_settings(config, data=data)
    if not settings.data.is_dir():
        raise SetupError(f"no data folder at {settings.data}")
    folder = DataFolder(settings.data)
    if not (settings.database or folder.database.exists()):
        refuse_lost_database(folder, folder.database)
        return
    store = open_store(settings)
    if as_json:
        log_access(store.engine, "shell", "export", detail="calls --json")
    for call in store.summaries():
        record = call_record(store, call) if as_json else asdict(call)
        emit(record, as_json, "id", "caller", "card", "priority", "cpr")
    store.close()


@app.command()
def triage(
    file: Annotated[Path | None, typer.Argument(help="JSON lines; else standard input.")] = None,
    as_json: Json = False,
    protocol: OwnProtocol = None,
    config: Config = None,
    explain: Annotated[
        bool, typer.Option("--explain", help="Give each fact's words, person, time and rule.")
    ] = False,
) -> None:
    """Triage written calls with the engine that live calls use."""
    from ivr.commands.written_calls import BadLine, triage_lines
    from triage.protocol.loading import load_protocol

    failed = False
    settings = load_settings(config, protocol=protocol)
    for answer in triage_lines(load_protocol(settings.protocol), file, settings.incidents, explain):
        if isinstance(answer, BadLine):
            failed = True
            complain(answer)
        else:
            emit(answer, as_json, "id", "card", "priority", "cpr", "next")
            if isinstance(reasons := answer.get("explanation"), list) and not as_json:
                for reason in reasons:
                    row = reason | {"sign": "  +" if reason["counts"] else "  -"}
                    emit(row, False, "sign", "fact", "value", "words", "person", "time", "rule")
    raise typer.Exit(failed)


@app.command()
def prompts(as_json: Json = False, protocol: OwnProtocol = None, config: Config = None) -> None:
    """List all that Emdad can say, by the names that recordings take."""
    from config.prompts import load_prompts
    from speech.tracks import line_name
    from triage.protocol.instructions import every_help
    from triage.protocol.loading import load_protocol
    from triage.protocol.references import PLACEHOLDER

    loaded = load_protocol(load_settings(config, protocol=protocol).protocol)
    lines = [step.say.fa for step in loaded.flow.steps.values() if step.say]
    lines += [line.fa for line in every_help(loaded.sections)]
    texts = {name: one.fa for name, one in load_prompts().prompts.items() if not one.retired}
    texts |= {line_name(line): line for line in lines if not PLACEHOLDER.search(line)}
    for name, text in texts.items():
        emit({"name": name, "text": text}, as_json, "name", "text")


def main() -> None:
    # JSON and Persian are UTF-8 whatever the locale says.
    sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")  # type: ignore[union-attr]
    # Recordings and records are about patients.
    os.umask(0o077)
    log_as("emdad")
    try:
        sys.exit(app(prog_name="emdad", standalone_mode=False))
    except typer.TyperException as error:
        complain(error.format_message())
        sys.exit(SETUP_FAILED)
    except SetupError as error:
        complain(error)
        sys.exit(SETUP_FAILED)
    except OSError as error:
        complain(f"{error.filename}: {error.strerror}" if error.filename else error)
        sys.exit(SETUP_FAILED)
