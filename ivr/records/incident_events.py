"""An incident's log. These are stored: a field may be added with a default, and none may be
renamed or dropped."""

from datetime import datetime
from typing import Annotated, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, TypeAdapter

from triage.incidents.lexicon import MAX_CASUALTIES
from triage.incidents.spread import GRADES

MAX_TEXT = 500
MAX_MINUTES_AGO = 720

Line = Annotated[
    str,
    StringConstraints(strip_whitespace=True, max_length=MAX_TEXT, pattern=r"^[^\x00-\x1f]*$"),
]
Filled = Annotated[Line, StringConstraints(min_length=1)]
Values = Annotated[dict[Line, Line], Field(max_length=30)]
Beds = Annotated[
    dict[Literal["severe", "moderate", "minor"], Annotated[int, Field(ge=0, le=MAX_CASUALTIES)]],
    Field(min_length=len(GRADES)),
]
Ordinal = Annotated[int, Field(ge=1, le=1_000_000)]
MinutesAgo = Annotated[int, Field(ge=0, le=MAX_MINUTES_AGO)]


class Stored(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Opened(Stored):
    """`declared` is a supervisor's word, where the count alone would not have done."""

    kind: Literal["opened"] = "opened"
    intake: Values
    declared: bool


class Surveyed(Stored):
    """New answers to some of the intake questions."""

    kind: Literal["surveyed"] = "surveyed"
    intake: Values


class CallLinked(Stored):
    kind: Literal["call_linked"] = "call_linked"
    call: Filled
    number: str


class CallUnlinked(Stored):
    kind: Literal["call_unlinked"] = "call_unlinked"
    call: Filled


class RungBack(Stored):
    kind: Literal["rung_back"] = "rung_back"
    call: Filled


class Told(Stored):
    kind: Literal["told"] = "told"
    agency: Filled


class Acknowledged(Stored):
    kind: Literal["acknowledged"] = "acknowledged"
    agency: Filled
    name: Filled


class Ticked(Stored):
    """`item` is the English text of a line of the agency's checklist."""

    kind: Literal["ticked"] = "ticked"
    agency: Filled
    item: Filled
    done: bool


class Warned(Stored):
    kind: Literal["warned"] = "warned"
    hospital: Filled
    expected: Beds


class Prepared(Stored):
    """A hospital acknowledges its warning, and names whom to ask for."""

    kind: Literal["prepared"] = "prepared"
    hospital: Filled
    contact: Filled


class Admitted(Stored):
    """The first patient has reached a hospital."""

    kind: Literal["admitted"] = "admitted"
    hospital: Filled
    minutes_ago: MinutesAgo = 0


class BusStepped(Stored):
    kind: Literal["bus_stepped"] = "bus_stepped"
    round: Ordinal
    step: Ordinal
    outcome: Line = ""
    values: Values = Field(default_factory=dict)
    minutes_ago: MinutesAgo = 0


class Entered(Stored):
    """Some columns of one casualty. `own` says that the hospital itself entered them."""

    kind: Literal["entered"] = "entered"
    number: Ordinal
    values: Values
    how: Literal["typed", "imported"]
    own: bool


class Struck(Stored):
    """A casualty is struck out of the totals, or put back. The row stays."""

    kind: Literal["struck"] = "struck"
    number: Ordinal
    struck: bool


class HelpAsked(Stored):
    kind: Literal["help_asked"] = "help_asked"
    of: Filled
    what: Filled


class HelpAnswered(Stored):
    kind: Literal["help_answered"] = "help_answered"
    number: Ordinal
    answer: Filled


class Moved(Stored):
    """A report, the hand-over or a stand-down. `stable` vouches that the situation is."""

    kind: Literal["moved"] = "moved"
    move: Filled
    note: Line = ""
    stable: bool = False


# What a hospital may say for itself, and what only the centre says.
HospitalEvent = Prepared | Admitted | Struck
CentreEvent = (
    Surveyed
    | CallUnlinked
    | Told
    | Acknowledged
    | Ticked
    | Warned
    | BusStepped
    | HelpAsked
    | HelpAnswered
    | Moved
)
IncidentEvent = Opened | CallLinked | RungBack | Entered | HospitalEvent | CentreEvent
INCIDENT_EVENT: TypeAdapter[IncidentEvent] = TypeAdapter(
    Annotated[IncidentEvent, Field(discriminator="kind")]
)


class Logged(NamedTuple):
    number: int
    at: datetime
    by: str
    event: IncidentEvent


class Capacity(Stored):
    """How many more patients of each grade a hospital can take, as it said at one time."""

    hospital: str
    at: datetime
    by: str
    beds: dict[str, int]
