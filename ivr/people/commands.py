"""`emdad user` and `emdad token`."""

import typer

users = typer.Typer(help="Manage accounts.")
tokens = typer.Typer(help="Manage the dispatch API's tokens.")
