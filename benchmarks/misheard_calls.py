"""How far triage falls when one word in five is misheard.

python -m benchmarks.misheard_calls CALLS.jsonl...

Each word, the nurse's too, has one chance in five of being dropped, run into the next, or given a
letter that sounds the same or nearly so; the three are equally likely. Five seeds are averaged.
"""

import json
import random
import sys
import tempfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from benchmarks.triage_accuracy import measure_calls
from config.textfile import read_text
from triage.protocol.loading import load_protocol

SHARE = 0.2
FAULTS = ("drop", "join", "swap")
SEEDS = 5
# Kept apart from the protocol's own table, which is what is being measured.
ALIKE = (
    "سصث",
    "زذضظ",
    "تط",
    "قغ",
    "هح",
    "بپ",
    "تد",
    "کگ",
    "سز",
    "جچ",
    "شژ",
    "فو",
    "من",
    "رل",
    "خغ",
)


def misheard(
    text: str, chance: random.Random, share: float = SHARE, faults: Sequence[str] = FAULTS
) -> str:
    heard = ""
    for word in text.split():
        fault = chance.choice(faults) if chance.random() < share else None
        if fault == "swap":
            word = _sound_alike(word, chance)
        if fault != "drop":
            heard += word if fault == "join" else f"{word} "
    return heard.strip()


def _sound_alike(word: str, chance: random.Random) -> str:
    swaps = [
        word[:place] + other + word[place + 1 :]
        for place, letter in enumerate(word)
        for group in ALIKE
        if letter in group
        for other in group.replace(letter, "")
    ]
    return chance.choice(swaps) if swaps else word


def write_misheard(source: Path, target: Path, seed: int) -> Path:
    chance = random.Random(seed)
    calls = [json.loads(line) for line in read_text(source).splitlines() if line.strip()]
    for call in calls:
        call["turns"] = [
            {who: misheard(text, chance) for who, text in t.items()} for t in call["turns"]
        ]
    target.write_text("".join(json.dumps(call) + "\n" for call in calls))
    return target


def main() -> None:
    protocol = load_protocol()
    for path in map(Path, sys.argv[1:]):
        fallen: Counter[str] = Counter()
        with tempfile.TemporaryDirectory() as folder:
            for seed in range(SEEDS):
                scores = measure_calls(protocol, write_misheard(path, Path(folder, "calls"), seed))
                fallen.update({measure: met for measure, (met, _) in scores.items()})
        for measure, (met, of) in measure_calls(protocol, path).items():
            clean, after = 100 * met / of, 100 * fallen[measure] / SEEDS / of
            print(f"{path.name}: {measure} {clean:.1f} -> {after:.1f} ({after - clean:+.1f})")


if __name__ == "__main__":
    main()
