"""`emdad attend`: written callers against the attendant, on virtual time."""

from pathlib import Path
from typing import Annotated

import typer

from config.settings import load_settings
from ivr.commands.options import Config, Json, OwnProtocol
from ivr.commands.output import complain, emit

app = typer.Typer()


@app.command()
def attend(
    file: Annotated[Path | None, typer.Argument(help="JSON lines; else standard input.")] = None,
    as_json: Json = False,
    protocol: OwnProtocol = None,
    config: Config = None,
) -> None:
    """Play written callers to the attendant that live calls get while no nurse is free."""
    from ivr.call.attended import WrittenCaller, attend
    from ivr.call.voice import centre_voice
    from ivr.commands.written_calls import BadLine, answer_lines
    from triage.protocol.loading import load_protocol

    settings = load_settings(config, protocol=protocol)
    loaded, voice = load_protocol(settings.protocol), centre_voice(settings)
    failed = False
    for answer in answer_lines(
        file, lambda line: attend(loaded, voice, WrittenCaller.model_validate_json(line))
    ):
        if isinstance(answer, BadLine):
            failed = True
            complain(answer)
        else:
            emit(answer, as_json, "id", "priority", "cpr", "cpr_stopped", "address")
    raise typer.Exit(failed)
