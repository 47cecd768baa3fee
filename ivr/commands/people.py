"""`emdad user` and `emdad token`. They work on the database, whether or not a centre is serving."""

import json
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict
from getpass import getpass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from config.errors import SetupError
from config.folders import DataFolder, writable
from config.settings import load_settings
from ivr.commands.options import Config, Data
from ivr.people.denied import Denied
from ivr.people.names import new_name
from ivr.people.person import HOSPITAL, ROLES

if TYPE_CHECKING:
    from sqlalchemy import Engine

    from ivr.people.accounts import Accounts
    from ivr.people.tokens import Tokens

users = typer.Typer(help="Manage accounts.", rich_markup_mode=None)
tokens = typer.Typer(help="Manage the dispatch API's tokens.", rich_markup_mode=None)

Name = Annotated[str, typer.Argument(metavar="NAME")]
MAX_LINE_BYTES = 4096
ROLES_HELP = f"One or more of {', '.join(ROLES)}; or {HOSPITAL}ID alone."


@contextmanager
def _database(data: str | None, config: Path | None, create: bool) -> Iterator["Engine"]:
    from sqlalchemy.exc import DBAPIError

    from ivr.records.store import open_store

    settings = load_settings(config, data=data)
    folder = DataFolder(settings.data)
    if create:
        writable(folder.root)
    elif not folder.root.is_dir():
        raise SetupError(f"no data folder at {folder.root}")
    with closing(open_store(settings)) as store:
        try:
            yield store.engine
        except DBAPIError as error:
            raise SetupError(f"cannot use the database: {error.orig}") from error


@contextmanager
def _accounts(data: str | None, config: Path | None, create: bool = False) -> Iterator["Accounts"]:
    from ivr.people.accounts import Accounts

    with _database(data, config, create) as engine:
        yield Accounts(engine)


@contextmanager
def _tokens(data: str | None, config: Path | None, create: bool = False) -> Iterator["Tokens"]:
    from ivr.people.tokens import Tokens

    with _database(data, config, create) as engine:
        yield Tokens(engine)


def _read_password() -> str:
    """Never from an argument, which other users and the shell's history would see."""
    try:
        if not sys.stdin.isatty():
            return sys.stdin.buffer.readline(MAX_LINE_BYTES).decode("utf-8-sig").rstrip("\r\n")
        password = getpass("New password: ")
        if getpass("The same again: ") != password:
            raise Denied("passwords_differ")
    except UnicodeError:
        raise SetupError("the password is not UTF-8 text") from None
    except EOFError:
        raise SetupError("no password was given") from None
    return password


def _split(typed: list[str], config: Path | None) -> list[str]:
    roles = " ".join(typed).lower().replace(",", " ").split()
    for role in (role for role in roles if role.startswith(HOSPITAL)):
        if role.removeprefix(HOSPITAL) not in (known := load_settings(config).incidents.hospitals):
            there_are = ", ".join(known) or "none"
            raise SetupError(f"{role}: no such hospital in the settings; there are {there_are}")
    return roles


@users.command("add")
def add_user(
    name: Name,
    role: Annotated[list[str], typer.Option("--role", metavar="ROLE", help=ROLES_HELP)],
    full_name: Annotated[str, typer.Option(metavar="TEXT", help="As colleagues see it.")] = "",
    data: Data = None,
    config: Config = None,
) -> None:
    """Make an account. The password is asked for, or read from standard input."""
    from ivr.people.accounts import known_roles

    name, roles = new_name(name), known_roles(_split(role, config))
    with _accounts(data, config, create=True) as accounts:
        accounts.add(name, full_name, roles, _read_password())
        if not any("admin" in account.roles for account in accounts.all()):
            print("No account is an admin yet, so nobody can open /admin.", file=sys.stderr)


@users.command("list")
def list_users(
    as_json: Annotated[bool, typer.Option("--json", help="Write one JSON object a line.")] = False,
    data: Data = None,
    config: Config = None,
) -> None:
    """List the accounts: name, roles, state, full name."""
    with _accounts(data, config) as accounts:
        for account in accounts.all():
            if as_json:
                print(json.dumps(asdict(account), ensure_ascii=False))
            else:
                state = "disabled" if account.disabled else "enabled"
                print(account.name, ",".join(account.roles), state, account.full_name, sep="\t")


@users.command()
def password(name: Name, data: Data = None, config: Config = None) -> None:
    """Set a new password, and sign the account out everywhere."""
    with _accounts(data, config) as accounts:
        accounts.change(name, password=_read_password())


@users.command()
def roles(
    name: Name,
    wanted: Annotated[list[str], typer.Argument(metavar="ROLE...", help=ROLES_HELP)],
    data: Data = None,
    config: Config = None,
) -> None:
    """Replace an account's roles."""
    with _accounts(data, config) as accounts:
        accounts.change(name, roles=_split(wanted, config))


@users.command()
def disable(name: Name, data: Data = None, config: Config = None) -> None:
    """Sign an account out everywhere, and keep it from signing in."""
    with _accounts(data, config) as accounts:
        accounts.change(name, disabled=True)


@users.command()
def enable(name: Name, data: Data = None, config: Config = None) -> None:
    """Let a disabled account sign in again."""
    with _accounts(data, config) as accounts:
        accounts.change(name, disabled=False)


@tokens.command("add")
def add_token(name: Name, data: Data = None, config: Config = None) -> None:
    """Make a token and print it. It cannot be shown again."""
    with _tokens(data, config, create=True) as stored:
        print(stored.add(name))


@tokens.command("list")
def list_tokens(data: Data = None, config: Config = None) -> None:
    """List the tokens' names, and when each was made."""
    with _tokens(data, config) as stored:
        for name, made in stored.all().items():
            print(name, made.isoformat(timespec="seconds"), sep="\t")


@tokens.command()
def revoke(name: Name, data: Data = None, config: Config = None) -> None:
    """End a token at once."""
    with _tokens(data, config) as stored:
        stored.revoke(name)
