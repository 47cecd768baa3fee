"""The tables. A change here needs a migration in migrations/versions."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, DateTime, ForeignKey, false
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column


class Base(DeclarativeBase):
    pass


class CallRow(Base):
    """What a call's log adds up to, kept beside it for lists."""

    __tablename__ = "calls"

    id: Mapped[str] = mapped_column(primary_key=True)
    caller: Mapped[str]
    started: Mapped[datetime] = mapped_column(DateTime(timezone=True), index=True)
    seconds: Mapped[float | None]
    end_reason: Mapped[str | None] = mapped_column(index=True)
    card: Mapped[str | None]
    priority: Mapped[str]
    cpr: Mapped[bool]
    call_back: Mapped[bool] = mapped_column(index=True)
    protocol: Mapped[str]
    model: Mapped[str]
    number: Mapped[str] = mapped_column(server_default="", index=True)
    nurse: Mapped[str] = mapped_column(server_default="")
    answered_at: Mapped[float | None]
    nuisance: Mapped[bool] = mapped_column(server_default=false())
    follows: Mapped[str | None]
    simulated: Mapped[bool] = mapped_column(server_default=false())
    # Changes that the clerk has yet to seal and audit. Below zero, it has tried and failed.
    due: Mapped[int] = mapped_column(server_default="1", index=True)
    # Changes to its review or ticket that the clerk has yet to seal.
    unsealed: Mapped[int] = mapped_column(server_default="1", index=True)
    # Under inquiry, so retention leaves it.
    held: Mapped[bool] = mapped_column(server_default=false())


class EventRow(Base):
    """Only ever added to. `report` is the line's own number for an event that it reported."""

    __tablename__ = "events"

    call_id: Mapped[str] = mapped_column(ForeignKey("calls.id"), primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)
    report: Mapped[int | None]
    at: Mapped[float]
    author: Mapped[str]
    kind: Mapped[str]
    data: Mapped[dict[str, Any]] = mapped_column(JSON)
    # Guards the row until its call is sealed. Rows of earlier formats have none.
    checksum: Mapped[str | None]
