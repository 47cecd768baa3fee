"""Who is at a screen."""

from typing import Literal, NamedTuple, get_args

Role = Literal["nurse", "dispatcher", "supervisor", "qa", "admin"]
ROLES: tuple[Role, ...] = get_args(Role)


class Person(NamedTuple):
    name: str
    full_name: str
    roles: frozenset[Role]


# Whoever opens the secret link, which serves until the first account is made.
GUEST = Person("guest", "", frozenset(ROLES))
