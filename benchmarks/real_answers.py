"""How real people's "yes" and "no" are understood, as answers to the attendant's first question.

python -m benchmarks.real_answers SHARED [--model M] [--clips N] [--misses]

Each clip passes through A-law, the live recogniser and the engine. An answer that the engine
doubts, and so asks for again, counts as not understood.
"""

from collections import Counter

from benchmarks.voice_trials import arguments, load_model, on_the_line, recordings
from config.prompts import load_prompts
from ivr.evaluation.intervals import share
from ivr.evaluation.playback import callers_phrases, recognise
from triage.engine import Triage
from triage.events import Prompted
from triage.protocol.loading import load_protocol

# The clips' own labels, bale and kheyr.
ANSWERS = {"\u0628\u0644\u0647": "yes", "\u062e\u06cc\u0631": "no"}
PROMPT, FACT = "ask_responsive", "responsive"


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--clips", type=int, help="only the first so many of each answer")
    parser.add_argument("--misses", action="store_true", help="print what each miss was heard as")
    args = parser.parse_args()
    model, protocol = load_model(args.model), load_protocol()
    clips = recordings(args.shared, "amirshahi_keywords")
    question = load_prompts().prompts[PROMPT].fa
    outcomes = Counter[tuple[str, object]]()
    for word, meant in ANSWERS.items():
        for clip in [clip for clip in clips if clip.text == word][: args.clips]:
            triage = Triage(protocol)
            triage.apply(Prompted(at=-6, until=-1, prompt=PROMPT, text=question, asks=FACT))
            phrases = [phrase for phrase in recognise(model, on_the_line(clip)) if phrase.final]
            for phrase in phrases:
                triage.apply(phrase.heard)
            taken = next((f.value for f in triage.assessment().facts if f.id == FACT), None)
            outcomes[meant, taken] += 1
            if args.misses and taken != meant:
                print(clip.path.name, meant, taken, *callers_phrases(phrases), sep="\t")
    right, total = outcomes["yes", "yes"] + outcomes["no", "no"], outcomes.total()
    value, low, high = share(right, total)
    print(
        f"understood {right}/{total}: {value:.0%} (95% interval {low:.0%} to {high:.0%}),"
        f" {outcomes['yes', 'yes']} yes and {outcomes['no', 'no']} no;"
        f" yes taken for no {outcomes['yes', 'no']}; no taken for yes {outcomes['no', 'yes']}"
    )


if __name__ == "__main__":
    main()
