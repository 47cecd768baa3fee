"""Where each phone of a transcript lies in its recording, by the network's own scores."""

import numpy as np
from numpy.typing import NDArray

from speech.starter.sounds import PHONES, SILENCE

# Transcripts are more formal than speech, so a phone may be missing. A pause may follow any word,
# and so may the linking vowel, which Persian does not write.
DROP_COST, LINK_COST, PAUSE_COST = 5.0, 3.0, 1.0
LINK = "e"
MAX_SKIPPED = 4


def align(words: list[str], scores: NDArray[np.float32]) -> list[tuple[str, int]]:
    """Each phone with its first frame, or nothing if the words cannot fit.

    `scores` has a row of log likelihoods for each frame.
    """
    # Each phone, what it costs to say, and what it costs to leave out.
    slots = [(SILENCE, 0.0, 0.0)]
    for word in words:
        slots += [(phone, 0.0, DROP_COST) for phone in word]
        slots += [(LINK, LINK_COST, 0.0), (SILENCE, PAUSE_COST, 0.0)]
    index = np.array([PHONES.index(phone) for phone, _, _ in slots])
    staying = scores[:, 2 * index + 1]
    entering = scores[:, np.where(index == 0, 1, 2 * index)] - [cost for _, cost, _ in slots]
    skipped = np.concatenate([[0], np.cumsum([cost for _, _, cost in slots])])

    best = entering[0] - skipped[:-1]
    jumps = np.zeros(staying.shape, np.int8)
    for frame in range(1, len(scores)):
        ways = np.full((MAX_SKIPPED + 2, len(slots)), -np.inf)
        ways[0] = best + staying[frame]
        for jump in range(1, min(len(ways), len(slots))):
            between = skipped[jump:-1] - skipped[1 : len(slots) - jump + 1]
            ways[jump, jump:] = best[:-jump] - between + entering[frame, jump:]
        jumps[frame], best = ways.argmax(axis=0), ways.max(axis=0)

    slot = int(np.argmax(best - (skipped[-1] - skipped[1:])))
    starts = []
    for frame in reversed(range(len(scores))):
        if jumps[frame, slot] or not frame:
            starts.append((slots[slot][0], frame))
            slot -= int(jumps[frame, slot])
    said = sum(phone != SILENCE for phone, _ in starts)
    return starts[::-1] if 2 * said > sum(map(len, words)) else []
