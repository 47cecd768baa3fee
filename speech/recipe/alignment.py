"""Where each phone of a transcript lies in its recording, by the network's own scores."""

import re

import numpy as np
from numpy.typing import NDArray

from speech.recipe.ambiguous_phones import ALLOWED, LABELS, OPTIONAL
from speech.starter.sounds import SAMPLE_RATE, SILENCE, SUBSAMPLING

# Transcripts are more formal than speech, so a phone may be missing. A pause may follow any word,
# and so may the linking vowel, which Persian does not write.
DROP_COST, LINK_COST, PAUSE_COST = 5.0, 3.0, 1.0
LINK = "e"
# For each frame after its first, or the linking vowel would fill every noisy pause.
LONG_LINK_COST = 0.7
# A pause has so many frames, near the clip's noise floor and far under its loudest.
QUIET_FRAMES, OVER_FLOOR_DB, UNDER_PEAK_DB = 5, 5, 15
MAX_SKIPPED = 4


def pauses(audio: NDArray[np.float32], frames: int) -> NDArray[np.bool_]:
    """The frames that are quiet by their loudness alone. Left to itself, a network that learns
    from its own alignments stretches the last phone over them."""
    size = SAMPLE_RATE * SUBSAMPLING // 100
    # The difference takes out rumble, and lifts the hiss of an s.
    power = (np.diff(audio, prepend=0)[: frames * size].reshape(frames, size) ** 2).mean(axis=1)
    level = 10 * np.log10(power + 1)
    floor, peak = np.percentile(level, 5), level.max()
    quiet = level < min(max(floor + OVER_FLOOR_DB, peak - 40), peak - UNDER_PEAK_DB)
    run = np.ones(QUIET_FRAMES)
    # A clip's own ends count as quiet; a stop's closure is too short to.
    whole = np.convolve(np.pad(quiet, QUIET_FRAMES - 1, constant_values=True), run, "valid")
    return np.asarray(np.convolve(whole == QUIET_FRAMES, run, "valid") > 0)


def align(
    words: list[str], scores: NDArray[np.float32], linking: bool = True
) -> list[tuple[str, int]]:
    """Each label with its first frame, or nothing if the words cannot fit.

    `scores` has a row of log likelihoods for each frame.
    """
    # Each label, what it costs to say, and what it costs to leave out.
    slots = [(SILENCE, 0.0, 0.0)]
    for word in words:
        for label, optional in re.findall(f"(.)([{OPTIONAL}]?)", word):
            slots.append((label, 0.0, 0.0 if optional else DROP_COST))
        slots += [(LINK, LINK_COST, 0.0)] * linking + [(SILENCE, PAUSE_COST, 0.0)]
    scores = np.log(np.exp(scores, dtype=float) @ ALLOWED.T + 1e-30)
    index = np.array([LABELS.index(label) for label, _, _ in slots])
    staying = scores[:, 2 * index + 1]
    staying -= [LONG_LINK_COST * (cost == LINK_COST) for _, cost, _ in slots]
    entering = scores[:, np.where(index == 0, 1, 2 * index)] - [cost for _, cost, _ in slots]
    skipped = np.concatenate([[0], np.cumsum([cost for _, _, cost in slots])])

    # Row n is for arriving from n slots back; row 0 is for staying.
    here = np.arange(len(slots))
    back = here - np.arange(MAX_SKIPPED + 2)[:, None]
    source = back.clip(0)
    toll = np.where(back < 0, np.inf, skipped[here] - skipped[source + 1])
    toll[0] = 0
    best = entering[0] - skipped[:-1]
    jumps = np.zeros(staying.shape, np.int8)
    for frame in range(1, len(scores)):
        ways = best[source] - toll
        ways[0] += staying[frame] - entering[frame]
        jumps[frame], best = ways.argmax(axis=0), ways.max(axis=0) + entering[frame]

    slot = int(np.argmax(best - (skipped[-1] - skipped[1:])))
    starts = []
    for frame in reversed(range(len(scores))):
        if jumps[frame, slot] or not frame:
            starts.append((slots[slot][0], frame))
            slot -= int(jumps[frame, slot])
    said = sum(label != SILENCE for label, _ in starts)
    return starts[::-1] if 2 * said > sum(cost > 0 for _, _, cost in slots) else []
