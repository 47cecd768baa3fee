"""The spoken prompts, the bars of the count and the CPR set-up steps, as prompts.yaml has them."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Literal, Self

import yaml
from pydantic import BaseModel, Field, ValidationError, model_validator

from config.errors import SetupError, first_fault
from config.textfile import read_text

Patient = Literal["adult", "child", "infant", "newborn"]
Rhythm = Literal["hands_only", "thirty_two", "three_one"]
Topic = Literal[
    "what_happened",
    "responsive",
    "breathing",
    "age",
    "address",
    "safe",
    "with_patient",
    "can_cough",
    "seizing",
    "will_give_breaths",
    "aed",
    "other",
]


class Prompt(BaseModel, extra="forbid"):
    fa: str
    en: str
    asks: str | None = None
    # It puts a question, which `emdad attend` knows by this name.
    topic: Topic | None = None
    # It sends the caller to the patient.
    touch: bool = False
    # It is no longer spoken, but stored calls and a centre's recordings name it.
    retired: bool = False
    # A recording that does not say which words it was made from has the first release's.
    reworded: bool = False


class Bar(BaseModel, extra="forbid"):
    clicks: str = Field(pattern="^[x-]+$")
    say: tuple[str | None, ...]


class SetupStep(BaseModel, extra="forbid"):
    say: str
    patients: tuple[Patient, ...] = ()
    rhythms: tuple[Rhythm, ...] = ()
    tilt: bool = False
    # It is said over the first clicks, and not before them.
    over: bool = False
    # The protocol's switches between current guidance and its source, as this step needs them.
    guidance: dict[str, Literal["current", "source"]] = Field(default_factory=dict)


class Variant(BaseModel, frozen=True, extra="forbid"):
    """Which CPR is coached."""

    patient: Patient = "adult"
    breaths: bool = False
    tilt: bool = False
    # A newborn gets breaths unless the rescuer has refused them.
    refused: bool = False

    @property
    def rhythm(self) -> Rhythm:
        if self.patient == "newborn" and (self.breaths or not self.refused):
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

    def steps_for(self, variant: Variant, switches: Mapping[str, str] | None = None) -> list[str]:
        chosen = switches or {}
        return [
            step.say
            for step in self.steps
            if variant.patient in (step.patients or [variant.patient])
            and variant.rhythm in (step.rhythms or [variant.rhythm])
            and (not step.tilt or (variant.tilt and variant.patient == "adult"))
            and all(chosen.get(name, "current") == side for name, side in step.guidance.items())
        ]

    def awaits_answer(self, name: str) -> bool:
        return name in self.prompts and self.prompts[name].topic is not None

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
