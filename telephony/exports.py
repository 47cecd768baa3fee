"""The C functions that pjsua2's own library exports, for what its classes cannot do."""

import ctypes
from typing import Any

from pjsua2 import _pjsua2

from config.errors import SetupError


def function(name: str, result: Any, *arguments: Any) -> Any:
    try:
        return ctypes.CFUNCTYPE(result, *arguments)((name, ctypes.CDLL(_pjsua2.__file__)))
    except AttributeError:
        raise SetupError(f"this build of pjsua2 hides {name}, which Emdad needs") from None
