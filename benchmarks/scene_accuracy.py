"""How well major incidents and fire jobs are heard, how often wrongly, and at what cost in time.

    python -m benchmarks.scene_accuracy [TEXT_FOLDER] [--misses]

TEXT_FOLDER holds everyday_*/data.tsv: a heading, then a sentence a line, none of them a call.
"""

import argparse
import json
import time
from pathlib import Path

from config.incidents import IncidentSettings
from triage.assessment import Assessment
from triage.engine import Triage
from triage.events import Heard
from triage.incidents.appraisal import appraise
from triage.incidents.scene import Scene
from triage.protocol.loading import load_protocol

DATA = Path(__file__).with_name("data")
SETTINGS = IncidentSettings()


def proposals(text: str) -> set[str]:
    scene = Scene()
    scene.follow(Heard(speaker="caller", text=text), Assessment())
    found = appraise(scene.values, SETTINGS)
    return {job.id for job in found.jobs} | ({"major"} if found.major else set())


def lines_of(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").splitlines()[1:]


def report(what: str, wrong: list[str], total: int, misses: bool) -> None:
    print(f"{what}: {len(wrong)} of {total}")
    for text in wrong if misses else ():
        print("   ", text, sorted(proposals(text)))


def measure_time() -> None:
    protocol, spent, count = load_protocol(), [0.0, 0.0], 0
    for line in (DATA / "blind_calls.jsonl").read_text(encoding="utf-8").splitlines():
        triage, scene = Triage(protocol), Scene()
        for turn in json.loads(line)["turns"]:
            for speaker, text in turn.items():
                heard, start = Heard(speaker=speaker, text=text), time.process_time()
                triage.apply(heard)
                seen, middle = triage.assessment(), time.process_time()
                scene.follow(heard, seen)
                appraise(scene.values, SETTINGS)
                spent[0] += middle - start
                spent[1] += time.process_time() - middle
                count += 1
    triage_ms, scene_ms = (1000 * seconds / count for seconds in spent)
    print(f"an utterance: triage {triage_ms:.2f} ms, scene {scene_ms:.2f} ms", end=" ")
    print(f"(+{scene_ms / triage_ms:.0%})")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", nargs="?", type=Path)
    parser.add_argument("--misses", action="store_true")
    options = parser.parse_args()
    proposals("")
    measure_time()
    cases = [line.split("\t") for line in lines_of(DATA / "scene_sentences.tsv")]
    real = [(label, text) for label, text in cases if label != "none"]
    missed = [text for label, text in real if label not in proposals(text)]
    report("emergencies, missed", missed, len(real), options.misses)
    false = [text for label, text in cases if label == "none" and proposals(text)]
    report("look-alikes, false", false, len(cases) - len(real), options.misses)
    for path in sorted(options.text.glob("everyday_*/data.tsv")) if options.text else ():
        texts = lines_of(path)
        report(
            f"{path.parent.name}, false", [*filter(proposals, texts)], len(texts), options.misses
        )


if __name__ == "__main__":
    main()
