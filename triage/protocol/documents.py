"""YAML files that remember their lines, so that a fault can be pointed at."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import TypeAdapter, ValidationError

from config.errors import SetupError
from config.textfile import read_text

MAX_DEPTH = 30
LANGUAGES = {"fa": "Persian", "en": "English"}
# Stands for a missing text while the rest of its file is checked.
UNWRITTEN = "\N{HORIZONTAL ELLIPSIS}"

Key = str | int
T = TypeVar("T")

# The base loaders keep every scalar a string, so `yes` and `no` stay words.
_LOADER = yaml.CBaseLoader if yaml.__with_libyaml__ else yaml.BaseLoader


class ProtocolError(SetupError):
    """A fault in a protocol file or a scripted call. It reads as the first of its `faults`."""

    def __init__(self, *faults: str) -> None:
        super().__init__(faults[0])
        self.faults = faults


@dataclass(frozen=True)
class Place:
    """A spot in a file. `place / "cards" / 2` goes down by key and by index."""

    path: Path
    root: yaml.Node
    keys: tuple[Key, ...] = ()

    def __truediv__(self, key: Key) -> "Place":
        return Place(self.path, self.root, (*self.keys, key))

    def __str__(self) -> str:
        node = self.root
        line = node.start_mark.line
        for key in self.keys:
            if isinstance(node, yaml.MappingNode):
                for name, value in node.value:
                    if name.value == key:
                        node, line = value, name.start_mark.line
                        break
            elif isinstance(node, yaml.SequenceNode) and key in range(len(node.value)):
                node = node.value[key]
                line = node.start_mark.line
        return f"{self.path}, line {line + 1}"

    def error(self, message: str) -> ProtocolError:
        return ProtocolError(f"{self}: {message}")


def read_document(path: Path, shape: TypeAdapter[T]) -> tuple[T, Place]:
    """The file's content, checked against a shape, and the place of its top."""
    faults: list[str] = []
    document = parse_document(path, read_text(path), shape, faults)
    if document is None or faults:
        raise ProtocolError(*faults)
    return document


def parse_document(
    path: Path, text: str, shape: TypeAdapter[T], faults: list[str]
) -> tuple[T, Place] | None:
    """Adds every fault to `faults`. None if they leave nothing that can be checked further."""
    try:
        root = _compose(path, text)
        content = _content(path, root)
    except ProtocolError as error:
        faults += error.faults
        return None
    try:
        return shape.validate_python(content), Place(path, root)
    except ValidationError as error:
        for fault in error.errors():
            keys, message = fault["loc"], fault["msg"].removeprefix("Value error, ")
            if fault["type"] == "extra_forbidden":
                message = "no such key"
                _holder(content, keys).pop(keys[-1], None)
            elif fault["type"] in ("missing", "string_too_short") and keys[-1] in LANGUAGES:
                message = f"the {LANGUAGES[str(keys[-1])]} text is missing"
                _holder(content, keys)[keys[-1]] = UNWRITTEN
            elif fault["type"] == "string_pattern_mismatch":
                message = "a name is small Latin letters, digits and _, and begins with a letter"
            elif fault["type"] == "too_short" and fault["input"]:
                # The list is short only of the items that were just refused.
                continue
            name = ".".join(map(str, keys))
            faults.append(f"{Place(path, root, keys)}: {name}{': ' if name else ''}{message}")
    try:
        return shape.validate_python(content), Place(path, root)
    except ValidationError:
        return None


def _holder(content: Any, keys: tuple[Key, ...]) -> Any:
    for key in keys[:-1]:
        content = content[key]
    return content


def _compose(path: Path, text: str) -> yaml.Node:
    try:
        _check_plain(path, text)
        root: yaml.Node | None = yaml.compose(text, Loader=_LOADER)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        tabbed = "\t" in "".join(text.split("\n")[line - 1 : line])
        problem = "a tab; indent with spaces" if tabbed else error.problem
        raise ProtocolError(f"{path}, line {line}: {problem}") from error
    except yaml.YAMLError as error:
        control = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, control.start() if control else 0) + 1
        raise ProtocolError(f"{path}, line {line}: {str(error).splitlines()[0]}") from error
    if root is None:
        raise ProtocolError(f"{path}, line 1: the file is empty")
    return root


def _check_plain(path: Path, text: str) -> None:
    """Aliases and deep nesting let a small file exhaust the memory or the stack."""
    depth = 0
    for event in yaml.parse(text, Loader=_LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > MAX_DEPTH or isinstance(event, yaml.AliasEvent):
            line = event.start_mark.line + 1 if event.start_mark else 1
            raise ProtocolError(
                f"{path}, line {line}: aliases and nesting past {MAX_DEPTH} levels are not allowed"
            )


def _content(path: Path, node: yaml.Node) -> object:
    if isinstance(node, yaml.SequenceNode):
        return [_content(path, item) for item in node.value]
    if not isinstance(node, yaml.MappingNode):
        return node.value
    content: dict[str, object] = {}
    for key, value in node.value:
        if not isinstance(key, yaml.ScalarNode):
            raise Place(path, key).error("a key must be a plain word")
        if key.value in content:
            raise Place(path, key).error(f"{key.value} is given twice")
        content[key.value] = _content(path, value)
    return content
