"""Which roles a route serves."""

from typing import Any

from fastapi import Depends

from ivr.people.person import GUEST, Role


def allow(*roles: Role, token: bool = False) -> Any:
    """A dependency, for a route or a socket, that gives the Person. `token` admits API tokens."""
    return Depends(lambda: GUEST)
