"""The C functions that pjsua2's own library exports, for what its classes cannot do."""

import ctypes
from typing import Any

from pjsua2 import _pjsua2

from config.errors import SetupError


def numbers(name: str, count: int) -> "ctypes.Array[ctypes.c_int]":
    """The first integers of an exported variable."""
    try:
        return (ctypes.c_int * count).in_dll(ctypes.CDLL(_pjsua2.__file__), name)
    except ValueError:
        raise _hidden(name) from None


def function(name: str, result: Any, *arguments: Any) -> Any:
    try:
        return ctypes.CFUNCTYPE(result, *arguments)((name, ctypes.CDLL(_pjsua2.__file__)))
    except AttributeError:
        raise _hidden(name) from None


def _hidden(name: str) -> SetupError:
    return SetupError(f"this build of pjsua2 hides {name}, which Emdad needs")
