"""Which espeak variants train the model, and which are kept back to measure it."""

import numpy as np

from speech.recipe.espeak import Voice, variants

DEVELOPMENT = ("m4", "f5", "Michael", "steph2", "robert", "klatt4")
TEST = ("m2", "m5", "m7", "f2", "f4", "klatt3", "Andy", "linda", "Annie", "paul", "victor", "zac")


def for_training() -> list[str]:
    kept = [name for name in variants() if name not in DEVELOPMENT + TEST]
    # The plain voice and the numbered ones are those that people pick, so they count more.
    usual = ["", "", *(name for name in kept if len(name) == 2 and name[1].isdigit())]
    return kept + 3 * usual


def draw(variant: str, rng: np.random.Generator) -> Voice:
    """A speed and a pitch from the range that the model is measured on."""
    return Voice(variant, int(rng.integers(120, 221)), int(rng.integers(25, 76)))
