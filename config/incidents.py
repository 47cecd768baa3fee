"""The settings for major incidents and referrals: the table [incidents] of the settings file."""

from pydantic import BaseModel


class IncidentSettings(BaseModel, frozen=True, extra="forbid"):
    pass
