"""YAML files that remember their lines, so that a fault can be pointed at."""

from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import yaml
from pydantic import TypeAdapter, ValidationError

from config.errors import SetupError
from config.textfile import read_text

MAX_DEPTH = 30

Key = str | int
T = TypeVar("T")

# The base loaders keep every scalar a string, so `yes` and `no` stay words.
_LOADER = yaml.CBaseLoader if yaml.__with_libyaml__ else yaml.BaseLoader


class ProtocolError(SetupError):
    """A fault in a protocol file or a scripted call."""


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
    text = read_text(path)
    try:
        _check_plain(path, text)
        root = yaml.compose(text, Loader=_LOADER)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise ProtocolError(f"{path}, line {line}: {error.problem}") from error
    except yaml.YAMLError as error:
        raise ProtocolError(f"{path}: {str(error).splitlines()[0]}") from error
    if root is None:
        raise ProtocolError(f"{path}, line 1: the file is empty")
    try:
        return shape.validate_python(_content(path, root)), Place(path, root)
    except ValidationError as error:
        fault = error.errors()[0]
        name = ".".join(str(key) for key in fault["loc"])
        message = fault["msg"].removeprefix("Value error, ")
        raise Place(path, root, fault["loc"]).error(
            f"{name}: {message}" if name else message
        ) from error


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
