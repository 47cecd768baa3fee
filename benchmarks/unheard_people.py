"""Word and letter errors on real people whom the starter model was not trained on.

python -m benchmarks.unheard_people SHARED [--model M] [--clips N] [--errors]

Each clip passes through A-law, and is scored as by `emdad evaluate`. Multi-CAST's transcript is
more formal than its speech, which adds errors that no model could avoid.
"""

from benchmarks.voice_trials import arguments, load_model, on_the_line, recordings
from ivr.evaluation.measures import figures
from ivr.evaluation.report import cell
from ivr.evaluation.trial import Examiner
from speech.recipe.people import UNHEARD
from triage.protocol.sources import read_sources

SETS = {"multicast": UNHEARD, "amirshahi_keywords": ("amirshahi_sentences",)}


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--clips", type=int, help="only the first so many of each set")
    parser.add_argument("--errors", action="store_true", help="print each wrong transcript")
    args = parser.parse_args()
    model, examiner = load_model(args.model), Examiner(read_sources(None))
    for name, speakers in SETS.items():
        clips = [clip for clip in recordings(args.shared, name) if clip.speaker in speakers]
        trials = [examiner.examine(model, clip, on_the_line(clip)) for clip in clips[: args.clips]]
        for trial in trials:
            if args.errors and trial.word_errors.part:
                print(f"said  {trial.recording.text}\nheard {trial.heard}")
        found = figures(trials)
        words, letters = (cell(m, found[m]) for m in ("word_error_rate", "letter_error_rate"))
        print(f"{name}, {len(trials)} clips: word errors {words}; letter errors {letters}")


if __name__ == "__main__":
    main()
