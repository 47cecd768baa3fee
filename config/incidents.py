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
    """The text under each setting becomes its row in docs/reference/settings.md."""

    threshold: int = Field(default=5, ge=2, le=1000)
    """How many casualties make a major incident."""
    link_minutes: Minutes = 180
    """For how long after an incident opens a new call is offered as part of it."""
    on_time_minutes: Minutes = 30
    """An ambulance bus is on time if it reaches the scene within so many minutes."""
    on_time_from: Literal["request", "order"] = "order"
    """Whether those minutes count from the `request` or from the `order`."""
    late_bus: Literal["ends", "carries_on"] = "ends"
    """Whether a late bus's round `ends` or `carries_on`."""
    first_entry_minutes: Minutes = 30
    """The time that a hospital has to enter its first patient."""
    first_report_minutes: Minutes = 30
    """The time within which an incident's first report is due."""
    first_report_from: Literal["opening", "admission"] = "opening"
    """Whether that time counts from the incident's `opening` or from the first `admission`."""
    hospitals: dict[Id, Hospital] = Field(default={}, max_length=200)
    """Each hospital's `name`, `city` and `phone`, under an id."""
    agencies: dict[Id, OwnAgency] = Field(default={}, max_length=50)
    """Agencies that replace the whole shipped chain: each one's `name`, `phone` and `checklist`,
    and the agency that it is `told_by`."""
    services: Services = Services()
    """The numbers that a referral dials for `fire` (125), `police` (110) and `operations`."""
    fire_rows: dict[Id, FireRow] = {}
    """Corrections to the fire service's table: a row's `priority`, its `alert`, and who is `also`
    told."""
    ring_needs_special_case: bool = False
    """Whether a stuck ring is referred only for somebody in hospital, pregnant or disabled."""
    locked_door_needs: Literal["nothing", "either", "both"] = "nothing"
    """What a locked door needs to be referred: `nothing`, or `either` or `both` of no locksmith and
    a risk of fire or accident."""

    @model_validator(mode="after")
    def _chain_is_in_order(self) -> Self:
        above: set[str | None] = {None}
        for name, agency in self.agencies.items():
            if agency.told_by not in above:
                raise ValueError(f"{name} is told by {agency.told_by}, which must stand above it")
            above.add(name)
        return self
