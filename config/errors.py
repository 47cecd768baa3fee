"""The error that a person can mend."""

from pydantic import ValidationError


class SetupError(Exception):
    """A fault in a setting, file, folder or port. Its text is one line that names the cause."""


def first_fault(error: ValidationError) -> str:
    """The first thing that pydantic refused, on one line: where, and why."""
    fault = error.errors()[0]
    why = "no such name" if fault["type"] == "extra_forbidden" else fault["msg"]
    why = why.removeprefix("Value error, ")
    return f"{'.'.join(map(str, fault['loc']))}: {why}" if fault["loc"] else why
