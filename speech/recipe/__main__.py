"""The steps that make the starter model. `language` stands alone; the others run in their order."""

import argparse
import logging
from pathlib import Path

from config.errors import SetupError
from speech.recipe import steps
from speech.starter import DATA

CONFIG = Path(__file__).parents[2] / "config"


def _layer(text: str) -> tuple[int, ...]:
    offsets = tuple(sorted(map(int, text.split(":"))))
    if 0 not in offsets or any(offset % 3 for offset in offsets):
        raise argparse.ArgumentTypeError("give multiples of 3, with 0 among them, as in 0:-3:3")
    return offsets


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m speech.recipe", description=__doc__)
    commands = parser.add_subparsers(dest="step", required=True)
    language, corpus, real, train, hear, teach, copies, distil = (
        commands.add_parser(name, help=step.__doc__) for name, step in steps.BY_NAME.items()
    )
    for step in language, corpus, real, hear, copies:
        step.add_argument("shared", type=Path, help="the folder that holds speech/ and protocol/")
    for step in corpus, real, train, hear, teach, copies, distil:
        step.add_argument("work", type=Path, help="the folder for the training set")
    for step in language, real, hear:
        step.add_argument(
            "--own", type=Path, action="append", default=[], help="a manifest of transcribed calls"
        )
    for step in language, corpus:
        step.add_argument("--config", type=Path, default=CONFIG)
    for step in language, train, distil:
        step.add_argument("--out", type=Path, default=DATA, help="default: speech/starter/data")
    for step, hours in (corpus, 16), (real, 16), (copies, 8):
        step.add_argument("--hours", type=float, default=hours)
    for step, count in (train, 13_000), (teach, 400), (distil, 2400):
        step.add_argument("--steps", type=int, default=count)
    for step in real, train, hear, teach, distil:
        step.add_argument("--threads", type=int, default=1)
    for step in teach, distil:
        step.add_argument("start", type=Path, help="the acoustic.npz of the first network")
    real.add_argument("--foreign", type=Path, help="where Debian's recordings are unpacked")
    real.add_argument("--aligner", type=Path, help="an acoustic.npz to time the phones with")
    hear.add_argument("--whisper", default="openai/whisper-small", help="a name or a folder")
    distil.add_argument("--width", type=int, default=256, help="at least the first network's")
    distil.add_argument(
        "--layers",
        type=_layer,
        nargs="*",
        default=[(-3, 0, 3), (-6, -3, 0)],
        help="for each layer to add, the 10 ms frames that it joins, as in 0:-3:3",
    )
    distil.add_argument("--teacher-weight", type=float, default=0.5)
    return parser


def main() -> None:
    parser = _parser()
    args = parser.parse_args()
    logging.basicConfig(format="%(asctime)s %(message)s")
    logging.getLogger("speech").setLevel(logging.INFO)
    if "shared" in args and not (args.shared / "speech/text").is_dir():
        parser.error(f"{args.shared} has no speech/text folder")
    if "out" in args:
        args.out.mkdir(parents=True, exist_ok=True)
    if "threads" in args:
        import torch

        torch.set_num_threads(args.threads)
    steps.BY_NAME[args.step](args)


if __name__ == "__main__":
    try:
        main()
    except SetupError as error:
        raise SystemExit(f"recipe: {error}") from None
