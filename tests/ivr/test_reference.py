"""The reference pages are made from the code, and must not be stale.

To write them again: ./run test tests/ivr/test_reference.py --write-reference
"""

import ast
import inspect
import json
from itertools import pairwise
from pathlib import Path

import pytest
import typer
from fastapi.routing import iter_route_contexts

from config.incidents import IncidentSettings
from config.settings import Settings
from ivr.commands.cli import app
from ivr.console.access import Rule
from ivr.people.person import ROLES
from tests.rig.served import ServedConsole

ROOT = Path(__file__).parents[2]
MADE = "This page is generated from the code by `tests/ivr/test_reference.py`."


@pytest.fixture
def page(request):
    def compare(name, title, introduction, *blocks):
        path = ROOT / "docs/reference" / f"{name}.md"
        text = "\n\n".join([f"# {title}", introduction, *blocks, MADE]) + "\n"
        if request.config.getoption("--write-reference"):
            path.write_text(text, encoding="utf-8")
        assert path.read_text(encoding="utf-8") == text, __doc__

    return compare


def table(heading, rows):
    lines = [heading, ["---"] * len(heading), *rows]
    return "\n".join("| " + " | ".join(c.replace("|", r"\|") for c in row) + " |" for row in lines)


def setting_rows(model):
    [source] = ast.parse(inspect.getsource(model)).body
    for field, following in pairwise([*source.body, None]):
        if isinstance(field, ast.AnnAssign):
            name = field.target.id
            assert isinstance(following, ast.Expr), f"the setting {name} has no text under it"
            default = model.model_fields[name].default
            yield f"`{name}`", shown(default), " ".join(following.value.value.split())


def shown(default):
    if type(default) is tuple:
        return ", ".join(map(shown, default))
    if isinstance(default, bool):
        return f"`{str(default).lower()}`"
    return f"`{default}`" if default and isinstance(default, str | int | Path | tuple) else ""


def test_settings(page):
    heading = "setting", "default", "meaning"
    page(
        "settings",
        "Settings",
        "[Installing Emdad](../operating/install.md#settings) says where settings are written.",
        table(heading, setting_rows(Settings)),
        "## The table `[incidents]`",
        table(heading, setting_rows(IncidentSettings)),
    )


def command_blocks(command, words):
    if hasattr(command, "commands"):
        for name, inner in sorted(command.commands.items()):
            yield from command_blocks(inner, [*words, name])
        return
    arguments = [p.name.upper() for p in command.params if p.param_type_name == "argument"]
    yield f"## `{' '.join([*words, *arguments])}`"
    yield " ".join(command.help.split())
    rows = [(f"`{written(p)}`", getattr(p, "help", None) or "") for p in command.params]
    if rows:
        yield table(("takes", "meaning"), rows)


def written(parameter):
    if parameter.param_type_name == "argument":
        return parameter.name.upper() if parameter.required else f"[{parameter.name.upper()}]"
    value = [] if parameter.is_flag else [parameter.metavar or parameter.name.upper()]
    return " ".join([", ".join([*parameter.opts, *parameter.secondary_opts]), *value])


def test_commands(page):
    page(
        "commands",
        "Commands",
        "In a clone, write `./run` in place of `emdad`. Results go to standard output, logs to\n"
        "standard error. A fault in a setting, port, folder or model is one line and status 2.\n"
        "A bad line or file among good ones is named, the rest are answered, and the status is\n"
        "1. "
        "`emdad --version` prints the version.",
        *command_blocks(typer.main.get_command(app), ["emdad"]),
    )


def audience(route):
    needs = route.dependant.dependencies if hasattr(route, "dependant") else []
    rule = next((need.call for need in needs if isinstance(need.call, Rule)), None)
    if rule is None:
        return "anybody"
    others = ["a hospital"] * rule.hospital + ["an API token"] * rule.token
    return ", ".join([*(role for role in ROLES if role in rule.roles), *others])


def test_routes_and_that_the_released_ones_are_still_served(page, bench, tmp_path):
    with ServedConsole(bench.centre, tmp_path) as served:
        routes = list(iter_route_contexts(served.app.routes))
    rows = sorted(
        (route.path, method, audience(route))
        for route in routes
        for method in sorted(getattr(route, "methods", None) or ["WebSocket"])
        if route.path != "/static"
    )
    page(
        "routes",
        "Routes",
        "These are the console's addresses, and the roles that may use each. `/api/v1` is the\n"
        "[dispatch API](../call-room/dispatch.md), `/healthz` and `/metrics` are for monitoring,\n"
        "and the other routes under `/api` and `/ws` serve the console's own pages.",
        table(("path", "method", "who"), [(f"`{path}`", *rest) for path, *rest in rows]),
    )
    released = json.loads((ROOT / "tests/released/3430e88.json").read_text())["routes"]
    for path, methods in released.items():
        assert path in {route.path for route in routes}
        assert {*methods} & {"GET", "POST", "PUT", "PATCH"} <= {m for p, m, _ in rows if p == path}
