"""The centre's units: where each is based, and whether it can be sent."""

import logging
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Literal

from pydantic import Field, TypeAdapter, ValidationError

from ivr.call.refusals import refusal
from ivr.call.ticket import Step, Ticket
from triage.assessment import Frozen
from triage.persian.keyboards import keyboard_neutral

log = logging.getLogger(__name__)

ON_A_RUN = ("assigned", "en_route", "on_scene", "transporting")
_NAMES = TypeAdapter(set[str])


class Unit(Frozen):
    name: str
    station: str
    state: Literal["free", "out_of_service", "assigned", "en_route", "on_scene", "transporting"]
    ticket: str | None = Field(description="The ticket that it is on.")


class Roster:
    """A unit's run is read from the tickets, so the two cannot disagree. With no `stations`,
    any name is a unit. Those out of service are `kept` in a file, to outlast a restart."""

    def __init__(self, stations: Mapping[str, str], kept: Path) -> None:
        self._stations = stations
        self._names = {_plain(name): name for name in stations}
        self._kept = kept
        try:
            self._out = _NAMES.validate_json(kept.read_bytes()) if kept.exists() else set()
        except (OSError, ValidationError):
            log.warning("cannot read %s; every unit counts as in service", kept)
            self._out = set()

    @property
    def is_set(self) -> bool:
        return bool(self._stations)

    def units(self, tickets: Iterable[Ticket]) -> list[Unit]:
        """The roster in its order, and then any other unit that is on a run."""
        runs = _runs(tickets)
        others = {run.unit: "" for plain, run in runs.items() if plain not in self._names}
        return [
            Unit.model_validate(
                {"name": name, "station": station, "ticket": run and run.id}
                | {"state": run.status if run else self._resting_state(name)}
            )
            for name, station in {**self._stations, **others}.items()
            for run in [runs.get(_plain(name))]
        ]

    def named(self, typed: str) -> str:
        """The roster's own spelling. Raises Refused for a unit that is not on it."""
        if self.is_set and _plain(typed) not in self._names:
            raise refusal("no_such_unit")
        return self._names.get(_plain(typed), typed)

    def taken_from(self, ticket: Ticket, step: Step, tickets: Iterable[Ticket]) -> Ticket | None:
        """The ticket that loses its unit to this one. Raises Refused unless the step names it."""
        run = _runs(one for one in tickets if one.id != ticket.id).get(_plain(step.unit))
        if run is None and step.unit in self._out:
            raise refusal("unit_out_of_service")
        if run and run.status == "transporting":
            raise refusal("unit_has_patient")
        if run and run.id != step.divert_from:
            raise refusal("unit_busy")
        return run

    def set_in_service(self, typed: str, in_service: bool) -> None:
        if not self.is_set:
            raise refusal("no_such_unit")
        (self._out.discard if in_service else self._out.add)(self.named(typed))
        draft = self._kept.with_suffix(".part")
        try:
            draft.write_bytes(_NAMES.dump_json(self._out))
            draft.replace(self._kept)
        except OSError as error:
            log.error("cannot write to %s: %s", self._kept, error.strerror)

    def _resting_state(self, name: str) -> str:
        return "out_of_service" if name in self._out else "free"


def _runs(tickets: Iterable[Ticket]) -> dict[str, Ticket]:
    return {_plain(ticket.unit): ticket for ticket in tickets if ticket.status in ON_A_RUN}


def _plain(name: str) -> str:
    """Keyboards, capitals, spaces and dashes make no other unit."""
    return "".join(filter(str.isalnum, keyboard_neutral(name).casefold())) or name
