"""The commands of quality assurance."""

import typer

app = typer.Typer()
