"""Whatever a release offered to programs is still there: modules, parameters, flags, settings."""

import ast
import inspect
import json
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import pytest
import typer
from pydantic import BaseModel

from config.moved_modules import MOVED
from config.settings import Settings
from ivr.commands.cli import app

ROOT = Path(__file__).parents[2]
RELEASE = json.loads(Path(__file__).with_name("3430e88.json").read_text())
# kaldifst cannot share a process with Vosk, and the recipe needs packages of its own.
APART = ("speech.starter.", "speech.recipe.")


def parameters(offered, released):
    """Those that stand where the released ones did. A model's are given by name, in any order."""
    if inspect.isclass(offered) and issubclass(offered, BaseModel):
        return [name for name in released if name in offered.model_fields]
    taken = inspect.signature(offered).parameters.values()
    named = [p.name for p in taken if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    named = [name for name in named if not name.startswith("_")]
    return named[: len(released)]


def test_every_old_path_gives_the_very_objects_of_its_new_home():
    for old, homes in MOVED.items():
        if old.startswith(APART):
            assert all(map(find_spec, homes))
            continue
        for home in map(import_module, homes):
            assert home.__file__.startswith(str(ROOT))
            for name, value in list(vars(home).items()):
                if inspect.getmodule(value) is home and not name.startswith("_"):
                    assert getattr(import_module(old), name) is value, (old, name)


def test_a_name_that_never_was_is_still_an_error():
    with pytest.raises(ImportError):
        from ivr.centre import Nothing  # noqa: F401


def test_every_released_function_and_class_takes_its_parameters_in_their_order():
    for module, offers in RELEASE["modules"].items():
        if module.startswith(APART) or module.endswith("__main__"):
            assert find_spec(module), module
            continue
        for name, released in offers.items():
            offered = getattr(import_module(module), name)
            if released:
                assert parameters(offered, released) == released, (module, name)


def test_every_released_command_takes_its_flags():
    for name, released in RELEASE["commands"].items():
        command = typer.main.get_command(app)
        for word in name.split():
            command = command.commands[word]
        flags = {flag for p in command.params for flag in (*p.opts, *p.secondary_opts)}
        assert {*released["flags"], *released["arguments"]} <= flags, name


def test_every_released_setting_is_still_read():
    assert {name.split(".")[0] for name in RELEASE["settings"]} <= set(Settings.model_fields)


def test_the_project_itself_imports_no_old_path():
    gone = {old for old in MOVED if not (ROOT / old.replace(".", "/")).with_suffix(".py").exists()}
    packages = ("benchmarks", "config", "ivr", "speech", "telephony", "triage")
    for path in (path for package in packages for path in (ROOT / package).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ImportFrom):
                for name in (f"{node.module}.{alias.name}" for alias in node.names):
                    is_file = (ROOT / name.replace(".", "/")).with_suffix(".py").exists()
                    assert is_file or gone.isdisjoint({node.module, name}), (path, name)
