"""The options that commands in several files share."""

from pathlib import Path
from typing import Annotated

import typer

Config = Annotated[
    Path | None,
    typer.Option(envvar="EMDAD_CONFIG", metavar="FILE", help="Settings. [default: emdad.toml]"),
]
OwnProtocol = Annotated[
    str | None, typer.Option(metavar="DIR", help="The centre's own cards and vocabulary.")
]
Data = Annotated[str | None, typer.Option(metavar="DIR", help="The folder of records.")]
Model = Annotated[
    str | None,
    typer.Option(metavar="NAME_OR_DIR", help="starter, small-fa, fa, an added name or a folder."),
]
Json = Annotated[bool, typer.Option("--json", help="Write one JSON object a line.")]
Lines = Annotated[str | None, typer.Option(metavar="N", help="How many callers at once.")]
AllowStarter = Annotated[
    bool, typer.Option("--allow-starter", help="Serve beyond loopback on the starter model.")
]
