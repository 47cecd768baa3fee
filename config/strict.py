"""The base of the models that are read from files which people edit."""

from pydantic import BaseModel, ConfigDict


class Strict(BaseModel):
    """A misspelt key is an error, so that it cannot be passed over in silence."""

    model_config = ConfigDict(frozen=True, extra="forbid")
