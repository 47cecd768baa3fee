"""Telling a fault of the database from a fault of what it was given."""

import sqlite3

from sqlalchemy.engine import ExceptionContext
from sqlalchemy.exc import DBAPIError, OperationalError

READ_ONLY = "25006"
# PostgreSQL's codes for no permission, a missing table, and damaged data or indexes.
_UNFIT = (READ_ONLY, "42501", "42P01", "XX000", "XX001", "XX002")
# Its classes for a damaged page and a value past a limit, which other rows need not meet.
_OF_SOME_ROWS = ("XX", "54")


def as_operational(context: ExceptionContext) -> OperationalError | None:
    """The drivers give a damaged or read-only database other classes than one that is down. As
    one class, every caller that copes with an outage copes with these too."""
    error = context.original_exception
    if _code(error) == READ_ONLY:
        # After a failover, only a new connection can reach the server that takes writes.
        context.is_disconnect = True
    if _code(error) in _UNFIT or type(error) is sqlite3.DatabaseError:
        return OperationalError(None, None, error)
    return None


def is_away(error: BaseException) -> bool:
    """Whether nothing else could be stored now, either."""
    if not isinstance(error, OperationalError):
        return False
    is_damage = type(error.orig) is sqlite3.DatabaseError
    return not (is_damage or _code(error.orig).startswith(_OF_SOME_ROWS))


def cause_of(error: BaseException) -> str:
    """Fit for the log. The text of other errors may quote a caller."""
    if isinstance(error, OperationalError):
        return str(error.orig).partition("\n")[0]
    return type(error.orig if isinstance(error, DBAPIError) else error).__name__


def _code(error: BaseException | None) -> str:
    return getattr(error, "sqlstate", None) or ""
