"""The spoken prompts, the bars of the count and the CPR set-up steps, as prompts.yaml has them."""

from functools import cache
from pathlib import Path
from typing import Literal, Self

import yaml
from pydantic import BaseModel, Field, ValidationError, model_validator

from config.errors import SetupError, first_fault
from config.textfile import read_text

Patient = Literal["adult", "child", "infant", "newborn"]
Rhythm = Literal["hands_only", "thirty_two", "three_one"]


class Prompt(BaseModel, extra="forbid"):
    fa: str
    en: str
    asks: str | None = None


class Bar(BaseModel, extra="forbid"):
    clicks: str = Field(pattern="^[x-]+$")
    say: tuple[str | None, ...]


class SetupStep(BaseModel, extra="forbid"):
    say: str
    patients: tuple[Patient, ...] = ()
    rhythms: tuple[Rhythm, ...] = ()
    tilt: bool = False


class Variant(BaseModel, frozen=True, extra="forbid"):
    """Which CPR is coached."""

    patient: Patient = "adult"
    breaths: bool = False
    tilt: bool = False

    @property
    def rhythm(self) -> Rhythm:
        if self.patient == "newborn":
            return "three_one"
        return "thirty_two" if self.breaths else "hands_only"


class Prompts(BaseModel, extra="forbid"):
    prompts: dict[str, Prompt]
    bars: dict[str, Bar]
    rhythms: dict[Rhythm, tuple[str, ...]]
    steps: tuple[SetupStep, ...]

    @model_validator(mode="after")
    def _names_exist(self) -> Self:
        for name, bar in self.bars.items():
            if len(bar.clicks) != len(bar.say):
                raise ValueError(f"bar {name} has unequal numbers of clicks and beats")
        unknown = {name for bar in self.bars.values() for name in bar.say if name} - {*self.prompts}
        unknown |= {name for bars in self.rhythms.values() for name in bars} - {*self.bars}
        unknown |= {step.say for step in self.steps} - {*self.prompts, *self.bars}
        if unknown:
            raise ValueError(f"nothing is named {min(unknown)}")
        return self

    def steps_for(self, variant: Variant) -> list[str]:
        return [
            step.say
            for step in self.steps
            if variant.patient in (step.patients or [variant.patient])
            and variant.rhythm in (step.rhythms or [variant.rhythm])
            and (not step.tilt or (variant.tilt and variant.patient == "adult"))
        ]

    def words(self, name: str) -> Prompt:
        """What a prompt or a bar says."""
        if name in self.prompts:
            return self.prompts[name]
        parts = [self.prompts[part] for part in self.bars[name].say if part]
        return Prompt(fa=" ".join(p.fa for p in parts), en=" ".join(p.en for p in parts))


@cache
def load_prompts() -> Prompts:
    path = Path(__file__).with_suffix(".yaml")
    try:
        return Prompts.model_validate(yaml.load(read_text(path), yaml.CSafeLoader))
    except ValidationError as error:
        raise SetupError(f"{path}: {first_fault(error)}") from error
