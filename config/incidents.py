"""The settings for major incidents and referrals: the table [incidents] of the settings file."""

from typing import Annotated, Literal, Self

from pydantic import BaseModel, Field, StringConstraints, model_validator

ID_PATTERN = r"^[a-z][a-z0-9_-]{0,31}$"
Id = Annotated[str, StringConstraints(pattern=ID_PATTERN)]
Label = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Number = Annotated[str, StringConstraints(pattern=r"^\+?[0-9]{2,17}$")]
Minutes = Annotated[float, Field(gt=0, le=1440)]


class _Table(BaseModel, frozen=True, extra="forbid", coerce_numbers_to_str=True):
    pass


class Hospital(_Table, frozen=True):
    name: Label
    city: str = ""
    phone: str = ""


class OwnAgency(_Table, frozen=True):
    name: Label
    phone: str = ""
    told_by: Id | None = None
    checklist: tuple[Label, ...] = ()


class Services(_Table, frozen=True):
    """The numbers that a referral dials through the `outbound` gateway."""

    fire: Number | None = "125"
    police: Number | None = "110"
    operations: Number | None = None


class FireRow(_Table, frozen=True):
    """What a centre knows better than the damaged table."""

    priority: int | None = Field(default=None, ge=1, le=3)
    alert: Literal["bell", "notice"] | None = None
    also: tuple[Label, ...] = ()


class IncidentSettings(_Table, frozen=True):
    """docs/incidents.md describes each of these."""

    threshold: int = Field(default=5, ge=2, le=1000)
    link_minutes: Minutes = 180
    on_time_minutes: Minutes = 30
    on_time_from: Literal["request", "order"] = "order"
    late_bus: Literal["ends", "carries_on"] = "ends"
    first_entry_minutes: Minutes = 30
    first_report_minutes: Minutes = 30
    first_report_from: Literal["opening", "admission"] = "opening"
    hospitals: dict[Id, Hospital] = Field(default={}, max_length=200)
    agencies: dict[Id, OwnAgency] = Field(default={}, max_length=50)
    services: Services = Services()
    fire_rows: dict[Id, FireRow] = {}
    ring_needs_special_case: bool = False
    locked_door_needs: Literal["nothing", "either", "both"] = "nothing"

    @model_validator(mode="after")
    def _chain_is_in_order(self) -> Self:
        above: set[str | None] = {None}
        for name, agency in self.agencies.items():
            if agency.told_by not in above:
                raise ValueError(f"{name} is told by {agency.told_by}, which must stand above it")
            above.add(name)
        return self
