"""The steps of the recipe. `language` stands alone; `train` needs `corpus` first."""

import argparse
import logging
from pathlib import Path

from speech.starter import DATA


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m speech.recipe", description=__doc__)
    steps = parser.add_subparsers(dest="step", required=True)
    language = steps.add_parser("language", help="write the lexicon and the language model")
    corpus = steps.add_parser("corpus", help="synthesise the acoustic training set")
    train = steps.add_parser("train", help="train the acoustic network (needs torch)")
    for step in language, corpus:
        step.add_argument("shared", type=Path, help="the folder that holds speech/ and protocol/")
        step.add_argument("--config", type=Path, default=Path(__file__).parents[2] / "config")
    for step in corpus, train:
        step.add_argument("work", type=Path, help="the folder for the training set")
    for step in language, train:
        step.add_argument("--out", type=Path, default=DATA, help="default: speech/starter/data")
    corpus.add_argument("--hours", type=int, default=12)
    train.add_argument("--steps", type=int, default=3200)
    train.add_argument("--threads", type=int, default=1)
    args = parser.parse_args()
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")

    if "shared" in args and not (args.shared / "speech/text").is_dir():
        parser.error(f"{args.shared} has no speech/text folder")
    if "out" in args:
        args.out.mkdir(parents=True, exist_ok=True)

    # Each step imports its own libraries, so that `language` runs without torch.
    if args.step == "language":
        from speech.recipe.language import write_language

        write_language(args.shared, args.config, args.out)
    elif args.step == "corpus":
        from speech.recipe.corpus import write_corpus

        write_corpus(args.shared, args.config, args.work, args.hours)
    else:
        shards = sorted(args.work.glob("shard*.npz"))
        if not shards:
            parser.error(f"{args.work} holds no training set: run the corpus step first")
        from speech.recipe.training import train as train_network

        train_network(shards, args.out / "acoustic.npz", args.steps, args.threads)


if __name__ == "__main__":
    main()
