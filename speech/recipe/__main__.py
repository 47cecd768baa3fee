"""The steps of the recipe. `language` stands alone; the others run in their order."""

import argparse
import logging
from pathlib import Path

from config.errors import SetupError
from speech.starter import DATA


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m speech.recipe", description=__doc__)
    steps = parser.add_subparsers(dest="step", required=True)
    language = steps.add_parser("language", help="write the lexicon and the language model")
    corpus = steps.add_parser("corpus", help="synthesise the acoustic training set")
    real = steps.add_parser("people", help="add real recordings to it (needs torch)")
    train = steps.add_parser("train", help="train the acoustic network (needs torch)")
    for step in language, corpus, real:
        step.add_argument("shared", type=Path, help="the folder that holds speech/ and protocol/")
    for step in language, real:
        step.add_argument(
            "--own", type=Path, action="append", default=[], help="a manifest of transcribed calls"
        )
    for step in language, corpus:
        step.add_argument("--config", type=Path, default=Path(__file__).parents[2] / "config")
    for step in corpus, real, train:
        step.add_argument("work", type=Path, help="the folder for the training set")
    for step in language, train:
        step.add_argument("--out", type=Path, default=DATA, help="default: speech/starter/data")
    for step in corpus, real:
        step.add_argument("--hours", type=int, default=16)
    for step in real, train:
        step.add_argument("--threads", type=int, default=1)
    real.add_argument("--foreign", type=Path, help="where Debian's recordings are unpacked")
    real.add_argument("--aligner", type=Path, help="an acoustic.npz to time the phones with")
    train.add_argument("--steps", type=int, default=13_000)
    args = parser.parse_args()
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")

    if "shared" in args and not (args.shared / "speech/text").is_dir():
        parser.error(f"{args.shared} has no speech/text folder")
    if "out" in args:
        args.out.mkdir(parents=True, exist_ok=True)

    # Each step imports its own libraries, so that `language` runs without torch.
    if args.step == "language":
        from speech.recipe.language import write_language

        write_language(args.shared, args.config, args.out, args.own)
    elif args.step == "corpus":
        from speech.recipe.corpus import write_corpus

        write_corpus(args.shared, args.config, args.work, args.hours)
    else:
        shards = sorted(args.work.glob("shard*.npz"))
        if not shards:
            parser.error(f"{args.work} holds no training set: run the corpus step first")
        from speech.recipe import foreign, people, training
        from speech.recipe.corpus import SHARD_SECONDS, write_real_shard

        if args.step == "train":
            voices = (sorted(args.work.glob(f"{name}*.npz")) for name in ("people", "foreign"))
            training.train(shards, args.out / "acoustic.npz", args.steps, args.threads, *voices)
            return
        clips = list(people.clips(people.recordings(args.shared, args.own)))
        clips += foreign.clips(args.foreign) if args.foreign else ()
        timed = training.time_phones(shards, clips, args.threads, args.aligner)
        for name, persian in ("people", True), ("foreign", False):
            if chosen := [pair for pair in timed if pair[0].persian == persian]:
                for seed in range(args.hours * 3600 // SHARD_SECONDS):
                    write_real_shard(args.work / f"{name}{seed:03}.npz", chosen, seed)


if __name__ == "__main__":
    try:
        main()
    except SetupError as error:
        raise SystemExit(f"recipe: {error}") from None
