"""The commands of those who run a centre: another host, the doctor, backup and restore."""

from pathlib import Path
from typing import Annotated

import typer

from config.settings import load_settings
from ivr.commands.options import AllowStarter, Config, Data, Json, Lines, Model
from ivr.commands.output import emit

app = typer.Typer()


@app.command()
def worker(
    centre: Annotated[str, typer.Option(metavar="HOST:PORT", help="The centre's `links`.")],
    host: Annotated[str, typer.Option(metavar="IP", help="This host's address, for SIP and RTP.")],
    data: Data = None,
    lines: Lines = None,
    model: Model = None,
    config: Config = None,
    allow_starter: AllowStarter = False,
) -> None:
    """Add this host's lines and recognisers to a centre, or with --lines 0 only its recognisers.

    DIR needs a copy of the centre's links.key.
    """
    from ivr.processes.remote_host import join
    from ivr.processes.serving import running_centre

    # A worker's port is any free one, so this one is never used.
    sip = f"{host}:5060"
    has_lines = lines != "0"
    own = load_settings(
        config,
        links=centre,
        sip=sip,
        data=data,
        lines=lines if has_lines else None,
        model=model,
        allow_starter=allow_starter or None,
    )
    with running_centre(*join(own, has_lines)) as annex:
        if annex.supervisor.serving:
            print(f"Serving {centre} from {host}", flush=True)
        annex.serve()


@app.command()
def doctor(
    data: Data = None,
    lines: Lines = None,
    model: Model = None,
    as_json: Json = False,
    config: Config = None,
) -> None:
    """Check the installation, and place a test call. Safe while serving."""
    from ivr.commands.doctor import examine

    failed = False
    for finding in examine(load_settings(config, data=data, lines=lines, model=model)):
        emit(finding._asdict(), as_json, "verdict", "check", "detail")
        failed |= finding.verdict == "failed"
    raise typer.Exit(failed)


@app.command()
def backup(
    target: Annotated[Path, typer.Argument(metavar="FOLDER", help="A new or empty folder.")],
    data: Data = None,
    recordings: Annotated[bool, typer.Option(help="Copy the recordings too.")] = True,
    config: Config = None,
    keep_days: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Then delete older backups of the same series."),
    ] = None,
) -> None:
    """Copy the records. Safe while serving."""
    from ivr.records.backups import back_up, prune

    print(f"{back_up(load_settings(config, data=data), target, recordings)} files are in {target}")
    for folder in prune(target, keep_days) if keep_days else ():
        print(f"Deleted {folder}")


@app.command()
def restore(
    source: Annotated[Path, typer.Argument(metavar="FOLDER", help="What backup made.")],
    data: Data = None,
    config: Config = None,
) -> None:
    """Check a backup, and put it into a new data folder."""
    from ivr.records import backups

    settings = load_settings(config, data=data)
    print(f"{backups.restore(settings, source)} files are in {settings.data}")
